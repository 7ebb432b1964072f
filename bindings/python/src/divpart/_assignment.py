"""The results of `assign` and `score`."""

from __future__ import annotations

import math
from collections.abc import Hashable, Mapping, Sequence
from functools import cached_property
from types import MappingProxyType
from typing import TYPE_CHECKING, Any

from ._answers import Columns, members_by_group
from ._display import Backend, html_groups, make_frame
from ._messages import Figures
from ._quality import Quality
from ._summaries import (
    AttributeSummary,  # noqa: F401 - version 0.1.0 pickled it under this module's name
    NumberSummary,
    TagSummary,
    Wish,
    as_array,
    number_summary,
)

if TYPE_CHECKING:
    import numpy as np
    from numpy.typing import NDArray

# What a repr adds for the goals that were asked for.
_FIELDS_OF_GOAL = {
    "balance": ("mean_gap", "sd_gap", "mean_gap_bound"),
    "weights": ("weight_gap", "group_weights"),
    "homogeneous": ("spread",),
    "repeats": ("repeats",),
    "wishes": ("wishes_met",),
    "moves": ("moves",),
    "choices": ("choice_counts",),
    "meeting": ("common_slots", "groups_short"),
    "friends": ("without_friend",),
}


# The figures that are not fields as they are.
_READ_APART = {
    "best",
    "breaches",
    "by_quota",
    "id",
    "named",
    "note_details",
    "departure",
    "group_count",
    "groups",
    "name",
    "options",
    "outlier_name",
    "retention_exact",
    "shapes",
    "trade",
    "version",
    "unmet_wish_count",
}


def _brief(value: Any) -> str:
    import reprlib

    return reprlib.repr(value) if isinstance(value, Sequence) else f"{value:.6g}"


