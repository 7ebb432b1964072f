"""What the answers on a roster share: their notes, their members by name, and their texts."""

from __future__ import annotations

import warnings
from collections.abc import Hashable, Mapping, Sequence
from typing import Any, NamedTuple

from ._errors import DivpartWarning, Note, error_of
from ._messages import Figures, Request


class Columns(NamedTuple):
    """What the user calls a roster's columns, rows and groups."""

    attributes: Sequence[Hashable]
    tags: Sequence[Hashable]
    origins: Mapping[Hashable, int]
    """Each column of numbers, with what was taken from it, and its means must get back."""
    row_index: Any
    ids: Sequence[Any] | None
    groups: Sequence[Hashable] | None
    used: Sequence[Hashable]
    """Those that an option named."""


def notes_in(figures: Figures) -> list[Note]:
    """The notes of a reply."""
    return [
        Note(
            row["text"],
            row["option"] or None,
            list(row["members"]),
            list(row["groups"]),
            row["rule_passed_over"],
        )
        for row in figures["note_details"]
    ]


def raise_refusal(figures: Figures) -> None:
    """Raises the error that a reply stands for, if it does."""
    if "refused" in figures:
        (note,) = notes_in(figures)
        raise error_of(figures["refused"], note.text, note)


class Telling:
    """Has the core make an answer's summary, JSON and report, once one of them is wanted.

    It holds the request as it was sent, so later changes to the table do not reach them.
    """

    def __init__(self, command: str, request: Request, figures: Figures) -> None:
        self._command = command
        self._inputs = request.sent, request.borrowed
        self._figures = figures
        self._texts: Figures | None = None

    def texts(self) -> Figures:
        """All three, by name."""
        if self._texts is None:
            request = Request(self._inputs[0])
            request.hand_back(self._figures)
            (self._texts,) = request.perform("tell", name=self._command)
        return self._texts

    def __getstate__(self) -> dict[str, Any]:
        """A pickle has the texts, since only this version could read the request."""
        return {"_texts": self.texts()}


class Answer:
    """An answer that can tell of itself.

    Attributes:
        notes: What the user should know, as data, with any rule that was passed over first.
        warnings: Their texts.
    """

    # A schedule's rounds lack these, as do results that 0.3.0 or before pickled.
    notes: Sequence[Note] = ()
    _telling: Telling | None = None

    def _tell(self, figures: Figures, telling: Telling) -> None:
        """Warns at the line that called the public function."""
        self._telling = telling
        self.notes = notes_in(figures)
        self.warnings: list[str] = [note.text for note in self.notes]
        for text in self.warnings:
            warnings.warn(text, DivpartWarning, stacklevel=4)

    def _text(self, name: str) -> str:
        text: str | None = self._telling and self._telling.texts()[name]  # type: ignore[assignment]
        if text is None:
            raise ValueError(
                f"this has no {name}: a plan has no report, a round's texts are its schedule's, "
                "and a result of 0.3.0 or before has none"
            )
        return text

    def summary(self) -> str:
        """How good the answer is, in tables and sentences."""
        return self._text("summary")

    def to_json(self) -> str:
        """The answer with the fields of the command line's JSON, but groups count from 0."""
        return self._text("json")

    def to_html(self) -> str:
        """The report with its charts, as a page that needs no other file."""
        return self._text("report")

    def _passed_over(self) -> list[str]:
        return [
            f"A rule was passed over: {note.text}" for note in self.notes if note.rule_passed_over
        ]


def members_by_group(
    groups: Any, labels: Sequence[Hashable], ids: Sequence[Any] | None
) -> dict[Hashable, list[Any]]:
    """Each group's members, by their ids or else their rows. One who is absent is in none."""
    members: list[list[Any]] = [[] for _ in range(len(labels) + 1)]
    for member, group in zip(ids or range(len(groups)), groups.tolist(), strict=True):
        members[group].append(member)
    return dict(zip(labels, members, strict=False))
