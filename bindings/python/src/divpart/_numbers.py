"""Turns Python numbers into C ones, refusing what ctypes would silently cut or wrap."""

from __future__ import annotations

import operator
from array import array
from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any


def whole_number(value: Any, name: str, bits: int = 64) -> int:
    """An integer, or a number such as 12.0 that equals one."""
    if type(value) is not int:
        if isinstance(value, bool) or type(value).__name__ in ("bool", "bool_"):
            raise TypeError(f"{name} is {value!r}; it must be a whole number")
        try:
            value = operator.index(value)
        except TypeError:
            if real_number(value, name, "a whole number") % 1 != 0 or int(value) != value:
                raise ValueError(f"{name} is {value!r}; it must be a whole number") from None
            value = int(value)
    if not -(1 << bits - 1) <= value < 1 << bits - 1:
        shown = value if value.bit_length() < 200 else f"a number of {value.bit_length()} bits"
        raise ValueError(f"{name} is {shown}; it must fit a signed {bits}-bit integer")
    number: int = value
    return number


def real_number(value: Any, name: str, wanted: str = "a number") -> float:
    """A float, from any number but never from text."""
    try:
        if not isinstance(value, (str, bytes, bytearray)):
            return float(value)
    except OverflowError:
        raise ValueError(f"{name} is too large; it must fit a float") from None
    except (TypeError, ValueError):
        pass
    raise TypeError(f"{name} is {value!r}; it must be {wanted}")


def as_list(values: Any, name: str) -> list[Any]:
    """The items of a sequence, an array or a column of any table library."""
    if type(values) in (list, tuple):  # asking an abstract class is slow
        return list(values)
    if isinstance(values, (str, bytes, bytearray, Mapping, set, frozenset)) or not isinstance(
        values, Iterable
    ):
        raise TypeError(f"{name} is {type(values).__name__}; it must be a list or an array")
    if getattr(values, "ndim", 1) != 1 or hasattr(values, "columns"):
        raise ValueError(f"{name} must have one dimension")
    for method in ("to_pylist", "to_list", "tolist"):
        if hasattr(values, method):
            return list(getattr(values, method)())
    return list(values)


def whole_numbers(values: Any, name: str, bits: int = 64) -> array[int]:
    """A C array of integers."""
    return integer_array(as_list(values, name), lambda place: f"{name}[{place}]", bits)


def integer_array(items: Sequence[Any], name_at: Callable[[int], str], bits: int) -> array[int]:
    """The same, where an error calls an item by `name_at` its place."""
    code = "q" if bits == 64 else "i"
    if set(map(type, items)) <= {int}:
        try:
            return array(code, items)
        except OverflowError:
            pass
    return array(code, [whole_number(item, name_at(i), bits) for i, item in enumerate(items)])
