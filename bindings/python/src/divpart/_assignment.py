"""The results of `assign` and `score`."""

from __future__ import annotations

import math
from collections.abc import Hashable, Mapping, Sequence
from ctypes import c_void_p
from functools import cached_property
from types import MappingProxyType
from typing import TYPE_CHECKING, Any, NamedTuple

from ._display import Backend, fraction, goal_verdict, html_table, make_frame
from ._library import library

if TYPE_CHECKING:
    from fractions import Fraction

    import numpy as np
    from numpy.typing import NDArray


def _copied(pointer: Any, length: int, dtype: str) -> NDArray[Any]:
    import numpy as np

    return np.ctypeslib.as_array(pointer, (length,)).astype(dtype)


class Columns(NamedTuple):
    """What the user calls a roster's columns and rows."""

    attributes: Sequence[Hashable]
    tags: Sequence[Hashable]
    row_index: Any


class GoalSummary(NamedTuple):
    """How good a grouping is by one goal."""

    value: float
    """The least retention for "diversity", and the share gap for "proportions" and "tags"."""
    bound: float
    """The value that no grouping beats, unless it is worse in an earlier goal."""
    optimal: bool
    """Whether it is proved that no such grouping is better in this goal."""


class TagSummary(NamedTuple):
    """How near to their shares a grouping keeps one column of tags."""

    categories: int
    """How many different tags there are."""
    share_gap: float
    """The largest distance of a group's count of a tag from its share, in members."""
    empty_pairs: int
    """How many pairs of a group and a tag have no member."""


class AttributeSummary:
    """How much of one attribute's diversity a grouping keeps.

    Attributes:
        name: The attribute's column.
        retention: min_diversity / diversity.
        upper_bound: What it cannot exceed with these sizes. The rules and the other attributes may
            keep every grouping below that.
        diversity: The diversity of the whole roster.
        min_diversity: The diversity of the least diverse group.
        group_diversities: The diversity of each group.
        worst_group: The first of the least diverse groups.
        categories: The number of categories, that of missing values included.
        missing: How many members have no value.
        share_gap: The largest distance of a group's count of a category from its share.
    """

    share_gap = math.nan  # in results that version 0.1.0 pickled

    def __init__(
        self, handle: c_void_p, index: int, name: Hashable, group_labels: Sequence[Hashable]
    ) -> None:
        c = library()
        self.name = name
        self.retention: float = c.divpart_attribute_retention(handle, index)
        self.upper_bound: float = c.divpart_attribute_upper_bound(handle, index)
        self.diversity: float = c.divpart_attribute_diversity(handle, index)
        self.min_diversity: float = c.divpart_attribute_min_diversity(handle, index)
        self.group_diversities: NDArray[np.float64] = _copied(
            c.divpart_attribute_group_diversities(handle, index), len(group_labels), "float64"
        )
        self.worst_group: Any = group_labels[c.divpart_attribute_worst_group(handle, index)]
        self.categories: int = c.divpart_attribute_categories(handle, index)
        self.missing: int = c.divpart_attribute_missing(handle, index)
        self.share_gap = c.divpart_attribute_share_gap(handle, index)
        self._exact: bytes | None = c.divpart_attribute_retention_exact(handle, index)

    @property
    def retention_exact(self) -> Fraction | None:
        """The retention as a fraction at orders 0, 2 and infinity; otherwise None."""
        return fraction(self._exact)

    def __repr__(self) -> str:
        return (
            f"AttributeSummary(retention={self.retention:.6g}, upper_bound={self.upper_bound:.6g}, "
            f"worst_group={self.worst_group!r}, categories={self.categories}, "
            f"missing={self.missing}, share_gap={self.share_gap:.3g})"
        )


