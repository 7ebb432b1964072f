"""Trial arms by rerandomisation, with further draws and a randomisation test."""

from __future__ import annotations

import os
from array import array
from collections.abc import Hashable
from typing import TYPE_CHECKING, Any, NamedTuple

from ._display import Backend, html_table, make_frame
from ._groups import GroupNames, Groups
from ._messages import Figures, Request
from ._numbers import real_number, whole_number
from ._options import Names
from ._progress import watcher_of
from ._roster_operations import arguments_of_assign, warn_of
from ._summaries import Record, as_array

if TYPE_CHECKING:
    import numpy as np
    from numpy.typing import NDArray

# So few that every language and format holds the seed exactly.
_BYTES_OF_A_SEED = 6


class Effect(NamedTuple):
    """What a randomisation test says of two arms."""

    p_value: float
    """The share of acceptable assignments whose difference is as far from 0, given no effect."""
    estimate: float
    """The first arm's mean less the second's."""
    interval: tuple[float, float]
    """The constant effects that the test does not reject at 5%."""


class Randomisation:
    """A random assignment that is balanced enough, with the design that it was drawn from.

    Attributes:
        groups: The arm of each row, counting from 0.
        group_names: The name of each arm, or None if they have only their numbers.
        sizes: The members in each.
        imbalance: Over the arms, the size times the squared Mahalanobis distance of its means from
            the whole's.
        threshold: The greatest imbalance that is acceptable.
        acceptance: The share of plain random assignments that pass.
        enumerated: Whether all were listed. If not, `acceptance` and `acceptable` are estimates.
        acceptable: How many assignments pass.
        least_p_value: The least that so many allow.
        bound_pairs: The pairs of rows whom the balance puts in one arm in over 75% or under 25% of
            draws. It is checked for two equal arms of up to 100 members or clusters.
        sound: Whether a test can reach 0.05, and no pair is bound.
        seed: The seed, which repeats the draw.
        record: That, with the version, the options and a hash of the input.
        warnings: Sentences on the design and its columns.
    """

    def __init__(self, figures: Figures, arms: GroupNames, request: Request, index: Any) -> None:
        self.groups: NDArray[np.int64] = as_array(figures["groups"], "int64")
        self.group_names = arms.names
        self.sizes: NDArray[np.int64] = as_array(figures["sizes"], "int64")
        self.imbalance: float = figures["imbalance"]
        self.threshold: float = figures["threshold"]
        self.acceptance: float = figures["acceptance"]
        self.enumerated: bool = figures["enumerated"]
        self.acceptable: float = figures["acceptable"]
        self.least_p_value: float = figures["least_p_value"]
        pairs = figures["bound_pairs"]
        self.bound_pairs: list[tuple[int, int]] = list(zip(pairs[::2], pairs[1::2], strict=True))
        self.sound: bool = figures["sound"]
        self.record = Record.of(figures)
        self.seed = self.record.seed
        self.warnings: list[str] = figures["warnings"]
        self._words: list[str] = figures["words"]
        self._accept: float = figures["accept"]
        self._inputs = request.packed()
        self._index = index

    def _again(self, *declarations: tuple[str, dict[str, Any]]) -> Figures:
        """The core keeps nothing, so the same design is made again from its seed."""
        request = Request(self._inputs)
        for kind, arrays in declarations:
            request.declare(kind, **arrays)
        (figures,) = request.perform(
            "randomise",
            watcher_of(None, None),
            ints=array("i", [len(self.sizes)]),
            reals=array("d", [self._accept]),
        )
        if list(figures["groups"]) != self.groups.tolist():
            raise ValueError(
                f"this design was drawn by divpart {self.record.version}, and this version draws "
                "another from its seed; use that version"
            )
        return figures

    def draws(self, count: int) -> NDArray[np.int64]:
        """Further assignments from the same distribution, one to a row; the same on each call."""
        asked = {"ints": array("i", [whole_number(count, "the number of draws", 32)])}
        return as_array(self._again(("draws", asked))["draws"], "int64").reshape(
            -1, len(self.groups)
        )

    def test(
        self, outcome: Any, first: Hashable = None, second: Hashable = None, *, draws: int = 1999
    ) -> Effect:
        """Tests whether two arms differ in their means. Any other arms stay as they are.

        Args:
            outcome: A number for each row. Rows with None or NaN are left out.
            first: An arm, by its name if it has one; by default the first of two.
            second: The arm to compare it with.
            draws: How many to test over, unless the acceptable assignments were enumerated.
        """
        from ._measurements import measurements

        arms = GroupNames(len(self.sizes), self.group_names)
        pair = arms.labels() if (first, second, arms.size) == (None, None, 2) else (first, second)
        numbers = [arms.find(arm) for arm in pair]
        for arm in pair:
            if arms.find(arm) is None:
                raise ValueError(f"a test takes two arms, and was given {arms.unknown(arm)}")
        compared = array("i", [whole_number(n, "draws", 32) for n in (*numbers, draws)])
        values = measurements(outcome, "the outcome").values
        figures = self._again(("outcome", {"reals": values}), ("compare", {"ints": compared}))
        return Effect(figures["p_value"], figures["estimate"], tuple(figures["interval"]))

    def to_frame(self, backend: Backend = "pandas") -> Any:
        """A table with a `group` column, and the index of pandas input."""
        names = self.group_names
        shown = self.groups if names is None else [names[arm] for arm in self.groups]
        return make_frame(backend, ["group"], [shown], self._index)

    def __repr__(self) -> str:
        fields = f"sizes={self.sizes.tolist()}, sound={self.sound}, seed={self.seed}"
        return "\n".join([f"Randomisation({fields})", *self._words, str(self.record)])

    def _repr_html_(self) -> str:
        rows = zip(self.group_names or range(len(self.sizes)), self.sizes, strict=True)
        sentences = [*self._words, *self.warnings, str(self.record)]
        return html_table(" ".join(sentences), ["arm", "members"], rows)


