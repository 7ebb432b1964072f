"""Declares a roster's goals from the columns of a table."""

from __future__ import annotations

from array import array
from collections.abc import Hashable, Iterable, Mapping
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ._assignment import Columns
from ._columns import Coded, encode, library_of
from ._measurements import measurements, to_bin
from ._messages import Request
from ._numbers import as_list, whole_number
from ._similarity import declare_of_attribute
from ._tables import Table
from ._tags import SparseTags, encode_tags
from ._vectors import as_matrix, declare_matrix

# What the columns of an array are called, if it is given as `balance` itself.
_GIVEN_NUMBERS = "balance"


def _is_row(cell: Any) -> bool:
    """A tuple may be a column's name."""
    return isinstance(cell, (list, np.ndarray))


class Roster:
    """A table on its way to the Java core.

    Attributes:
        data: What the user gave.
        table: Its columns.
        request: Where its goals and rules are declared.
        members: The number of rows, once a column is declared.
    """

    def __init__(self, data: Any, request: Request) -> None:
        self.data = data
        self.table = Table(data)
        self.request = request
        self.members = 0

    def declare_members(self) -> None:
        """Counts the rows, if no column has been declared that did so."""
        if not self.members:
            if not self.table.names:
                raise ValueError("data has no column, so there is no member")
            self._rows(encode(self.table.column(self.table.names[0], "data"), "data").codes, "data")

    def names(self, given: Any, argument: str) -> list[Hashable]:
        """The columns that an argument names: none, one or several."""
        if given is None:
            return []
        single = self.table.has(given) or isinstance(given, str) or not isinstance(given, Iterable)
        return [given] if single else as_list(given, argument)

    def declare_columns(
        self,
        by: Any,
        tags: Any,
        balance: Any,
        bins: Mapping[Any, int] | None,
        similarity: Mapping[Any, Any] | None,
        others: list[Any],
    ) -> Columns:
        """Declares the columns named; `by` is by default all that serve no other purpose."""
        if bins is not None and not isinstance(bins, Mapping):
            raise TypeError(f"bins is {bins!r}; it must be a dict such as {{'age': 4}}")
        if similarity is not None and not isinstance(similarity, Mapping):
            raise TypeError("similarity must be a dict such as {'species': matrix}")
        tagged = self.names(tags, "tags")
        for name in tagged:
            self.table.column(name, "tags")  # a slip here would make the column an attribute
        balanced = self._to_balance(balance)
        taken = [*filter(self.is_name, others), *tagged]
        taken += [name for name, _ in balanced if name not in (bins or ())]
        untaken = [
            name for name in self.table.names if name not in taken and balance is not self.data
        ]
        attributes = untaken if by is None else self.names(by, "by")
        for name in bins or ():
            if name not in attributes:
                raise ValueError(
                    f"bins names {name!r}, which is not one of the attributes {attributes}"
                )
        for name in similarity or ():
            if name not in attributes or name in (bins or ()):
                raise ValueError(
                    f"similarity names {name!r}; it must be one of the attributes {attributes}, "
                    "and have no bins"
                )
        for name in attributes:
            if similarity and name in similarity:
                coded = self.coded(self.table.column(name, "by"), f"the column {name!r}")
                self.declare_coded("attribute", name, coded)
                declare_of_attribute(self.request, similarity[name], name, coded.labels)
            elif bins and name in bins:
                self._declare_bins(name, bins[name])
            else:
                column = self.table.column(name, "by")
                self.declare_coded("attribute", name, encode(column, f"the column {name!r}"))
        for name in tagged:
            self._declare_tags(name)
        origins = [each for named in balanced for each in self._declare_numbers(*named)]
        numbers = [name for name, _ in origins]
        return Columns(attributes, tagged, numbers, self.table.index, [each for _, each in origins])

    def _to_balance(self, given: Any) -> list[tuple[Hashable, Any]]:
        """The columns that `balance` names or, if it names none, the numbers that it holds."""
        shape = getattr(given, "shape", ())
        if len(shape) > 1 or (isinstance(given, (list, tuple)) and given and _is_row(given[0])):
            own_names = list(given.columns) if library_of(given) == "pandas" else []
            if not own_names or not all(map(self.table.has, own_names)):
                return [(_GIVEN_NUMBERS, given)]
        names = self.names(given, "balance")
        is_numeric = getattr(getattr(given, "dtype", None), "kind", "O") in "iuf"
        if is_numeric and len(names) > 1 and not all(map(self.table.has, names)):
            return [(_GIVEN_NUMBERS, given)]
        return [(name, self.table.column(name, "balance")) for name in names]

    def _declare_bins(self, name: Hashable, bins: Any) -> None:
        what = f"the column {name!r}"
        count = array("i", [whole_number(bins, f"bins[{name!r}]", 32)])
        values = self._rows(to_bin(self.table.column(name, "by"), what), what)
        self.request.declare("binned", name, ints=count, reals=values)

    def _declare_numbers(self, name: Hashable, column: Any) -> list[tuple[Hashable, int]]:
        """Returns the name of each column in the answer, with what was taken from its values."""
        what = f"the column {name!r}"
        matrix = as_matrix(column, what)
        if matrix is not None:
            self._require_rows(len(matrix), what)
            declare_matrix(self.request, name, matrix)
            return [(f"{name}[{index}]", 0) for index in range(matrix.shape[1])]
        values, origin = measurements(column, what)
        self.request.declare("balance", name, reals=self._rows(values, what))
        return [(name, origin)]

    def declare_coded(self, kind: str, name: Hashable, coded: Coded) -> None:
        """Declares a column of labels."""
        codes = self._rows(coded.codes, f"the column {name!r}")
        categories = array("q", [len(coded.labels)])
        self.request.declare(kind, str(name), ints=codes, longs=categories, texts=coded.labels)

    def _declare_tags(self, name: Hashable) -> None:
        tags = encode_tags(self.table.column(name, "tags"), f"the column {name!r}")
        if isinstance(tags, Coded):
            self.declare_coded("tag_texts", name, tags)
        else:
            self.declare_tags("tags", name, tags)

    def declare_tags(self, kind: str, name: Hashable, tags: SparseTags, texts: Any = None) -> None:
        """Declares coded tags, with their texts if the answer needs them."""
        self._rows(tags.starts[1:], f"the column {name!r}")
        size = array("d", [len(tags.labels)])
        self.request.declare(
            kind, name, ints=tags.codes, longs=tags.starts, reals=size, texts=texts
        )

    def _rows(self, values: NDArray[Any], what: str) -> NDArray[Any]:
        self._require_rows(len(values), what)
        return np.ascontiguousarray(values)

    def _require_rows(self, rows: int, what: str) -> None:
        """Checks for one value per member; the first column says how many that is."""
        if not self.members:
            if not rows:
                raise ValueError(f"{what} is empty; there must be at least one member")
            self.members = whole_number(rows, "the number of rows", 32)
            self.request.declare("members", ints=array("i", [self.members]))
        if rows != self.members:
            raise ValueError(
                f"{what} has {rows} rows; it must have one for each of the {self.members} members"
            )

    def is_name(self, given: Any) -> bool:
        """Whether an argument names a column, rightly or not, rather than holding one."""
        return isinstance(given, str) or (given is not None and self.table.has(given))

    def coded(self, column: Any, argument: str) -> Coded:
        """Codes a column that is named or given, with no label unused."""
        if self.is_name(column):
            column = self.table.column(column, argument)
        codes, labels = encode(column, argument)
        used = np.bincount(self._rows(codes, argument) + 1, minlength=len(labels) + 1)[1:] > 0
        renumbered = np.append(np.cumsum(used) - 1, -1).astype(np.int32)
        return Coded(renumbered[codes], [labels[code] for code in np.flatnonzero(used)])