class Assignment(Quality):
    """A group for each member of a roster, with how good the grouping is.

    Attributes:
        sizes: The size of each group.
        retention: The least retention of any attribute.
        upper_bound: A least retention that no grouping with these sizes and rules exceeds.
        share_gap: The largest distance of any group's count of a category or tag from its share,
            in members. Below 1 it is perfect: every count is its share, rounded up or down.
        share_gap_bound: A share gap that no such grouping is below. From 1 up, none is perfect.
        empty_pairs: How many pairs of a group and a category or tag have no member.
        mean_gap: The largest distance of a group's mean from the whole's, in SDs of the whole.
        sd_gap: The largest distance of a group's SD from the whole's, likewise.
        mean_gap_bound: A mean gap that no such grouping is below.
        worst_number: The balanced column in which the mean gap is widest; None if there is no gap.
        outlier: The row that lies so far out in that column as to account for the gap; or None.
        missing_gap: The share gap of the members who lack a number, or 0. They are spread evenly
            first, which may cost the later goals something that their bounds then show.
        weight_gap: The largest distance of a group's weight from its share, overall or in a
            category, as a fraction of the group's share of all the weight.
        group_weights: Each group's total weight.
        weight_shares: What each of those would be if it were just its share.
        by_weights: The weight gap overall, under the weights' name, and in each column.
        spread: The mean share of the homogeneous columns' variation that is left inside the groups.
        by_homogeneous: That share for each of those columns.
        group_names: The name of each group, or None if they have only their numbers.
        moves: How many members leave their previous group.
        moved: Their rows.
        choice_counts: How many get their first choice, their second, and last none of theirs.
        choice_ranks: Which of those each member gets, from 1; 0 for one who made no choice.
        common_slots: The fewest times that any group has in common.
        groups_short: How many groups have fewer than are enough.
        meeting_times: For each group, the times at which all of its members are free.
        without_friend: The rows that are with none of the friends that they named.
        remarks: A sentence on each member or group that moves, or is left short in those.
        repeats: The pairs who share a group, once for each earlier round in which they did.
        wishes_met: How many wishes are met.
        unmet_wishes: The others.
        optimal: Whether it is proved that no such grouping is better in the first goal.
        all_proved: Whether every goal is proved so, or has reached the level that is `enough`.
        first_unproved: The name of the first goal of which that is not so, or None.
        goals: Each goal that was asked for, from the first, with its own bound and proof.
        departure: A line on where the goal of diversity has left a category out of a group, or two
            members from its share; or None.
        blocks: With `together`, the size of each group if those who stay together count as one.
        by_tags: The figures of each column of tags.
        trade: Where a later goal falls short and an earlier one has room to spare, a sentence on
            the options that would trade them; or None.
        by_number: Each group's mean and SD, and the whole's, for each balanced column.
        by_attribute: Each attribute's figures, by its column.
        seed: The seed; if it was None, the one that was drawn.
        record: That, with the version and the options.
        notes: What the user should know about the request, each with its option and its members.
        warnings: Their texts.
    """

    # What results that version 0.1.0 pickled have for the figures that it lacked.
    mean_gap = sd_gap = mean_gap_bound = 0.0
    missing_gap = math.nan  # version 0.2.0 lacked it too
    trade: str | None = None
    seed: int | None = None
    worst_number: Hashable = None
    outlier: int | None = None
    group_names: Sequence[Hashable] | None = None
    repeats = wishes_met = moves = common_slots = groups_short = 0
    moved: Sequence[int] = ()
    blocks: Sequence[int] = ()
    choice_counts: Sequence[int] = ()
    choice_ranks: Sequence[int] = ()
    without_friend: Sequence[int] = ()
    meeting_times: Sequence[Sequence[str]] = ()
    remarks: Sequence[str] = ()
    unmet_wishes: Sequence[Wish] = ()
    by_number: Mapping[Hashable, NumberSummary] = MappingProxyType({})
    by_tags: Mapping[Hashable, TagSummary] = MappingProxyType({})

    # Version 0.3.0 lacked these too.
    weight_gap = spread = 0.0
    group_weights: Sequence[float] = ()
    weight_shares: Sequence[float] = ()
    by_weights: Mapping[Hashable, float] = MappingProxyType({})
    by_homogeneous: Mapping[Hashable, float] = MappingProxyType({})

    _ids: Sequence[Any] | None = None

    def __init__(self, figures: Figures, columns: Columns) -> None:
        super().__init__(figures, figures["sizes"], columns.attributes, columns.groups)
        fit_bytes = len(self.sizes) <= 256 and self.sizes.sum() == len(figures["groups"])
        self._small_groups = as_array(figures["groups"], "uint8" if fit_bytes else "int32")
        # A figure that needs no translation becomes a field as it is.
        for name in figures.keys() - vars(self).keys() - _READ_APART:
            value = figures[name]
            setattr(self, name, value.tolist() if isinstance(value, memoryview) else value)
        self.group_names = columns.groups
        self.meeting_times = [row["slots"] for row in figures["meeting_times"]]
        names = {str(name): name for name in (*columns.used, *columns.attributes, *columns.origins)}
        self.goals = {names.get(name, name): summary for name, summary in self.goals.items()}
        self.first_unproved = names.get(figures["first_unproved"], figures["first_unproved"])
        self.worst_number = names.get(figures["worst_number"])
        self.outlier = None if figures["outlier"] < 0 else figures["outlier"]
        for row in figures["trade"]:
            spare, short = (names.get(row[key], row[key]) for key in ("spare", "name"))
            options = f"enough={ {spare: row['enough']} } or priority={[short]}"
            self.trade = f"{row['words']} To trade, use {options}."
        unmet = figures["unmet_wishes"]
        self.unmet_wishes = list(map(Wish, unmet[0::3], unmet[1::3], map(bool, unmet[2::3])))
        self.by_tags = {
            name: TagSummary(row["categories"], row["share_gap"], row["empty_pairs"])
            for name, row in zip(columns.tags, figures["by_tags"], strict=True)
        }
        numbers = zip(columns.origins.items(), figures["by_number"], strict=True)
        self.by_number = {name: number_summary(row, origin) for (name, origin), row in numbers}
        self.by_weights, self.by_homogeneous = (
            {names.get(row["name"], row["name"]): row[figure] for row in figures[table]}
            for table, figure in (("by_weights", "weight_gap"), ("by_homogeneous", "spread"))
        )
        self._ids = columns.ids
        self._index = columns.row_index

    @cached_property
    def groups(self) -> NDArray[np.int64]:
        """The group of each row, counting from 0."""
        return self._small_groups.astype("int64")

    def members(self) -> dict[Hashable, list[Any]]:
        """Each group's name or number, with its members' ids or, if there is no id, their rows."""
        return members_by_group(self.groups, self._labels(), self._ids)

    def _labels(self) -> Sequence[Hashable]:
        return self.group_names or range(len(self.sizes))

    def _repr_html_(self) -> str:
        return super()._repr_html_() + html_groups(self.members, int(self.sizes.sum()))

    def to_frame(self, backend: Backend = "pandas") -> Any:
        """A pandas, polars or Arrow table with a `group` column, and the index of pandas input."""
        return make_frame(backend, ["group"], [self._shown_groups()], self._index)

    def _shown_groups(self) -> Any:
        """Each row's group by its name, or None if the member is absent."""
        if self.group_names is None and self.sizes.sum() == len(self.groups):
            return self.groups
        labels = [*self._labels(), None]
        return [labels[group] for group in self.groups.tolist()]

    def _sentences(self) -> list[str]:
        shown = {note.text for note in self.notes if note.rule_passed_over}
        warnings = [text for text in self.warnings if text not in shown]
        return [*super()._sentences(), *self.remarks, *filter(None, [self.trade]), *warnings]

    def _advice(self) -> list[str | None]:
        return [self.departure, self.trade]

    def _fields(self) -> str:
        fields = [field for goal in self.goals for field in _FIELDS_OF_GOAL.get(goal, ())]
        values = {field: getattr(self, field) for field in fields}
        shown = [f"{field}={_brief(value)}" for field, value in values.items()]
        if self.outlier is not None:
            shown += [f"worst_number={self.worst_number!r}", f"outlier={self.outlier}"]
        return ", ".join([super()._fields(), *shown])


