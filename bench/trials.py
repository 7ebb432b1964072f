"""Rerandomisation beside rejection sampling in NumPy, and on a large trial."""

from typing import Any

import numpy as np

import divpart

from .measure import duration, header, row, timed

DRAWS = 2000
BATCH = 10_000
RUNS = 5


def _by_rejection(numbers: Any, threshold: float, dice: np.random.Generator) -> Any:
    """Whitens the numbers once, and then tests a whole batch of halves with one product."""
    members = len(numbers)
    whitening = np.linalg.inv(np.linalg.cholesky(np.cov(numbers.T))).T
    white = ((numbers - numbers.mean(0)) @ whitening).astype(np.float32)
    kept: list[Any] = []
    while len(kept) < DRAWS:
        keys = dice.random((BATCH, members), dtype=np.float32)
        halves = keys < np.partition(keys, members // 2)[:, members // 2, None]
        sums = halves.astype(np.float32) @ white
        kept.extend(halves[4 / members * (sums**2).sum(1) <= threshold])
    return np.array(kept[:DRAWS])


def against_numpy() -> None:
    """Our time includes finding the threshold, which NumPy is given."""
    dice = np.random.default_rng(0)
    numbers = dice.normal(size=(200, 10))
    design = divpart.randomise(numbers, 2, balance=numbers, accept=0.001, seed=1)
    calls = [lambda: design.draws(DRAWS), lambda: _by_rejection(numbers, design.threshold, dice)]
    ours, theirs = np.median([[timed(call)[1] for call in calls] for _ in range(RUNS)], axis=0)
    header("Members", "Accepted", "Draws", "Time", "NumPy's", "Times faster")
    row(200, 0.001, f"{DRAWS:,}", duration(ours), duration(theirs), f"{theirs / ours:.1f}")
    many = dice.normal(size=(100_000, 10))
    _, seconds = timed(lambda: divpart.randomise(many, 2, balance=many, accept=0.01, seed=1))
    row("100,000", 0.01, 1, duration(seconds), "not run", "")
