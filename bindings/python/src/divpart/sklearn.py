"""Cross-validation folds and a train/test split for scikit-learn, which this module needs."""

from __future__ import annotations

import math
import numbers
import warnings
from collections.abc import Iterator
from typing import Any

import numpy as np
from numpy.typing import NDArray
from sklearn.model_selection import BaseCrossValidator
from sklearn.utils import _safe_indexing, check_consistent_length, check_random_state, indexable

from ._columns import library_of
from ._errors import DivpartWarning
from ._numbers import whole_number
from ._roster_operations import assign

__all__ = ["DiverseKFold", "train_test_split"]

_DEFAULT_TEST_SHARE = 0.25


class DiverseKFold(BaseCrossValidator):  # type: ignore[misc]
    """K folds of even sizes whose least diverse fold is as diverse as can be.

    It stands in for `StratifiedKFold`. It also takes several label columns and classes with fewer
    members than there are folds, and keeps samples with equal `groups` in one fold.

    Args:
        n_splits: The number of folds, at least 2.
        shuffle: Whether `random_state` decides which of a class's samples go to which fold.
            Without it, every call gives the same folds; they are still not runs of adjacent rows.
        random_state: An int, a `RandomState` or None, as elsewhere in scikit-learn.
        order: The order of the Hill number to preserve; see `divpart.diversity`.
    """

    # With metadata routing on, scikit-learn then passes `groups` on without being asked.
    __metadata_request__split = {"groups": True}  # noqa: RUF012

    def __init__(
        self,
        n_splits: int = 5,
        shuffle: bool = False,
        random_state: Any = None,
        *,
        order: float = 2,
    ) -> None:
        if whole_number(n_splits, "n_splits") < 2:
            raise ValueError(f"n_splits is {n_splits}; it must be at least 2")
        if not isinstance(shuffle, (bool, np.bool_)):
            raise TypeError(f"shuffle is {shuffle!r}; it must be True or False")
        if not shuffle and random_state is not None:
            raise ValueError("random_state has no effect while shuffle is False; set shuffle=True")
        self.n_splits = int(n_splits)
        self.shuffle = shuffle
        self.random_state = random_state
        self.order = order

    def get_n_splits(self, X: Any = None, y: Any = None, groups: Any = None) -> int:
        """The number of folds."""
        return self.n_splits

    def split(
        self, X: Any, y: Any = None, groups: Any = None
    ) -> Iterator[tuple[NDArray[np.intp], NDArray[np.intp]]]:
        """Yields the training rows and the test rows of each fold.

        Args:
            X: The samples, of which only the number matters.
            y: The labels: one column or several.
            groups: A key for each sample; equal keys stay in one fold.
        """
        if y is None:
            raise ValueError("y is None; DiverseKFold needs the labels to keep diverse")
        check_consistent_length(X, None if isinstance(y, dict) else y, groups)
        seed = _draw_seed(self.random_state) if self.shuffle else 0
        folds = _assign(y, groups, groups=self.n_splits, order=self.order, seed=seed)
        check_consistent_length(X, folds)
        folds = folds.astype(np.min_scalar_type(self.n_splits))  # each fold scans it twice
        return (
            (np.flatnonzero(folds != fold), np.flatnonzero(folds == fold))
            for fold in range(self.n_splits)
        )


def train_test_split(
    *arrays: Any,
    stratify: Any,
    test_size: float | None = None,
    train_size: float | None = None,
    groups: Any = None,
    random_state: Any = None,
    order: float = 2,
) -> list[Any]:
    """Splits arrays into a training and a test part of exact sizes that both keep the diversity.

    Args:
        *arrays: Lists, arrays, sparse matrices or tables with one row for each sample.
        stratify: The labels to keep diverse: one column or several.
        test_size: A number of samples, or a share, which is rounded up; a quarter by default.
        train_size: A number of samples, or a share, which is rounded down; the rest by default.
            If the two leave samples over, those are left out.
        groups: A key for each sample; equal keys stay on one side.
        random_state: An int, a `RandomState` or None, as elsewhere in scikit-learn.
        order: The order of the Hill number to preserve; see `divpart.diversity`.

    Returns:
        The training part and the test part of each array in turn, with rows in their given order.

    Raises:
        InfeasibleError: The `groups` cannot make up these sizes.
    """
    if not arrays:
        raise ValueError("there is nothing to split; give at least one array")
    arrays = tuple(indexable(*arrays))
    samples = arrays[0].shape[0] if hasattr(arrays[0], "shape") else len(arrays[0])
    if test_size is None and train_size is None:
        test_size = _DEFAULT_TEST_SHARE
    test = _samples(test_size, "test_size", samples, round_up=True)
    train = _samples(train_size, "train_size", samples, round_up=False)
    test, train = test or samples - train, train or samples - test
    if min(train, test) < 1 or train + test > samples:
        raise ValueError(f"{train} training and {test} test samples cannot be drawn from {samples}")
    sizes = [size for size in (train, test, samples - train - test) if size]
    sides = _assign(stratify, groups, sizes=sizes, order=order, seed=_draw_seed(random_state))
    rows = np.flatnonzero(sides == 0), np.flatnonzero(sides == 1)
    return [_safe_indexing(array, side) for array in arrays for side in rows]


def _samples(size: float | None, name: str, samples: int, round_up: bool) -> int:
    """How many samples a size asks for; 0 if it is None."""
    if size is None:
        return 0
    if isinstance(size, numbers.Integral) and 0 < int(size) < samples:
        return int(size)
    if isinstance(size, numbers.Real) and 0 < size < 1:
        exact = round(float(size) * samples, 9)  # 0.07 * 100 is a little over 7
        count = math.ceil(exact) if round_up else math.floor(exact)
        if count:
            return count
    raise ValueError(
        f"{name} is {size!r}; it must be a share below 1, or from 1 to {samples - 1} samples"
    )


def _draw_seed(random_state: Any) -> int:
    return int(check_random_state(random_state).randint(2**31 - 1))


def _assign(labels: Any, keys: Any, **options: Any) -> NDArray[np.int64]:
    if hasattr(labels, "toarray"):
        labels = labels.toarray()
    if keys is not None and not library_of(keys):
        keys = np.fromiter(keys, dtype=object)
    with warnings.catch_warnings():
        # Folds of unequal sizes are what anyone expects of groups.
        warnings.filterwarnings("ignore", message=".*even sizes", category=DivpartWarning)
        return assign(labels, together=keys, **options).groups
