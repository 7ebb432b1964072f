"""Translates the rules and the wishes, which Python may also give by rows."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sized
from numbers import Real
from typing import Any

import numpy as np

from ._columns import Coded, encode, is_present, library_of
from ._forms import mapping
from ._numbers import as_list, integer_array, whole_number, whole_numbers
from ._roster import Roster
from ._tables import Table
from ._tags import is_collection

# What the core calls the category of those who have no value.
_MISSING = "(missing)"
# Among two members, [0, 1] lists their rows and is no row of a matrix.
_PAIR = 2
# From this many members on, earlier rounds are not symmetric by chance.
_LEAST_MEMBERS_FOR_A_MATRIX_OF_MEETINGS = 5


def declare_lists(roster: Roster, rule: str, given: Any) -> None:
    """Declares `together` or `apart`: lists of rows, or a column whose equal values are bound."""
    if not roster.is_name(given) and (
        not isinstance(given, Iterable) or isinstance(given, Mapping)
    ):
        raise TypeError(f"{rule} is {given!r}; it must be lists of rows, or a column")
    given = _flattened(given, roster.members)
    if getattr(given, "shape", ()) == (roster.members,) * 2 and roster.members > _PAIR:
        raise _misread_matrix(rule)
    is_column = roster.is_name(given) or (library_of(given) and getattr(given, "ndim", 1) == 1)
    lists: Any = given if is_column else list(given)
    if is_column or not all(
        isinstance(rows, Sized) and not isinstance(rows, str) for rows in lists
    ):
        if not is_column and len(lists) != roster.members:
            raise ValueError(
                f"{rule} must be lists of rows, such as [[0, 1]], "
                f"or one key for each of the {roster.members} members"
            )
        name, keys = roster.use(lists, rule)
        roster.request.ask(rule, [name], roster.keys(name, roster.coded(name, keys)))
        return
    for position, rows in enumerate(lists):
        listed = list(rows) if isinstance(rows, (set, frozenset)) else rows
        if len(listed) == roster.members > _PAIR and _are_flags(listed):
            raise _misread_matrix(rule)
        roster.request.declare(rule, ints=whole_numbers(listed, f"{rule}[{position}]", 32))


def _are_flags(values: Any) -> bool:
    return all(isinstance(value, (Real, np.bool_)) and value in (0, 1) for value in values)


def _misread_matrix(rule: str) -> ValueError:
    return ValueError(
        f"{rule} has rows with an entry for every member, as a matrix has; it must be lists of "
        "row numbers, such as numpy.argwhere(numpy.triu(matrix, 1)).tolist()"
    )


def _flattened(given: Any, members: int) -> Any:
    """A table with one key in each member's row is a column, and not lists of one row each."""
    if library_of(given) and getattr(given, "shape", ()) == (members, 1):
        keys = Table(given)
        return keys.column(keys.names[0], "keys")
    if (
        isinstance(given, list)
        and len(given) == members
        and all(isinstance(row, list) and len(row) == 1 for row in given)
    ):
        return [key for (key,) in given]
    return given


def _pairs(given: Any, argument: str, wanted: str) -> Iterator[Any]:
    if isinstance(given, str) or not isinstance(given, Iterable):
        raise TypeError(f"{argument} is {given!r}; it must {wanted}")
    for pair in given.items() if hasattr(given, "items") else given:
        is_listed = type(pair) is tuple or (isinstance(pair, Sized) and isinstance(pair, Iterable))
        if not is_listed or len(pair) != 2:
            raise TypeError(f"{argument} holds {pair!r}; it must {wanted}")
        yield pair


def ask_pins(roster: Roster, pinned: Any) -> None:
    """Asks for pins from a dict of row to group, or from pairs."""
    if pins := list(_pairs(pinned, "pinned", "map rows to groups, as in {5: 0}")):
        rows = integer_array([row for row, _ in pins], lambda _: "a pinned row", 32)
        roster.request.declare("ask", "pins", ints=rows, texts=[group for _, group in pins])


def declare_absences(roster: Roster, absent: Any) -> None:
    """Declares the rows that miss each round."""
    for round, rows in mapping(absent, "absent", "{2: [5, 7]}").items():
        listed = list(rows) if isinstance(rows, Iterable) else [rows]
        roster.request.declare("absent", ints=whole_numbers([round, *listed], "absent", 32))


