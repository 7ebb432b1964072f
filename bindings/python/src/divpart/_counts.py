"""The operations on counts per type."""

from __future__ import annotations

from array import array
from collections.abc import Callable, Hashable, Iterable, Mapping
from typing import Any, overload

from ._matrix import column_names, for_each_row, rows_of
from ._messages import Request
from ._numbers import as_list, real_number, whole_number, whole_numbers
from ._options import Sizes, declare_sizes, start_request
from ._partition import Partition
from ._progress import Event, Progress, watcher_of
from ._similarity import declare_of_types

Counts = Iterable[int] | Mapping[Any, int]


@overload
def diversity(
    counts: Iterable[float] | Mapping[Any, float], order: float = 2, *, similarity: Any = None
) -> float: ...
@overload
def diversity(counts: Any, order: float = 2, *, similarity: Any = None) -> Any: ...
def diversity(counts: Any, order: float = 2, *, similarity: Any = None) -> Any:
    """The Hill number of a population: its effective number of types.

    Args:
        counts: The members of each type, or their shares: a list, dict, array or Series. A table
            with a row for each site and a column for each type gives a value for each row: a
            Series for a pandas DataFrame, an array for an array, and otherwise a list. A row of
            zeros gives NaN.
        order: From 0 (the types present) through 1 (the exponential of the Shannon entropy) and
            2 (the inverse Simpson index) to `math.inf` (one over the largest share).
        similarity: How alike each two types are, so that like ones count for less: a symmetric
            matrix from 0 to 1 with ones on its diagonal, or a `taxonomy`. If both it and the counts
            have names, they are matched by name.

    Raises:
        ValueError: A count is negative or not finite, all are zero, or the order is negative.
    """
    request = start_request(order)
    sites = rows_of(counts)
    values, labels = _without_labels(counts)
    if similarity is not None:
        declare_of_types(request, similarity, labels if sites is None else column_names(counts))
    if sites is None:
        return _hill_number(request, values)
    return for_each_row(counts, sites, lambda site: _hill_number(request, site))


def _hill_number(request: Request, counts: Any) -> float:
    values = as_list(counts, "counts")
    if all(hasattr(value, "__index__") for value in values):
        (result,) = request.perform("diversity", longs=whole_numbers(values, "counts"))
    else:
        shares = array("d", [real_number(value, f"counts[{i}]") for i, value in enumerate(values)])
        (result,) = request.perform("diversity_of_shares", reals=shares)
    return float(result["value"])


def max_perfect_groups(counts: Counts) -> int:
    """The most groups that can all have exactly the whole's proportions."""
    numbers = whole_numbers(_without_labels(counts)[0], "counts")
    return int(Request().perform("max_perfect_groups", longs=numbers)[0]["value"])


def partition(
    counts: Counts,
    groups: int | None = None,
    *,
    sizes: Sizes = "free",
    min_size: int | None = None,
    max_size: int | None = None,
    order: float = 2,
    similarity: Any = None,
    time_limit: float | None = None,
    progress: Callable[[Progress], object] | None = None,
    cancel: Event | None = None,
) -> Partition:
    """Splits counts into groups so that the least diverse group is as diverse as can be.

    Args:
        counts: The members of each type: a list or array, or a dict, Counter or pandas Series,
            whose labels the result keeps. They may add up to 2**62.
        groups: How many groups; it may be left out if `sizes` is a list.
        sizes: "free" for any sizes, "even" for sizes that differ by at most one, or a list with
            the size of each group.
        min_size: The least size of a group, in place of `sizes`.
        max_size: The greatest size of a group, in place of `sizes`.
        order: The order of the Hill number to preserve; see `diversity`.
        similarity: How alike each two types are; see `diversity`.
        time_limit: Seconds, in place of the default effort, which counts work and so gives the
            same answer on every machine. Running out returns the best answer found.
        progress: Called about twenty times a second during a long solve.
        cancel: A `threading.Event`; once it is set, the best answer found is returned.

    Raises:
        ValueError: The counts, the number of groups or the sizes are impossible.
        TypeError: An argument is not of the kind described.
    """
    values, labels = _without_labels(counts)
    numbers = whole_numbers(values, "counts")
    request = start_request(order, time_limit)
    if similarity is not None:
        declare_of_types(request, similarity, labels)
    is_default = type(sizes) is str and sizes == "free"
    count = declare_sizes(request, groups, None if is_default else sizes, min_size, max_size)
    request.declare("groups", longs=array("q", [whole_number(count, "groups")]))
    (figures,) = request.perform("split", watcher_of(progress, cancel), longs=numbers)
    return Partition(figures, labels or range(len(numbers)), float(order))


def _without_labels(counts: Any) -> tuple[Any, tuple[Hashable, ...] | None]:
    if type(counts) is list:
        return counts, None
    if isinstance(counts, Mapping):
        return list(counts.values()), tuple(counts)
    if hasattr(counts, "iloc") and counts.ndim == 1:
        return counts, tuple(counts.index.tolist())
    return counts, None
