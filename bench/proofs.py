"""How soon the best teams for a course are proved, beside a listing with HiGHS."""

import csv
import statistics
from collections.abc import Callable
from functools import partial
from typing import Any

import numpy as np

import divpart

from . import set_partitioning as peer
from .gate import combined
from .gate import drawing as draw
from .gate.families import Request
from .measure import ROOT, duration, header, row, timed

LARGE_COURSES = [(120, 30), (120, 24), (200, 50), (200, 40), (400, 100)]
SEEDS = 5


def _wishes_by_highs(request: Request, sifts: bool) -> float | None:
    """The most wishes, taking it as known that every earlier goal can be met in full."""
    data, count = request["data"], request["groups"]
    members = len(data["grade"])
    may_meet = peer.pair_counts(members, request["apart"]) == 0
    for week in request["avoid"] or []:
        may_meet &= np.not_equal.outer(data[week], data[week])
    holders = np.column_stack(
        [np.equal(data[name], label) for name in request["by"] for label in set(data[name])]
    ).astype(np.int8)
    shares = holders.sum(axis=0) / count
    free = np.array(
        [sum(1 << int(slot.split()[1]) for slot in slots) for slots in data.get("free", [])]
        or [1] * members
    )

    def held(groups: peer.Groups) -> Any:
        return sum(holders[each] for each in groups.T)

    def may_grow(groups: peer.Groups) -> Any:
        can_meet = np.bitwise_and.reduce(free[groups], axis=1) > 0
        return can_meet & (held(groups) <= np.ceil(shares)).all(axis=1)

    groups = peer.listed(may_meet, members // count, may_grow)
    scores = (data["grade"] - np.mean(data["grade"])) / np.std(data["grade"])
    groups = groups[abs(scores[groups].mean(axis=1)) <= request["enough"]["balance"]]
    groups = groups[(held(groups) >= np.floor(shares)).all(axis=1)]
    if "coder" in data:
        minority, coders = (np.take(data[key], groups).sum(axis=1) for key in ("minority", "coder"))
        groups = groups[(minority != 1) & (coders > 0)]
    gains = peer.inside(groups, peer.pair_counts(members, request["rather_with"]))
    least = peer.cheapest([groups], [-gains], members, count, 0 if sifts else None)
    return None if least is None else -least


def _wishes_by_divpart(request: Request) -> float | None:
    found = divpart.assign(**request)
    return found.wishes_met if found.all_proved else None


def _against_highs() -> None:
    divpart.partition([1, 1], 1)  # loads the library
    solvers: dict[str, Callable[[Request], float | None]] = {
        "divpart": _wishes_by_divpart,
        "HiGHS, given every group": partial(_wishes_by_highs, sifts=False),
        "HiGHS, given those that its reduced costs allow": partial(_wishes_by_highs, sifts=True),
    }
    cases = combined.cases(only_proved=True)
    optima = [-best[-1][1] for _, best in cases]
    runs = [[timed(partial(solve, request)) for solve in solvers.values()] for request, _ in cases]
    ours = statistics.median(each[0][1] for each in runs)
    header("Solver", "Proved, at the optimum", "Median", "Slowest", "divpart's share of the median")
    for name, own in zip(solvers, zip(*runs, strict=True), strict=True):
        wishes, times = zip(*own, strict=True)
        right = f"{np.equal(wishes, optima).sum()} of {len(cases)}"
        median = statistics.median(times)
        row(name, right, duration(median), duration(max(times)), f"{ours / median:.2f}")
    print()


def _drawn_course(members: int, groups: int, seed: int) -> divpart.Assignment:
    dice = np.random.default_rng([members, groups, seed])
    data = draw.attributes(dice, members, (4,))
    data |= {"grade": dice.normal(size=members), "free": draw.free_times(dice, members, 15, 0.45)}
    return divpart.assign(
        data,
        groups,
        by="a0",
        keep="proportions",
        available="free",
        balance="grade",
        enough={"balance": 0.25},
        apart=draw.pairs(dice, members, members // 12),
        rather_with=draw.nominations(dice, members, 2, 4),
    )


def _course_csv() -> divpart.Assignment:
    with (ROOT / "src/test/resources/teams/course.csv").open(encoding="utf-8") as file:
        rows = list(csv.DictReader(file))
    data: dict[str, Any] = {name: [each[name] for each in rows] for name in rows[0]}
    data["gpa"] = [float(cell or "nan") for cell in data["gpa"]]
    return divpart.assign(
        data,
        by=[],
        id="name",
        within="section",
        min_size=4,
        max_size=5,
        available="free",
        never_alone={"gender": ["Woman"]},
        at_least={"skills": {"coding": 1}},
        balance="gpa",
        enough={"balance": 0.2},
        never_with="refuse",
        rather_with="friends",
    )


def of_courses() -> None:
    """The requests of combined.jsonl whose optima are known, and then larger courses."""
    _against_highs()
    header("Course", "All proved", "Widest gap to the bound on wishes", "Median", "Slowest")
    courses = {"course.csv": [partial(_course_csv)]} | {
        f"{members} in {groups}": [partial(_drawn_course, members, groups, s) for s in range(SEEDS)]
        for members, groups in LARGE_COURSES
    }
    for name, calls in courses.items():
        answers, times = zip(*map(timed, calls), strict=True)
        gap = max(each.goals["wishes"].bound / each.wishes_met - 1 for each in answers)
        proofs = f"{sum(each.all_proved for each in answers)} of {len(answers)}"
        row(name, proofs, f"{gap:.0%}", duration(statistics.median(times)), duration(max(times)))
