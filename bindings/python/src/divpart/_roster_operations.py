"""The operations on rosters. NumPy is imported only when one is called."""

from __future__ import annotations

import warnings
from array import array
from collections.abc import Callable, Iterable, Mapping
from contextlib import suppress
from typing import TYPE_CHECKING, Any

from ._assignment import Assignment, Columns, Score
from ._errors import DivpartWarning
from ._messages import Request
from ._numbers import whole_number
from ._options import Keep, Names, Sizes, declare_keep, declare_sizes, start_request
from ._progress import Event, Progress, watcher_of

if TYPE_CHECKING:
    from ._roster import Roster

Pairs = Mapping[int, Any] | Iterable[tuple[int, int]] | None


def assign(
    data: Any,
    groups: int | None = None,
    *,
    by: Names = None,
    keep: Keep = "diversity",
    tags: Names = None,
    balance: Any = None,
    avoid: Any = None,
    rather_with: Pairs = None,
    rather_not_with: Pairs = None,
    priority: Names = None,
    enough: Mapping[Any, float] | None = None,
    group_size: int | None = None,
    sizes: Sizes = None,
    min_size: int | None = None,
    max_size: int | None = None,
    order: float = 2,
    time_limit: float | None = None,
    seed: int | None = 0,
    bins: Mapping[Any, int] | None = None,
    similarity: Mapping[Any, Any] | None = None,
    within: Any = None,
    together: Any = None,
    apart: Any = None,
    pinned: Pairs = None,
    never_alone: Mapping[Any, Any] | None = None,
    progress: Callable[[Progress], object] | None = None,
    cancel: Event | None = None,
) -> Assignment:
    """Puts members into groups that each keep the diversity, or the proportions, of the whole.

    A later goal never costs an earlier one. Unless `priority` says otherwise, the order is: the
    attributes, the tags, the numbers, new teammates, and wishes. Rows are named by their position
    from 0, whatever a table's index is.

    Args:
        data: A sequence or array of labels, a dict of columns, a list of dicts, or a pandas, polars
            or Arrow table. None, NaN and nulls form a category of their own.
        groups: How many groups; or give `group_size`, or a list of `sizes`.
        by: The attributes: a column or several. By default, all that serve no other purpose.
        keep: "diversity" makes the least diverse group as diverse as can be, in the attribute that
            keeps least and then in the next. "proportions" makes every group mirror the whole.
        tags: Columns with any number of tags for each member, to keep in proportion. A cell is a
            list, a set or a text such as "sql; r"; or the column is a 0/1 matrix, dense or sparse.
        balance: Numeric columns whose mean and spread every group should share. Missing values are
            spread evenly. Dates and durations count in days. A column may hold vectors, such as
            embeddings; or give a matrix with a row for each member, which may be `data` itself.
        avoid: Earlier rounds, whose pairs should not meet again: columns, or `groups` arrays.
        rather_with: Wishes to share a group: pairs of rows, or a dict from a row to others.
        rather_not_with: Wishes not to, in the same form.
        priority: What comes first: goals as the result's `goals` names them, or columns of `by`,
            `tags` or `balance`, each of which then becomes a goal of its own, under its name.
        enough: For a goal or a column, the level of its figure past which it asks for nothing
            more, as in {"balance": 0.2}. Later goals may spend what lies beyond it.
        group_size: The size to come nearest to, in place of `groups`.
        sizes: "even", "free" or a list with the size or the share of each group. By default they
            are even. The default and shares give way to members who must stay together.
        min_size: The least size of a group, in place of `sizes`.
        max_size: The greatest size of a group, in place of `sizes`.
        order: The order of the Hill number to preserve; see `diversity`.
        time_limit: Seconds, in place of the default effort; see `partition`.
        seed: Chooses among equally good groupings; None draws a fresh one.
        bins: For each numeric attribute, how many quantile bins to cut it into.
        similarity: For each attribute whose categories are alike, a matrix or a `taxonomy`; see
            `diversity`. Rows without names are those of the sorted categories.
        within: A column of sections. No group crosses one, and each is measured against its own.
        together: Lists of rows that share a group; or a column, by name or with one key for each
            row, whose equal values do.
        apart: Lists of rows of which no two share a group; or a column, as for `together`.
        pinned: The group that a row must join.
        never_alone: For each column, the categories of which a group has none or at least two.
            A tuple of categories in the list counts as one minority.
        progress: Called about twenty times a second during a long solve.
        cancel: A `threading.Event`; once it is set, the best answer found is returned.

    Raises:
        InfeasibleError: The rules cannot be met, or no way to meet them was found.
        ValueError: A column, a row, the number of groups or the sizes are impossible.
        TypeError: An argument is not of the kind described.
    """
    from ._rules import declare_pins, declare_priorities

    request = start_request(order, time_limit, seed)
    listed = declare_sizes(request, sizes, min_size, max_size)
    roster, columns = _declare(
        data,
        request,
        by=by,
        keep=keep,
        tags=tags,
        balance=balance,
        avoid=avoid,
        bins=bins,
        similarity=similarity,
        wishes={"rather_with": rather_with, "rather_not_with": rather_not_with},
        within=within,
        lists={"together": together, "apart": apart},
        never_alone=never_alone,
    )
    declare_priorities(roster, priority, enough)
    declare_pins(roster, pinned)
    count = array("i", [_group_count(request, groups, group_size, listed)])
    (figures,) = request.perform("assign", watcher_of(progress, cancel), ints=count)
    assignment = Assignment(figures, columns)
    _warn(assignment)
    return assignment


