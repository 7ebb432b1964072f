"""Builds the C library's roster from a table and rules."""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Mapping, Sized
from ctypes import byref, c_char_p, c_void_p
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ._columns import Coded, encode, library_of, measurements
from ._library import c_text, check, library
from ._numbers import address, as_list, whole_number, whole_numbers
from ._tables import Table


class Roster:
    """A roster in C memory, which `close` frees.

    Attributes:
        table: The user's data.
        names: The attributes that were added.
        members: The number of rows, once an attribute is added.
    """

    def __init__(self, data: Any) -> None:
        self.table = Table(data)
        self.names: list[Hashable] = []
        self.members = 0
        self.handle = c_void_p()

    def close(self) -> None:
        """Frees the C memory."""
        library().divpart_roster_free(self.handle)
        self.handle = c_void_p()

    def add_attributes(
        self, by: Any, bins: Mapping[Any, int] | None, others: Iterable[object]
    ) -> None:
        """Adds the columns named; by default all but those that serve another purpose."""
        if bins is not None and not isinstance(bins, Mapping):
            raise TypeError(f"bins is {bins!r}; it must be a dict such as {{'age': 4}}")
        if by is None:
            taken = [other for other in others if isinstance(other, str)]
            self.names = [name for name in self.table.names if name not in taken]
        else:
            single = self.table.has(by) or isinstance(by, str) or not isinstance(by, Iterable)
            self.names = [by] if single else as_list(by, "by")
        if not self.names:
            raise ValueError("there is no attribute; by must name at least one column of data")
        for name in bins or ():
            if name not in self.names:
                raise ValueError(
                    f"bins names {name!r}, which is not one of the attributes {self.names}"
                )
        for name in self.names:
            column, what = self.table.column(name, "by"), f"the column {name!r}"
            if bins and name in bins:
                values = self._rows(measurements(column, what), what)
                count = whole_number(bins[name], f"bins[{name!r}]", 32)
                check(
                    library().divpart_roster_add_binned(
                        self.handle, c_text(name), values.ctypes.data, count
                    )
                )
            else:
                codes, labels = encode(column, what)
                pointer = self._rows(codes, what).ctypes.data
                texts = (c_char_p * len(labels))(*map(c_text, labels))
                check(
                    library().divpart_roster_add_attribute(
                        self.handle, c_text(name), pointer, texts, len(labels)
                    )
                )

    def _rows(self, values: NDArray[Any], what: str) -> NDArray[Any]:
        """Checks for one value per member; the first column says how many that is."""
        if not self.handle:
            if not len(values):
                raise ValueError(f"{what} is empty; there must be at least one member")
            self.members = len(values)
            check(library().divpart_roster_new(self.members, byref(self.handle)))
        if len(values) != self.members:
            raise ValueError(
                f"{what} has {len(values)} rows; "
                f"it must have one for each of the {self.members} members"
            )
        return values

    def coded(self, column: Any, argument: str) -> Coded:
        """Codes a column that is named or given, with no label unused."""
        if isinstance(column, str):
            column = self.table.column(column, argument)
        codes, labels = encode(column, argument)
        used = np.bincount(self._rows(codes, argument) + 1, minlength=len(labels) + 1)[1:] > 0
        renumbered = np.append(np.cumsum(used) - 1, -1).astype(np.int32)
        return Coded(renumbered[codes], [labels[code] for code in np.flatnonzero(used)])

    def add_lists(self, rule: str, given: Any) -> None:
        """Adds `together` or `apart`: lists of rows, or a column whose equal values are bound."""
        if given is None:
            return
        if not isinstance(given, Iterable) or isinstance(given, Mapping):
            raise TypeError(f"{rule} is {given!r}; it must be lists of rows, or a column")
        is_column = isinstance(given, str) or (library_of(given) and getattr(given, "ndim", 1) == 1)
        lists: Any = given if is_column else list(given)
        if is_column or not all(
            isinstance(rows, Sized) and not isinstance(rows, str) for rows in lists
        ):
            if not is_column and len(lists) != self.members:
                raise ValueError(
                    f"{rule} must be lists of rows, such as [[0, 1]], "
                    f"or one key for each of the {self.members} members"
                )
            keys = self.coded(lists, rule).codes
            check(getattr(library(), f"divpart_roster_{rule}_by")(self.handle, keys.ctypes.data))
            return
        for position, rows in enumerate(lists):
            members = whole_numbers(
                list(rows) if isinstance(rows, (set, frozenset)) else rows,
                f"{rule}[{position}]",
                32,
            )
            check(
                getattr(library(), f"divpart_roster_{rule}")(
                    self.handle, address(members), len(members)
                )
            )

    def add_pins(self, pinned: Any) -> None:
        """Adds pins from a dict of row to group, or from pairs."""
        if pinned is None:
            return
        for pair in pinned.items() if hasattr(pinned, "items") else list(pinned):
            if not isinstance(pair, Sized) or not isinstance(pair, Iterable) or len(pair) != 2:
                raise TypeError(
                    f"pinned holds {pair!r}; it must map rows to groups, as in {{5: 0}}"
                )
            row, group = pair
            row = whole_number(row, "a pinned row", 32)
            check(
                library().divpart_roster_pin(
                    self.handle, row, whole_number(group, f"pinned[{row}]", 32)
                )
            )

    def add_never_alone(self, never_alone: Any) -> None:
        """Adds categories from a dict of column to labels."""
        if never_alone is None:
            return
        if not isinstance(never_alone, Mapping):
            raise TypeError(
                f"never_alone is {never_alone!r}; it must be a dict such as {{'gender': ['F']}}"
            )
        for name, wanted in never_alone.items():
            codes, labels = self.coded(self.table.column(name, "never_alone"), "never_alone")
            for label in (
                [wanted] if isinstance(wanted, str) or not isinstance(wanted, Iterable) else wanted
            ):
                if label is not None and label not in labels:
                    raise ValueError(
                        f"never_alone names {label!r}, which is not a category of {name!r}; "
                        f"it has {labels[:20]}"
                    )
                rows = np.flatnonzero(
                    codes == (-1 if label is None else labels.index(label))
                ).astype(np.int32)
                text = c_text(f"{name} = {label}")
                check(
                    library().divpart_roster_never_alone(
                        self.handle, text, rows.ctypes.data, len(rows)
                    )
                )
