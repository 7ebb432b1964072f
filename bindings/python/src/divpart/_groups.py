"""Which groups a roster is to make: their number or names, and their sizes."""

from __future__ import annotations

from array import array
from collections import Counter
from collections.abc import Hashable, Iterable, Mapping, Sequence
from contextlib import suppress
from itertools import count, islice
from numbers import Integral, Real
from typing import Any, NamedTuple

from ._display import did_you_mean
from ._messages import Request
from ._numbers import whole_number
from ._options import declare_sizes

Groups = int | Mapping[Any, Any] | Iterable[Hashable] | None

_SHOWN_NAMES = 20
_NO_MAXIMUM = 2**31 - 1


class GroupNames(NamedTuple):
    """So many groups, with their names unless they have only their numbers.

    With `as_fit`, the number is only what the sizes suggest, and the core is to choose it.
    """

    size: int
    names: list[Hashable] | None = None
    as_fit: bool = False

    def labels(self) -> Sequence[Hashable]:
        """What the user calls each."""
        return range(self.size) if self.names is None else self.names

    def find(self, label: Any) -> int | None:
        """The number of the group that a label names."""
        return self.labels().index(label) if label in self.labels() else None

    def unknown(self, label: Any) -> str:
        """The end of a message on a label that is no group."""
        if self.names is None:
            return f"{label!r}, but the groups are 0 to {self.size - 1}"
        hint = did_you_mean(label, self.names)
        return f"{label!r}; the groups are {self.names[:_SHOWN_NAMES]}" + (hint and f".{hint}")


def in_order(labels: Iterable[Any]) -> list[Any]:
    """Sorted, unless they are of mixed kinds."""
    listed = list(labels)
    with suppress(TypeError):
        return sorted(listed)
    return listed


def declare_groups(request: Request, asked: Any) -> GroupNames | None:
    """Declares the sizes. Returns the groups if `groups` or a list of sizes gives them."""
    groups = asked.groups
    if groups is not None and asked.group_size is not None:
        raise ValueError(
            f"groups is {groups} and group_size is {asked.group_size}; give only one of them"
        )
    listed = declare_sizes(request, asked.sizes, asked.min_size, asked.max_size)
    if asked.may_close:
        request.declare("may_close", ints=array("i", [1]))
    if groups is None:
        return None if listed is None or asked.group_size is not None else GroupNames(listed)
    if isinstance(groups, (str, bytes)) or not isinstance(groups, Iterable) or _is_scalar(groups):
        return GroupNames(whole_number(groups, "groups", 32))
    names = list(groups)
    if isinstance(groups, (set, frozenset)) or len(set(names)) < len(names) or not names:
        raise ValueError(f"groups is {groups!r}; it must list each group's name once, in order")
    if isinstance(groups, Mapping):
        if (asked.sizes, asked.min_size, asked.max_size) != (None, None, None):
            raise ValueError("groups gives each group's size, so the other sizes must be left out")
        _declare_own_sizes(request, groups)
    return GroupNames(len(names), names)


def _is_scalar(given: Any) -> bool:
    return getattr(given, "ndim", None) == 0


def _declare_own_sizes(request: Request, groups: Mapping[Any, Any]) -> None:
    if all(isinstance(size, Real) for size in groups.values()):
        declare_sizes(request, list(groups.values()))
        return
    ends = array("i")
    for name, size in groups.items():
        pair = (size, size) if isinstance(size, Integral) else size
        if not isinstance(pair, (tuple, list)) or len(pair) != 2:
            raise TypeError(
                f"groups[{name!r}] is {size!r}; beside a range it must be a size, or a range such "
                "as (3, 5)"
            )
        least, most = 1 if pair[0] is None else pair[0], _NO_MAXIMUM if pair[1] is None else pair[1]
        ends.extend(whole_number(end, f"groups[{name!r}]", 32) for end in (least, most))
    request.declare("size_ranges", ints=ends)


def keeping(present: Counter[Any], size: int | None) -> GroupNames:
    """The largest of the present groups, and new ones with the first numbers that are free."""
    size = len(present) if size is None else size
    if all(label in range(size) for label in present):
        return GroupNames(size)
    kept = sorted(in_order(present), key=lambda label: -present[label])[: max(0, size)]
    fresh = (number for number in count(1) if number not in present)
    return GroupNames(size, in_order([*kept, *islice(fresh, max(0, size - len(kept)))]))
