"""`balance` on many rows and columns, beside assignment-based anticlustering."""

import subprocess
import sys
from collections.abc import Callable
from functools import partial
from typing import Any

import numpy as np
from numpy.typing import NDArray
from sklearn.datasets import load_digits

import divpart

from .assignment_based import anticluster, two_levels
from .measure import duration, header, row, timed

# Up to this many groups, the peer is also run in one level. Beyond it, that takes minutes.
MOST_GROUPS_IN_ONE_LEVEL = 400
COMPONENTS = 20


def mixture(rows: int, columns: int) -> NDArray[Any]:
    """Embeddings in a few clusters."""
    dice = np.random.default_rng(1)
    centres = 2 * dice.normal(size=(COMPONENTS, columns))
    table = dice.normal(size=(rows, columns))
    for cluster, centre in enumerate(centres):
        table[cluster::COMPONENTS] += centre
    return table


def normal(rows: int, columns: int) -> NDArray[Any]:
    """With no structure to make use of."""
    return np.random.default_rng(2).normal(size=(rows, columns))


def skewed(rows: int, columns: int) -> NDArray[Any]:
    """Lognormal, so with outliers."""
    return np.asarray(np.exp(normal(rows, columns)))


def digits(rows: int, columns: int) -> NDArray[Any]:
    """The pixels that vary, of scikit-learn's copy of the UCI digits."""
    pixels: NDArray[Any] = load_digits().data
    return pixels[:rows, pixels.std(axis=0) > 0][:, :columns]


# The table, its rows and columns, and the groups.
SHAPES: list[tuple[Callable[[int, int], NDArray[Any]], int, int, int]] = [
    (digits, 1797, 61, 10),
    (normal, 5000, 384, 50),
    (mixture, 20_000, 128, 400),
    (normal, 20_000, 64, 200),
    (skewed, 50_000, 16, 100),
    (mixture, 100_000, 32, 2000),
    (normal, 200_000, 32, 10),
    (mixture, 10**6, 32, 20_000),
]


def _standardised(table: NDArray[Any]) -> NDArray[Any]:
    scores: NDArray[Any] = (table - table.mean(axis=0)) / table.std(axis=0)
    return scores


def _peer(table: NDArray[Any], levels: list[int]) -> NDArray[Any]:
    return anticluster(_standardised(table), levels)


def _cells(table: NDArray[Any], labels: NDArray[Any], seconds: float) -> str:
    """The mean gap, the distance and the time."""
    sizes = np.bincount(labels)
    means = np.array([np.bincount(labels, column) / sizes for column in _standardised(table).T])
    return f"{np.abs(means).max():.3g}, {(means**2).sum(axis=0).mean():.3g}, {duration(seconds)}"


def against_peer() -> None:
    """Each cell holds the mean gap, the distance and the time."""
    header("Table", "Groups", "divpart", "The peer in one level", "In two levels")
    for make, rows, columns, groups in SHAPES:
        table = make(rows, columns)
        ours, seconds = timed(partial(divpart.assign, table, groups, balance=table))
        one_level = "not run"
        if groups <= MOST_GROUPS_IN_ONE_LEVEL:
            one_level = _cells(table, *timed(partial(_peer, table, [groups])))
        in_two = _cells(table, *timed(partial(_peer, table, two_levels(groups))))
        name = f"{make.__name__} {rows:,} × {columns}"  # noqa: RUF001
        row(name, f"{groups:,}", _cells(table, ours.groups, seconds), one_level, in_two)
    print()
    subprocess.run([sys.executable, "-m", __name__], check=True)


def _peak_bytes() -> int:
    """The process's own peak. That of getrusage would be inherited from its parent."""
    with open("/proc/self/status") as status:
        return 1024 * next(int(line.split()[1]) for line in status if line.startswith("VmHWM"))


def _memory() -> None:
    make, rows, columns, groups = SHAPES[-1]
    table = make(rows, columns)
    before = _peak_bytes()
    divpart.assign(table, groups, balance=table)
    more = _peak_bytes() - before
    print(f"The last takes {more / 1e6:.0f} MB beside its input of {table.nbytes / 1e6:.0f} MB.")


if __name__ == "__main__":
    _memory()