def ask_counts(roster: Roster, given: Any) -> None:
    """Asks for the members that each row of a plan stands for."""
    name, counts = roster.use(given, "count")
    place = roster.declare("counts", name, longs=whole_numbers(counts, "count"))
    roster.request.ask("count_column", [name], place)


def declare_pairs(roster: Roster, kind: str, pairs: Any) -> None:
    """Declares pairs of rows, or a dict from a row to one or several others."""
    if type(pairs) is np.ndarray and pairs.shape[1:] == (2,) and pairs.dtype.kind in "iu":
        rows = pairs.ravel().tolist()
    else:
        rows = []
        for member, others in _pairs(pairs, kind, "hold pairs of rows, as in [(0, 3)]"):
            for other in _one_or_several(others):
                rows += member, other
    if rows:
        numbers = integer_array(rows, lambda _: f"a row in {kind}", 32)
        roster.request.declare("pairs", kind, ints=numbers)


def _one_or_several(given: Any) -> Iterable[Any]:
    # Asking an abstract class is slow, and this runs for every pair.
    if type(given) is int:
        return [given]
    return [given] if isinstance(given, (str, bytes)) or not isinstance(given, Iterable) else given


def ask_minorities(roster: Roster, keyword: str, given: Any) -> None:
    """Asks for minorities from a dict of column to labels; a list in the list counts as one."""
    for name, wanted in mapping(given, keyword, "{'gender': ['F']}").items():
        coded = encode(roster.table.column(name, keyword), keyword)
        place = roster.labels(name, coded)
        for minority in _one_or_several(wanted):
            is_label = isinstance(minority, tuple) and minority in coded.labels
            if joined := [minority] if is_label else list(_one_or_several(minority)):
                roster.request.ask(
                    keyword, [name, *(_spelt(each, coded) for each in joined)], place
                )


def _spelt(label: Any, column: Coded) -> Any:
    """A label as its column has it, since True is 1 only in Python."""
    if not is_present(label):
        return _MISSING
    return column.labels[column.labels.index(label)] if label in column.labels else label


def ask_quotas(roster: Roster, keyword: str, given: Any) -> None:
    """Asks for quotas from a dict of column to a dict of label to limits."""
    example = "{'skills': {'sql': 1}}"
    for name, quotas in mapping(given, keyword, example).items():
        for label, limit in mapping(quotas, f"{keyword}[{name!r}]", example).items():
            place = roster.once(name, keyword, may_hold_tags=not isinstance(label, tuple))
            if not isinstance(label, str):
                cells = as_list(roster.table.column(name, keyword), keyword)
                label = _spelt(
                    label, encode([cell for cell in cells if not is_collection(cell)], keyword)
                )
            limits = _limits(limit, f"{keyword}[{name!r}][{label!r}]")
            roster.request.ask(keyword, [name, label, *limits], place)


def _limits(given: Any, what: str) -> list[object]:
    """One for all groups, some by their names, or one for each, which ends in a slash."""

    def spelt(limit: Any) -> object:
        return "-" if limit is None else whole_number(limit, what, 32)

    if isinstance(given, Mapping):
        return [f"{name}={spelt(limit)}" for name, limit in given.items()] or ["-"]
    if isinstance(given, Iterable) and not isinstance(given, str):
        return ["".join(f"{spelt(limit)}/" for limit in as_list(given, what))]
    return [whole_number(given, what, 32)]


def declare_rounds(roster: Roster, keyword: str, rounds: list[Any]) -> None:
    """Asks for earlier rounds, whose pairs should not meet again."""
    named = [roster.use(given, keyword) for given in rounds]
    coded = [roster.coded(name, cells) for name, cells in named]
    is_square = len(coded) == roster.members >= _LEAST_MEMBERS_FOR_A_MATRIX_OF_MEETINGS
    if is_square and all(_are_flags(labels) for _, labels in coded):
        matrix = np.array([np.array([*labels, -1])[codes] for codes, labels in coded])
        if np.array_equal(matrix, matrix.T):
            raise ValueError(
                "avoid is a matrix of who met whom; it must hold each member's team in each "
                "earlier round. For pairs, use rather_not_with"
            )
    for (name, _), column in zip(named, coded, strict=True):
        roster.request.ask(keyword, [name], roster.keys(name, column))
