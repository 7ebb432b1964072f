"""Declares the options of a solve on counts, which has no columns for the core to read."""

from __future__ import annotations

import os
from array import array
from collections.abc import Hashable, Iterable
from typing import Any, Literal

from ._messages import Request
from ._numbers import as_list, real_number, whole_number, whole_numbers

Sizes = Literal["free", "even"] | Iterable[float] | None
Names = Hashable | Iterable[Hashable] | None
Keep = Literal["diversity", "proportions"]

_NO_MAXIMUM = 2**63 - 1


def start_request(
    order: float = 2,
    time_limit: float | None = None,
    seed: int | None = 0,
    always_seeded: bool = False,
) -> Request:
    """A request with those of the options that differ from the defaults."""
    request = Request()
    if type(order) is not int or order != 2:
        request.declare("order", reals=array("d", [real_number(order, "order")]))
    if time_limit is not None:
        seconds = real_number(time_limit, "time_limit", "a number of seconds")
        request.declare("time_limit", reals=array("d", [seconds]))
    if type(seed) is not int or seed or always_seeded:
        request.declare("seed", longs=array("Q", [_unsigned(seed)]))
    return request


def _unsigned(seed: Any) -> int:
    if seed is None:
        return int.from_bytes(os.urandom(8), "little")
    if hasattr(seed, "__index__") and 2**63 <= int(seed) < 2**64:
        return int(seed)
    return whole_number(seed, "seed") % 2**64


def declare_sizes(
    request: Request, groups: Any, sizes: Sizes, min_size: Any = None, max_size: Any = None
) -> Any:
    """Declares the one rule that the arguments describe, and returns the number of groups."""
    if min_size is not None or max_size is not None:
        if sizes is not None and not (isinstance(sizes, str) and sizes == "free"):
            raise ValueError(f"sizes is {sizes!r}, so min_size and max_size must be left out")
        least = 1 if min_size is None else whole_number(min_size, "min_size")
        most = _NO_MAXIMUM if max_size is None else whole_number(max_size, "max_size")
        request.declare("sizes", "range", longs=array("q", [least, most]))
    elif isinstance(sizes, str):
        if sizes not in ("free", "even"):
            raise ValueError(f"sizes is {sizes!r}; it must be 'free', 'even' or a list of sizes")
        request.declare("sizes", sizes)
    elif sizes is not None:
        values = as_list(sizes, "sizes")
        if values and all(hasattr(value, "__float__") and 0 < value < 1 for value in values):
            request.declare("sizes", "shares", reals=array("d", map(float, values)))
        else:
            request.declare("sizes", "list", longs=whole_numbers(values, "sizes"))
        return len(values) if groups is None else groups
    if groups is None:
        raise TypeError("groups is missing; give the number of groups, or a list of sizes")
    return groups
