"""`DiverseKFold` beside the splitters that people use today: time, and the folds' share gap."""

from collections.abc import Iterator
from functools import partial
from typing import Any, NamedTuple

import numpy as np
from iterstrat.ml_stratifiers import MultilabelStratifiedKFold
from sklearn.model_selection import StratifiedGroupKFold, StratifiedKFold

from divpart.sklearn import DiverseKFold

from .measure import duration, header, row, timed


class Case(NamedTuple):
    """Samples to fold, and the peer that is made for them."""

    name: str
    peer: Any
    y: Any
    groups: Any = None
    folds: int = 5


def _long_tail(random: np.random.Generator, classes: int, shape: int | tuple[int, int]) -> Any:
    weights = 1 / np.arange(1, classes + 1)
    return random.choice(classes, shape, p=weights / weights.sum())


def _cases() -> Iterator[Case]:
    random = np.random.default_rng(0)
    for rows, classes, folds in [(10**4, 10, 5), (1_300_000, 1000, 5), (10**7, 10, 10)]:
        name = f"{rows:,} labels of {classes:,} classes"
        yield Case(name, StratifiedKFold, _long_tail(random, classes, rows), folds=folds)
    for rows, patients in [(10**4, 20), (10**4, 300), (10**5, 100), (10**5, 5000)]:
        keys = random.integers(patients, size=rows)
        # Most of a patient's rows have the patient's own class.
        own = _long_tail(random, 3, patients)[keys]
        y = np.where(random.random(rows) < 0.8, own, _long_tail(random, 3, rows))
        yield Case(f"{rows:,} rows of {patients:,} patients", StratifiedGroupKFold, y, keys)
    for rows, tags, each in [(10**4, 20, 2), (10**4, 200, 15), (10**5, 100, 4)]:
        y = np.zeros((rows, tags), dtype=bool)
        y[np.arange(rows)[:, None], _long_tail(random, tags, (rows, each))] = True
        yield Case(f"{rows:,} rows with up to {each} of {tags} tags", MultilabelStratifiedKFold, y)


def _test_folds(splitter: Any, case: Case) -> list[Any]:
    return [test for _, test in splitter.split(np.empty(len(case.y), bool), case.y, case.groups)]


def _share_gap(folds: list[Any], y: Any) -> float:
    counts = np.array(
        [
            y[f].sum(axis=0) if y.ndim > 1 else np.bincount(y[f], minlength=y.max() + 1)
            for f in folds
        ]
    )
    return float(np.abs(counts - counts.mean(axis=0)).max())


def against_peers() -> None:
    """Both sides shuffle, and every fold's rows are listed."""
    header("Input", "Folds", "Peer", "Its time", "Its gap", "Our time", "Our gap", "Times faster")
    for case in _cases():
        cells, times = [], []
        for kind in (case.peer, DiverseKFold):
            splitter = kind(n_splits=case.folds, shuffle=True, random_state=0)
            folds, seconds = timed(partial(_test_folds, splitter, case), 5)
            cells += [duration(seconds), f"{_share_gap(folds, case.y):.1f}"]
            times.append(seconds)
        row(case.name, case.folds, f"`{case.peer.__name__}`", *cells, f"{times[0] / times[1]:.1f}")
