"""The result of `partition`."""

from __future__ import annotations

from bisect import bisect_right
from collections.abc import Hashable, Iterator, Sequence
from functools import cached_property
from itertools import islice
from typing import TYPE_CHECKING, Any

from ._display import Backend, fraction, html_table, make_frame, verdict
from ._messages import Figures
from ._numbers import whole_number

if TYPE_CHECKING:
    from fractions import Fraction

_MAX_FRAME_CELLS = 10**8
_SHOWN_RUNS, _SHOWN_TYPES = 20, 12


class Partition:
    """Counts per group, with how good they are. Iterating gives each group's counts.

    Groups count from 0, from the smallest to the largest, or in the order of a list of sizes.

    Attributes:
        types: The labels of the types, or their positions if the counts had no labels.
        groups: The number of groups.
        order: The order of the Hill number that was preserved.
        diversity: The diversity of the whole population.
        min_diversity: The diversity of the least diverse group.
        upper_bound: A least diversity that no partition with these sizes exceeds.
        epsilon: The loss, 1 - min_diversity / diversity. Some similarities allow a gain.
        optimal: Whether it is proved that no partition has a greater least diversity.
    """

    def __init__(self, figures: Figures, types: Sequence[Hashable], order: float) -> None:
        self.types = types
        self.groups: int = figures["groups"]
        self.order = order
        self.diversity: float = figures["diversity"]
        self.min_diversity: float = figures["min_diversity"]
        self.upper_bound: float = figures["upper_bound"]
        self.epsilon: float = figures["epsilon"]
        self.optimal: bool = figures["optimal"]
        self._exact: str | None = figures["min_diversity_exact"]
        # Zeros are left out, so that an answer over many rare types stays small.
        starts = figures["run_starts"]
        present, counts = list(figures["run_types"]), list(figures["run_counts"])
        diversities = figures["run_diversities"]
        self._runs: list[tuple[int, list[int], list[int], float]] = [
            (
                repeat,
                present[starts[run] : starts[run + 1]],
                counts[starts[run] : starts[run + 1]],
                diversities[run],
            )
            for run, repeat in enumerate(figures["run_repeats"])
        ]

    @property
    def min_diversity_exact(self) -> Fraction | None:
        """The least diversity as a fraction at orders 0, 2 and infinity; otherwise None."""
        return fraction(self._exact)

    @cached_property
    def runs(self) -> list[tuple[int, tuple[int, ...]]]:
        """Consecutive equal groups, as (how many, the count of each type in one)."""
        return [(repeat, self._dense(types, counts)) for repeat, types, counts, _ in self._runs]

    @property
    def labelled_runs(self) -> list[tuple[int, dict[Hashable, int]]]:
        """The same by label and without zeros, which is far smaller where most types are rare."""
        return [
            (repeat, {self.types[index]: count for index, count in zip(types, counts, strict=True)})
            for repeat, types, counts, _ in self._runs
        ]

    def group_of(self, label: Hashable, member: int) -> int:
        """The group that a member joins, so that a stream can be split without being held.

        Args:
            label: The member's type: its label, or its position if the counts had no labels.
            member: How many members of that type came before it.
        """
        if label not in self._seating:
            raise ValueError(f"the type is {label!r}; it must be one of the partition's types")
        ends, seats = self._seating[label]
        member = whole_number(member, "member")
        if not 0 <= member < ends[-1]:
            raise ValueError(
                f"member is {member}; it must be at least 0 and below the type's count, {ends[-1]}"
            )
        run = bisect_right(ends, member) - 1
        first_group, per_group = seats[run]
        return first_group + (member - ends[run]) // per_group

    def to_frame(self, backend: Backend = "pandas") -> Any:
        """A pandas, polars or Arrow table with a row for each group and a column for each type."""
        if self.groups * len(self.types) > _MAX_FRAME_CELLS:
            raise ValueError(
                f"{self.groups} groups of {len(self.types)} types are too many; use runs"
            )
        columns = [list(column) for column in zip(*self, strict=True)]
        return make_frame(backend, list(self.types), columns)

    @cached_property
    def _seating(self) -> dict[Hashable, tuple[list[int], list[tuple[int, int]]]]:
        seating: list[tuple[list[int], list[tuple[int, int]]]] = [([0], []) for _ in self.types]
        group = 0
        for repeat, types, counts, _ in self._runs:
            for index, count in zip(types, counts, strict=True):
                ends, seats = seating[index]
                ends.append(ends[-1] + repeat * count)
                seats.append((group, count))
            group += repeat
        return dict(zip(self.types, seating, strict=True))

    def _dense(self, types: list[int], counts: list[int]) -> tuple[int, ...]:
        dense = [0] * len(self.types)
        for index, count in zip(types, counts, strict=True):
            dense[index] = count
        return tuple(dense)

    def __iter__(self) -> Iterator[tuple[int, ...]]:
        for repeat, types, counts, _ in self._runs:
            part = self._dense(types, counts)
            for _ in range(repeat):
                yield part

    def __len__(self) -> int:
        return self.groups

    def __getitem__(self, group: int) -> tuple[int, ...]:
        index = range(self.groups)[whole_number(group, "group")]
        for repeat, types, counts, _ in self._runs:
            if index < repeat:
                return self._dense(types, counts)
            index -= repeat
        raise AssertionError("the runs hold every group")

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Partition) and self._key() == other._key()

    def __hash__(self) -> int:
        return hash((self.groups, self.min_diversity))

    def _key(self) -> tuple[object, ...]:
        return tuple(self.types), self._runs, self.order, self.upper_bound, self.optimal

    def __repr__(self) -> str:
        small = len(self._runs) * len(self.types) <= _SHOWN_RUNS * 3
        types = f", types={self.types}" if small and not isinstance(self.types, range) else ""
        runs = self.runs if small else f"<{len(self._runs)} runs of {len(self.types)} types>"
        return (
            f"Partition(groups={self.groups}, min_diversity={self.min_diversity:.6g}, "
            f"upper_bound={self.upper_bound:.6g}, optimal={self.optimal}{types}, runs={runs})"
        )

    def _repr_html_(self) -> str:
        more = ["…"] if len(self.types) > _SHOWN_TYPES else []
        rows: list[list[object]] = [
            [
                repeat,
                sum(counts),
                f"{diversity:.6g}",
                *self._dense(types, counts)[:_SHOWN_TYPES],
                *more,
            ]
            for repeat, types, counts, diversity in islice(self._runs, _SHOWN_RUNS)
        ]
        if len(self._runs) > _SHOWN_RUNS:
            rows.append([f"… {len(self._runs) - _SHOWN_RUNS} more runs"])
        caption = (
            f"{self.groups} groups. The least diversity is {self.min_diversity:.6g}, of "
            f"{self.diversity:.6g} in the whole. {verdict(self.optimal, self.upper_bound)}"
        )
        return html_table(
            caption, ["groups", "size", "diversity", *self.types[:_SHOWN_TYPES], *more], rows
        )
