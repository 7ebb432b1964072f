"""Weights beside Karmarkar and Karp's differencing and CP-SAT; like with like beside HiGHS."""

import statistics
from collections.abc import Callable, Sequence
from functools import partial
from typing import Any

import numpy as np
from numberpartitioning import karmarkar_karp  # type: ignore[import-not-found]
from ortools.sat.python import cp_model
from scipy import optimize

import divpart

from . import set_partitioning as peer
from .measure import duration, header, row, timed

SEEDS = 5
# The core takes two gaps or spreads this near to be equal.
EQUAL = 1e-12
SECONDS_FOR_CP_SAT = 10
WEIGHTS: dict[str, Callable[[np.random.Generator, int], Any]] = {
    "whole, to 1,000": lambda dice, members: dice.integers(1, 1001, members),
    "uniform": lambda dice, members: dice.random(members),
    "lognormal": lambda dice, members: dice.lognormal(size=members),
}
SHAPES = [(12, 3), (30, 2), (30, 10), (100, 2), (100, 10), (100, 25), (1000, 5), (1000, 250)]


def _gap(totals: Any) -> float:
    return float(np.abs(np.divide(totals, np.mean(totals)) - 1).max())


def _tally(ours: Sequence[float], theirs: Sequence[float]) -> str:
    """How often ours is lower, equal and higher."""
    rises = np.subtract(ours, theirs)
    return f"{(rises < -EQUAL).sum()}, {(abs(rises) <= EQUAL).sum()}, {(rises > EQUAL).sum()}"


def _against_differencing() -> None:
    header(
        "Members",
        "Groups",
        "Better, equal, worse",
        "Proved",
        "Median gap",
        "Differencing's",
        "Median time",
    )
    for members, groups in [*SHAPES, (20_000, 10)]:
        gaps, theirs, proofs, times = [], [], 0, []
        for draw in WEIGHTS.values():
            for seed in range(SEEDS):
                weights = draw(np.random.default_rng([members, groups, seed]), members)
                found, seconds = timed(partial(divpart.assign, weights, groups, weights=weights))
                gaps.append(_gap(np.bincount(found.groups, weights)))
                theirs.append(_gap(karmarkar_karp(weights.tolist(), groups).sizes))
                proofs += found.optimal
                times.append(seconds)
        medians = (f"{statistics.median(each):.1e}" for each in (gaps, theirs))
        row(
            f"{members:,}",
            groups,
            _tally(gaps, theirs),
            proofs,
            *medians,
            duration(statistics.median(times)),
        )


def _by_cp_sat(weights: list[int], groups: int) -> tuple[float, bool]:
    """The least gap found, and whether it is proved. The heaviest take the first groups."""
    model = cp_model.CpModel()
    falling = sorted(weights, reverse=True)
    joins = [
        [model.new_bool_var("") for _ in range(min(groups, place + 1))]
        for place in range(len(falling))
    ]
    gap = model.new_int_var(0, groups * sum(weights), "")
    for own in joins:
        model.add_exactly_one(own)
    for group in range(groups):
        total = sum(
            weight * own[group]
            for weight, own in zip(falling, joins, strict=True)
            if group < len(own)
        )
        model.add(groups * total - sum(weights) <= gap)
        model.add(sum(weights) - groups * total <= gap)
    model.minimize(gap)
    solver = cp_model.CpSolver()
    solver.parameters.max_time_in_seconds = SECONDS_FOR_CP_SAT
    solver.parameters.num_workers = 8  # its full portfolio of searches
    is_proved = solver.solve(model) == cp_model.OPTIMAL
    return solver.value(gap) / sum(weights), is_proved


def _by_highs(points: Any, size: int) -> tuple[float, bool]:
    """The least spread, among all groups of a size."""
    members, columns = points.shape
    scores = (points - points.mean(axis=0)) / points.std(axis=0)
    groups = peer.listed(np.ones((members, members), dtype=bool), size)
    costs = scores[groups].var(axis=1).sum(axis=1) * size
    once = optimize.LinearConstraint(peer.as_matrix([groups], members)[:members], 1, 1)
    found = optimize.milp(
        costs, integrality=1, constraints=once, options={"mip_rel_gap": 0, "presolve": False}
    )
    return costs[found.x > 1 / 2].sum() / members / columns, found.success


