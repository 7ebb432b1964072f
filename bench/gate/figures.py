"""What an answer is judged by, and how two answers compare."""

from collections.abc import Iterator
from typing import Any

import numpy as np

# Each goal's figures in the order of the goals. Less is better.
Figures = list[tuple[str, float]]

# The share by which a figure may differ and still be as good. Other figures must be equal.
TOLERANCES = {"wishes": 0.02, "diversity": 0.01, "balance": 0.1, "distance": 0.1}
ROUNDING = 1e-5
# Under the first, the SDs count as much as the means. No one can tell gaps under the second apart.
CLOSE_MEANS, NEGLIGIBLE_GAP = 0.05, 0.001


def _of_goal(goal: str, value: float, answer: Any, level: float | None) -> list[float]:
    if goal in ("proportions", "tags"):
        return [0, 0] if value < 1 else [answer.empty_pairs, value]
    if goal == "choices":
        return list(answer.choice_counts[:0:-1])
    if goal in ("diversity", "wishes"):
        return [-min(value, level or value)]
    if goal == "balance" and level is None:
        return [max(value, CLOSE_MEANS), max(value, answer.sd_gap, NEGLIGIBLE_GAP)]
    return [value if goal == "meeting" else max(value, level or 0)]


def _of_assignment(answer: Any, request: dict[str, Any]) -> Iterator[tuple[str, float]]:
    for name, goal in answer.goals.items():
        for figure in _of_goal(name, goal.value, answer, request.get("enough", {}).get(name)):
            yield name, round(float(figure), 6)
        if name == "meeting" and goal.value > 0:
            yield "poorest group's times", -answer.common_slots
    table = request.get("balance")
    if isinstance(table, np.ndarray):
        # In a wide table the widest gap says little, so the centroids' distance counts too.
        scores = (table - table.mean(axis=0)) / table.std(axis=0)
        centroids = [scores[answer.groups == k].mean(axis=0) for k in range(len(answer.sizes))]
        yield "distance", round(float(np.square(centroids).sum(axis=1).mean()), 6)


def judged(answer: Any, request: dict[str, Any]) -> tuple[Figures, int]:
    """An answer's figures, and how many of its goals are proved."""
    if "rounds" not in request:
        proofs = sum(goal.optimal for goal in answer.goals.values())
        return list(_of_assignment(answer, request)), proofs
    imperfect = sum(each.share_gap >= 1 for each in answer.rounds)
    unfair = request.get("rotate", False) and answer.turn_gap >= 1
    figures = [("turns", int(unfair)), ("proportions", imperfect), ("repeats", answer.repeats)]
    return figures, int(answer.optimal)


def first_difference(ours: Figures, theirs: Figures) -> tuple[str, float, float] | None:
    """The first figure that differs by more than its tolerance: its goal, ours and theirs."""
    if not ours or not theirs:
        return None if ours == theirs else ("refused", not ours, not theirs)
    for (goal, one), (_, other) in zip(ours, theirs, strict=True):
        if abs(one - other) > TOLERANCES.get(goal, 0) * abs(other) + ROUNDING:
            return goal, one, other
    return None
