"""The figures of one goal, attribute or column of an assignment."""

from __future__ import annotations

import math
from collections.abc import Hashable, Sequence
from typing import TYPE_CHECKING, Any, NamedTuple

from ._display import fraction
from ._messages import Figures

if TYPE_CHECKING:
    from fractions import Fraction

    import numpy as np
    from numpy.typing import NDArray


def as_array(figure: Any, dtype: str) -> NDArray[Any]:
    """A list in a reply, as an array of its own."""
    import numpy as np

    return np.array(figure, dtype=dtype)


class Record(NamedTuple):
    """What an answer was made with. The same input, options, seed and version give it again."""

    version: str
    seed: int
    options: str
    input_hash: str | None = None
    """For `randomise`: a hash of the strata, numbers, rules, earlier waves and sizes."""

    @classmethod
    def of(cls, figures: Figures) -> Record:
        """Reads an answer's figures."""
        return cls(
            figures["version"], figures["seed"], figures["options"], figures.get("input_hash")
        )

    def __str__(self) -> str:
        hashed = f" The input's hash is {self.input_hash}." if self.input_hash else ""
        return f"Made by divpart {self.version} with seed {self.seed}: {self.options}.{hashed}"


class Wish(NamedTuple):
    """One member's wish about another."""

    member: int
    other: int
    together: bool
    """True for `rather_with`, and False for `rather_not_with`."""


class NumberSummary(NamedTuple):
    """How alike the groups are in one numeric column. SDs divide by n."""

    mean: float
    """The mean of the whole roster."""
    sd: float
    """The SD of the whole roster."""
    group_means: NDArray[np.float64]
    """Each group's mean; NaN if it has no value."""
    group_sds: NDArray[np.float64]
    """Each group's SD; NaN if it has no value."""
    mean_gap: float
    """The largest distance of a group's mean from the whole's, in SDs of the whole."""
    sd_gap: float
    """The largest distance of a group's SD from the whole's, likewise."""
    missing: int
    """How many members have no value."""


def number_summary(row: Figures, origin: int) -> NumberSummary:
    """Reads a row of the figure `by_number`, whose values had this origin taken from them."""
    arrays = {name: as_array(row[name], "float64") for name in ("group_means", "group_sds")}
    summary = NumberSummary(*({**row, **arrays}[field] for field in NumberSummary._fields))
    return summary._replace(
        mean=summary.mean + origin, group_means=summary.group_means + float(origin)
    )


class GoalSummary(NamedTuple):
    """How good a grouping is by one goal."""

    value: float
    """The least retention for "diversity"; the share gap for "proportions" and "tags"; the mean
    gap for "balance"; the weight gap for "weights"; the spread for "homogeneous"; the number of
    "moves", "repeats", or "wishes" that are met; of groups that are short for "meeting", and of
    members without one for "friends"; and for "choices" the worst that anyone gets, from 1. A
    column that is a goal of its own has the figure of the goal that it came from."""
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

    def __init__(self, row: Figures, name: Hashable, group_labels: Sequence[Hashable]) -> None:
        self.name = name
        self.retention: float = row["retention"]
        self.upper_bound: float = row["upper_bound"]
        self.diversity: float = row["diversity"]
        self.min_diversity: float = row["min_diversity"]
        self.group_diversities: NDArray[np.float64] = as_array(row["group_diversities"], "float64")
        self.worst_group: Any = group_labels[row["worst_group"]]
        self.categories: int = row["categories"]
        self.missing: int = row["missing"]
        self.share_gap = row["share_gap"]
        self._exact: str | None = row["retention_exact"]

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
