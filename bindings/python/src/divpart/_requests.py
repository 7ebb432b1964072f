"""Translates a call's arguments into entries of the core's table of options.

The core says what kind each option is, so a new one of a known kind needs nothing here. What the
cells and the values mean is the core's to read.
"""

from __future__ import annotations

from collections.abc import Callable, Hashable, Mapping
from functools import cache
from numbers import Real
from typing import Any, TypeVar

from . import _forms, _rules
from ._answers import Answer, Columns, Telling, raise_refusal
from ._groups import GroupLabels, ask_groups, ask_sizes
from ._messages import Figures, Request
from ._numbers import as_list, real_number, whole_number
from ._options import start_request
from ._progress import watcher_of
from ._roster import Roster
from ._similarity import declare_of_attribute

# Lists of rows are told from columns by the number of members, so these wait until that is known.
_AFTER_THE_ATTRIBUTES = ("together", "apart")
_READ_APART = ("by", "bins", "similarity", "seed", "progress", "cancel", *_AFTER_THE_ATTRIBUTES)
_BY_ROWS_OR_AS_A_COLUMN = ("pinned", "absent")
_MAY_BE_THE_DATA = ("balance", "weights", "homogeneous")
# The types of column whose values are categories, even if they read as numbers.
_TYPES_OF_CATEGORIES = ("categor", "bool", "enum", "dictionary")
# What a pandas index is called, if it may hold the ids.
_INDEX = "(index)"

_Answer = TypeVar("_Answer", bound=Answer)


@cache
def _kinds() -> Figures:
    return Request().perform("kinds")[0]


