"""Reads columns in which members name others."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Hashable, Iterable, Iterator
from typing import Any

from ._columns import is_present
from ._display import did_you_mean
from ._numbers import as_list
from ._roster import Roster

_MOST_WARNINGS = 10


def naming_columns(roster: Roster, given: Any) -> list[Hashable]:
    """The columns that an argument names; none if it holds pairs of rows."""
    if isinstance(given, str):
        return [given]
    are_names = isinstance(given, (list, tuple)) and all(isinstance(each, str) for each in given)
    return list(given) if are_names else []


def _key(name: Any) -> Any:
    return " ".join(name.casefold().split()) if isinstance(name, str) else name


class Names:
    """The members' names: those of a column or, failing that, of the one that the others use.

    Attributes:
        column: Where they are; None for a pandas index.
        warnings: A sentence on each of the first names that matched no one else.
    """

    def __init__(self, roster: Roster, column: Hashable, naming: list[Hashable]) -> None:
        self._table = roster.table
        self.column = column
        self.warnings: list[str] = []
        if column is not None:
            self._use(as_list(roster.table.column(column, "id"), "id"))
            if len(self._rows) < len(self.all):
                raise ValueError(f"id names {column!r}; every member must have a different one")
        else:
            self._guess(naming)

    def _use(self, names: list[Any]) -> None:
        self.all = names
        self._rows = {name: row for row, name in enumerate(names) if is_present(name)}
        self._alike = defaultdict(list)
        for name, row in self._rows.items():
            self._alike[_key(name)].append(row)

    def _guess(self, naming: list[Hashable]) -> None:
        """Only texts are guessed: numbers could match a column by chance."""
        cells = [cell for name in naming for cell in self._cells(name, "friends")]
        others = [name for name in self._table.names if name not in naming]
        candidates: dict[Hashable, list[Any]] = {name: self._cells(name, "id") for name in others}
        if self._table.index is not None:
            candidates[None] = list(self._table.index)
        matches = {}
        for column, names in candidates.items():
            if all(isinstance(name, str) for name in names) and len(set(names)) == len(names):
                self._use(names)
                matches[column] = sum(len(self._find(n)) for cell in cells for n in self._in(cell))
        if not any(matches.values()):
            raise ValueError(
                f"the names in {naming} match no column of different names; give the column that "
                "holds them as id, or give pairs of rows"
            )
        self.column = max(matches, key=matches.__getitem__)
        self._use(candidates[self.column])

    def _cells(self, column: Hashable, argument: str) -> list[Any]:
        return as_list(self._table.column(column, argument), argument)

    def _find(self, name: Any) -> list[int]:
        return [self._rows[name]] if name in self._rows else self._alike.get(_key(name), [])

    def _in(self, cell: Any, separators: str = ";\n") -> Iterator[Any]:
        """Commas part names too, unless they are inside one, as in "Alder, Ann"."""
        if not isinstance(cell, str):
            yield from filter(is_present, cell if isinstance(cell, Iterable) else [cell])
        elif self._find(cell) or not separators:
            yield from filter(None, [cell.strip()])
        else:
            for piece in re.split(f"[{separators}]", cell):
                yield from self._in(piece, "" if separators == "," else ",")

    def pairs(self, columns: list[Hashable], argument: str) -> list[tuple[int, int]]:
        """Each member with each other whom they name. Other names are passed over, with a hint."""
        pairs = []
        for column in columns:
            for row, cell in enumerate(self._cells(column, argument)):
                for name in self._in(cell):
                    rows = self._find(name)
                    if len(rows) == 1 and rows[0] != row:
                        pairs.append((row, rows[0]))
                    elif len(self.warnings) < _MOST_WARNINGS:
                        self.warnings.append(
                            f"In row {row} of {column!r}, {name!r} matches no one else, and was "
                            f"passed over.{'' if rows else did_you_mean(name, self.all)}"
                        )
        return pairs