def randomise(
    data: Any,
    groups: Groups = None,
    *,
    by: Names = (),
    balance: Any = None,
    accept: float = 0.1,
    seed: int | None = None,
    **options: Any,
) -> Randomisation:
    """Draws arms as plain stratified randomisation does, until the numbers are balanced enough.

    Unlike the answer of `assign`, this one is random, so a randomisation test exists.

    Args:
        data: As for `assign`.
        groups: The arms: their number, their names, or a dict of each one's size or share. With
            clusters, shares are of the clusters, and sizes are in members or in clusters.
        by: The columns whose combinations are the strata; none by default.
        balance: The numeric columns. A missing value counts as the mean, and who lacks one is
            balanced too.
        accept: The share of random assignments to accept, from the most balanced.
        seed: Repeats a draw. By default one is drawn, and the result shows it.
        **options: `together` for clusters, `previous` for the arms of earlier waves, and the other
            rules of `assign`; also `sizes`, `bins`, `id`, `time_limit` and `cancel`.

    Raises:
        InfeasibleError: No draw keeps the rules, or the draws were stopped.
    """
    from ._requests import RosterRequest

    drawn = int.from_bytes(os.urandom(_BYTES_OF_A_SEED), "little") if seed is None else seed
    asked = {**options, "by": by or [] if isinstance(by, tuple | None) else by, "balance": balance}
    call = RosterRequest(
        arguments_of_assign("randomise", data, groups, asked | {"seed": drawn}), keeps=True
    )
    share = real_number(accept, "accept")
    arms = call.groups(may_fit=False)
    figures = call.perform("randomise", arms, reals=array("d", [share]))[0] | {"accept": share}
    design = Randomisation(figures, arms, call.request, call.columns.row_index)
    warn_of(design.warnings)
    return design
