"""Plans for tables that are only counted."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Mapping, Sequence
from typing import TYPE_CHECKING, Any

from ._answers import Columns
from ._display import Backend, make_frame
from ._groups import Groups
from ._messages import Figures
from ._numbers import whole_number
from ._options import Keep, Names, Sizes
from ._progress import Event, Progress
from ._quality import Quality
from ._roster_operations import request_of
from ._summaries import as_array

if TYPE_CHECKING:
    import numpy as np
    from numpy.typing import NDArray


class Plan(Quality):
    """How many members of each row go to each group, with the figures that an `Assignment` has.

    Attributes:
        counts: A row for each row that was given, and a column for each group.
        sizes: The size of each group.
        group_names: The name of each group, or None if they have only their numbers.
    """

    group_names: Sequence[Hashable] | None = None  # results that 0.3.0 or before pickled lack it

    def __init__(self, figures: Figures, columns: Columns) -> None:
        super().__init__(figures, figures["group_sizes"], columns.attributes, columns.groups)
        self.group_names = columns.groups
        self.counts: NDArray[np.int64] = as_array(figures["counts"], "int64").reshape(
            -1, len(self.sizes)
        )
        self._index = columns.row_index

    def group_of(self, row: int, ordinal: int) -> int:
        """The group that a member joins: a row's members fill the groups in order.

        Args:
            row: The member's row, by position.
            ordinal: How many members of that row came before it. To have chance decide who goes
                where, number them in a random order.
        """
        if not 0 <= whole_number(row, "row") < len(self.counts):
            raise ValueError(f"row is {row}; it must be from 0 to {len(self.counts) - 1}")
        ends = self.counts[int(row)].cumsum()
        if not 0 <= whole_number(ordinal, "ordinal") < ends[-1]:
            raise ValueError(
                f"ordinal is {ordinal}; it must be at least 0 and below the row's count, {ends[-1]}"
            )
        return int(ends.searchsorted(int(ordinal), side="right"))

    def to_frame(self, backend: Backend = "pandas") -> Any:
        """The counts as a pandas, polars or Arrow table, with the index of pandas input."""
        names = self.group_names or range(len(self.sizes))
        return make_frame(backend, names, list(self.counts.T), self._index)


def plan(
    data: Any,
    groups: Groups = None,
    *,
    count: Any = "count",
    by: Names = None,
    keep: Keep = "diversity",
    sizes: Sizes = None,
    order: float = 2,
    similarity: Mapping[Any, Any] | None = None,
    time_limit: float | None = None,
    seed: int | None = 0,
    progress: Callable[[Progress], object] | None = None,
    cancel: Event | None = None,
) -> Plan:
    """Groups members of whom only the counts are known, such as the result of SQL's GROUP BY.

    `data` has a row for each combination of labels. `count` names the column with its members, or
    is those counts; they may add up to 2**62. `sizes` is "even", or the size or the share of each
    group. The other arguments are those of `assign`.

    Time and memory follow the rows and the groups, and not the members.
    """
    asked = {name: value for name, value in locals().items() if name != "count"}
    return request_of("plan", own={"count": count}, **asked).perform("plan", Plan)
