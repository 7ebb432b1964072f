"""Reads what scikit-learn calls `y` as the attributes and tags that `assign` takes."""

from __future__ import annotations

from collections.abc import Hashable
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from ._columns import encode, library_of
from ._tables import Table
from ._tags import SparseTags, encode_tags, is_indicator, is_sparse

# A continuous target is cut into strata of a few sorted samples, and at most so many of those.
_MOST_STRATA = 2000
_SIZES_TRIED = 200

# Beside groups or other columns such strata cannot all be kept. These are: deciles, and the tails.
_TAILS = (0.01, 0.02, 0.05)
_COARSE_CUTS = np.array([*_TAILS, *np.arange(1, 10) / 10, *(1 - tail for tail in _TAILS[::-1])])

# Whole numbers with more values than this, and few samples of each, are also a measurement.
_MOST_CODES = 20


class Strata(NamedTuple):
    """The arguments of `assign` that say what to keep in proportion."""

    data: dict[Hashable, Any]
    by: list[Hashable]
    tags: list[Hashable]
    balance: list[Hashable]


class _Ranks(NamedTuple):
    """The name of a measurement's strata."""

    measurement: Hashable


def strata_of(y: Any, share: float, coarse: bool) -> Strata:
    """A 0/1 matrix is tags, a measurement is cut into strata, and the rest are classes.

    Args:
        y: The labels, the tags or the target.
        share: That of the smallest part.
        coarse: Whether groups or weights keep fine strata from having their shares.
    """
    matrix = _as_matrix(y)
    if matrix is not None and matrix.shape[1] > 1 and is_indicator(matrix) and matrix.sum() > 0:
        return Strata({"y": matrix}, [], ["y"], [])
    table = Table(y.toarray() if is_sparse(y) else y)
    data = {name: table.column(name, "y") for name in table.names}
    by: list[Hashable] = []
    balance = []
    for name in table.names:
        values = _measurement(data[name], round(1 / share))
        if values is None:
            by.append(name)
            continue
        by.append(_Ranks(name))
        data[_Ranks(name)] = _by_rank(values, share, fine=len(table.names) == 1 and not coarse)
        if not np.isinf(values).any():
            data[name] = values
            balance.append(name)
    return Strata(data, by, [], balance)


def _by_rank(values: NDArray[Any], share: float, fine: bool) -> NDArray[np.int32]:
    """Each sample's stratum. Those with no value have one of their own."""
    present = int(np.count_nonzero(values == values))
    if fine:
        size = _stratum_size(present, share)
        # What is left over goes in the middle, where it matters least.
        cuts = np.arange(size, present, size)
        cuts[len(cuts) // 2 :] -= -present % size
    else:
        cuts = np.rint(_COARSE_CUTS * present)
        cuts = cuts[np.minimum(cuts, present - cuts) * share >= 1]
    strata = np.empty(len(values), dtype=np.int32)
    ranks = np.arange(len(values))
    strata[np.argsort(values, kind="stable")] = np.searchsorted([*cuts, present], ranks, "right")
    return strata


def _stratum_size(samples: int, share: float) -> int:
    """The size at which a part's distribution strays least, between strata and within them.

    Strata of which the part's share is not a whole number are rounded, and the errors add up.
    """
    least = max(2, -(-samples // _MOST_STRATA))
    sizes = np.arange(least, least + _SIZES_TRIED)
    rounded_up = np.round(sizes * share, 9) % 1
    between = np.sqrt(samples / sizes * rounded_up * (1 - rounded_up))
    return int(sizes[np.argmin(between + np.sqrt(sizes * share * (1 - share)))])


def _as_matrix(y: Any) -> Any:
    """A table of numbers as an array, a sparse matrix as it is, and anything else as None."""
    if is_sparse(y):
        return y
    is_nested = isinstance(y, list) and bool(y) and isinstance(y[0], (list, np.ndarray))
    if len(getattr(y, "shape", ())) == 2 or (is_nested and len(set(map(len, y))) == 1):
        matrix = np.asarray(y)
        if matrix.dtype == object and all(isinstance(cell, (bool, int)) for cell in matrix.flat):
            return matrix.astype(float)  # as pandas gives a mix of integer and boolean columns
        return matrix
    return None


def _measurement(column: Any, parts: int) -> NDArray[Any] | None:
    """The column's numbers, if they have too many values to serve as classes alone."""
    if not library_of(column) and isinstance(next(iter(column), ""), (str, tuple)):
        return None
    values = np.asarray(column)
    if values.dtype.kind not in "iuf" or values.ndim != 1 or not len(values):
        return None
    if values.dtype.kind != "f":
        if int(values.max()) - int(values.min()) < max(_MOST_CODES, len(values) // parts):
            return None
    elif np.isnan(values).all():
        return None
    distinct = len(np.unique(values))
    few_of_each = distinct * parts > len(values)
    if _are_whole(values):
        return values if distinct > _MOST_CODES and few_of_each else None
    return values if distinct > _MOST_CODES or (few_of_each and distinct > parts) else None


def _are_whole(values: NDArray[Any]) -> bool:
    return values.dtype.kind != "f" or not (np.abs(values - np.rint(values)) > 0).any()


def pins_for_rare_classes(strata: Strata, sizes: list[int], random: Any) -> dict[int, int]:
    """Random rows to pin to training (0) and testing (1), of classes that might be left out there.

    A part gets no pins if they would fill more than half of it.
    """
    samples = sum(sizes)
    picked: tuple[list[int], list[int]] = ([], [])
    for name in (*strata.by, *strata.tags):
        if isinstance(name, _Ranks):
            continue
        column = strata.data[name]
        coded = encode_tags(column, "y") if name in strata.tags else encode(column, "y")
        codes = coded.codes + 1
        members = np.bincount(codes)
        tested = members * sizes[1]
        lacking = (
            (members > 0) & (members * sizes[0] < samples),
            (members > 1) & (samples <= 2 * tested) & (tested < samples),
        )
        either = lacking[0] | lacking[1]
        if not either.any():
            continue
        shuffled = random.permutation(np.flatnonzero(either[codes]))
        for part, order in enumerate((shuffled, shuffled[::-1])):
            labels, firsts = np.unique(codes[order], return_index=True)
            places = order[firsts[lacking[part][labels]]]
            if isinstance(coded, SparseTags):
                places = np.searchsorted(coded.starts, places, side="right") - 1
            picked[part].extend(places.tolist())
    kept = [part for part in (1, 0) if 2 * len(picked[part]) <= sizes[part]]
    return {row: part for part in kept for row in picked[part]}
