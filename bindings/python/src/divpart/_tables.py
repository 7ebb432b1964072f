"""Finds the columns of whatever a user calls a table."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterable, Mapping
from typing import Any

import numpy as np

from ._columns import library_of
from ._display import did_you_mean
from ._errors import refusal

_ONLY_COLUMN = "label"


class Table:
    """Named columns of equal length. A bare sequence of labels is one column.

    Attributes:
        names: The columns' names; those of a two-dimensional array are their positions.
        index: The index of pandas input, or None.
    """

    def __init__(self, data: Any) -> None:
        self.index = getattr(data, "index", None) if library_of(data) == "pandas" else None
        self.names, self._get = _columns_of(data)

    def has(self, name: object) -> bool:
        """Whether this is the name of a column."""
        return isinstance(name, Hashable) and name in self.names

    def column(self, name: Hashable, argument: str) -> Any:
        """The column that an argument names."""
        if not self.has(name):
            hint = did_you_mean(name, self.names)
            raise refusal(argument, f"names {name!r}, but the columns are {self.names[:50]}.{hint}")
        if self.names.count(name) > 1:
            raise refusal(argument, f"names {name!r}, but several columns have that name")
        return self._get(name)


def _columns_of(data: Any) -> tuple[list[Hashable], Callable[[Any], Any]]:
    library = library_of(data)
    if library == "polars" and hasattr(data, "collect"):
        data = data.collect()
    if library == "pyarrow" and hasattr(data, "read_all"):
        data = data.read_all()
    if isinstance(data, Mapping):
        return list(data), data.__getitem__
    if library == "pyarrow" and hasattr(data, "column_names"):
        return list(data.column_names), data.column
    if library == "polars" and hasattr(type(data), "get_column"):
        return list(data.columns), data.get_column
    if library == "pandas" and hasattr(type(data), "columns"):
        return list(data.columns), data.__getitem__
    if library == "numpy" and data.dtype.names:
        return list(data.dtype.names), data.__getitem__
    if library == "numpy" and data.ndim == 2:
        array = np.asarray(data) if isinstance(data, np.matrix) else data  # its columns stay 2-D
        return list(range(array.shape[1])), lambda position: array[:, position]
    if library:
        name = getattr(data, "name", None)
        return [_ONLY_COLUMN if name is None or name == "" else name], lambda _: data
    if isinstance(data, (str, bytes, set, frozenset)) or not isinstance(data, Iterable):
        raise TypeError(
            f"data is {type(data).__name__}; "
            "it must be a sequence of labels, a dict of columns or a table"
        )
    return _columns_of_rows(list(data))


def _columns_of_rows(rows: list[Any]) -> tuple[list[Hashable], Callable[[Any], Any]]:
    if rows and isinstance(rows[0], Mapping) and all(isinstance(row, Mapping) for row in rows):
        names = list(dict.fromkeys(name for row in rows for name in row))
        return names, lambda name: [row.get(name) for row in rows]
    if rows and isinstance(rows[0], list):
        for number, row in enumerate(rows):
            if not isinstance(row, list) or len(row) != len(rows[0]):
                raise ValueError(
                    f"row {number} of data is {row!r}; it must be a list of {len(rows[0])} labels"
                )
        return list(range(len(rows[0]))), lambda position: [row[position] for row in rows]
    return [_ONLY_COLUMN], lambda _: rows
