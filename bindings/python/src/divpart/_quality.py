"""The figures that an assignment and a plan share."""

from __future__ import annotations

import math
from collections.abc import Hashable, Mapping, Sequence
from functools import cached_property
from types import MappingProxyType
from typing import TYPE_CHECKING, Any

from ._answers import Answer
from ._display import Backend, fraction, html_table, make_frame
from ._messages import Figures
from ._summaries import AttributeSummary, GoalSummary, Record, as_array

if TYPE_CHECKING:
    from fractions import Fraction

    import numpy as np
    from numpy.typing import NDArray


class Quality(Answer):
    """How good a grouping is. `Assignment` describes the fields."""

    # What results that version 0.1.0 pickled have for the figures that it lacked.
    share_gap = share_gap_bound = math.nan
    empty_pairs: int | None = None
    departure: str | None = None
    goals: Mapping[Any, GoalSummary] = MappingProxyType({})
    _words: Sequence[str] = ()  # version 0.2.0 lacked these too
    record: Record | None = None

    def __init__(
        self,
        figures: Figures,
        sizes: Any,
        attributes: Sequence[Hashable],
        group_labels: Sequence[Hashable] | None = None,
    ) -> None:
        self.sizes: NDArray[np.int64] = as_array(sizes, "int64")
        self.retention: float = figures["retention"]
        self.upper_bound: float = figures["upper_bound"]
        self.optimal: bool = figures["optimal"]
        self.all_proved = figures["all_proved"]
        self.first_unproved = figures["first_unproved"]
        self.share_gap = figures["share_gap"]
        self.share_gap_bound = figures["share_gap_bound"]
        self.empty_pairs = figures["empty_pairs"]
        self.goals = {
            row["name"]: GoalSummary(row["value"], row["bound"], row["optimal"])
            for row in figures["goals"]
        }
        self.by_attribute = {
            name: AttributeSummary(row, name, group_labels or range(len(self.sizes)))
            for name, row in zip(attributes, figures["by_attribute"], strict=True)
        }
        self._words = [line for row in figures["goals"] for line in row["words"]]
        if fact := figures["departure"]:
            self.departure = f'{fact} To mirror the whole, use keep="proportions".'
        self.record = Record.of(figures)
        self._exact: str | None = figures["retention_exact"]

    # Results that were pickled by 0.3.0 or before lack these two, and know nothing of the levels.
    @cached_property
    def all_proved(self) -> bool:
        """Whether every goal is proved to be the best, or has reached the level that is enough."""
        return self.optimal and self.first_unproved is None

    @cached_property
    def first_unproved(self) -> Hashable:
        """The name of the first goal of which that is not so, or None."""
        return next((name for name, goal in self._all_goals().items() if not goal.optimal), None)

    def _all_goals(self) -> Mapping[Any, GoalSummary]:
        """Version 0.1.0 had one goal, and did not list it."""
        only = {"diversity": GoalSummary(self.retention, self.upper_bound, self.optimal)}
        return self.goals or only

    @property
    def retention_exact(self) -> Fraction | None:
        """The least retention as a fraction at orders 0, 2 and infinity; otherwise None."""
        return fraction(self._exact)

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

    def _sentences(self) -> list[str]:
        filled = self.sizes[self.sizes > 0]
        smallest, largest = filled.min(), filled.max()
        sizes = f"{smallest}" if smallest == largest else f"{smallest} to {largest}"
        shape = f"{self.sizes.sum()} members in {len(filled)} groups of {sizes}."
        sentences = [shape, *(self._words if "_words" in vars(self) else self._words_of_a_pickle())]
        if "diversity" in self.goals:
            sentences.append(f"The share gap is {self.share_gap:.3g}.")
        return [*sentences, *filter(None, [self.departure])]

    def _words_of_a_pickle(self) -> list[str]:
        return [
            f"The goal {name} has {value:.6g}, "
            + ("which is proved best" if proved else f"and a bound of {bound:.6g}")
            + (" without losing in an earlier goal." if place else ".")
            for place, (name, (value, bound, proved)) in enumerate(self._all_goals().items())
        ]

    def _fields(self) -> str:
        retentions = ", ".join(
            f"{name!r}: {summary.retention:.4g}" for name, summary in self.by_attribute.items()
        )
        # `optimal` speaks of the first goal, but a reader would take it for all of them.
        unproved = self.first_unproved
        proof = f"optimal={self.all_proved}" if unproved is None else f"first_unproved={unproved!r}"
        return (
            f"members={self.sizes.sum()}, groups={len(self.sizes)}, "
            f"retention={self.retention:.6g}, upper_bound={self.upper_bound:.6g}, "
            f"{proof}, by_attribute={{{retentions}}}, share_gap={self.share_gap:.6g}"
        )

    def __repr__(self) -> str:
        lines = [
            *self._passed_over(),
            f"{type(self).__name__}({self._fields()})",
            *self._advice(),
            self.record,
        ]
        return "\n".join(map(str, filter(None, lines)))

    def _advice(self) -> list[str | None]:
        return [self.departure]

    def _repr_html_(self) -> str:
        header, rows = self._table()
        shown = [
            [f"{cell:.6g}" if isinstance(cell, float) else cell for cell in row] for row in rows
        ]
        sentences = [
            *self._passed_over(),
            *self._sentences(),
            *([str(self.record)] if self.record else []),
        ]
        return html_table(" ".join(sentences), header, shown)
