"""The results of `assign` and `score`."""

from __future__ import annotations

from collections.abc import Hashable, Sequence
from ctypes import c_void_p
from typing import TYPE_CHECKING, Any

from ._display import Backend, fraction, html_table, make_frame, verdict
from ._library import library

if TYPE_CHECKING:
    from fractions import Fraction

    import numpy as np
    from numpy.typing import NDArray


def _copied(pointer: Any, length: int, dtype: str) -> NDArray[Any]:
    import numpy as np

    return np.ctypeslib.as_array(pointer, (length,)).astype(dtype)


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
    """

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
        self._exact: bytes | None = c.divpart_attribute_retention_exact(handle, index)

    @property
    def retention_exact(self) -> Fraction | None:
        """The retention as a fraction at orders 0, 2 and infinity; otherwise None."""
        return fraction(self._exact)

    def __repr__(self) -> str:
        return (
            f"AttributeSummary(retention={self.retention:.6g}, upper_bound={self.upper_bound:.6g}, "
            f"worst_group={self.worst_group!r}, categories={self.categories}, "
            f"missing={self.missing})"
        )


class Assignment:
    """A group for each member of a roster, with how good the grouping is.

    Attributes:
        groups: The group of each row, counting from 0.
        sizes: The size of each group.
        retention: The least retention of any attribute.
        upper_bound: A least retention that no grouping with these sizes and rules exceeds.
        optimal: Whether it is proved that no such grouping has a greater least retention.
        by_attribute: Each attribute's figures, by its column.
        warnings: Sentences on an attribute that looks unsuitable, or sizes that are not even.
    """

    def __init__(
        self,
        handle: c_void_p,
        names: Sequence[Hashable],
        index: Any,
        group_labels: Sequence[Hashable] | None = None,
    ) -> None:
        c = library()
        group_count = c.divpart_assignment_group_count(handle)
        members = c.divpart_assignment_members(handle)
        self.groups: NDArray[np.int64] = _copied(
            c.divpart_assignment_groups(handle), members, "int64"
        )
        self.sizes: NDArray[np.int64] = _copied(
            c.divpart_assignment_sizes(handle), group_count, "int64"
        )
        self.retention: float = c.divpart_assignment_retention(handle)
        self.upper_bound: float = c.divpart_assignment_upper_bound(handle)
        self.optimal = bool(c.divpart_assignment_optimal(handle))
        self.by_attribute = {
            name: AttributeSummary(handle, position, name, group_labels or range(group_count))
            for position, name in enumerate(names)
        }
        self.warnings: list[str] = [
            c.divpart_assignment_warning(handle, i).decode(errors="replace")
            for i in range(c.divpart_assignment_warnings(handle))
        ]
        self._exact: bytes | None = c.divpart_assignment_retention_exact(handle)
        self._index = index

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
        return make_frame(backend, header, [list(column) for column in zip(*rows, strict=True)])

    def _table(self) -> tuple[list[str], list[list[object]]]:
        header = ["name", "retention", "upper_bound", "worst_group", "categories", "missing"]
        return header, [
            [getattr(summary, field) for field in header] for summary in self.by_attribute.values()
        ]

    def _caption(self) -> str:
        smallest, largest = self.sizes.min(), self.sizes.max()
        sizes = f"{smallest}" if smallest == largest else f"{smallest} to {largest}"
        return (
            f"{len(self.groups)} members in {len(self.sizes)} groups of {sizes}. The least "
            f"retention is {self.retention:.6g}. {verdict(self.optimal, self.upper_bound)}"
        )

    def __repr__(self) -> str:
        retentions = ", ".join(
            f"{name!r}: {summary.retention:.4g}" for name, summary in self.by_attribute.items()
        )
        return (
            f"{type(self).__name__}(members={len(self.groups)}, groups={len(self.sizes)}, "
            f"retention={self.retention:.6g}, upper_bound={self.upper_bound:.6g}, "
            f"optimal={self.optimal}, by_attribute={{{retentions}}})"
        )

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
        names: Sequence[Hashable],
        index: Any,
        group_labels: Sequence[Hashable],
    ) -> None:
        super().__init__(handles[0], names, index, group_labels)
        self.group_labels = list(group_labels)
        self.best = Assignment(handles[1], names, index)

    def _table(self) -> tuple[list[str], list[list[object]]]:
        header, rows = super()._table()
        reached = [summary.retention for summary in self.best.by_attribute.values()]
        return [*header, "best_retention"], [
            [*row, best] for row, best in zip(rows, reached, strict=True)
        ]

    def __repr__(self) -> str:
        return f"{super().__repr__()[:-1]}, best.retention={self.best.retention:.6g})"
