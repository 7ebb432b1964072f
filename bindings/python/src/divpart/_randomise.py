"""Trial arms by rerandomisation, with further draws and a randomisation test."""

from __future__ import annotations

import os
from collections.abc import Hashable, Sequence
from functools import partial
from typing import TYPE_CHECKING, Any, NamedTuple

from ._answers import Answer, Columns, members_by_group, raise_refusal
from ._display import Backend, html_groups, html_table, make_frame
from ._groups import Groups
from ._messages import Figures, Request
from ._numbers import real_number, whole_number
from ._options import Names
from ._roster_operations import request_of
from ._summaries import Record, as_array

if TYPE_CHECKING:
    import numpy as np
    from numpy.typing import NDArray

    from ._roster import Roster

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


class Randomisation(Answer):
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
        notes: Those on the design and its columns; `warnings` has their texts.
    """

    # The inputs that 0.3.0 pickled lack the arms and `accept`, and have no column by name.
    _accept: float | None = None
    _columns = 0
    _ids: Sequence[Any] | None = None

    def __init__(self, figures: Figures, columns: Columns, roster: Roster) -> None:
        self.groups: NDArray[np.int64] = as_array(figures["groups"], "int64")
        self.group_names = columns.groups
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
        self._words: list[str] = figures["words"]
        self._inputs, self._columns = roster.request.sent, roster.declared
        self._index, self._ids = columns.row_index, columns.ids

    def _again(self, request: Request, draws: int) -> Figures:
        """The core keeps nothing, so the same design is made again from its seed."""
        request.ask("draws", [whole_number(draws, "the number of draws", 32)])
        if self._accept is not None:
            request.ask("groups", [len(self.sizes)])
            request.ask("accept", [self._accept])
        (figures,) = request.perform("solve_for_python", name="randomise")
        raise_refusal(figures)
        if list(figures["groups"]) != self.groups.tolist():
            raise ValueError(
                f"this design was drawn by divpart {self.record.version}, and this version draws "
                "another from its seed; use that version"
            )
        return figures

    def draws(self, count: int) -> NDArray[np.int64]:
        """Further assignments from the same distribution, one to a row; the same on each call."""
        drawn = self._again(Request(self._inputs), count)["draws"]
        return as_array(drawn, "int64").reshape(-1, len(self.groups))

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

        values = measurements(outcome, "the outcome").values
        request = Request(self._inputs)
        request.declare("numbers", "outcome", reals=values)
        request.ask("outcome", ["outcome"], self._columns)
        if (first, second) != (None, None):
            request.ask("compare", [first, second])
        figures = self._again(request, draws)
        return Effect(figures["p_value"], figures["estimate"], tuple(figures["interval"]))

    def members(self) -> dict[Hashable, list[Any]]:
        """Each arm's name or number, with its members' ids or, if there is no id, their rows."""
        return members_by_group(self.groups, self.group_names or range(len(self.sizes)), self._ids)

    def to_frame(self, backend: Backend = "pandas") -> Any:
        """A table with a `group` column, and the index of pandas input."""
        names = self.group_names
        shown = self.groups if names is None else [names[arm] for arm in self.groups]
        return make_frame(backend, ["group"], [shown], self._index)

    def __repr__(self) -> str:
        fields = f"sizes={self.sizes.tolist()}, sound={self.sound}, seed={self.seed}"
        return "\n".join(
            [*self._passed_over(), f"Randomisation({fields})", *self._words, str(self.record)]
        )

    def _repr_html_(self) -> str:
        rows = zip(self.group_names or range(len(self.sizes)), self.sizes, strict=True)
        sentences = [*self._words, *self.warnings, str(self.record)]
        return html_table(" ".join(sentences), ["arm", "members"], rows) + html_groups(
            self.members, len(self.groups)
        )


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
    drawn = int.from_bytes(os.urandom(_BYTES_OF_A_SEED), "little") if seed is None else seed
    strata = by or [] if isinstance(by, tuple | None) else by
    own = {"accept": real_number(accept, "accept"), "seed": drawn}
    call = request_of("randomise", data, own, groups=groups, by=strata, balance=balance, **options)
    return call.perform("randomise", partial(Randomisation, roster=call.roster))
