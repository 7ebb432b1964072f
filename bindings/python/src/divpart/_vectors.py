"""Reads a matrix, or a column of vectors, without a Python object for each value."""

from __future__ import annotations

import importlib
from array import array
from typing import Any

import numpy as np
from numpy.typing import NDArray

from . import _library
from ._columns import is_present, library_of
from ._messages import Request
from ._tags import is_sparse

_VECTORS = (list, tuple, np.ndarray)


def as_matrix(column: Any, what: str) -> NDArray[Any] | None:
    """Floats with a row for each member, or None if the column does not hold vectors."""
    rows = _rows_of(column, what)
    if rows is None:
        return None
    if rows.ndim != 2:
        raise ValueError(f"{what} has the shape {rows.shape}; it must have a vector for each row")
    if rows.dtype.kind not in "iufbO":
        raise ValueError(f"{what} holds {rows.dtype.name} values; it must hold numbers")
    try:
        floats = rows.astype(np.float32 if rows.dtype in ("f2", "f4") else np.float64, copy=False)
    except (TypeError, ValueError) as refused:
        raise ValueError(f"{what} must hold numbers: {refused}") from None
    return np.require(np.ma.filled(floats, np.nan), requirements=["A", "E"])


def _rows_of(column: Any, what: str) -> Any:
    library = library_of(column)
    if library == "polars" and hasattr(column, "dtype"):
        kind = type(column.dtype).__name__
        if "Int128" in str(getattr(column.dtype, "inner", "")):  # NumPy has no such type
            return _stacked(column.to_list(), what)
        if kind == "Array" and not column.null_count():
            return column.to_numpy()
        return _stacked(column.to_numpy(), what) if kind in ("Array", "List") else None
    if library == "pyarrow" and hasattr(column, "type"):
        return _arrow_rows(column, what) if hasattr(column.type, "value_field") else None
    if is_sparse(column):
        return column.toarray()
    if len(getattr(column, "shape", ())) > 1:
        if library == "pandas":
            return column.to_numpy(na_value=np.nan)
        return column if library == "numpy" else np.asarray(column)
    if not isinstance(column, (list, tuple)) and getattr(column, "dtype", None) != np.dtype("O"):
        return None
    first = next((cell for cell in column if not _is_missing(cell)), None)
    return _stacked(column, what) if isinstance(first, _VECTORS) else None


def _is_missing(cell: Any) -> bool:
    return not isinstance(cell, _VECTORS) and not is_present(cell)


def _arrow_rows(column: Any, what: str) -> Any:
    compute = importlib.import_module("pyarrow.compute")
    if column.null_count or len(compute.list_value_length(column).unique()) != 1:
        return _stacked(column.to_numpy(zero_copy_only=False), what)
    values = compute.list_flatten(column)
    return values.to_numpy(zero_copy_only=False).reshape(len(column), -1)


def _stacked(cells: Any, what: str) -> NDArray[Any]:
    """A member with no vector has no value in any column."""
    vectors = [None if _is_missing(cell) else cell for cell in cells]
    length = next((len(cell) for cell in vectors if cell is not None), 0)
    for row, cell in enumerate(vectors):
        if cell is not None and (not isinstance(cell, _VECTORS) or len(cell) != length):
            raise ValueError(f"{what} has no vector of {length} numbers in row {row}, as others do")
    missing = np.full(length, np.nan, dtype=np.float32)
    return np.array([missing if cell is None else cell for cell in vectors])


def declare_matrix(request: Request, matrix: NDArray[Any]) -> tuple[str, dict[str, Any]]:
    """Its kind and its arrays. The library reads it in place; a Java process is sent a copy."""
    if request.may_borrow and _library.library_path():
        request.borrowed.append(matrix)
        layout = [matrix.ctypes.data, matrix.shape[1], *matrix.strides, matrix.itemsize]
        return "matrix_at", {"longs": array("q", layout)}
    return "matrix", {"reals": matrix.astype(np.float64).ravel()}
