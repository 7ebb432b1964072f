"""Translates the groups' names and sizes for the core, and its names back into Python's labels."""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Mapping
from contextlib import suppress
from typing import TYPE_CHECKING, Any

from ._messages import Request
from ._numbers import as_list, real_number, whole_number, whole_numbers

if TYPE_CHECKING:
    from ._roster import Roster

Groups = int | Mapping[Any, Any] | Iterable[Hashable] | None


class GroupLabels:
    """The labels that may name groups, which the core knows only by their texts.

    Attributes:
        given: The names in `groups`, if it has any.
    """

    def __init__(self, roster: Roster) -> None:
        self.roster = roster
        self.given: list[Hashable] | None = None
        self._is_scored = False
        self._by_text: dict[str, Hashable] = {}

    def ask(self, keyword: str, columns: list[Any]) -> None:
        """Asks for columns whose cells name groups. A whole number may have become a float."""
        from ._columns import encode

        is_scored = keyword == "grouping"
        self._is_scored |= is_scored
        for given in columns:
            name, cells = self.roster.use(given, "groups" if is_scored else keyword)
            coded = encode(cells, f"the column {name!r}")
            whole = [
                int(each) if isinstance(each, float) and each.is_integer() else each
                for each in coded.labels
            ]
            self._by_text |= zip(map(str, whole), coded.labels if is_scored else whole, strict=True)
            self.roster.request.ask(
                keyword, [name], self.roster.labels(name, coded._replace(labels=whole))
            )

    def ask_order(self) -> None:
        """The groups are sorted, unless their labels are of mixed kinds."""
        if not self._by_text:
            return
        texts = [
            text for text in self._by_text if self._is_scored or text.strip() not in ("", "-1")
        ]
        with suppress(TypeError):
            texts = sorted(texts, key=self._by_text.__getitem__)  # type: ignore[arg-type]
        if texts:
            self.roster.request.ask("group_order", texts)

    def named(self, texts: list[str], count: int) -> list[Hashable] | None:
        """The labels of the core's groups, or None if they have only their numbers."""
        if self.given is not None or not (texts or self._by_text):
            return self.given
        spelt = texts or map(str, range(count))
        labels = [self._by_text.get(text, _plain(text)) for text in spelt]
        return None if labels == list(range(count)) and not self._is_scored else labels


def _plain(text: str) -> Hashable:
    """A name that the core made, or cut from a cell or a heading."""
    return int(text) if text.isdecimal() and text == str(int(text)) else text


def ask_groups(labels: GroupLabels, groups: Any, asked: Mapping[str, Any]) -> None:
    """Asks for a number of groups, or for their names with any sizes."""
    request = labels.roster.request
    is_scalar = isinstance(groups, (str, bytes)) or getattr(groups, "ndim", None) == 0
    if is_scalar or not isinstance(groups, Iterable):
        request.ask("groups", [whole_number(groups, "groups", 32)])
        return
    labels.given = names = list(groups)
    if isinstance(groups, (set, frozenset)) or len(set(names)) < len(names) or not names:
        raise ValueError(f"groups is {groups!r}; it must list each group's name once, in order")
    request.ask("group_names", names)
    if isinstance(groups, Mapping):
        if asked.keys() & {"sizes", "min_size", "max_size"}:
            raise ValueError("groups gives each group's size, so the other sizes must be left out")
        request.ask("sizes", [_size(size, f"groups[{name!r}]") for name, size in groups.items()])


def ask_sizes(request: Request, sizes: Any) -> None:
    """Asks for a rule by its name, or for each group's size, share or range."""
    if isinstance(sizes, str):
        request.ask("sizes", [sizes])
        return
    listed = as_list(sizes, "sizes")
    if set(map(type, listed)) == {int}:  # thousands take too long to spell
        request.declare("ask", "sizes", longs=whole_numbers(listed, "sizes"))
    else:
        request.ask("sizes", [_size(each, "sizes") for each in listed])


def _size(size: Any, name: str) -> object:
    if isinstance(size, (tuple, list)) and len(size) == 2:
        least, most = (end if end is None else whole_number(end, name, 32) for end in size)
        return f"{1 if least is None else least}-{'' if most is None else most}"
    number = real_number(size, name, "a size, a share, or a range such as (3, 5)")
    return number if 0 < number < 1 else whole_number(size, name)
