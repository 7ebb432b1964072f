"""Keeps the rows of an earlier split where they are, and places only the new ones."""

from __future__ import annotations

from typing import Any

import numpy as np
from numpy.typing import NDArray

from ._columns import encode
from ._measurements import measurements

_NEW = -1


class EarlierSplit:
    """The part that each row is in already.

    Each part's old rows become one pinned block, so the search follows the new rows alone.

    Attributes:
        parts: Each row's part, or -1 for a new one.
    """

    def __init__(self, previous: Any, count: int, samples: int) -> None:
        values = np.nan_to_num(measurements(previous, "previous").values, nan=_NEW)
        if len(values) != samples:
            raise ValueError(f"previous has {len(values)} rows; there are {samples} samples")
        wrong = ~np.isin(values, range(_NEW, count))
        if wrong.any():
            raise ValueError(
                f"previous is {values[wrong][0]:g} in row {wrong.argmax()}; "
                f"it must be from 0 to {count - 1}, or None for a new row"
            )
        self.parts = values.astype(np.int64)

    def settled(self, keys: Any) -> NDArray[np.int64]:
        """The same parts, but a new row has that of the first old one with its key."""
        if keys is None:
            return self.parts
        codes, labels = encode(keys, "groups")
        old = np.flatnonzero((self.parts >= 0) & (codes >= 0))[::-1]
        part_of_key = np.full(len(labels) + 1, _NEW)
        part_of_key[codes[old]] = self.parts[old]
        return np.where(self.parts >= 0, self.parts, part_of_key[codes])

    def rules(self, keys: Any) -> dict[str, Any]:
        """The arguments of `assign` that keep the old rows, and equal keys, together."""
        parts = self.settled(keys)
        own = np.arange(len(parts)) if keys is None else encode(keys, "groups").codes.astype(int)
        own = np.where(own < 0, len(parts) + np.arange(len(parts)), own)
        held, firsts = np.unique(parts, return_index=True)
        pinned = {int(row): int(part) for part, row in zip(held, firsts, strict=True) if part >= 0}
        return {"together": np.where(parts >= 0, -1 - parts, own), "pinned": pinned}

    def sizes(self, wanted: list[int], keys: Any) -> list[int]:
        """The sizes nearest to those wanted in which no old row has to move."""
        parts = self.settled(keys)
        held = np.bincount(parts[parts >= 0], minlength=len(wanted))
        lacking = np.maximum(np.array(wanted) - held, 0)
        given = np.cumsum(lacking) * (len(parts) - held.sum()) // max(1, lacking.sum())
        return [int(size) for size in held + np.diff(given, prepend=0)]