class Assignment:
    """A group for each member of a roster, with how good the grouping is.

    Attributes:
        sizes: The size of each group.
        retention: The least retention of any attribute.
        upper_bound: A least retention that no grouping with these sizes and rules exceeds.
        share_gap: The largest distance of any group's count of a category or tag from its share,
            in members. Below 1 it is perfect: every count is its share, rounded up or down.
        share_gap_bound: A share gap that no such grouping is below. From 1 up, none is perfect.
        empty_pairs: How many pairs of a group and a category or tag have no member.
        optimal: Whether it is proved that no such grouping is better in the first goal.
        goals: Each goal that was asked for, from the first, with its own bound and proof.
        departure: A line on where the goal of diversity has left a category out of a group, or two
            members from its share; or None.
        by_tags: The figures of each column of tags.
        by_attribute: Each attribute's figures, by its column.
        warnings: Sentences on an attribute that looks unsuitable, or sizes that are not even.
    """

    # What results that version 0.1.0 pickled have for the figures that it lacked.
    share_gap = share_gap_bound = math.nan
    empty_pairs: int | None = None
    departure: str | None = None
    goals: Mapping[str, GoalSummary] = MappingProxyType({})
    by_tags: Mapping[Hashable, TagSummary] = MappingProxyType({})

    def __init__(
        self,
        handle: c_void_p,
        columns: Columns,
        group_labels: Sequence[Hashable] | None = None,
    ) -> None:
        c = library()
        group_count = c.divpart_assignment_group_count(handle)
        members = c.divpart_assignment_members(handle)
        self._small_groups = _copied(
            c.divpart_assignment_groups(handle), members, "uint8" if group_count <= 256 else "int32"
        )
        self.sizes: NDArray[np.int64] = _copied(
            c.divpart_assignment_sizes(handle), group_count, "int64"
        )
        self.retention: float = c.divpart_assignment_retention(handle)
        self.upper_bound: float = c.divpart_assignment_upper_bound(handle)
        self.optimal = bool(c.divpart_assignment_optimal(handle))
        self.by_attribute = {
            name: AttributeSummary(handle, position, name, group_labels or range(group_count))
            for position, name in enumerate(columns.attributes)
        }
        self.share_gap = c.divpart_assignment_share_gap(handle)
        self.share_gap_bound = c.divpart_assignment_share_gap_bound(handle)
        self.empty_pairs = c.divpart_assignment_empty_pairs(handle)
        self.goals = {
            c.divpart_goal_name(handle, i).decode(): GoalSummary(
                c.divpart_goal_value(handle, i),
                c.divpart_goal_bound(handle, i),
                bool(c.divpart_goal_optimal(handle, i)),
            )
            for i in range(c.divpart_assignment_goals(handle))
        }
        self.by_tags = {
            name: TagSummary(
                c.divpart_tags_categories(handle, i),
                c.divpart_tags_share_gap(handle, i),
                c.divpart_tags_empty_pairs(handle, i),
            )
            for i, name in enumerate(columns.tags)
        }
        if fact := c.divpart_assignment_departure(handle):
            self.departure = (
                f'{fact.decode(errors="replace")} To mirror the whole, use keep="proportions".'
            )
        self.warnings: list[str] = [
            c.divpart_assignment_warning(handle, i).decode(errors="replace")
            for i in range(c.divpart_assignment_warnings(handle))
        ]
        self._exact: bytes | None = c.divpart_assignment_retention_exact(handle)
        self._index = columns.row_index

    @cached_property
    def groups(self) -> NDArray[np.int64]:
        """The group of each row, counting from 0."""
        return self._small_groups.astype("int64")

    @property
    def retention_exact(self) -> Fraction | None:
        """The least retention as a fraction at orders 0, 2 and infinity; otherwise None."""
        return fraction(self._exact)

    def to_frame(self, backend: Backend = "pandas") -> Any:
        """A pandas, polars or Arrow table with a `group` column, and the index of pandas input."""
        return make_frame(backend, ["group"], [self.groups], self._index)

    def summary_frame(self, backend: Backend = "pandas") -> Any:
        """A table with a row for each attribute."""
        header, rows = self._table()
        return make_frame(backend, header, [[row[i] for row in rows] for i in range(len(header))])

    def _table(self) -> tuple[list[str], list[list[object]]]:
        header = ["name", "retention", "upper_bound", "worst_group", "categories", "missing"]
        header.append("share_gap")
        return header, [
            [getattr(summary, field) for field in header] for summary in self.by_attribute.values()
        ]

    def _caption(self) -> str:
        smallest, largest = self.sizes.min(), self.sizes.max()
        sizes = f"{smallest}" if smallest == largest else f"{smallest} to {largest}"
        shape = f"{len(self.groups)} members in {len(self.sizes)} groups of {sizes}."
        pickled = {"diversity": GoalSummary(self.retention, self.upper_bound, self.optimal)}
        goals = self.goals or pickled
        sentences = [shape, *(goal_verdict(name, *figures) for name, figures in goals.items())]
        if "diversity" in self.goals:
            sentences.append(f"The share gap is {self.share_gap:.3g}.")
        return " ".join(filter(None, [*sentences, self.departure]))

    def _fields(self) -> str:
        retentions = ", ".join(
            f"{name!r}: {summary.retention:.4g}" for name, summary in self.by_attribute.items()
        )
        return (
            f"members={len(self.groups)}, groups={len(self.sizes)}, "
            f"retention={self.retention:.6g}, upper_bound={self.upper_bound:.6g}, "
            f"optimal={self.optimal}, by_attribute={{{retentions}}}, share_gap={self.share_gap:.6g}"
        )

    def __repr__(self) -> str:
        return "\n".join(filter(None, [f"{type(self).__name__}({self._fields()})", self.departure]))

    def _repr_html_(self) -> str:
        header, rows = self._table()
        shown = [
            [f"{cell:.6g}" if isinstance(cell, float) else cell for cell in row] for row in rows
        ]
        return html_table(" ".join([self._caption(), *self.warnings]), header, shown)


class Score(Assignment):
    """A grouping that someone already has, beside what is possible with the same sizes.

    The fields of `Assignment` describe the given grouping; a worst group is named by its label.

    Attributes:
        group_labels: The label that each group had in the input, in sorted order if they have one.
        best: What `assign` reaches with the same size for each group.
    """

    def __init__(
        self,
        handles: tuple[c_void_p, c_void_p],
        columns: Columns,
        group_labels: Sequence[Hashable],
    ) -> None:
        super().__init__(handles[0], columns, group_labels)
        self.group_labels = list(group_labels)
        self.best = Assignment(handles[1], columns)

    def _table(self) -> tuple[list[str], list[list[object]]]:
        header, rows = super()._table()
        reached = [summary.retention for summary in self.best.by_attribute.values()]
        # The columns of version 0.1.0 keep their places.
        return [*header[:-1], "best_retention", header[-1]], [
            [*row[:-1], best, row[-1]] for row, best in zip(rows, reached, strict=True)
        ]

    def _fields(self) -> str:
        return f"{super()._fields()}, best.retention={self.best.retention:.6g}"