def _against_exact_solvers() -> None:
    header(
        "Request",
        "Better, equal, worse",
        "Proved",
        "Proved by the peer",
        "Median time",
        "The peer's",
    )
    for kind, members, groups in [
        ("weights", 24, 6),
        ("weights", 36, 12),
        ("homogeneous", 36, 12),
        ("homogeneous", 32, 8),
    ]:
        runs = []
        for seed in range(SEEDS):
            dice = np.random.default_rng([members, groups, seed])
            if kind == "weights":
                data = WEIGHTS["whole, to 1,000"](dice, members)
                exact = partial(_by_cp_sat, data.tolist(), groups)
            else:
                data = dice.normal(size=(members, 3))
                exact = partial(_by_highs, data, members // groups)
            found, seconds = timed(partial(divpart.assign, data, groups, **{kind: data}))
            (figure, is_proved), their_seconds = timed(exact)
            runs.append(
                (found.goals[kind].value, figure, found.optimal, is_proved, seconds, their_seconds)
            )
        ours, theirs, proofs, their_proofs, *times = zip(*runs, strict=True)
        medians = (duration(statistics.median(each)) for each in times)
        row(
            f"`{kind}`, {members} in {groups}",
            _tally(ours, theirs),
            sum(proofs),
            sum(their_proofs),
            *medians,
        )


def _clips(seed: int) -> float:
    """The widest relative miss of a part's share of the hours, overall or of either sex."""
    dice = np.random.default_rng(seed)
    talkativeness = dice.lognormal(sigma=1.2, size=2000)
    speaker = np.append(
        np.arange(2000), dice.choice(2000, 98_000, p=talkativeness / talkativeness.sum())
    )
    seconds = dice.lognormal(sigma=0.4, size=2000)[speaker] * dice.lognormal(1.5, 0.6, len(speaker))
    is_woman = (dice.random(2000) < 1 / 3)[speaker]
    shares = [0.8, 0.1, 0.1]
    parts = divpart.assign(
        {"sex": is_woman}, sizes=shares, weights=seconds, keep="proportions", together=speaker
    ).groups
    return max(
        _gap(np.bincount(parts, seconds * counted) / shares) for counted in (1, is_woman, ~is_woman)
    )


def _planted(members: int, size: int, seed: int) -> tuple[float, float, float]:
    """Each team has a language, and a centre in three numbers that its members are near.

    It gives the spread that is found, the planted one, and the time. Where two centres are close,
    other teams may be better than the planted ones.
    """
    dice = np.random.default_rng([members, size, seed])
    teams = members // size
    team = dice.permutation(members) // size
    data = {
        "skills": 100 * dice.random((teams, 3))[team] + dice.normal(size=(members, 3)),
        "language": dice.choice(list("abcde"), teams)[team],
    }
    found, seconds = timed(partial(divpart.assign, data, teams, homogeneous=list(data)))
    planted = divpart.score(data, team, homogeneous=list(data), time_limit=0)
    return found.spread, planted.spread, seconds


def against_peers() -> None:
    """Equal totals, small requests beside exact solvers, and then large ones."""
    _against_differencing()
    print()
    _against_exact_solvers()
    print()
    header("Planted teams", "Better, equal, worse", "Slowest")
    for members, size in [(96, 4), (96, 6), (960, 2), (960, 4), (960, 6), (9600, 4)]:
        runs = (_planted(members, size, seed) for seed in range(SEEDS))
        ours, planted, times = zip(*runs, strict=True)
        row(f"{members:,} in teams of {size}", _tally(ours, planted), duration(max(times)))
    misses, times = zip(*(timed(partial(_clips, seed)) for seed in range(SEEDS)), strict=True)
    print(
        f"\n100,000 clips are within {max(misses):.1e} of their shares, in {duration(max(times))}."
    )
