"""Tells how an argument gives its columns: by name, as cells or as a table."""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Mapping
from typing import Any

import numpy as np

from ._columns import library_of
from ._numbers import as_list
from ._roster import Roster
from ._tables import Table
from ._tags import is_indicator

_LISTS = (list, tuple, np.ndarray)


def mapping(given: Any, argument: str, example: str) -> Mapping[Any, Any]:
    """An argument that must be a dict."""
    if not isinstance(given, (dict, Mapping)):  # asking the abstract class alone is slow
        raise TypeError(f"{argument} is {given!r}; it must be a dict such as {example}")
    return given


def naming_columns(given: Any) -> list[Hashable]:
    """The columns that an argument names; none if it holds pairs of rows."""
    if isinstance(given, str):
        return [given]
    are_names = isinstance(given, (list, tuple)) and all(isinstance(each, str) for each in given)
    return list(given) if are_names else []


def _is_numeric(given: Any) -> bool:
    """Whether it is an array or a series of numbers."""
    return getattr(getattr(given, "dtype", None), "kind", "O") in "iuf"


def number_columns(roster: Roster, given: Any, argument: str) -> list[Any]:
    """The columns that an argument names or, if it names none, the numbers that it holds."""
    # A tuple may be a column's name, and so is no row.
    has_rows = (
        isinstance(given, (list, tuple)) and given and isinstance(given[0], (list, np.ndarray))
    )
    if len(getattr(given, "shape", ())) > 1 or has_rows:
        own_names = list(given.columns) if library_of(given) == "pandas" else []
        if not own_names or not all(map(roster.table.has, own_names)):
            return [given]
    names = roster.names(given, argument)
    if _is_numeric(given) and len(names) > 1 and not all(map(roster.table.has, names)):
        return [given]
    for name in names:
        roster.table.column(name, argument)
    return names


def trait_columns(roster: Roster, given: Any, argument: str) -> list[Any]:
    """The same, where one column that is given may also hold labels."""
    is_column = library_of(given) and len(getattr(given, "shape", ())) < 2
    if is_column and not _is_numeric(given) and not _are_names(roster, as_list(given, argument)):
        return [given]
    return number_columns(roster, given, argument)


def columns_in(roster: Roster, given: Any, argument: str) -> list[Any]:
    """The columns of an argument, each named or given: it is one of them, a list or a table."""
    if hasattr(given, "columns") or getattr(given, "ndim", 1) == 2:
        return list(np.asarray(given, dtype=object).T)
    if roster.is_name(given) or library_of(given):
        return [given]
    listed = as_list(given, argument)
    return (
        listed if all(map(roster.is_name, listed[:1])) and _are_names(roster, listed) else [listed]
    )


def _are_names(roster: Roster, listed: list[Any]) -> bool:
    """A slip in one name must not make the list a column."""
    return any(roster.table.has(each) for each in listed if isinstance(each, str))


def grid_columns(roster: Roster, given: Any, argument: str) -> list[tuple[Hashable, Any]]:
    """What to call each column of times or of ranks, and its cells."""
    if isinstance(given, Mapping) or hasattr(given, "columns"):
        if argument == "available" and is_indicator(np.asarray(given)):
            return [(argument, given)]  # a matrix, whose times go by their places
        table = Table(given)
        roster.used += table.names
        return [(name, table.column(name, argument)) for name in table.names]
    if getattr(given, "ndim", 1) != 2:
        return [roster.use(each, argument) for each in columns_in(roster, given, argument)]
    return list(enumerate(np.asarray(given).T)) if argument == "ranks" else [(argument, given)]


def choice_columns(roster: Roster, choices: Any) -> list[Any]:
    """A column for each rank. The argument may also be a list of choices for each member."""
    columns = columns_in(roster, choices, "choices")
    if len(columns) != 1:
        return columns
    cells = as_list(roster.use(columns[0], "choices")[1], "choices")
    if not any(isinstance(cell, _LISTS) for cell in cells):
        return [columns[0] if roster.is_name(columns[0]) else cells]
    lists = [list(cell) if isinstance(cell, _LISTS) else [cell] for cell in cells]
    ranks = range(max(map(len, lists), default=0))
    return [[own[rank] if rank < len(own) else None for own in lists] for rank in ranks]


def earlier_rounds(roster: Roster, avoid: Any) -> list[Any]:
    """The columns in `avoid`, each named or given: it is one of them, a list or a table."""
    if isinstance(avoid, Mapping) or hasattr(avoid, "columns"):
        table = Table(avoid)
        return [table.column(name, "avoid") for name in table.names]
    if roster.is_name(avoid) or (library_of(avoid) and getattr(avoid, "ndim", 1) == 1):
        return [avoid]
    if not isinstance(avoid, Iterable):
        raise TypeError(f"avoid is {avoid!r}; it must be columns, or earlier `groups` arrays")
    listed = list(avoid)
    holds_columns = any(isinstance(each, Iterable) and not isinstance(each, str) for each in listed)
    # Teams repeat their labels, and the names of columns do not.
    return listed if holds_columns or len(set(listed)) == len(listed) else [listed]
