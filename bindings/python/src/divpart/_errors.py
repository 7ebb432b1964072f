"""The package's exceptions and its warning."""

from __future__ import annotations

from typing import NamedTuple


class Note(NamedTuple):
    """Something that the user should know about a request, or why it was refused."""

    text: str
    option: str | None
    """The argument that it concerns, if there is a single one."""
    members: list[int]
    """The rows of those whom it concerns."""
    groups: list[int]
    """The numbers of the groups that it names."""
    rule_passed_over: bool
    """Whether a hard rule was not applied, since a name or a label is no one's."""


class RequestError(ValueError):
    """A request that was refused.

    Attributes:
        note: The message as data, if the request was on a roster.
    """

    note: Note | None = None


class InfeasibleError(RequestError):
    """No grouping keeps the rules, or none was found. The message names the rules at fault.

    Attributes:
        proved: True if the rules are impossible; False if more time might still find a grouping.
    """

    def __init__(self, message: str, proved: bool = True) -> None:
        super().__init__(message)
        self.proved = proved


class DivpartWarning(UserWarning):
    """A request may not mean what was intended; the answer's `notes` have the same as data."""


# The values of divpart_status in divpart.h.
_INVALID_ARGUMENT, _INFEASIBLE, _NONE_FOUND, _OUT_OF_MEMORY = 1, 2, 3, 4


def error_of(status: int, message: str, note: Note | None = None) -> Exception:
    """The exception for a call that failed."""
    if status in (_INVALID_ARGUMENT, _INFEASIBLE, _NONE_FOUND):
        is_of_rules = status != _INVALID_ARGUMENT
        error = (
            InfeasibleError(message, status == _INFEASIBLE)
            if is_of_rules
            else RequestError(message)
        )
        error.note = note
        return error
    return MemoryError(message) if status == _OUT_OF_MEMORY else RuntimeError(message)


def refusal(argument: str, fault: str) -> Exception:
    """The exception for a fault in one argument."""
    note = Note(f"{argument} {fault}", argument, [], [], False)
    return error_of(_INVALID_ARGUMENT, note.text, note)
