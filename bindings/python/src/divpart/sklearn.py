"""Cross-validation folds and a train/test split for scikit-learn, which this module needs."""

from __future__ import annotations

import math
import numbers
import warnings
from collections.abc import Iterator
from contextlib import suppress
from typing import Any

import numpy as np
from numpy.typing import NDArray
from sklearn import model_selection
from sklearn.utils import _safe_indexing, check_consistent_length, check_random_state, indexable

from ._columns import library_of
from ._earlier_splits import EarlierSplit
from ._errors import DivpartWarning, InfeasibleError
from ._numbers import whole_number
from ._options import Keep
from ._roster_operations import assign
from ._strata import Strata, pins_for_rare_classes, strata_of
from ._tags import is_sparse

__all__ = ["DiverseKFold", "train_test_split"]

_DEFAULT_TEST_SHARE = 0.25


class DiverseKFold(model_selection.BaseCrossValidator):  # type: ignore[misc]
    """K folds that each have their share of every class, to within one sample.

    It stands in for `StratifiedKFold` and `StratifiedGroupKFold`. `y` may also be several columns
    of labels, a 0/1 matrix of tags (dense or sparse), or a continuous target, which keeps its
    whole distribution, tails included, and is balanced in mean and spread. With one or two columns
    of labels and no `groups`, the shares are guaranteed; otherwise they are searched for. Sizes
    are within one, unless `groups` make them give way.

    Args:
        n_splits: The number of folds, at least 2.
        shuffle: Whether `random_state` chooses among equally good folds. Without it, every call
            gives the same folds; they are still not runs of adjacent rows.
        random_state: An int, a `RandomState` or None, as elsewhere in scikit-learn.
        keep: "proportions", or "diversity" to make the least diverse fold as diverse as can be,
            which may leave a rare class out of a fold. By default "proportions", unless an `order`
            is given.
        order: The order of the Hill number to preserve; see `divpart.diversity`.
        previous: Each row's fold in an earlier split, or None for a new row. No old row moves.
        weights: Each row's hours, size or the like. The folds then have equal totals of it, overall
            and in each class, and any number of rows. `y` may be None.
    """

    # With metadata routing on, scikit-learn then passes `groups` on without being asked.
    __metadata_request__split = {"groups": True}  # noqa: RUF012

    keep: Keep | None = None  # for splitters that version 0.1.0 pickled
    previous: Any = None
    weights: Any = None

    def __init__(
        self,
        n_splits: int = 5,
        shuffle: bool = False,
        random_state: Any = None,
        *,
        keep: Keep | None = None,
        order: float | None = None,
        previous: Any = None,
        weights: Any = None,
    ) -> None:
        if whole_number(n_splits, "n_splits") < 2:
            raise ValueError(f"n_splits is {n_splits}; it must be at least 2")
        _require_flag(shuffle)
        if not shuffle and random_state is not None:
            raise ValueError("random_state has no effect while shuffle is False; set shuffle=True")
        _keeps_diversity(keep, order)
        self.n_splits = int(n_splits)
        self.shuffle = shuffle
        self.random_state = random_state
        self.keep = keep
        self.order = order
        self.previous = previous
        self.weights = weights

    def get_n_splits(self, X: Any = None, y: Any = None, groups: Any = None) -> int:
        """The number of folds."""
        return self.n_splits

    def split(
        self, X: Any, y: Any = None, groups: Any = None
    ) -> Iterator[tuple[NDArray[np.intp], NDArray[np.intp]]]:
        """Yields the training rows and the test rows of each fold.

        Args:
            X: The samples, of which only the number matters.
            y: The labels, the tags or the target.
            groups: A key for each sample; equal keys stay in one fold.
        """
        if y is None and self.weights is None:
            raise ValueError("y is None; DiverseKFold needs the labels to stratify by")
        check_consistent_length(X, None if isinstance(y, dict) else y, groups, self.weights)
        if X is not None and _count(X) < self.n_splits:
            raise ValueError(f"n_splits is {self.n_splits}, but there are only {_count(X)} samples")
        seed = _draw_seed(self.random_state) if self.shuffle else 0
        options = {"groups": self.n_splits, "seed": seed, "together": _keys(groups)}
        if self.weights is not None:
            options["weights"] = self.weights
            y = _one_class(_count(self.weights)) if y is None else y
        if self.previous is not None:
            samples = _count(self.previous if X is None else X)
            even = [(samples + fold) // self.n_splits for fold in range(self.n_splits)]
            options |= _after(EarlierSplit(self.previous, self.n_splits, samples), even, options)
        if _keeps_diversity(self.keep, self.order):
            folds = _for_diversity(y, self.order, **options)
        else:
            strata = strata_of(y, 1 / self.n_splits, coarse=_needs_coarse_strata(options))
            folds = _in_proportion(strata, **options)
        check_consistent_length(X, folds)
        return _train_and_test(folds, self.n_splits)


def _train_and_test(
    folds: NDArray[Any], count: int
) -> Iterator[tuple[NDArray[np.intp], NDArray[np.intp]]]:
    """One radix sort of the small numbers finds all test rows sooner than a scan for each fold."""
    by_fold = np.argsort(folds, kind="stable")
    start = 0
    for fold in range(count):
        train = np.flatnonzero(folds != fold)
        end = start + len(folds) - len(train)
        yield train, by_fold[start:end]
        start = end


def train_test_split(
    *arrays: Any,
    stratify: Any = None,
    test_size: float | None = None,
    train_size: float | None = None,
    groups: Any = None,
    random_state: Any = None,
    shuffle: bool = True,
    keep: Keep | None = None,
    order: float | None = None,
    previous: Any = None,
    weights: Any = None,
) -> list[Any]:
    """Splits arrays into a training and a test part that each have their share of every class.

    A class that is too rare to have a whole sample in the training part gets one there all the
    same, and a share of half a sample or more in the test part is rounded up. Without
    `stratify`, `groups`, `previous` and `weights`, this is scikit-learn's `train_test_split`.

    Args:
        *arrays: Lists, arrays, sparse matrices or tables with one row for each sample.
        stratify: The labels, the tags or the target; see `DiverseKFold`.
        test_size: A number of samples, or a share, which is rounded up; a quarter by default.
        train_size: A number of samples, or a share, which is rounded down; the rest by default.
            If the two leave samples over, those are left out.
        groups: A key for each sample; equal keys stay on one side. A share is then approximate.
        random_state: An int, a `RandomState` or None, as elsewhere in scikit-learn.
        shuffle: False takes the first rows for training, and needs `stratify` and `groups` None.
        keep: "proportions" or "diversity"; see `DiverseKFold`.
        order: The order of the Hill number to preserve; see `divpart.diversity`.
        previous: Each row's side in an earlier split: 0 for training, 1 for test, and None for a
            new row. No old row changes sides, even if the sizes then cannot be met.
        weights: Each row's hours, size or the like. A share is then of the total of it, overall and
            in each class.

    Returns:
        The training part and the test part of each array in turn, each in a random order.

    Raises:
        InfeasibleError: The `groups` cannot make up a number of samples that was asked for.
    """
    if not arrays:
        raise ValueError("there is nothing to split; give at least one array")
    _require_flag(shuffle)
    diversity = _keeps_diversity(keep, order)
    if stratify is None and groups is None and previous is None and weights is None:
        asked = {"test_size": test_size, "train_size": train_size, "shuffle": shuffle}
        return list(model_selection.train_test_split(*arrays, random_state=random_state, **asked))
    if not shuffle:
        raise ValueError(
            "shuffle is False, so stratify and groups must be None, and previous and weights too"
        )
    arrays = tuple(indexable(*arrays))
    samples = _count(arrays[0])
    counts = _part_sizes(test_size, train_size, samples)
    in_samples = any(isinstance(size, numbers.Integral) for size in (test_size, train_size))
    exact = in_samples or (groups is None and weights is None)
    sizes = counts if exact else [count / samples for count in counts]
    if weights is not None and not exact:
        sizes = _part_shares(test_size, train_size)
    labels = _one_class(samples) if stratify is None else stratify
    random = check_random_state(random_state)
    options = {"sizes": sizes, "seed": _draw_seed(random), "together": _keys(groups)}
    if weights is not None:
        check_consistent_length(arrays[0], weights)
        options["weights"] = weights
    earlier = None if previous is None else EarlierSplit(previous, 2, samples)
    if earlier:
        options |= _after(earlier, counts, options, exact)
    if diversity:
        sides = _for_diversity(labels, order, **options)
    else:
        strata = strata_of(labels, min(counts) / samples, coarse=_needs_coarse_strata(options))
        pins = pins_for_rare_classes(strata, counts, random)
        new = {row: side for row, side in pins.items() if not earlier or earlier.parts[row] < 0}
        sides = _with_pins(new, strata, options)
    check_consistent_length(arrays[0], sides)
    rows = [random.permutation(np.flatnonzero(sides == side)) for side in (0, 1)]
    return [_safe_indexing(array, side) for array in arrays for side in rows]


def _count(array: Any) -> int:
    return int(array.shape[0]) if hasattr(array, "shape") else len(array)


def _one_class(samples: int) -> NDArray[np.int8]:
    return np.zeros(samples, dtype=np.int8)


def _needs_coarse_strata(options: dict[str, Any]) -> bool:
    return options["together"] is not None or "weights" in options


def _after(
    earlier: EarlierSplit, wanted: list[int], options: dict[str, Any], exact: bool = False
) -> dict[str, Any]:
    """The options that keep an earlier split. Without keys or weights, the sizes are exact."""
    keys = options["together"]
    if "weights" in options and not exact:
        return earlier.rules(keys)
    sizes = earlier.sizes(wanted, keys)
    if min(sizes) == 0:
        raise ValueError(f"previous leaves a part empty: the parts would have {sizes} rows")
    return earlier.rules(keys) | ({"sizes": sizes} if exact or keys is None else {})


def _with_pins(pinned: dict[int, int], strata: Strata, options: dict[str, Any]) -> NDArray[Any]:
    """Each sample's part, with these rows in given parts if their groups allow it."""
    if pinned:
        with suppress(InfeasibleError):
            return _in_proportion(
                strata, **options | {"pinned": pinned | options.get("pinned", {})}
            )
    return _in_proportion(strata, **options)


def _part_sizes(test_size: float | None, train_size: float | None, samples: int) -> list[int]:
    """The samples for training, for testing and, if there are any, left over."""
    if test_size is None and train_size is None:
        test_size = _DEFAULT_TEST_SHARE
    test = _samples(test_size, "test_size", samples, round_up=True)
    train = _samples(train_size, "train_size", samples, round_up=False)
    test, train = test or samples - train, train or samples - test
    if min(train, test) < 1 or train + test > samples:
        raise ValueError(f"{train} training and {test} test samples cannot be drawn from {samples}")
    return [size for size in (train, test, samples - train - test) if size]


def _part_shares(test_size: float | None, train_size: float | None) -> list[float]:
    """The same as shares, which are not rounded to whole samples."""
    test = test_size or (1 - train_size if train_size else _DEFAULT_TEST_SHARE)
    train = train_size or 1 - test
    return [train, test] if math.isclose(train + test, 1) else [train, test, 1 - train - test]


def _samples(size: float | None, name: str, samples: int, round_up: bool) -> int:
    """How many samples a size asks for; 0 if it is None."""
    if size is None:
        return 0
    if isinstance(size, numbers.Integral) and 0 < int(size) < samples:
        return int(size)
    if isinstance(size, numbers.Real) and 0 < size < 1:
        exact = float(size) * samples  # as in scikit-learn, 0.07 of 100 is a little over 7
        count = math.ceil(exact) if round_up else math.floor(exact)
        if count:
            return count
    raise ValueError(
        f"{name} is {size!r}; it must be a share below 1, or from 1 to {samples - 1} samples"
    )


def _require_flag(shuffle: object) -> None:
    if not isinstance(shuffle, (bool, np.bool_)):
        raise TypeError(f"shuffle is {shuffle!r}; it must be True or False")


def _keeps_diversity(keep: Keep | None, order: float | None) -> bool:
    if keep not in (None, "diversity", "proportions"):
        raise ValueError(f"keep is {keep!r}; it must be 'proportions' or 'diversity'")
    if keep == "proportions" and order is not None:
        raise ValueError(f"order is {order!r}, but only keep='diversity' has an order")
    return keep == "diversity" or order is not None


def _draw_seed(random_state: Any) -> int:
    return int(check_random_state(random_state).randint(2**31 - 1))


def _for_diversity(y: Any, order: float | None, **options: Any) -> NDArray[Any]:
    labels = y.toarray() if is_sparse(y) else y
    return _assign(labels, "even sizes", order=2 if order is None else order, **options)


def _in_proportion(strata: Strata, **options: Any) -> NDArray[Any]:
    goals = strata._asdict()
    expected = "even sizes|a measurement"
    return _assign(goals.pop("data"), expected, keep="proportions", **goals, **options)


def _keys(groups: Any) -> Any:
    """What scikit-learn calls `groups`, as one column."""
    shape = getattr(groups, "shape", (0,))
    if shape[1:] not in ((), (1,)):
        raise ValueError(f"groups has the shape {shape}; it must have one key for each sample")
    if groups is None or library_of(groups):
        return np.asarray(groups)[:, 0] if shape[1:] else groups
    keys = (
        key[0] if isinstance(key, (list, np.ndarray)) and len(key) == 1 else key for key in groups
    )
    return np.fromiter(keys, dtype=object)


def _assign(data: Any, expected: str, **options: Any) -> NDArray[Any]:
    """Assigns without the warnings that a splitter's user expects."""
    with warnings.catch_warnings():
        warnings.filterwarnings("ignore", message=f".*({expected})", category=DivpartWarning)
        return assign(data, **options)._small_groups