class RosterRequest:
    """One call on its way to the core.

    Attributes:
        roster: Its table, with the declarations so far.
        groups: What the user calls the groups.
    """

    def __init__(self, data: Any, arguments: Mapping[str, Any], keeps: bool = False) -> None:
        """With `keeps`, the declarations can be used again, whatever the defaults become."""
        self._asked = asked = {
            name: value for name, value in arguments.items() if value is not None
        }
        self.request = start_request(seed=arguments.get("seed", 0), always_seeded=keeps)
        self.request.may_borrow = not keeps
        self.roster = roster = Roster(data, self.request)
        self.groups = GroupLabels(roster)
        self._naming: list[Hashable] = []
        self._tag_columns: list[Hashable] = []
        self._ids: dict[str, list[Any]] = {}
        if not asked.keys() & _SAY_HOW_MANY_GROUPS:
            raise TypeError(
                "groups is missing; give the number of groups, a group_size or a list of sizes"
            )
        for keyword, value in asked.items():
            if keyword in _BY_ROWS_OR_AS_A_COLUMN and isinstance(value, str):
                self._column(keyword, value)
            elif keyword not in _READ_APART:
                (_OWN_FORMS.get(keyword) or _OF_KIND[_kinds()[keyword]])(self, keyword, value)
        if self._naming and "id" not in asked:
            self._offer_ids()
        late = [(keyword, asked[keyword]) for keyword in _AFTER_THE_ATTRIBUTES if keyword in asked]
        roster.used += [value for _, value in late if roster.is_name(value)]
        self._attributes = self._ask_attributes()
        roster.declare_members()
        for keyword, value in late:
            _rules.declare_lists(roster, keyword, value)
        self.groups.ask_order()

    def _ask_attributes(self) -> list[Hashable]:
        """By default they are all the columns that serve no other purpose."""
        roster, asked = self.roster, self._asked
        bins = _forms.mapping(asked.get("bins", {}), "bins", "{'age': 4}")
        similar = _forms.mapping(asked.get("similarity", {}), "similarity", "{'species': matrix}")
        option = "by" if "by" in asked else "by_default"
        names = roster.names(asked["by"], "by") if "by" in asked else self._unused(bins)
        for argument, named in (("bins", bins), ("similarity", similar)):
            for name in named:
                if name not in names or (name in bins and name in similar):
                    raise ValueError(
                        f"{argument} names {name!r}, which is not one of the attributes {names}, "
                        "or has both bins and a similarity"
                    )
        for name in names:
            if name in bins:
                place = roster.to_bin(name)
                self.request.ask("bins", [name, whole_number(bins[name], f"bins[{name!r}]")], place)
            elif name in similar:
                coded = roster.coded(name, roster.table.column(name, "by"))
                declare_of_attribute(self.request, similar[name], name, coded.labels)
                place = roster.labels(name, coded)
            elif option == "by":
                place = roster.labels(name, roster.table.column(name, "by"))
            else:
                place = roster.once(name, "by")
            self.request.ask(option, [name], place)
        return names

    def _unused(self, bins: Mapping[Any, int]) -> list[Hashable]:
        roster = self.roster
        if any(self._asked.get(name) is roster.data for name in _MAY_BE_THE_DATA):
            return []
        return [name for name in roster.table.names if name in bins or name not in roster.used]

    def _offer_ids(self) -> None:
        """Only texts are offered: numbers could match a column by chance."""
        table = self.roster.table
        others = [name for name in table.names if name not in self._naming]
        columns = {name: table.column(name, "id") for name in others}
        for name, column in (
            columns | ({} if table.index is None else {_INDEX: table.index})
        ).items():
            ids = as_list(column, "id") if len(getattr(column, "shape", ())) < 2 else [None]
            if all(isinstance(each, str) for each in ids) and len(set(ids)) == len(ids):
                self._ids[str(name)] = ids
                place = (
                    self.roster.once(name, "id")
                    if name in columns
                    else self.roster.labels(name, ids)
                )
                self.request.ask("id_among", [name], place)

    def _id(self, keyword: str, given: Any) -> None:
        name, column = self.roster.use(given, keyword)
        self._ids[str(name)] = as_list(column, keyword)
        self.request.ask(keyword, [name], self.roster.labels(name, column))

    def _column(self, keyword: str, given: Any) -> None:
        self._each(keyword, [given], self.roster.labels)

    def _labels(self, keyword: str, given: Any) -> None:
        self._each(keyword, _forms.columns_in(self.roster, given, keyword), self.roster.labels)

    def _keys(self, keyword: str, given: Any) -> None:
        _rules.declare_rounds(self.roster, keyword, _forms.earlier_rounds(self.roster, given))

    def _tags(self, keyword: str, given: Any) -> None:
        self._tag_columns = self.roster.names(given, keyword)
        for name in self._tag_columns:
            self.roster.table.column(name, keyword)  # a slip must not pass for a column's cells
            self._each(keyword, [name], self.roster.tags)

    def _numbers(self, keyword: str, given: Any) -> None:
        self._each(keyword, _forms.number_columns(self.roster, given, keyword), self.roster.numbers)

    def _weights(self, keyword: str, given: Any) -> None:
        if len(names := _forms.naming_columns(given)) > 1:
            raise ValueError(f"weights names {len(names)} columns; it takes only one")
        self._each(keyword, names or [given], self.roster.weights)

    def _traits(self, keyword: str, given: Any) -> None:
        roster = self.roster
        codes = roster.names(self._asked.get("categorical", []), "categorical")
        for each in _forms.trait_columns(roster, given, keyword):
            name, cells = roster.use(each, keyword)
            own_type = str(getattr(cells, "dtype", getattr(cells, "type", ""))).lower()
            if name in codes:
                place = roster.once(name, keyword)
            elif own_type.startswith(_TYPES_OF_CATEGORIES) and getattr(cells, "ndim", 1) == 1:
                place = roster.labels(name, cells)
                self.request.ask("categorical", [name], place)
            else:
                place = roster.trait(name, cells)
            self.request.ask(keyword, [name], place)

    def _categorical(self, keyword: str, given: Any) -> None:
        for name in self.roster.names(given, keyword):
            self.request.ask(keyword, [name], self.roster.once(name, keyword))

    def _grid(self, keyword: str, given: Any) -> None:
        roster = self.roster
        items = [name for name in roster.table.names if "[" in str(name) or " - " in str(name)]
        if isinstance(given, str) and not roster.table.has(given) and items:
            for name in items:
                roster.once(name, keyword, may_hold_tags=True)
            self.request.ask(keyword, [given])
        elif keyword == "choices":
            self.groups.ask(keyword, _forms.choice_columns(roster, given))
        else:
            for name, cells in _forms.grid_columns(roster, given, keyword):
                self.request.ask(keyword, [name], roster.tags(name, cells))

    def _names(self, keyword: str, given: Any) -> None:
        if columns := _forms.naming_columns(given):
            self._naming += columns
            self._each(keyword, columns, self.roster.naming)
        else:
            _rules.declare_pairs(self.roster, keyword, given)

    def _each(self, keyword: str, columns: list[Any], declare: Callable[[Any, Any], int]) -> None:
        for given in columns:
            name, cells = self.roster.use(given, keyword)
            self.request.ask(keyword, [name], declare(name, cells))

    def _list(self, keyword: str, given: Any) -> None:
        if isinstance(given, (set, frozenset, Mapping)):
            raise TypeError(f"{keyword} is {given!r}; it must be a list, from the first")
        if names := self.roster.names(given, keyword):
            self.request.ask(keyword, names)

    def _levels(self, keyword: str, given: Any) -> None:
        for name, level in _forms.mapping(given, keyword, "{'balance': 0.2}").items():
            if isinstance(level, bool) or not isinstance(level, Real):
                raise TypeError(f"{keyword}[{name!r}] is {level!r}; it must be a number")
            self.request.ask(keyword, [name, float(level)])

    def perform(self, command: str, make: Callable[[Figures, Columns], _Answer]) -> _Answer:
        """The answer, made from its figures and from what the user calls its columns."""
        watcher = watcher_of(self._asked.get("progress"), self._asked.get("cancel"))
        (figures,) = self.request.perform("solve_for_python", watcher, name=command)
        raise_refusal(figures)
        first = figures["rounds"][0] if command == "schedule" else figures
        kept = {row["name"] for row in first.get("by_attribute", ())}
        roster = self.roster
        columns = Columns(
            [
                name
                for name in self._attributes
                if str(name) in kept or len(kept) == len(self._attributes)
            ],
            self._tag_columns,
            roster.origins,
            roster.table.index,
            self._ids.get(figures["id"]),
            self.groups.named(figures["named"], len(first.get("sizes") or first["group_sizes"])),
            roster.used,
        )
        answer = make(figures, columns)
        answer._tell(figures, Telling(command, self.request, figures))
        return answer


