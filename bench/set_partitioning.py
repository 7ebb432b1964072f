"""A peer for small groups: list them with NumPy, and choose among them with HiGHS."""

import math
from collections.abc import Callable
from typing import Any

import numpy as np
from scipy import optimize, sparse

SECONDS = 30
ROUNDING = 1e-5
INFEASIBLE = 2  # SciPy's status

# A table of groups of one size, with a row for each and its members rising.
Groups = Any


def pair_counts(members: int, pairs: Any) -> Any:
    """How often each two members are among these pairs, in either order."""
    counts = np.zeros((members, members), dtype=np.int8)
    for one, other in pairs or []:
        counts[one, other] += 1
        counts[other, one] += 1
    return counts


def inside(groups: Groups, counts: Any) -> Any:
    """The sum of those counts over the pairs in each group."""
    places = zip(*np.triu_indices(groups.shape[1], 1), strict=True)
    return sum(counts[groups[:, one], groups[:, other]].astype(int) for one, other in places)


def listed(may_meet: Any, size: int, may_grow: Callable[[Groups], Any] | None = None) -> Groups:
    """Every group of members who may meet. It drops a part of one as soon as that is hopeless."""
    later = np.triu(may_meet, 1)
    groups = np.arange(len(may_meet), dtype=np.int16)[:, None]
    for _ in range(size - 1):
        parts, newcomers = np.nonzero(np.logical_and.reduce([later[each] for each in groups.T]))
        groups = np.column_stack([groups[parts], newcomers.astype(np.int16)])
        groups = groups if may_grow is None else groups[may_grow(groups)]
    return groups


def as_matrix(tables: list[Groups], members: int) -> Any:
    """A column for each group: a 1 for each of its members, and in a last row that counts them."""
    blocks = []
    for table in tables:
        rows = np.column_stack([table, np.full(len(table), members)])
        entries = (np.ones(rows.size), rows.ravel(), np.arange(len(table) + 1) * rows.shape[1])
        blocks.append(sparse.csc_array(entries, shape=(members + 1, len(table))))
    return sparse.hstack(blocks, format="csc")


def cheapest(
    tables: list[Groups], costs: list[Any], members: int, groups: int, most: int | None
) -> float | None:
    """The least cost of so many groups that hold everyone; inf above `most`, None if undecided.

    With a `most`, HiGHS gets only the groups whose reduced costs allow the total that is being
    tried, from the bound of the relaxation upwards. That is far quicker than giving it all at once.
    """
    matrix, cost = as_matrix(tables, members), np.concatenate(costs)
    supply = np.append(np.ones(members), groups)
    options = {"time_limit": SECONDS, "presolve": False}
    if not len(cost):
        return math.inf
    if most is None:
        rows = optimize.LinearConstraint(matrix, supply, supply)
        solved = optimize.milp(cost, constraints=rows, integrality=1, options=options)
        return round(solved.fun) if solved.success else None
    relaxed = optimize.linprog(cost, A_eq=matrix, b_eq=supply, options=options)
    if not relaxed.success:
        return math.inf if relaxed.status == INFEASIBLE else None
    for total in range(math.ceil(relaxed.fun - ROUNDING), most + 1):
        kept = np.flatnonzero(relaxed.lower.marginals <= total - relaxed.fun + ROUNDING)
        rows = optimize.LinearConstraint(matrix[:, kept], supply, supply)
        solved = optimize.milp(cost[kept], constraints=rows, integrality=1, options=options)
        if solved.success and solved.fun <= total + ROUNDING:
            return total
        if not solved.success and solved.status != INFEASIBLE:
            return None
    return math.inf
