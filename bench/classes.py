"""Classes of 30 to 60 with several goals. An exact solver is asked to beat every proof."""

import statistics
from collections.abc import Iterator
from fractions import Fraction
from functools import partial
from typing import Any

import numpy as np
from ortools.sat.python import cp_model

import divpart

from . import set_partitioning as peer
from .gate import drawing as draw
from .gate.families import Request
from .measure import duration, header, row, timed

MEMBERS = (30, 34, 38, 44, 47, 50, 56, 60)
FAMILIES = {
    "Ranked projects, then diversity": ("choices", "diversity"),
    "Ranked projects, a friend each, then wishes": ("choices", "friends", "wishes"),
    "A friend each, then diversity": ("friends", "diversity"),
    "Diversity, then wishes": ("diversity", "wishes"),
}

# For each goal of an answer, whether the peer can beat it; None if it cannot tell in time.
Verdicts = Iterator[bool | None]


def _request(goals: tuple[str, ...], members: int, size: int) -> Request:
    dice = np.random.default_rng([members, size, len(goals)])
    groups = members // 4 if size == 4 else -(-members // 5)
    data = draw.attributes(dice, members, (2, 4, 6))
    return {
        "data": data,
        "groups": groups,
        "by": list(data) if "diversity" in goals else [],
        "apart": draw.pairs(dice, members, members // 8),
        "choices": draw.rankings(dice, members, groups) if "choices" in goals else None,
        "friends": draw.nominations(dice, members, 3, 6) if "friends" in goals else None,
        "rather_with": draw.nominations(dice, members, 2, 5) if "wishes" in goals else None,
    }


def _simpson(labels: Any) -> Fraction:
    return Fraction(len(labels) ** 2, int((np.bincount(labels) ** 2).sum()))


def _least_simpson(labels: Any, groups: Any) -> Fraction:
    return min(_simpson(labels[groups == group]) for group in set(groups.tolist()))


def _to_exceed(request: Request, found: Any) -> list[tuple[Any, Fraction]]:
    """Each attribute, with the diversity that all groups pass if the least retention is better."""
    columns = [request["data"][name] for name in request["by"]]
    retention = min(_least_simpson(each, found.groups) / _simpson(each) for each in columns)
    return [(each, retention * _simpson(each)) for each in columns]


def _beaten_by_highs(request: Request, found: Any) -> Verdicts:
    members, count = len(found.groups), request["groups"]
    may_meet = peer.pair_counts(members, request["apart"]) == 0
    tables = [peer.listed(may_meet, size) for size in set(found.sizes.tolist())]
    names: Any = np.zeros((members, members), dtype=bool)
    for member, friend in request["friends"] or []:
        names[member, friend] = True

    def friendless(groups: peer.Groups) -> Any:
        has_one = [names[each[:, None], groups].any(axis=1) for each in groups.T]
        return (names.any(axis=1)[groups.T] & ~np.array(has_one)).sum(axis=0)

    def excess(groups: peer.Groups, labels: Any, diversity: Fraction) -> Any:
        size = groups.shape[1]
        squares = size + 2 * peer.inside(groups, np.equal.outer(labels, labels))
        return size**2 * diversity.denominator - squares * diversity.numerator

    def costs_at_most(most: int, among: list[peer.Groups], cost: Any) -> bool | None:
        least = peer.cheapest(among, list(map(cost, among)), members, count, most)
        return None if least is None else least <= most

    alone = len(found.without_friend)
    tables = [each[friendless(each) <= alone] for each in tables]
    if request["friends"]:
        fewer = [each[friendless(each) < alone] for each in tables]
        yield costs_at_most(alone - 1, fewer, friendless)
    richer = tables
    for labels, diversity in _to_exceed(request, found):
        richer = [each[excess(each, labels, diversity) > 0] for each in richer]
        reached = _least_simpson(labels, found.groups)
        tables = [each[excess(each, labels, reached) >= 0] for each in tables]
    yield costs_at_most(alone, richer, friendless)
    if request["rather_with"]:
        losses = partial(peer.inside, counts=-peer.pair_counts(members, request["rather_with"]))
        yield costs_at_most(-found.wishes_met - 1, tables, losses)


def _is_feasible(model: Any) -> bool | None:
    solver = cp_model.CpSolver()
    solver.parameters.max_time_in_seconds = peer.SECONDS
    solver.parameters.num_workers = 8  # fewer would leave out its strategies that use the LP
    status = solver.solve(model)
    return None if status == cp_model.UNKNOWN else status != cp_model.INFEASIBLE


def _beaten_by_cp_sat(request: Request, found: Any) -> Verdicts:
    members, count = len(found.groups), request["groups"]
    model = cp_model.CpModel()
    seats = np.array([[model.new_bool_var("") for _ in range(count)] for _ in range(members)])
    for own in seats:
        model.add_exactly_one(own)
    for group in seats.T:
        model.add_linear_constraint(sum(group), members // count, -(-members // count))
        for pair in request["apart"]:
            model.add_at_most_one(group[list(pair)])

    def can_be_under(reached: int, cost: Any) -> bool | None:
        """Later questions then hold the cost at what was reached."""
        better = model.clone()
        better.add(cost < reached)
        model.add(cost <= reached)
        return _is_feasible(better)

    def together(pair: tuple[int, int]) -> Any:
        both = model.new_bool_var("")
        for one, other in seats[list(pair)].T:
            model.add(one == other).only_enforce_if(both)
        return both

    # A rank outweighs everyone at the better ones.
    weights = [0, 1, members + 1, (members + 1) ** 2]
    costs = np.full(seats.shape, weights[-1])
    np.put_along_axis(costs, request["choices"], weights[:-1], axis=1)
    yield can_be_under(int(np.dot(weights, found.choice_counts)), (costs * seats).sum())
    if request["friends"]:
        alone = {member: model.new_bool_var("") for member, _ in request["friends"]}
        for member, flag in alone.items():
            pairs = [pair for pair in request["friends"] if pair[0] == member]
            model.add_bool_or([flag, *map(together, pairs)])
        yield can_be_under(len(found.without_friend), sum(alone.values()))
        yield can_be_under(-found.wishes_met, -sum(map(together, request["rather_with"])))
        return

    def squared(flags: Any) -> Any:
        square = model.new_int_var(0, members**2, "")
        model.add_multiplication_equality(square, [sum(flags), sum(flags)])
        return square

    for labels, diversity in _to_exceed(request, found):
        for group in seats.T:
            squares = sum(squared(group[labels == label]) for label in set(labels))
            model.add(squared(group) * diversity.denominator > squares * diversity.numerator)
    yield _is_feasible(model)


def proved() -> None:
    """A proof is confirmed if the peer shows that nothing is better, and false if it finds that."""
    header("Goals", "All proved", "Median", "Slowest", "Confirmed", "Undecided", "False")
    for name, goals in FAMILIES.items():
        requests = [_request(goals, members, size) for members in MEMBERS for size in (4, 5)]
        runs = [timed(partial(divpart.assign, **request)) for request in requests]
        answers, times = zip(*runs, strict=True)
        check = _beaten_by_cp_sat if "choices" in goals else _beaten_by_highs
        verdicts = [
            is_beaten
            for request, found in zip(requests, answers, strict=True)
            for goal, is_beaten in zip(found.goals.values(), check(request, found), strict=True)
            if goal.optimal
        ]
        proofs = f"{sum(each.all_proved for each in answers)} of {len(answers)}"
        seconds = map(duration, (statistics.median(times), max(times)))
        row(name, proofs, *seconds, *map(verdicts.count, (False, None, True)))