_Form = Callable[[RosterRequest, str, Any], object]
_SAY_HOW_MANY_GROUPS = {
    *("groups", "group_size", "sizes", "min_size", "max_size"),
    *("previous", "choices", "ranks", "grouping"),
}
_OF_KIND: dict[str, _Form] = {
    "FLAG": lambda call, keyword, given: call.request.ask(keyword, [bool(given)]),
    "WHOLE": lambda call, keyword, given: call.request.ask(keyword, [whole_number(given, keyword)]),
    "REAL": lambda call, keyword, given: call.request.ask(keyword, [real_number(given, keyword)]),
    "TEXT": lambda call, keyword, given: call.request.ask(keyword, [given]),
    "LIST": RosterRequest._list,
    "COLUMN": RosterRequest._column,
    "LABELS": RosterRequest._labels,
    "KEYS": RosterRequest._keys,
    "TAGS": RosterRequest._tags,
    "GRID": RosterRequest._grid,
    "NUMBERS": RosterRequest._numbers,
    "TRAITS": RosterRequest._traits,
    "NAMES": RosterRequest._names,
    "LEVEL": RosterRequest._levels,
    "MINORITY": lambda call, keyword, given: _rules.ask_minorities(call.roster, keyword, given),
    "QUOTA": lambda call, keyword, given: _rules.ask_quotas(call.roster, keyword, given),
}
# The arguments that Python takes in forms of its own.
_OWN_FORMS: dict[str, _Form] = {
    "id": RosterRequest._id,
    "weights": RosterRequest._weights,
    "categorical": RosterRequest._categorical,
    "groups": lambda call, _, given: ask_groups(call.groups, given, call._asked),
    "sizes": lambda call, _, given: ask_sizes(call.request, given),
    "previous": lambda call, keyword, given: call.groups.ask(keyword, [given]),
    "grouping": lambda call, keyword, given: call.groups.ask(keyword, [given]),
    "pinned": lambda call, _, given: _rules.ask_pins(call.roster, given),
    "absent": lambda call, _, given: _rules.declare_absences(call.roster, given),
    "count": lambda call, _, given: _rules.ask_counts(call.roster, given),
}
