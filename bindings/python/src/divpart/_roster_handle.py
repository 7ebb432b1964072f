"""Builds the C library's roster from a table and rules."""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Mapping, Sized
from ctypes import byref, c_char_p, c_void_p
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ._assignment import Columns
from ._columns import Coded, encode, library_of, measurements
from ._library import c_text, check, library
from ._numbers import address, as_list, whole_number, whole_numbers
from ._options import Keep
from ._tables import Table
from ._tags import encode_tags

# In the order of divpart_keep.
_KEEP = ("diversity", "proportions")


class Roster:
    """A roster in C memory, which `close` frees.

    Attributes:
        table: The user's data.
        columns: The columns that were added as goals.
        members: The number of rows, once an attribute is added.
    """

    def __init__(self, data: Any) -> None:
        self.table = Table(data)
        self.columns = Columns([], [], None)
        self.members = 0
        self.handle = c_void_p()

    def close(self) -> None:
        """Frees the C memory."""
        library().divpart_roster_free(self.handle)
        self.handle = c_void_p()

    def add_goals(
        self, by: Any, keep: Keep, tags: Any, bins: Mapping[Any, int] | None, others: Iterable[Any]
    ) -> None:
        """Adds the columns named; `by` is by default all but those that serve another purpose."""
        if not isinstance(keep, str) or keep not in _KEEP:
            raise ValueError(f"keep is {keep!r}; it must be 'diversity' or 'proportions'")
        if bins is not None and not isinstance(bins, Mapping):
            raise TypeError(f"bins is {bins!r}; it must be a dict such as {{'age': 4}}")
        tagged = self._names(tags, "tags")
        for name in tagged:
            self.table.column(name, "tags")  # a slip here would make the column an attribute
        taken = [*(other for other in others if isinstance(other, str)), *tagged]
        untaken = [name for name in self.table.names if name not in taken]
        attributes = untaken if by is None else self._names(by, "by")
        if not attributes and not tagged:
            raise ValueError("there is no attribute; by must name at least one column of data")
        for name in bins or ():
            if name not in attributes:
                raise ValueError(
                    f"bins names {name!r}, which is not one of the attributes {attributes}"
                )
        for name in attributes:
            self._add_attribute(name, bins)
        for name in tagged:
            self._add_tags(name)
        check(library().divpart_roster_keep(self.handle, _KEEP.index(keep)))
        self.columns = Columns(attributes, tagged, self.table.index)

    def _names(self, given: Any, argument: str) -> list[Hashable]:
        if given is None:
            return []
        single = self.table.has(given) or isinstance(given, str) or not isinstance(given, Iterable)
        return [given] if single else as_list(given, argument)

    def _add_attribute(self, name: Hashable, bins: Mapping[Any, int] | None) -> None:
        column, what = self.table.column(name, "by"), f"the column {name!r}"
        if bins and name in bins:
            values = self._rows(measurements(column, what), what).ctypes
            count = whole_number(bins[name], f"bins[{name!r}]", 32)
            check(library().divpart_roster_add_binned(self.handle, c_text(name), values, count))
        else:
            self._add_coded(library().divpart_roster_add_attribute, name, encode(column, what))

    def _add_coded(self, function: Any, name: Hashable, coded: Coded) -> None:
        codes = self._rows(coded.codes, f"the column {name!r}").ctypes
        texts = (c_char_p * len(coded.labels))(*map(c_text, coded.labels))
        check(function(self.handle, c_text(name), codes, texts, len(texts)))

    def _add_tags(self, name: Hashable) -> None:
        tags = encode_tags(self.table.column(name, "tags"), f"the column {name!r}")
        if isinstance(tags, Coded):
            self._add_coded(library().divpart_roster_add_tag_texts, name, tags)
            return
        self._rows(tags.starts[1:], f"the column {name!r}")
        check(
            library().divpart_roster_add_tags(
                self.handle, c_text(name), tags.starts.ctypes, tags.codes.ctypes, tags.categories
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
        given = self._flattened(given)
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

    def _flattened(self, given: Any) -> Any:
        """A table with one key in each member's row is a column, and not lists of one row each."""
        if library_of(given) and getattr(given, "shape", ()) == (self.members, 1):
            keys = Table(given)
            return keys.column(keys.names[0], "keys")
        if (
            isinstance(given, list)
            and len(given) == self.members
            and all(isinstance(row, list) and len(row) == 1 for row in given)
        ):
            return [key for (key,) in given]
        return given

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
