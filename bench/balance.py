"""`balance`: time and gaps, beside the best of many random splits with the same proportions."""

from functools import partial
from typing import Any

import numpy as np

import divpart

from .measure import duration, header, row, timed
from .rosters import made_up

# Rows, numeric columns and groups.
SHAPES = [(30, 3, 6), (100, 4, 3), (350, 4, 10), (650, 6, 130), (3000, 5, 10), (10**6, 4, 10)]
RANDOM_SPLITS, MOST_ROWS_TO_REDRAW = 1000, 10**4


def _numbers(rows: int, columns: int) -> dict[str, Any]:
    """In turn normal, skewed, and whole from 0 to 20; the columns are correlated."""
    dice = np.random.default_rng(1)
    common = dice.normal(size=rows)
    forms = [lambda z: z, lambda z: np.exp(z / 2), lambda z: np.clip(np.rint(11 + 3 * z), 0, 20)]
    return {f"x{i}": forms[i % 3](common / 2 + dice.normal(size=rows)) for i in range(columns)}


def _best_random_gap(labels: Any, numbers: dict[str, Any], groups: int) -> float:
    dice = np.random.default_rng(2)
    scores = [(x - x.mean()) / x.std() for x in numbers.values()]
    turn = np.arange(len(labels)) % groups
    gaps = []
    for _ in range(RANDOM_SPLITS):
        order = np.lexsort((dice.random(len(labels)), labels))
        gaps.append(
            max(np.abs(np.bincount(turn, z[order]) / np.bincount(turn)).max() for z in scores)
        )
    return float(min(gaps))


def on_drawn_rosters() -> None:
    """One attribute of three categories is kept in proportion."""
    header("Rows", "Numbers", "Groups", "Time", "Mean gap", "Its bound", "SD gap", "Best random")
    for rows, columns, groups in SHAPES:
        labels, numbers = made_up(rows, (3,)), _numbers(rows, columns)
        call = partial(divpart.assign, labels | numbers, groups, keep="proportions")
        a, seconds = timed(partial(call, balance=list(numbers)), 3)
        gaps = [f"{gap:.4f}" for gap in (a.mean_gap, a.mean_gap_bound, a.sd_gap)]
        redrawn = "not run"
        if rows <= MOST_ROWS_TO_REDRAW:
            redrawn = f"{_best_random_gap(labels['a0'], numbers, groups):.4f}"
        row(f"{rows:,}", columns, groups, duration(seconds), *gaps, redrawn)