def score(
    data: Any,
    groups: Any,
    *,
    by: Names = None,
    keep: Keep = "diversity",
    tags: Names = None,
    balance: Any = None,
    avoid: Any = None,
    rather_with: Pairs = None,
    rather_not_with: Pairs = None,
    priority: Names = None,
    enough: Mapping[Any, float] | None = None,
    order: float = 2,
    time_limit: float | None = None,
    seed: int | None = 0,
    bins: Mapping[Any, int] | None = None,
    similarity: Mapping[Any, Any] | None = None,
    within: Any = None,
    together: Any = None,
    apart: Any = None,
    pinned: Pairs = None,
    never_alone: Mapping[Any, Any] | None = None,
    progress: Callable[[Progress], object] | None = None,
    cancel: Event | None = None,
) -> Score:
    """Measures a grouping that someone already has, beside what `assign` reaches with its sizes.

    It takes the goals, rules and options of `assign`, but no sizes. The result lists the rules that
    the grouping breaks, and its `best` keeps them. `time_limit` is for finding that.

    `groups` has the group of each row, by any labels, or names the column that holds them. `pinned`
    names a group by its label.
    """
    import numpy as np

    from ._rules import declare_pins, declare_priorities

    request = start_request(order, time_limit, seed)
    roster, columns = _declare(
        data,
        request,
        by=by,
        keep=keep,
        tags=tags,
        balance=balance,
        avoid=avoid,
        bins=bins,
        similarity=similarity,
        wishes={"rather_with": rather_with, "rather_not_with": rather_not_with},
        within=within,
        lists={"together": together, "apart": apart},
        never_alone=never_alone,
        grouping=groups,
    )
    codes, labels = roster.coded(groups, "groups")
    if codes.min() < 0:
        raise ValueError(f"groups has no value in row {codes.argmin()}; every member needs a group")
    ranked = list(range(len(labels)))
    with suppress(TypeError):  # labels of mixed kinds keep their order
        ranked = sorted(ranked, key=labels.__getitem__)
    group_labels = [labels[code] for code in ranked]
    declare_priorities(roster, priority, enough)
    declare_pins(roster, pinned, group_labels)
    numbers = np.argsort(ranked).astype(np.int32)[codes]
    given, best = request.perform("score", watcher_of(progress, cancel), ints=numbers)
    scored = Score(given, best, columns, group_labels)
    _warn(scored)
    return scored


def _declare(
    data: Any,
    request: Request,
    *,
    by: Names,
    keep: Keep,
    tags: Names,
    balance: Any,
    avoid: Any,
    bins: Mapping[Any, int] | None,
    similarity: Mapping[Any, Any] | None,
    wishes: dict[str, Pairs],
    within: Any,
    lists: dict[str, Any],
    never_alone: Mapping[Any, Any] | None,
    grouping: Any = None,
) -> tuple[Roster, Columns]:
    """Declares the goals and rules that `assign` and `score` share."""
    from . import _rules
    from ._roster import Roster

    roster = Roster(data, request)
    declare_keep(request, keep)
    rounds = _rules.earlier_rounds(roster, avoid)
    others = [within, grouping, *lists.values(), *rounds]
    columns = roster.declare_columns(by, tags, balance, bins, similarity, others)
    _rules.declare_rounds(roster, rounds)
    wished = sum(_rules.declare_wishes(roster, *each) for each in wishes.items())
    if not (columns.attributes or columns.tags or columns.numbers or rounds or wished):
        raise ValueError("there is no attribute; by must name at least one column of data")
    roster.declare_members()
    _rules.declare_within(roster, within)
    for rule, given in lists.items():
        _rules.declare_lists(roster, rule, given)
    _rules.declare_never_alone(roster, never_alone)
    return roster, columns


def _group_count(
    request: Request, groups: int | None, group_size: int | None, listed: int | None
) -> int:
    if groups is not None and group_size is not None:
        raise ValueError(
            f"groups is {groups} and group_size is {group_size}; give only one of them"
        )
    if groups is not None:
        return whole_number(groups, "groups", 32)
    if group_size is not None:
        size = array("i", [whole_number(group_size, "group_size", 32)])
        return int(request.perform("groups_of_size", ints=size)[0]["value"])
    if listed is None:
        raise TypeError(
            "groups is missing; give the number of groups, a group_size or a list of sizes"
        )
    return listed


def _warn(assignment: Assignment) -> None:
    for warning in assignment.warnings:
        warnings.warn(warning, DivpartWarning, stacklevel=3)
