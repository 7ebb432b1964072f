"""Declares what a roster asks beside its columns: rules, earlier rounds, wishes and priorities."""

from __future__ import annotations

from array import array
from collections.abc import Iterable, Iterator, Mapping, Sized
from numbers import Real
from typing import Any

import numpy as np

from ._columns import is_present, library_of
from ._groups import GroupNames
from ._numbers import integer_array, whole_number, whole_numbers
from ._roster import Roster
from ._tables import Table

_SHOWN_LABELS = 20
# Among two members, [0, 1] lists their rows and is no row of a matrix.
_PAIR = 2
# From this many members on, earlier rounds are not symmetric by chance.
_LEAST_MEMBERS_FOR_A_MATRIX_OF_MEETINGS = 5


def declare_lists(roster: Roster, rule: str, given: Any) -> None:
    """Declares `together` or `apart`: lists of rows, or a column whose equal values are bound."""
    if given is None:
        return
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
        roster.request.declare(f"{rule}_by", rule, ints=roster.coded(lists, rule).codes)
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
    if given is None:
        return
    if isinstance(given, str) or not isinstance(given, Iterable):
        raise TypeError(f"{argument} is {given!r}; it must {wanted}")
    for pair in given.items() if hasattr(given, "items") else given:
        is_listed = type(pair) is tuple or (isinstance(pair, Sized) and isinstance(pair, Iterable))
        if not is_listed or len(pair) != 2:
            raise TypeError(f"{argument} holds {pair!r}; it must {wanted}")
        yield pair


def declare_pins(roster: Roster, pinned: Any, groups: GroupNames) -> None:
    """Declares pins from a dict of row to group, or from pairs."""
    for row, group in _pairs(pinned, "pinned", "map rows to groups, as in {5: 0}"):
        number = whole_number(row, "a pinned row", 32)
        place = group if groups.names is None else groups.find(group)
        if place is None and groups.names is not None:
            raise ValueError(f"pinned[{number}] is {groups.unknown(group)}")
        pin = array("i", [number, whole_number(place, f"pinned[{number}]", 32)])
        roster.request.declare("pinned", ints=pin)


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


def declare_never_alone(roster: Roster, never_alone: Any) -> None:
    """Declares minorities from a dict of column to labels; a list in the list counts as one."""
    if never_alone is None:
        return
    if not isinstance(never_alone, Mapping):
        raise TypeError(
            f"never_alone is {never_alone!r}; it must be a dict such as {{'gender': ['F']}}"
        )
    for name, wanted in never_alone.items():
        codes, labels = roster.coded(roster.table.column(name, "never_alone"), "never_alone")
        for minority in _one_or_several(wanted):
            is_label = isinstance(minority, tuple) and minority in labels
            joined = [minority] if is_label else list(_one_or_several(minority))
            for label in joined:
                if is_present(label) and label not in labels:
                    raise ValueError(
                        f"never_alone names {label!r}, which is not a category of {name!r}; "
                        f"it has {labels[:_SHOWN_LABELS]}"
                    )
            own = [labels.index(label) if is_present(label) else -1 for label in joined]
            rows = np.flatnonzero(np.isin(codes, own)).astype(np.int32)
            title = f"{name} = {' or '.join(map(str, joined))}"
            roster.request.declare("never_alone", title, ints=rows)


def declare_priorities(roster: Roster, priority: Any, enough: Any) -> None:
    """Declares the goals that come first, and the levels that are enough."""
    if isinstance(priority, (set, frozenset, Mapping)):
        raise TypeError(f"priority is {priority!r}; it must be a list, from the first goal")
    if priority is not None:
        roster.request.declare("priority", texts=roster.names(priority, "priority"))
    if enough is not None and not isinstance(enough, Mapping):
        raise TypeError(f"enough is {enough!r}; it must be a dict such as {{'balance': 0.2}}")
    for name, level in (enough or {}).items():
        if isinstance(level, bool) or not isinstance(level, Real):
            raise TypeError(f"enough[{name!r}] is {level!r}; it must be a number")
        roster.request.declare("enough", str(name), reals=array("d", [float(level)]))


def declare_within(roster: Roster, within: Any) -> None:
    """Declares the sections, from a column that is named or given."""
    if within is not None:
        name = within if roster.is_name(within) else "within"
        roster.declare_coded("within", name, roster.coded(within, "within"))


def earlier_rounds(roster: Roster, avoid: Any) -> list[Any]:
    """The columns in `avoid`, each named or given: it is one of them, a list or a table."""
    if avoid is None:
        return []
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


def declare_rounds(roster: Roster, rounds: list[Any]) -> None:
    """Declares earlier rounds, whose pairs should not meet again."""
    coded = [roster.coded(column, "avoid") for column in rounds]
    is_square = len(coded) == roster.members >= _LEAST_MEMBERS_FOR_A_MATRIX_OF_MEETINGS
    if is_square and all(_are_flags(labels) for _, labels in coded):
        matrix = np.array([np.array([*labels, -1])[codes] for codes, labels in coded])
        if np.array_equal(matrix, matrix.T):
            raise ValueError(
                "avoid is a matrix of who met whom; it must hold each member's team in each "
                "earlier round. For pairs, use rather_not_with"
            )
    for codes, _ in coded:
        roster.request.declare("avoid", "avoid", ints=codes)
