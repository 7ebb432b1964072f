"""Declares the columns of a table, each in the form that an option needs."""

from __future__ import annotations

from array import array
from collections.abc import Hashable, Iterable
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ._columns import Coded, encode, is_present
from ._measurements import NotNumbersError, measurements, to_bin
from ._messages import Request
from ._numbers import as_list, whole_number
from ._tables import Table
from ._tags import SparseTags, encode_tags, is_collection
from ._vectors import as_matrix, declare_matrix


class Roster:
    """A table on its way to the Java core, which finds a declared column by its place.

    Attributes:
        data: What the user gave.
        table: Its columns.
        request: Where its columns and options are declared.
        members: The number of rows, once a column is declared.
        used: The names of the columns that serve a purpose, and so are no attributes by default.
        declared: How many columns have been declared.
        origins: Each column of numbers in the answer, with what was taken from its values.
    """

    def __init__(self, data: Any, request: Request) -> None:
        self.data = data
        self.table = Table(data)
        self.request = request
        self.members = 0
        self.used: list[Hashable] = []
        self.origins: dict[Hashable, int] = {}
        self.declared = 0
        self._first: Hashable = None
        self._place_of: dict[Hashable, int] = {}

    def declare_members(self) -> None:
        """Counts the rows, if no column has been declared that did so."""
        if not self.members:
            if not self.table.names:
                raise ValueError("data has no column, so there is no member")
            self._rows(encode(self.table.column(self.table.names[0], "data"), "data").codes, "data")

    def is_name(self, given: Any) -> bool:
        """Whether an argument names a column, rightly or not, rather than holding one."""
        return isinstance(given, str) or (given is not None and self.table.has(given))

    def names(self, given: Any, argument: str) -> list[Hashable]:
        """The columns that an argument names: one or several."""
        single = self.is_name(given) or not isinstance(given, Iterable)
        return [given] if single else as_list(given, argument)

    def use(self, given: Any, argument: str) -> tuple[Hashable, Any]:
        """What to call a column that is named or given, and its cells."""
        if not self.is_name(given):
            return argument, given
        self.used.append(given)
        return given, self.table.column(given, argument)

    def coded(self, name: Hashable, column: Any) -> Coded:
        """Codes a column, with no label unused."""
        codes, labels = encode(column, _called(name))
        used = np.bincount(self._rows(codes, name) + 1, minlength=len(labels) + 1)[1:] > 0
        renumbered = np.append(np.cumsum(used) - 1, -1).astype(np.int32)
        return Coded(renumbered[codes], [labels[code] for code in np.flatnonzero(used)])

    def declare(self, kind: str, name: Hashable, **arrays: Any) -> int:
        """Declares a column, and returns its place."""
        self.request.declare(kind, str(name), **arrays)
        self.declared += 1
        return self.declared - 1

    def labels(self, name: Hashable, column: Any) -> int:
        """Declares a column of labels."""
        codes, labels = column if isinstance(column, Coded) else encode(column, _called(name))
        count = array("q", [len(labels)])
        return self.declare("labels", name, ints=self._rows(codes, name), longs=count, texts=labels)

    def keys(self, name: Hashable, column: Coded) -> int:
        """Declares a column that binds. Its millions of texts are needed only to find blanks."""
        if all(label[:1].isalnum() for label in column.labels if isinstance(label, str)):
            return self.declare("keys", name, ints=self._rows(column.codes, name))
        return self.labels(name, column)

    def once(self, name: Hashable, argument: str, may_hold_tags: bool = False) -> int:
        """Declares one of the table's columns, unless another option has."""
        if name not in self._place_of:
            declare = self.tags if may_hold_tags else self.labels
            self._place_of[name] = declare(name, self.table.column(name, argument))
        return self._place_of[name]

    def tags(self, name: Hashable, column: Any) -> int:
        """Declares a column of tags, or of texts for the core to cut into tags."""
        tags = encode_tags(column, _called(name))
        if not isinstance(tags, SparseTags):
            return self.labels(name, tags)
        self._rows(tags.starts[1:], name)
        count = array("d", [len(tags.labels)])
        return self.declare(
            "tag_sets", name, ints=tags.codes, longs=tags.starts, reals=count, texts=tags.labels
        )

    def naming(self, name: Hashable, column: Any) -> int:
        """Declares a column whose cells name members. A list becomes a line for each name."""
        cells = [
            "\n".join(map(str, filter(is_present, cell))) if is_collection(cell) else cell
            for cell in as_list(column, _called(name))
        ]
        return self.labels(name, cells)

    def numbers(self, name: Hashable, column: Any) -> int:
        """Declares a column of numbers or of vectors, whose means the answer has."""
        place, origins = self._numbers(name, column)
        self.origins |= origins
        return place

    def _numbers(self, name: Hashable, column: Any) -> tuple[int, dict[Hashable, int]]:
        matrix = as_matrix(column, _called(name))
        if matrix is not None:
            self._require_rows(len(matrix), name)
            kind, arrays = declare_matrix(self.request, matrix)
            parts = (f"{name}[{index}]" for index in range(matrix.shape[1]))
            return self.declare(kind, name, **arrays), dict.fromkeys(parts, 0)
        values, origin = measurements(column, _called(name))
        return self.declare("numbers", name, reals=self._rows(values, name)), {name: origin}

    def weights(self, name: Hashable, column: Any) -> int:
        """Declares a column of weights, from which no origin may be taken."""
        values, origin = measurements(column, _called(name))
        return self.declare("numbers", name, reals=self._rows(values + float(origin), name))

    def trait(self, name: Hashable, column: Any) -> int:
        """Declares a column as numbers if it holds only those, and else for the core to judge."""
        try:
            return self._numbers(name, column)[0]
        except NotNumbersError:
            return self.labels(name, column)

    def to_bin(self, name: Hashable) -> int:
        """Declares an attribute's numbers, for the core to cut."""
        values = to_bin(self.table.column(name, "by"), _called(name))
        return self.declare("numbers", name, reals=self._rows(values, name))

    def _rows(self, values: NDArray[Any], name: Hashable) -> NDArray[Any]:
        self._require_rows(len(values), name)
        return np.ascontiguousarray(values)

    def _require_rows(self, rows: int, name: Hashable) -> None:
        """Checks for one value per member; the first column says how many that is."""
        if not self.members:
            if not rows:
                raise ValueError(f"{_called(name)} is empty; there must be at least one member")
            self.members, self._first = whole_number(rows, "the number of rows", 32), name
            self.request.declare("members", ints=array("i", [self.members]))
        if rows != self.members:
            raise ValueError(
                f"{_called(name)} has {rows} rows, but {_called(self._first)} has {self.members} "
                "rows; each must have one for every member"
            )


def _called(name: Hashable) -> str:
    return f"the column {name!r}"
