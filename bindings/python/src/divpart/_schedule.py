"""Several rounds of groups, planned together."""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Mapping
from typing import Any

from ._answers import Answer, Columns
from ._assignment import Assignment
from ._display import Backend, html_groups, html_table, make_frame
from ._groups import Groups
from ._messages import Figures
from ._numbers import whole_number
from ._roster_operations import request_of
from ._summaries import Record


class Schedule(Answer):
    """Rounds in which as few pairs as can be meet again.

    Attributes:
        rounds: An `Assignment` for each. An absent member's group is -1, and its `repeats` are
            those of the rounds before it.
        repeats: The pairs who share a group, once for each earlier round in which they did.
        repeats_bound: The repeats that no schedule with these sizes avoids.
        optimal: Whether the repeats are proved to be the fewest.
        most_meetings: In how many rounds the pair that meets most does.
        turn_gap: With `rotate`, the largest distance of a member's turns in a group from their
            share; below 1 it is perfect. Otherwise NaN.
        record: The version, the seed and the options.
        notes: Those on the request and on the rounds; `warnings` has their texts.
    """

    def __init__(self, figures: Figures, columns: Columns) -> None:
        made = {name: figures[name] for name in ("version", "seed", "options")}
        self.rounds = [Assignment(row | made, columns) for row in figures["rounds"]]
        self.record = Record.of(figures)
        self.repeats: int = figures["repeats"]
        self.repeats_bound: int = figures["repeats_bound"]
        self.optimal: bool = figures["optimal"]
        self.most_meetings: int = figures["most_meetings"]
        self.turn_gap: float = figures["turn_gap"]
        self._words: list[str] = figures["words"]
        self._index = columns.row_index

    def members(self) -> list[dict[Hashable, list[Any]]]:
        """The members of each group, in each round."""
        return [round.members() for round in self.rounds]

    def _table(self) -> tuple[list[str], list[Any]]:
        names = [f"round_{round}" for round in range(len(self.rounds))]
        return names, [round._shown_groups() for round in self.rounds]

    def to_frame(self, backend: Backend = "pandas") -> Any:
        """A table with each member's group in each round; it is empty where they are absent."""
        return make_frame(backend, *self._table(), self._index)

    def __repr__(self) -> str:
        return (
            f"Schedule(rounds={len(self.rounds)}, repeats={self.repeats}, "
            f"repeats_bound={self.repeats_bound}, most_meetings={self.most_meetings})"
            f"\n{self.record}"
        )

    def _repr_html_(self) -> str:
        rows = [[at, round.repeats, round.sizes.tolist()] for at, round in enumerate(self.rounds)]
        caption = " ".join([*self._passed_over(), *self._words, str(self.record)])
        listed = len(self.rounds) * len(self.rounds[0].groups)
        groups = [
            html_groups(round.members, listed, f"Round {at}")
            for at, round in enumerate(self.rounds)
        ]
        return html_table(caption, ["round", "repeats", "sizes"], rows) + "".join(groups)


def schedule(
    data: Any,
    rounds: int,
    groups: Groups = None,
    *,
    absent: Mapping[int, Iterable[int]] | str | None = None,
    rotate: bool = False,
    **options: Any,
) -> Schedule:
    """Plans several rounds together, so that as few pairs as can be meet again.

    Every round keeps the rules, and the repeats have their place in the order of goals.

    Args:
        data: As for `assign`. A plain list of names is enough.
        rounds: How many rounds.
        groups: As for `assign`.
        absent: For a round, the rows that miss it; both count from 0. Or a column that lists the
            rounds which each member misses, from 1 as in a form.
        rotate: Whether each member first gets their share of turns in each group, to within one.
        **options: Those of `assign`, but for `previous` and `may_close`.
    """
    if options.get("by") is None and _is_list_of_names(data):
        options["by"] = []
    own = {"rounds": whole_number(rounds, "rounds", 32), "rotate": rotate, "absent": absent}
    return request_of("schedule", data, own, groups=groups, **options).perform("schedule", Schedule)


def _is_list_of_names(data: Any) -> bool:
    from ._columns import encode
    from ._tables import Table

    table = Table(data if hasattr(data, "__len__") or hasattr(data, "collect") else [])
    if len(table.names) != 1:
        return False
    codes, labels = encode(table.column(table.names[0], "data"), "data")
    return len(labels) == len(codes)
