"""The operations on rosters. NumPy is imported only when one is called."""

from __future__ import annotations

import os
import warnings
from collections.abc import Callable, Hashable, Iterable, Mapping
from contextlib import closing, suppress
from ctypes import byref, c_int32, c_void_p
from typing import Any

from ._assignment import Assignment, Score
from ._errors import DivpartWarning
from ._library import check, library
from ._numbers import whole_number
from ._options import Event, Keep, Progress, Sizes, listed_sizes, take_solve


def assign(
    data: Any,
    groups: int | None = None,
    *,
    by: Hashable | Iterable[Hashable] | None = None,
    keep: Keep = "diversity",
    tags: Hashable | Iterable[Hashable] | None = None,
    group_size: int | None = None,
    sizes: Sizes = None,
    min_size: int | None = None,
    max_size: int | None = None,
    order: float = 2,
    time_limit: float | None = None,
    seed: int | None = 0,
    bins: Mapping[Any, int] | None = None,
    together: Any = None,
    apart: Any = None,
    pinned: Mapping[int, int] | Iterable[tuple[int, int]] | None = None,
    never_alone: Mapping[Any, Any] | None = None,
    progress: Callable[[Progress], object] | None = None,
    cancel: Event | None = None,
) -> Assignment:
    """Puts members into groups that each keep the diversity, or the proportions, of the whole.

    The goals have a fixed order, and a later one never costs an earlier one: the attributes, then
    the tags. Rows are named by their position from 0, whatever a table's index is.

    Args:
        data: A sequence or array of labels, a dict of columns, a list of dicts, or a pandas, polars
            or Arrow table. None, NaN and nulls form a category of their own.
        groups: How many groups; or give `group_size`, or a list of `sizes`.
        by: The attributes: a column or several. By default, all that serve no other purpose.
        keep: "diversity" makes the least diverse group as diverse as can be, in the attribute that
            keeps least and then in the next. "proportions" makes every group mirror the whole.
        tags: Columns with any number of tags for each member, to keep in proportion. A cell is a
            list, a set or a text such as "sql; r"; or the column is a 0/1 matrix, dense or sparse.
        group_size: The size to come nearest to, in place of `groups`.
        sizes: "even", "free" or a list with the size or the share of each group. By default they
            are even. The default and shares give way to members who must stay together.
        min_size: The least size of a group, in place of `sizes`.
        max_size: The greatest size of a group, in place of `sizes`.
        order: The order of the Hill number to preserve; see `diversity`.
        time_limit: Seconds, in place of the default effort; see `partition`.
        seed: Chooses among equally good groupings; None draws a fresh one.
        bins: For each numeric attribute, how many quantile bins to cut it into.
        together: Lists of rows that share a group; or a column, by name or with one key for each
            row, whose equal values do.
        apart: Lists of rows of which no two share a group; or a column, as for `together`.
        pinned: The group that a row must join.
        never_alone: For each column, the categories of which a group has none or at least two.
        progress: Called about twenty times a second during a long solve.
        cancel: A `threading.Event`; once it is set, the best answer found is returned.

    Raises:
        InfeasibleError: The rules cannot be met, or no way to meet them was found.
        ValueError: A column, a row, the number of groups or the sizes are impossible.
        TypeError: An argument is not of the kind described.
    """
    from ._roster_handle import Roster

    listed = listed_sizes(sizes)
    solve, result = take_solve(), c_void_p()
    try:
        solve.configure(order, time_limit, _seed(seed), progress, cancel)
        solve.set_sizes(sizes if listed is None else listed, min_size, max_size)
        with closing(Roster(data)) as roster:
            roster.add_goals(by, keep, tags, bins, others=(together, apart))
            roster.add_lists("together", together)
            roster.add_lists("apart", apart)
            roster.add_pins(pinned)
            roster.add_never_alone(never_alone)
            count = _group_count(roster.members, groups, group_size, listed)
            solve.finish(
                library().divpart_assign(roster.handle, count, solve.handle, byref(result))
            )
        assignment = Assignment(result, roster.columns)
    finally:
        library().divpart_assignment_free(result)
        solve.release()
    _warn(assignment)
    return assignment


def score(
    data: Any,
    groups: Any,
    *,
    by: Hashable | Iterable[Hashable] | None = None,
    keep: Keep = "diversity",
    tags: Hashable | Iterable[Hashable] | None = None,
    order: float = 2,
    time_limit: float | None = None,
    seed: int | None = 0,
    bins: Mapping[Any, int] | None = None,
    progress: Callable[[Progress], object] | None = None,
    cancel: Event | None = None,
) -> Score:
    """Measures a grouping that someone already has, beside what `assign` reaches with its sizes.

    Args:
        data: The roster; see `assign`.
        groups: The group of each row, by any labels; or the name of the column that holds them.
        by: The attributes; all the other columns by default.
        keep: "diversity" or "proportions": what the groups should keep of the attributes.
        tags: Columns of tags that should be in proportion; see `assign`.
        order: The order of the Hill number; see `diversity`.
        time_limit: Seconds for finding what is possible, in place of the default effort.
        seed: Decides between like members in the grouping that is found.
        bins: For each numeric attribute, how many quantile bins to cut it into.
        progress: Called about twenty times a second during a long solve.
        cancel: A `threading.Event`; once it is set, the best answer found is used.
    """
    import numpy as np

    from ._roster_handle import Roster

    solve, given, best = take_solve(), c_void_p(), c_void_p()
    try:
        solve.configure(order, time_limit, _seed(seed), progress, cancel)
        with closing(Roster(data)) as roster:
            roster.add_goals(by, keep, tags, bins, others=(groups,))
            codes, labels = roster.coded(groups, "groups")
            if codes.min() < 0:
                raise ValueError(
                    f"groups has no value in row {codes.argmin()}; every member needs a group"
                )
            ranked = list(range(len(labels)))
            with suppress(TypeError):  # labels of mixed kinds keep their order
                ranked = sorted(ranked, key=labels.__getitem__)
            numbers = np.argsort(ranked).astype(np.int32)[codes]
            solve.finish(
                library().divpart_score(
                    roster.handle, numbers.ctypes.data, solve.handle, byref(given), byref(best)
                )
            )
        scored = Score((given, best), roster.columns, [labels[code] for code in ranked])
    finally:
        library().divpart_assignment_free(given)
        library().divpart_assignment_free(best)
        solve.release()
    _warn(scored)
    return scored


def _seed(seed: int | None) -> int:
    if seed is None:
        return int.from_bytes(os.urandom(8), "little")
    unsigned = isinstance(seed, int) and 2**63 <= seed < 2**64
    return (seed if unsigned else whole_number(seed, "seed")) % 2**64


def _group_count(
    members: int, groups: int | None, group_size: int | None, listed: list[float] | None
) -> int:
    if groups is not None and group_size is not None:
        raise ValueError(
            f"groups is {groups} and group_size is {group_size}; give only one of them"
        )
    if groups is not None:
        return whole_number(groups, "groups", 32)
    if group_size is not None:
        count = c_int32()
        check(
            library().divpart_groups_of_size(
                members, whole_number(group_size, "group_size", 32), byref(count)
            )
        )
        return count.value
    if listed is None:
        raise TypeError(
            "groups is missing; give the number of groups, a group_size or a list of sizes"
        )
    return len(listed)


def _warn(assignment: Assignment) -> None:
    for warning in assignment.warnings:
        warnings.warn(warning, DivpartWarning, stacklevel=3)
