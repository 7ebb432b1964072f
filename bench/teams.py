"""Teams: planted groupings, choices beside an exact solver, mending, and rounds."""

import statistics
from collections.abc import Callable
from functools import partial
from typing import Any

import numpy as np
from scipy.optimize import linear_sum_assignment

import divpart

from .measure import duration, header, row, timed

TRIALS = 20
# The most rounds known without a repeat, for 3 to 10 groups of 3 and up (Miller, Valkov and Abel).
BEST_KNOWN = [
    [4],
    [4, 5],
    [7, 5, 6],
    [8, 7, 6, 3],
    [10, 9, 7, 7, 8],
    [11, 10, 8, 8, 8, 9],
    [13, 11, 9, 9, 9, 9],
    [14, 13, 9, 7, 7, 5],
]


def _meeting(dice: np.random.Generator, size: int, slots: int, members: int = 120) -> bool:
    team = dice.permutation(members) // size
    free = dice.random((members, 40)) < 1 / 3 - slots / 60
    planted = np.argsort(dice.random((members // size, 40)))[:, :slots]
    np.put_along_axis(free, planted[team], True, axis=1)
    data = {"free": free}
    found = divpart.assign(data, members // size, available="free", enough={"meeting": slots})
    return found.groups_short == 0


def _friends(
    dice: np.random.Generator, size: int, members: int = 120, in_proportion: bool = True
) -> bool:
    rows = np.arange(members)
    team = rows % (members // size)
    mates = [np.flatnonzero((team == team[row]) & (rows != row)) for row in rows]
    named = {
        row: [dice.choice(mates[row]), *(row + dice.integers(1, members, 2)) % members]
        for row in rows
    }
    pairs = [
        pair for pair in dice.integers(members, size=(members, 2)) if len(set(team[pair])) == 2
    ]
    found = divpart.assign(
        rows < members // 2,
        members // size,
        keep="proportions",
        friends=named,
        apart=pairs[: members // 8],
    )
    return not found.without_friend and (found.share_gap < 1 or not in_proportion)


def _mending(dice: np.random.Generator, members: int = 200) -> bool:
    new = members // 40
    data = {
        "sex": dice.integers(2, size=members),
        "team": [*dice.permutation(members)[:-new] // 4, *[-1] * new],
    }
    return divpart.assign(data, members // 4, previous="team").optimal


def planted() -> None:
    """How often a grouping that is known to exist is found, or the moves are proved."""
    kinds: dict[str, Callable[[np.random.Generator], bool]] = {
        "120 in fours, with a time in common": partial(_meeting, size=4, slots=1),
        "120 in fours, with two times in common": partial(_meeting, size=4, slots=2),
        "120 in sixes, with a time in common": partial(_meeting, size=6, slots=1),
        "120 in four classes, with a friend each and sex in proportion": partial(_friends, size=30),
        "120 in fours, with a friend each": partial(_friends, size=4, in_proportion=False),
        "200 in fours, of whom five are new": _mending,
        "1,200 in fours, with a time in common": partial(_meeting, size=4, slots=1, members=1200),
        "1,200 in four classes, with a friend each and sex in proportion": partial(
            _friends, size=300, members=1200
        ),
        "1,200 in 40 classes, with a friend each": partial(
            _friends, size=30, members=1200, in_proportion=False
        ),
        "The same with sex in proportion": partial(_friends, size=30, members=1200),
        "2,000 in fours, of whom 50 are new": partial(_mending, members=2000),
    }
    header("Request", "Met", "Median", "Slowest")
    for name, trial in kinds.items():
        runs = [timed(partial(trial, np.random.default_rng(seed))) for seed in range(TRIALS)]
        times = [seconds for _, seconds in runs]
        met = f"{sum(found for found, _ in runs)} of {TRIALS}"
        row(name, met, duration(statistics.median(times)), duration(max(times)))


def _by_assignment(ranked: Any, groups: int) -> list[int]:
    members, ranks = ranked.shape
    rank_in = np.full((members, groups), ranks)
    for rank in reversed(range(ranks)):
        rank_in[np.arange(members), ranked[:, rank]] = rank
    seats = np.repeat(rank_in, members // groups, axis=1)
    got = seats[linear_sum_assignment((members + 1.0) ** seats)]
    return [int(count) for count in np.bincount(got, minlength=ranks + 1)]


def choices() -> None:
    """5,000 members rank three of 200 groups, of which some are far more popular."""
    dice = np.random.default_rng(0)
    ranked = np.argsort(dice.exponential(size=(5000, 200)) * np.arange(20, 220))[:, :3]
    found, seconds = timed(lambda: divpart.assign(range(5000), 200, by=[], choices=ranked))
    exact, its_seconds = timed(lambda: _by_assignment(ranked, 200))
    many = np.argsort(dice.exponential(size=(50_000, 200)) * np.arange(20, 220))[:, :3]
    large, longer = timed(lambda: divpart.assign(range(50_000), 200, by=[], choices=many))
    header("Solver", "First, second, third, none", "Time")
    row(
        f"divpart, {'proved' if found.optimal else 'unproved'}",
        found.choice_counts,
        duration(seconds),
    )
    row("SciPy's `linear_sum_assignment`", exact, duration(its_seconds))
    proof = "proved" if large.optimal else "unproved"
    row(f"divpart on 50,000 members, {proof}", large.choice_counts, duration(longer))


def rounds() -> None:
    """Each cell holds the best known rounds, and the time or the repeats that are left."""
    header("Groups", *(f"Of {size}" for size in range(3, 9)))
    for groups, known in enumerate(BEST_KNOWN, 3):
        cells = []
        for size, count in enumerate(known, 3):
            found, seconds = timed(partial(divpart.schedule, range(groups * size), count, groups))
            left = f"{found.repeats} repeats, " if found.repeats else ""
            cells.append(f"{count}: {left}{duration(seconds)}")
        row(groups, *cells, *[""] * (6 - len(cells)))