class Score(Assignment):
    """A grouping that someone already has, beside what is possible with the same sizes.

    The fields of `Assignment` describe the given grouping; a worst group is named by its label.

    Attributes:
        group_labels: The label that each group had in the input, in sorted order if they have one.
        best: What `assign` reaches with the same rules, and the same size for each group.
        broken_rules: In words, the rules that the given grouping breaks, up to 1,000.
    """

    broken_rules: Sequence[str] = ()  # in results that version 0.1.0 pickled

    def __init__(self, figures: Figures, columns: Columns) -> None:
        super().__init__(figures, columns)
        self.group_labels = list(columns.groups or range(len(self.sizes)))
        self.group_names = None  # its table holds the groups' numbers
        self.best = Assignment(figures["best"], columns._replace(groups=None))

    def members(self) -> dict[Hashable, list[Any]]:
        """The members of each given group, under its label."""
        return members_by_group(self.groups, self.group_labels, self._ids)

    def _table(self) -> tuple[list[str], list[list[object]]]:
        header, rows = super()._table()
        reached = [summary.retention for summary in self.best.by_attribute.values()]
        # The columns of version 0.1.0 keep their places.
        return [*header[:-1], "best_retention", header[-1]], [
            [*row[:-1], best, row[-1]] for row, best in zip(rows, reached, strict=True)
        ]

    def _fields(self) -> str:
        broken = f", broken_rules={len(self.broken_rules)}" if self.broken_rules else ""
        return f"{super()._fields()}, best.retention={self.best.retention:.6g}{broken}"

    def _sentences(self) -> list[str]:
        broken = [f"Rules that it breaks: {len(self.broken_rules)}."] if self.broken_rules else []
        return [*super()._sentences(), *broken]
