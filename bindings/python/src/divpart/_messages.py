"""What Python and the Java core exchange: a request of declarations, and a reply of figures.

org.divpart.bridge has the other side: `Inputs` and `Operations` list the kinds of declaration.
"""

from __future__ import annotations

import json
import struct
from array import array
from collections.abc import Iterable
from functools import partial
from typing import Any

from ._core import route
from ._progress import Watcher

Figures = dict[str, Any]

_LENGTHS = struct.Struct("=6I")
_ARRAY_OF_CODE = (
    dict.fromkeys("rR", ("reals", "d")) | dict.fromkeys("wL", ("longs", "q")) | {"I": ("ints", "i")}
)
_PLAIN_DECODER = json.JSONDecoder()


def _utf8(value: object) -> bytes:
    """Any name or label, without the zero byte that ends a text."""
    return str(value).replace("\0", "\\0").encode(errors="backslashreplace")


def _each_ended(texts: list[str]) -> bytes:
    """Texts are encoded all at once, unless one holds the zero that ends them."""
    joined = "\0".join([*texts, ""])
    if joined.count("\0") > len(texts):
        return b"".join([_utf8(text) + b"\0" for text in texts])
    return joined.encode(errors="backslashreplace")


class Request:
    """The inputs of one operation.

    Attributes:
        borrowed: The arrays that are declared by their addresses, and so must outlive the call.
        may_borrow: False if the declarations are to be kept, and so must hold their own values.
        sent: The last operation with its inputs, as it was packed. They may serve another.
    """

    def __init__(self, packed: bytes = b"") -> None:
        self._pieces: list[Any] = [packed]
        self.sent = b""
        self.may_borrow = True
        self.borrowed: list[Any] = []

    def declare(
        self,
        kind: str,
        name: object = None,
        *,
        ints: Any = b"",
        longs: Any = b"",
        reals: Any = b"",
        texts: Iterable[object] | None = None,
    ) -> None:
        """Adds an input. The arrays are contiguous, flat, and of int32, int64 and float64."""
        named = b"" if name is None else _utf8(name)
        text = b"" if texts is None else _each_ended(list(map(str, texts)))
        lengths = _LENGTHS.pack(len(kind), len(named), len(ints), len(longs), len(reals), len(text))
        self._pieces += (lengths, kind.encode(), named, ints, longs, reals, text)

    def ask(self, option: str, values: Iterable[object], place: int | None = None) -> None:
        """Adds an entry of the core's table of options, with the place of its column."""
        self.declare(
            "ask", option, texts=values, ints=b"" if place is None else array("i", [place])
        )

    def hand_back(self, row: Figures) -> None:
        """Declares the figures of a reply, as org.divpart.bridge.HandedBack reads them."""
        shapes = row["shapes"].split("|")[:-1]
        self.declare("figure", texts=shapes)
        for (name, value), shape in zip(row.items(), shapes, strict=False):
            items = (
                value if isinstance(value, (list, memoryview)) else [] if value is None else [value]
            )
            if shape[0] in _ARRAY_OF_CODE:
                field, code = _ARRAY_OF_CODE[shape[0]]
                self.declare("figure", name, **{field: array(code, items)})
            else:
                rows = [each for each in items if isinstance(each, dict)]
                self.declare(
                    "figure", name, ints=array("i", [len(rows)]), texts=() if rows else items
                )
                for each in rows:
                    self.hand_back(each)

    def packed(self) -> bytes:
        """The declarations so far, as the core reads them."""
        return b"".join(self._pieces)

    def perform(
        self, operation: str, watcher: Watcher | None = None, **arrays: Any
    ) -> list[Figures]:
        """The figures of each result. A long list of numbers is a memoryview."""
        inputs = len(self._pieces)
        self.declare(operation, **arrays)
        self.sent = self.packed()
        del self._pieces[inputs:]  # the inputs may serve another operation
        reply = route()(self.sent, watcher)
        end = reply.index(0)
        text = reply[:end].decode(errors="replace")
        decoder = _PLAIN_DECODER
        if end + 1 < len(reply):
            decoder = json.JSONDecoder(object_hook=partial(_attach, memoryview(reply)[end + 1 :]))
        results: list[Figures] = decoder.raw_decode(text)[0]
        return results


def _attach(binary: memoryview, found: Figures) -> Any:
    """The long list that an object in a reply stands for, or else the object."""
    if "format" not in found:
        return found
    return binary[found["start"] : found["end"]].cast(found["format"])
