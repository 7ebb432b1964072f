"""Tables of counts with a row for each site and a column for each type."""

from __future__ import annotations

import math
import sys
from collections.abc import Callable
from typing import Any


def rows_of(table: Any) -> list[list[Any]] | None:
    """The rows of a table of any library, or None if it has only one dimension."""
    if hasattr(table, "itertuples"):
        return [list(row) for row in table.itertuples(index=False, name=None)]
    if hasattr(table, "iter_rows"):
        return [list(row) for row in table.iter_rows()]
    if hasattr(table, "column_names"):
        columns = [column.to_pylist() for column in table.columns]
        return [list(row) for row in zip(*columns, strict=True)]
    if getattr(table, "ndim", 1) == 2:
        return list((table.toarray() if hasattr(table, "toarray") else table).tolist())
    if isinstance(table, (list, tuple)) and table and isinstance(table[0], (list, tuple)):
        return list(table)
    return None


def column_names(table: Any) -> list[Any] | None:
    """The names of a table's types, if it has any."""
    names = getattr(table, "column_names", getattr(table, "columns", None))
    return None if names is None or type(names).__name__ == "RangeIndex" else list(names)


def for_each_row(table: Any, rows: list[list[Any]], measure: Callable[[list[Any]], float]) -> Any:
    """A figure for each row, in the table's own library where it has a type for that."""
    figures = []
    for number, row in enumerate(rows):
        try:
            empty = len(row) > 0 and all(count == 0 for count in row)
            figures.append(math.nan if empty else measure(row))
        except (TypeError, ValueError) as refused:
            raise type(refused)(f"in row {number}, {refused}") from None
    if hasattr(table, "itertuples"):
        return sys.modules["pandas"].Series(figures, index=table.index, name="diversity")
    return sys.modules["numpy"].array(figures) if hasattr(table, "ndim") else figures
