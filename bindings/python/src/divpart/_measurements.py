"""Turns one column of any table library into floats."""

from __future__ import annotations

import datetime
import sys
from decimal import Decimal
from numbers import Integral
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from ._columns import encode, library_of

_DAY = datetime.timedelta(days=1)
# From here on, floats skip whole numbers.
_EXACT_WHOLE_NUMBERS = 2.0**53
# Values within this share of each other keep too few digits of their differences.
_NARROW = 1e-7
# Bins need at least this many floats between the least value and the greatest.
_STEPS_FOR_BINS = 1000


class NotNumbersError(ValueError):
    """A column holds a text, or something else that is no number."""


class Measurements(NamedTuple):
    """Each row's value less the origin, or NaN. Only huge, close numbers have an origin but 0."""

    values: NDArray[np.float64]
    origin: int


def measurements(column: Any, name: object) -> Measurements:
    """Reads a column of numbers. Dates and durations are in days."""
    values = _floats(column, name)
    least, most = np.fmin.reduce(values, initial=np.inf), np.fmax.reduce(values, initial=-np.inf)
    largest = max(-least, most)
    if not _EXACT_WHOLE_NUMBERS <= largest < np.inf or most / 2 - least / 2 > largest * _NARROW:
        return Measurements(values, 0)
    codes, labels = encode(column, name)
    if not all(isinstance(label, (Integral, Decimal)) for label in labels):
        return Measurements(values, 0)
    origin = int(least)
    offsets = [int(label) - origin + float(label - int(label)) for label in labels]
    return Measurements(np.array([*offsets, np.nan])[codes], origin)


def to_bin(column: Any, name: object) -> NDArray[np.float64]:
    """The same for bins, which are named by their values and so can have no origin."""
    values, origin = measurements(column, name)
    if not origin:
        return values
    rounded = values + float(origin)
    spread = np.nanmax(values) - np.nanmin(values)
    if 0 < spread < _STEPS_FOR_BINS * np.spacing(float(abs(origin))):
        raise ValueError(
            f"{name} holds numbers that differ only past their 15th digit; "
            f"to bin them, subtract {origin} first"
        )
    return rounded


def _floats(column: Any, name: object) -> NDArray[np.float64]:
    values = _as_array(column)
    if values is not None and values.dtype.kind in "mM":
        return _days(values)
    if values is not None:
        return np.ascontiguousarray(np.ma.filled(values.astype(np.float64, copy=False), np.nan))
    codes, labels = encode(column, name)
    return np.array([*(_number(label, name) for label in labels), np.nan])[codes]


def _as_array(column: Any) -> Any:
    """The column in NumPy, if it is of a type that holds only numbers or times; or None."""
    library = library_of(column)
    if library == "pandas" and column.dtype.kind in "iufb":
        return column.to_numpy(dtype=np.float64, na_value=np.nan)
    if library == "polars" and (column.dtype.is_integer() or column.dtype.is_float()):
        return column.cast(sys.modules["polars"].Float64).to_numpy()  # NumPy has no Int128
    if library == "pyarrow":
        types = sys.modules["pyarrow"].types
        is_numeric = types.is_integer(column.type) or types.is_floating(column.type)
        return column.to_numpy(zero_copy_only=False) if is_numeric else None
    if library == "pandas" and isinstance(column.dtype, np.dtype) and column.dtype.kind in "mM":
        return column.to_numpy()
    is_plain = library == "numpy" and column.ndim == 1 and column.dtype.kind in "iufbmM"
    return column if is_plain else None


def _days(times: Any) -> NDArray[np.float64]:
    """A date counts from 1970."""
    if times.dtype.kind == "M":
        by_day = np.datetime_data(times.dtype)[0] in "YMW"
        times = (times.astype("M8[D]") if by_day else times) - np.datetime64(0, "D")
    if np.datetime_data(times.dtype)[0] in "YM":
        times = times.astype("m8[s]")
    return np.ascontiguousarray(np.ma.filled(times / np.timedelta64(1, "D"), np.nan))


def _number(label: Any, name: object) -> float:
    if isinstance(label, (np.datetime64, np.timedelta64)):
        return float(_days(np.array([label]))[0])
    if isinstance(label, datetime.datetime):
        zone = None if label.tzinfo is None else datetime.timezone.utc
        label -= datetime.datetime(1970, 1, 1, tzinfo=zone)
    elif isinstance(label, datetime.date):
        label -= datetime.date(1970, 1, 1)
    if isinstance(label, datetime.timedelta):
        return label / _DAY
    if isinstance(label, (str, bytes)) or not hasattr(label, "__float__"):
        raise NotNumbersError(
            f"{name} holds {label!r}; a column to bin, balance or weigh by must hold numbers"
        )
    try:
        return float(label)
    except OverflowError:
        raise ValueError(f"{name} holds a number that is too large for a float") from None
