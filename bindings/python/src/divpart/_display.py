"""Shows results as tables. Whatever is slow to import is imported on use."""

from __future__ import annotations

import importlib
from collections.abc import Callable, Hashable, Iterable, Mapping, Sequence
from typing import TYPE_CHECKING, Any, Literal

if TYPE_CHECKING:
    from fractions import Fraction

Backend = Literal["pandas", "polars", "pyarrow"]
_MOST_MEMBERS_SHOWN = 1000


def fraction(text: str | bytes | None) -> Fraction | None:
    """A fraction as the core writes it; results that version 0.1.0 pickled hold bytes."""
    from fractions import Fraction

    if text is None:
        return None
    return Fraction(text.decode() if isinstance(text, bytes) else text)


def did_you_mean(slip: object, known: Iterable[object]) -> str:
    """A question that names the nearest of these, if one is near."""
    from difflib import get_close_matches

    texts = {str(each).lower(): each for each in known}
    nearest = get_close_matches(str(slip).lower(), texts, n=1)
    return f" Did you mean {texts[nearest[0]]!r}?" if nearest else ""


def verdict(optimal: bool, upper_bound: float) -> str:
    """A sentence on how good an answer is."""
    return "That is the best possible." if optimal else f"No answer exceeds {upper_bound:.6g}."


def html_table(caption: str, header: Iterable[object], rows: Iterable[Iterable[object]]) -> str:
    """A table for a notebook, with all text escaped."""
    from html import escape

    def line(tag: str, cells: Iterable[object]) -> str:
        return "<tr>" + "".join(f"<{tag}>{escape(str(cell))}</{tag}>" for cell in cells) + "</tr>"

    body = "".join(line("td", row) for row in rows)
    head = line("th", header)
    return f"<p>{escape(caption)}</p><table><thead>{head}</thead><tbody>{body}</tbody></table>"


def html_groups(
    members: Callable[[], Mapping[Hashable, list[Any]]], count: int, caption: str = ""
) -> str:
    """Each group's members for a notebook, unless they are too many to look at."""
    if count > _MOST_MEMBERS_SHOWN:
        return ""
    rows = [(name, ", ".join(map(str, own))) for name, own in members().items()]
    return html_table(caption, ["group", "members"], rows)


def make_frame(
    backend: Backend, names: Sequence[Hashable], columns: Sequence[Any], index: Any = None
) -> Any:
    """A table of these columns; only pandas has an index."""
    if backend not in ("pandas", "polars", "pyarrow"):
        raise ValueError(f"backend is {backend!r}; it must be 'pandas', 'polars' or 'pyarrow'")
    module = importlib.import_module(backend)
    if backend == "pandas":
        frame = module.DataFrame(dict(enumerate(columns)), index=index)
        frame.columns = module.Index(names, tupleize_cols=False)
        return frame
    by_name = dict(zip(map(str, names), map(_of_one_type, columns), strict=True))
    if len(by_name) < len(names):
        raise ValueError(f"two labels are written alike, which {backend} cannot hold; use pandas")
    return module.DataFrame(by_name) if backend == "polars" else module.table(by_name)


def _of_one_type(column: Any) -> Any:
    """Only pandas holds labels of mixed kinds; the others get their text."""
    kinds = set(map(type, column)) - {type(None)} if isinstance(column, list) else set()
    if len(kinds) <= 1 or kinds == {int, float}:
        return column
    return [None if cell is None else str(cell) for cell in column]
