"""Declares what teams ask for: times to meet, friends, choices, present groups and quotas."""

from __future__ import annotations

import re
from array import array
from collections import Counter
from collections.abc import Hashable, Iterable, Mapping
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ._columns import Coded, is_present, library_of
from ._display import did_you_mean
from ._groups import GroupNames
from ._messages import Request
from ._numbers import as_list, whole_number
from ._roster import Roster
from ._tags import SparseTags, encode_tags

_SHOWN_LABELS = 20
_NO_LIMIT = -1


def columns_in(roster: Roster, given: Any, argument: str) -> list[Any]:
    """The columns of an argument, each named or given: it is one of them, a list or a table."""
    if given is None:
        return []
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


def choice_columns(roster: Roster, choices: Any) -> list[Any]:
    """A column for each rank. The argument may also be a list of choices for each member."""
    columns = columns_in(roster, choices, "choices")
    if len(columns) != 1:
        return columns
    column = (
        roster.table.column(columns[0], "choices") if roster.is_name(columns[0]) else columns[0]
    )
    cells = as_list(column, "choices")
    lists = [
        list(cell) if isinstance(cell, (list, tuple, np.ndarray)) else [cell] for cell in cells
    ]
    ranks = range(max(map(len, lists), default=0))
    return [[own[rank] if rank < len(own) else None for own in lists] for rank in ranks]


def time_columns(roster: Roster, available: Any) -> list[Any]:
    """The same for times. A question stands for the columns "Question [Monday]" and so on."""
    if isinstance(available, str) and not roster.table.has(available):
        grid = re.compile(re.escape(available.strip()) + r"\s*\[.+\]\s*")
        return [name for name in roster.table.names if grid.fullmatch(str(name))] or [available]
    if getattr(available, "ndim", 1) == 2:
        return [available]
    return columns_in(roster, available, "available")


def tags_in(column: Any, what: str) -> SparseTags:
    """The tags of a column in any form, with their labels. The core splits texts."""
    tags = encode_tags(column, what)
    if isinstance(tags, SparseTags):
        return tags
    sizes = array("q", [len(tags.labels)])
    (split,) = Request().perform("split_tags", ints=tags.codes, longs=sizes, texts=tags.labels)
    starts = np.append(0, np.cumsum(split["lengths"], dtype=np.int64))
    return SparseTags(starts, np.array(split["codes"], dtype=np.int32), split["labels"])


def declare_times(roster: Roster, columns: list[Any]) -> None:
    """Declares when each member is free."""
    for given in columns:
        name = given if roster.is_name(given) else "available"
        column = roster.table.column(name, "available") if name is given else given
        tags = tags_in(column, f"the column {name!r}")
        roster.declare_tags("available_codes", name, tags, texts=tags.labels)


def _groups_in(roster: Roster, column: Any, argument: str) -> Coded:
    """An empty text is no group, nor is -1; and a whole number may have become a float."""
    codes, labels = roster.coded(column, argument)
    blank = [code for code, label in enumerate(labels) if label in ("", -1)]
    whole = [
        int(each) if isinstance(each, float) and each.is_integer() else each for each in labels
    ]
    return Coded(np.where(np.isin(codes, blank), -1, codes), whole)


def sizes_of(roster: Roster, column: Any, argument: str) -> Counter[Any]:
    """How many members each group in a column has."""
    codes, labels = _groups_in(roster, column, argument)
    return +Counter(dict(zip(labels, np.bincount(codes[codes >= 0]).tolist(), strict=False)))


def declare_places(roster: Roster, kind: str, column: Any, groups: GroupNames) -> list[str]:
    """Declares each member's group. Returns a message on each label that is no group."""
    codes, labels = _groups_in(roster, column, kind)
    found = [groups.find(label) for label in labels]
    numbers = np.array([*(groups.size if each is None else each for each in found), -1], np.int32)
    roster.request.declare(kind, ints=numbers[codes])
    unknown = [code for code in np.unique(codes[codes >= 0]) if found[code] is None]
    return [f"{kind} holds {groups.unknown(labels[code])}" for code in unknown]


def quota_tags(roster: Roster, quotas: Any, kind: str) -> dict[Hashable, SparseTags]:
    """The tags in each column that the quotas name."""
    if quotas is None:
        return {}
    if not isinstance(quotas, Mapping) or not all(isinstance(v, Mapping) for v in quotas.values()):
        raise TypeError(
            f"{kind} is {quotas!r}; it must be a dict such as {{'skills': {{'sql': 1}}}}"
        )
    return {
        name: tags_in(roster.table.column(name, kind), f"the column {name!r}") for name in quotas
    }


def declare_quotas(roster: Roster, kind: str, quotas: Any, groups: GroupNames) -> None:
    """Declares `at_least` or `at_most`."""
    for name, tags in quota_tags(roster, quotas, kind).items():
        for label, limit in quotas[name].items():
            limits = _limits(limit, f"{kind}[{name!r}][{label!r}]", groups)
            rows = _holders(roster, name, tags, label)
            if not len(rows):
                known = list(tags.labels[:_SHOWN_LABELS])
                raise ValueError(
                    f"{kind} names {label!r}, which no member has in {name!r}; it has {known}."
                    + did_you_mean(label, tags.labels)
                )
            values = np.array([len(limits), *limits, *rows], dtype=np.int32)
            roster.request.declare(kind, f"{name} = {label}", ints=values)


def _holders(roster: Roster, name: Hashable, tags: SparseTags, label: Any) -> NDArray[Any]:
    """Those whose cell is the label, or has it among its tags."""
    cells = as_list(roster.table.column(name, "a quota"), "a quota")
    is_label = [not isinstance(cell, Iterable) or isinstance(cell, (str, tuple)) for cell in cells]
    whole = [
        row
        for row, cell in enumerate(cells)
        if is_label[row] and (cell == label if is_present(cell) else not is_present(label))
    ]
    own = [code for code, tag in enumerate(tags.labels) if tag == label]
    places = np.flatnonzero(np.isin(tags.codes, own))
    return np.union1d(np.searchsorted(tags.starts, places, side="right") - 1, whole).astype(int)


def _limits(given: Any, what: str, groups: GroupNames) -> list[int]:
    if isinstance(given, Mapping):
        for name in given:
            if groups.find(name) is None:
                raise ValueError(f"{what} names {groups.unknown(name)}")
        given = [given.get(name) for name in groups.labels()]
    listed = isinstance(given, Iterable) and not isinstance(given, str)
    limits = as_list(given, what) if listed else [whole_number(given, what, 32)]
    if listed and len(limits) != groups.size and not (groups.as_fit and len(limits) > 1):
        raise ValueError(
            f"{what} has {len(limits)} numbers; give one for each of the {groups.size} groups"
        )
    numbers = [None if each is None else whole_number(each, what, 32) for each in limits]
    if any(each is not None and each < 0 for each in numbers):
        raise ValueError(f"{what} is {given!r}; a limit must be at least 0")
    return [_NO_LIMIT if each is None else each for each in numbers]
