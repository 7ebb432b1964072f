"""Turns a column of tags into compressed sparse rows, or into texts for the core to split."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from itertools import chain
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from ._columns import Coded, encode, library_of
from ._messages import Request
from ._numbers import as_list


class SparseTags(NamedTuple):
    """Row i has the codes from `starts[i]` up to `starts[i + 1]`, each a place in `labels`."""

    starts: NDArray[np.int64]
    codes: NDArray[np.int32]
    labels: Sequence[Any]


def is_sparse(matrix: Any) -> bool:
    """Whether it is one of SciPy's sparse matrices or arrays."""
    return hasattr(matrix, "tocsr")


def is_indicator(matrix: Any) -> bool:
    """Whether an array or a sparse matrix holds only 0 and 1."""
    values = matrix.tocsr().data if is_sparse(matrix) else matrix
    if values.dtype.kind in "iu" and values.size:
        return bool(values.min() >= 0 and values.max() <= 1)
    return values.dtype.kind in "biuf" and bool(((values == 0) | (values == 1)).all())


def encode_tags(column: Any, name: str) -> SparseTags | Coded:
    """Codes a 0/1 matrix or cells that are lists or sets; cells of text are coded whole."""
    if is_sparse(column) or len(getattr(column, "shape", ())) == 2:
        return _from_matrix(column if is_sparse(column) else np.asarray(column), name)
    cells = as_list(column, name)
    if not any(map(is_collection, {type(cell): cell for cell in cells}.values())):
        return encode(cells, name)
    texts = list({cell: None for cell in cells if isinstance(cell, str)})
    cut = dict(zip(texts, Request().perform("split_tags", texts=texts), strict=True))
    lists = [cut[cell]["tags"] if isinstance(cell, str) else _tags_in(cell) for cell in cells]
    codes, labels = encode(list(chain.from_iterable(lists)), name)
    ends = np.cumsum([0, *map(len, lists)])
    starts = np.append(0, np.cumsum(codes >= 0))[ends]
    return SparseTags(starts.astype(np.int64), codes[codes >= 0], labels)


def is_collection(cell: Any) -> bool:
    """Whether a cell holds several values."""
    return isinstance(cell, Iterable) and not isinstance(cell, (str, bytes))


def _tags_in(cell: Any) -> list[Any]:
    if isinstance(cell, Mapping):  # as Arrow and polars give a struct of flags
        return [tag for tag, held in cell.items() if held]
    if library_of(cell) and hasattr(cell, "tolist") and is_collection(cell):
        return list(cell.tolist())
    return list(cell) if is_collection(cell) else [cell]


def _from_matrix(matrix: Any, name: str) -> SparseTags:
    if not is_indicator(matrix):
        raise ValueError(f"{name} is a matrix of tags, so it must hold only 0 and 1")
    if is_sparse(matrix):
        rows = matrix.tocsr()
        held = rows.data != 0
        starts, codes = np.append(0, np.cumsum(held))[rows.indptr], rows.indices[held]
    else:
        members, codes = np.divmod(np.flatnonzero(matrix != 0), matrix.shape[1])
        starts = np.searchsorted(members, np.arange(len(matrix) + 1))
    return SparseTags(starts.astype(np.int64), codes.astype(np.int32), range(matrix.shape[1]))
