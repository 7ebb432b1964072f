"""Turns one column of any table library into integer codes, with no Python loop over its rows."""

from __future__ import annotations

import sys
from collections.abc import Iterable, Mapping
from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

_MAX_DIRECT_RANGE = 1024


class Coded(NamedTuple):
    """For each row an index into the labels, or -1 for a missing value. A label may be unused."""

    codes: NDArray[np.int32]
    labels: list[Any]


def library_of(value: object) -> str:
    """The table library that an object belongs to, subclasses included; or nothing."""
    own: type = type(value)
    return _library_of_class(own)


@lru_cache
def _library_of_class(own: type) -> str:
    modules = {kind.__module__.partition(".")[0] for kind in own.__mro__}
    return next((name for name in ("pandas", "polars", "pyarrow", "numpy") if name in modules), "")


def encode(column: Any, name: object) -> Coded:
    """Codes the column's values; None, NaN, NaT and nulls are missing."""
    library = library_of(column)
    if library == "pandas":
        codes, uniques = column.factorize()
        return _coded(codes, uniques.tolist())
    if library == "polars":
        return _encode_polars(column)
    if library == "pyarrow":
        return _encode_arrow(column)
    if library == "numpy":
        return _encode_array(column, name)
    if isinstance(column, (str, bytes, Mapping, set, frozenset)) or not isinstance(
        column, Iterable
    ):
        raise TypeError(f"{name} is {type(column).__name__}; it must have one label for each row")
    return _encode_objects(list(column), name)


def _coded(codes: Any, labels: list[Any]) -> Coded:
    codes = np.ascontiguousarray(codes, dtype=np.int32)
    present = list(map(is_present, labels))
    if all(present):
        return Coded(codes, labels)
    renumbered = np.append(np.where(present, np.cumsum(present) - 1, -1), -1).astype(np.int32)
    return Coded(renumbered[codes], [label for label in labels if is_present(label)])


def is_present(label: Any) -> bool:
    """Whether a label is other than a missing value."""
    if (
        label is None
        or label is np.ma.masked
        or label is getattr(sys.modules.get("pandas"), "NA", None)
    ):
        return False
    return bool(label == label)  # NaN and NaT differ from themselves


def _encode_objects(values: list[Any], name: object) -> Coded:
    try:
        labels = list(dict.fromkeys(values))
    except TypeError as error:
        raise TypeError(f"{name} holds a value that cannot be a label: {error}") from None
    code_of = dict(zip(labels, range(len(labels)), strict=True))
    return _coded(np.fromiter(map(code_of.__getitem__, values), np.int32, len(values)), labels)


def _encode_array(column: Any, name: object) -> Coded:
    if column.ndim != 1:
        raise ValueError(
            f"{name} has {column.ndim} dimensions; it must have one label for each row"
        )
    if isinstance(column, np.ma.MaskedArray):
        codes, labels = _encode_array(column.data, name)
        return Coded(np.where(np.ma.getmaskarray(column), np.int32(-1), codes), labels)
    if column.dtype.kind in "iu" and len(column):
        low, high = column.min(), column.max()
        if int(high) - int(low) < _MAX_DIRECT_RANGE:
            # Any wrap-around in 32 bits cancels, since the differences are small.
            codes = column.astype(np.int32)
            if low:
                codes -= np.asarray(low).astype(np.int32)
            return Coded(codes, list(range(int(low), int(high) + 1)))
    if column.dtype.kind in "OUST":  # hashing text is quicker than sorting it
        return _encode_objects(column.tolist(), name)
    uniques, inverse = np.unique(column, return_inverse=True)
    return _coded(inverse, list(uniques) if column.dtype.kind in "mM" else uniques.tolist())


def _encode_polars(column: Any) -> Coded:
    polars = sys.modules["polars"]
    if column.dtype in (polars.Categorical, polars.Enum, polars.Null):
        column = column.cast(polars.String)
    if column.dtype == polars.Object:
        return _encode_objects(column.to_list(), column.name)
    column = column.alias("label")  # polars reads some names, such as *, as patterns
    ranks = column.rank("dense").cast(polars.Int64).fill_null(0)
    return _coded(ranks.to_numpy() - 1, column.drop_nulls().unique().sort().to_list())


def _encode_arrow(column: Any) -> Coded:
    arrow = sys.modules["pyarrow"]
    if arrow.types.is_dictionary(column.type):  # its values may repeat, or differ between chunks
        return _encode_dictionaries(getattr(column, "chunks", [column]))
    if arrow.types.is_null(column.type):
        return Coded(np.full(len(column), -1, dtype=np.int32), [])
    try:
        encoded = column.dictionary_encode()
    except arrow.ArrowNotImplementedError:  # as for a UUID
        return _encode_objects(column.to_pylist(), "the column")
    if isinstance(encoded, arrow.ChunkedArray):
        encoded = encoded.combine_chunks()
    codes, labels = _encode_objects(encoded.dictionary.to_pylist(), "the column")  # 0.0 is -0.0
    return Coded(np.append(codes, np.int32(-1))[encoded.indices.fill_null(-1).to_numpy()], labels)


def _encode_dictionaries(chunks: list[Any]) -> Coded:
    values = [_as_label(value) for chunk in chunks for value in chunk.dictionary.to_pylist()]
    codes, labels = _encode_objects([*values, None], "the column")
    pieces, start = [np.empty(0, np.int32)], 0
    for chunk in chunks:
        places = chunk.indices.cast("int64").fill_null(len(values) - start).to_numpy()
        pieces.append(codes[start + places])
        start += len(chunk.dictionary)
    return Coded(np.concatenate(pieces), labels)


def _as_label(value: Any) -> Any:
    """Arrow gives the intervals of `pandas.cut` as dicts."""
    return tuple(value.values()) if isinstance(value, dict) else value
