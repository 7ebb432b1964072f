"""The operations on rosters. NumPy is imported only when one is called."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterable, Mapping, Sequence
from types import MappingProxyType
from typing import TYPE_CHECKING, Any

from ._assignment import Assignment, Score
from ._groups import Groups
from ._options import Keep, Names, Sizes
from ._progress import Event, Progress

if TYPE_CHECKING:
    from ._requests import RosterRequest

Pairs = Mapping[int, Any] | Iterable[tuple[int, Any]] | None
Quotas = Mapping[Any, Mapping[Any, Any]] | None


def assign(
    data: Any,
    groups: Groups = None,
    *,
    by: Names = None,
    keep: Keep = "diversity",
    tags: Names = None,
    count_tags: bool = False,
    balance: Any = None,
    weights: Any = None,
    homogeneous: Any = None,
    categorical: Names = None,
    avoid: Any = None,
    rather_with: Pairs | Names = None,
    rather_not_with: Pairs | Names = None,
    previous: Any = None,
    choices: Any = None,
    ranks: Any = None,
    ignore_unlisted: bool = False,
    available: Any = None,
    busy: Any = None,
    friends: Pairs | Names = None,
    priority: Names = None,
    enough: Mapping[Any, float] | None = None,
    group_size: int | None = None,
    sizes: Sizes = None,
    min_size: int | None = None,
    max_size: int | None = None,
    may_close: bool = False,
    order: float = 2,
    time_limit: float | None = None,
    seed: int | None = 0,
    bins: Mapping[Any, int] | None = None,
    similarity: Mapping[Any, Any] | None = None,
    within: Any = None,
    together: Any = None,
    apart: Any = None,
    pinned: Pairs | str = None,
    locked_groups: Sequence[Hashable] | None = None,
    never_alone: Mapping[Any, Any] | None = None,
    never_with: Pairs | Names = None,
    at_least: Quotas = None,
    at_most: Quotas = None,
    id: Hashable = None,
    progress: Callable[[Progress], object] | None = None,
    cancel: Event | None = None,
) -> Assignment:
    """Puts members into groups that each keep the diversity, or the proportions, of the whole.

    A later goal never costs an earlier one. Unless `priority` says otherwise, the order is: the
    fewest moves, the choices, a time to meet, a friend for everyone, the weights, the attributes,
    the tags, the numbers, new teammates, like with like, and wishes. Rows are named by their
    position from 0, whatever a table's index is.

    Args:
        data: A sequence or array of labels, a dict of columns, a list of dicts, or a pandas, polars
            or Arrow table. None, NaN and nulls form a category of their own.
        groups: How many groups; a list of their names; or a dict from each name to its size, its
            share or a range such as (3, 5). Or give `group_size`, or a list of `sizes`.
        by: The attributes: a column or several. By default, all that serve no other purpose.
            With [] and no other goal, the groups are drawn at random.
        keep: "diversity" makes the least diverse group as diverse as can be, in the attribute that
            keeps least and then in the next. "proportions" makes every group mirror the whole.
        tags: Columns with any number of tags for each member, to keep in proportion. A cell is a
            list, a set or a text such as "sql; r"; or the column is a 0/1 matrix, dense or sparse.
        count_tags: Whether a tag counts as often as a cell repeats it, as for objects in an image.
        balance: Numeric columns whose mean and spread every group should share. Missing values are
            spread evenly. Dates and durations count in days. A column may hold vectors, such as
            embeddings; or give a matrix with a row for each member, which may be `data` itself.
        weights: A column, named or given, of hours, sales or the like. A group's share is then of
            the total weight, and its number of members is free unless that is asked for. Under
            "proportions", each category and tag is shared out by weight too.
        homogeneous: Columns in which the members of each group should be alike: numbers or
            vectors, as for `balance`, or categories. A missing value costs nothing.
        categorical: Those of them whose numbers are only codes, such as postcodes.
        avoid: Earlier rounds, whose pairs should not meet again: columns, or `groups` arrays.
        rather_with: Wishes to share a group: pairs of rows, a dict from a row to others, or
            columns in which members name others.
        rather_not_with: Wishes not to, in the same form.
        previous: The present groups, as a column or an array that is empty for newcomers. As few
            members as can be leave them. By default they are the groups to make.
        choices: Columns with each member's first choice of a group, their second and so on, where
            "Maps 1;Maps 2" is a tie; one column of rankings such as "Drama;Chess;Robots"; or a
            list of choices for each member.
        ranks: In place of `choices`, a column for each group, or the question of a survey's grid.
            A cell is a rank such as 2 or "2nd". Equal ranks tie, and a blank is not chosen.
        ignore_unlisted: Whether to pass over the choices of a group that is not in `groups`, such
            as a project that was withdrawn. Otherwise they are refused.
        available: A column of the times at which each member is free, listed as tags are; or the
            columns or the question of a survey's grid, whose cells list times or say Yes and No.
            Every group should have one time in common.
        busy: In place of `available`, the times at which each member cannot come.
        friends: In the form of `rather_with`, those of whom each member should get at least one.
        priority: What comes first: goals as the result's `goals` names them, or their columns,
            each of which then becomes a goal of its own, under its name.
        enough: For a goal or a column, the level of its figure past which it asks for nothing
            more, as in {"balance": 0.2}. Later goals may spend what lies beyond it. For "meeting"
            it is the times that a group needs, and for "choices" how many are equally good.
        group_size: The size to come nearest to, in place of `groups`.
        sizes: "even", "free" or a list with the size or the share of each group. By default they
            are even. The default and shares give way to members who must stay together. Under
            `weights`, shares are of the weight, and the default is any sizes.
        min_size: The least size of a group, in place of `sizes`. With no number of groups and no
            `max_size`, there are as many as can keep the rules, of even sizes.
        max_size: The greatest size of a group, in place of `sizes`. With no number of groups,
            there are as few as can keep the rules, of even sizes.
        may_close: Whether a group may stay empty, in place of reaching its least size.
        order: The order of the Hill number to preserve; see `diversity`.
        time_limit: Seconds, in place of the default effort; see `partition`.
        seed: Chooses among equally good groupings; None draws a fresh one.
        bins: For each numeric attribute, how many quantile bins to cut it into.
        similarity: For each attribute whose categories are alike, a matrix or a `taxonomy`; see
            `diversity`. Rows without names are those of the sorted categories.
        within: A column of sections. No group crosses one, and each is measured against its own.
        together: Lists of rows that share a group; or a column, by name or with one key for each
            row, whose equal values do. A blank binds no one.
        apart: Lists of rows of which no two share a group; or a column, as for `together`.
        pinned: The group that a row must join; or a column of them, empty for the other rows.
        locked_groups: Groups that no one joins but those who are pinned there.
        never_alone: For each column, the categories of which a group has none or at least two.
            A tuple of categories in the list counts as one minority.
        never_with: In the form of `rather_with`, those whom a member must not join.
        at_least: For each column, how many of a category or a tag every group must have, as in
            {"skills": {"sql": 1}}. A list has a number or None for each group.
        at_most: The same for how many it may have.
        id: The column that names the members, in messages and in columns of names. By default it
            is the one that those names match.
        progress: Called about twenty times a second during a long solve.
        cancel: A `threading.Event`; once it is set, the best answer found is returned.

    Raises:
        InfeasibleError: The rules cannot be met, or no way to meet them was found.
        ValueError: A column, a row, the number of groups or the sizes are impossible.
        TypeError: An argument is not of the kind described.
    """
    return request_of("assign", **locals()).perform("assign", Assignment)


def score(data: Any, groups: Any, **options: Any) -> Score:
    """Measures a grouping that someone already has, beside what `assign` reaches with its sizes.

    It takes the goals, rules and options of `assign`, but `sizes` only for the groups' shares of
    the `weights`, which are else equal. The result lists the rules that the grouping breaks, and
    its `best` keeps them. `time_limit` is for finding that.

    `groups` has the group of each row, by any labels, or names the column that holds them. `pinned`
    names a group by its label.
    """
    if groups is None:
        raise TypeError("groups is None; it must have the group of each row, or name a column")
    return request_of("score", data, {"grouping": groups}, **options).perform("score", Score)


def request_of(
    function: str, /, data: Any, own: Mapping[str, Any] = MappingProxyType({}), **options: Any
) -> RosterRequest:
    """The request of a function's own arguments, and of those that it shares with `assign`."""
    from ._requests import RosterRequest

    try:
        given = {name: value for name, value in options.items() if value is not _DEFAULTS[name]}
    except KeyError as unknown:
        raise TypeError(f"{function}() got an unexpected keyword argument {unknown}") from None
    return RosterRequest(data, {**given, **own}, keeps=function == "randomise")


_DEFAULTS = {"groups": None, **(assign.__kwdefaults__ or {})}
