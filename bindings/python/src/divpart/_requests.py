"""Declares all that is asked of a roster, in the order that the core takes it."""

from __future__ import annotations

from array import array
from collections import Counter
from types import SimpleNamespace
from typing import Any

import numpy as np

from . import _rules, _teams
from ._groups import GroupNames, declare_groups, in_order, keeping
from ._messages import Figures
from ._names import Names, naming_columns
from ._numbers import whole_number
from ._options import declare_keep, size_range, start_request
from ._progress import watcher_of
from ._roster import Roster

_OF_PAIRS = ("friends", "rather_with", "rather_not_with", "never_with")


class RosterRequest:
    """One call on its way to the core. The goals are declared at once, and the groups later.

    Attributes:
        asked: The call's arguments.
        roster: Its table.
        columns: What the user calls the columns in the answer.
    """

    def __init__(
        self, arguments: dict[str, Any], grouping: Any = None, keeps: bool = False
    ) -> None:
        """With `keeps`, the declarations can be used again, whatever the defaults become."""
        self.asked = asked = SimpleNamespace(**arguments)
        self.request = start_request(asked.order, asked.time_limit, asked.seed)
        self.request.may_borrow = not keeps
        if keeps and asked.seed == 0:
            self.request.declare("seed", longs=array("Q", [0]))
        self._given = declare_groups(self.request, asked) if grouping is None else None
        self.roster = roster = Roster(asked.data, self.request)
        self._warnings: list[str] = []
        declare_keep(self.request, asked.keep)
        if asked.count_tags:
            self.request.declare("count_tags", ints=array("i", [1]))
        rounds = _rules.earlier_rounds(roster, asked.avoid)
        times = _teams.time_columns(roster, asked.available)
        naming = {kind: naming_columns(roster, arguments[kind]) for kind in _OF_PAIRS}
        named = [column for columns in naming.values() for column in columns]
        names = Names(roster, asked.id, named) if named or asked.id is not None else None
        others = [asked.within, grouping, asked.together, asked.apart, asked.previous, *rounds]
        others += [*times, *named, *_teams.columns_in(roster, asked.choices, "choices")]
        others += [names and names.column, *self._quotas_of_tags()]
        self.columns = roster.declare_columns(
            asked.by, asked.tags, asked.balance, asked.bins, asked.similarity, others
        )
        _rules.declare_rounds(roster, rounds)
        _teams.declare_times(roster, times)
        for kind, columns in naming.items():
            given = names.pairs(columns, kind) if names and columns else arguments[kind]
            _rules.declare_pairs(roster, kind, given)
        roster.declare_members()
        if names:
            self.request.declare("member_names", texts=names.all)
            self._warnings += names.warnings
        _rules.declare_within(roster, asked.within)
        _rules.declare_lists(roster, "together", asked.together)
        _rules.declare_lists(roster, "apart", asked.apart)
        _rules.declare_never_alone(roster, asked.never_alone)
        _rules.declare_priorities(roster, asked.priority, asked.enough)
        self._choices = _teams.choice_columns(roster, asked.choices)

    def _quotas_of_tags(self) -> list[Any]:
        """A column with several tags in a cell is no attribute by default."""
        return [
            name
            for kind in ("at_least", "at_most")
            for name, tags in _teams.quota_tags(
                self.roster, getattr(self.asked, kind), kind
            ).items()
            if np.diff(tags.starts).max(initial=0) > 1
        ]

    def groups(self, may_fit: bool = True) -> GroupNames:
        """The groups to make. Without a number, they are the previous or the chosen ones.

        With `may_fit`, a range of sizes alone leaves their number to the core.
        """
        asked, given = self.asked, self._given
        has_range = (asked.min_size, asked.max_size) != (None, None) and not asked.may_close
        nothing_else = given is None and asked.previous is None and not self._choices
        if asked.group_size is not None or (has_range and nothing_else):
            as_fit = may_fit and asked.group_size is None
            given = GroupNames(self._count(has_range, as_fit), as_fit=as_fit)
        if asked.previous is not None and not (given and given.names):
            present = _teams.sizes_of(self.roster, asked.previous, "previous")
            return keeping(present, given.size if given else None)
        if given is None and self._choices:
            chosen = [_teams.sizes_of(self.roster, each, "choices") for each in self._choices]
            return keeping(sum(chosen, Counter()), None)
        if given is None:
            raise TypeError(
                "groups is missing; give the number of groups, a group_size or a list of sizes"
            )
        return given

    def _count(self, has_range: bool, as_fit: bool) -> int:
        """A range that serves to count the groups does not ask for uneven ones."""
        size, nearest = array("i", [0]), 0
        if self.asked.group_size is not None:
            size[0] = whole_number(self.asked.group_size, "group_size", 32)
            nearest = self.request.perform("groups_of_size", ints=size)[0]["value"]
        if not has_range:
            return nearest
        ends = size_range(self.asked.min_size, self.asked.max_size)
        count: int = self.request.perform("groups_within", ints=size, longs=ends)[0]["value"]
        if count != nearest and not as_fit:
            members = max(self.roster.members, ends[0])
            self.request.declare("even_within", ints=array("i", [ends[0], min(ends[1], members)]))
        return count

    def scored_groups(self, grouping: Any) -> tuple[GroupNames, Any]:
        """The groups of a grouping that someone has, and each member's number."""
        codes, labels = self.roster.coded(grouping, "groups")
        if codes.min() < 0:
            raise ValueError(
                f"groups has no value in row {codes.argmin()}; every member needs a group"
            )
        names = in_order(labels)
        place_of = {name: place for place, name in enumerate(names)}
        numbers = np.array([place_of[label] for label in labels], dtype=np.int32)
        return GroupNames(len(names), names), numbers[codes]

    def perform(self, operation: str, groups: GroupNames, **arrays: Any) -> list[Figures]:
        """Declares what depends on the groups, and makes the call."""
        asked, roster = self.asked, self.roster
        if groups.names is not None:
            self.request.declare("group_names", texts=groups.names)
        if asked.previous is not None:
            _teams.declare_places(roster, "previous", asked.previous, groups)
        for column in self._choices:
            for fault in _teams.declare_places(roster, "choices", column, groups):
                if operation != "score":
                    raise ValueError(fault)
                self._warnings.append(f"It counts as a choice that cannot be met: {fault}")
        _teams.declare_quotas(roster, "at_least", asked.at_least, groups)
        _teams.declare_quotas(roster, "at_most", asked.at_most, groups)
        _rules.declare_pins(roster, asked.pinned, groups)
        arrays.setdefault("ints", array("i", [groups.size]))
        results = self.request.perform(
            f"{operation}_as_fit" if groups.as_fit else operation,
            watcher_of(asked.progress, asked.cancel),
            **arrays,
        )
        results[0]["warnings"] = [*self._warnings, *results[0]["warnings"]]
        return results
