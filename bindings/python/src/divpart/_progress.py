"""Watching and stopping a solve."""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple, Protocol


class Progress(NamedTuple):
    """How far a solve has come."""

    value: float
    """The best so far: a partition's least diversity; a roster's least retention or share gap."""
    upper_bound: float
    """What no answer can beat, as far as is proved."""
    seconds: float
    """The time since the solve began."""


class Event(Protocol):
    """Something like a `threading.Event`."""

    def is_set(self) -> bool:
        """Whether to stop."""


# Hears a report, and says whether to stop.
Watcher = Callable[[Progress], bool]


def watcher_of(
    progress: Callable[[Progress], object] | None, cancel: Event | None
) -> Watcher | None:
    """The user's two arguments as one function, if there is either."""
    if progress is None and cancel is None:
        return None
    if progress is not None and not callable(progress):
        raise TypeError(f"progress is {progress!r}; it must be a function")
    if cancel is not None and not hasattr(cancel, "is_set"):
        raise TypeError(f"cancel is {cancel!r}; it must be like a threading.Event")

    def watch(report: Progress) -> bool:
        if progress is not None:
            progress(report)
        return cancel is not None and cancel.is_set()

    return watch
