"""Chooses how to reach the Java core: in the native library, or else in a Java process."""

from __future__ import annotations

from collections.abc import Callable
from functools import cache

from . import _library
from ._progress import Watcher


@cache
def route() -> Callable[[bytes, Watcher | None], bytes]:
    """The function that exchanges a request for its reply."""
    if _library.library_path():
        return _library.exchange
    from . import _workers

    return _workers.exchange


def version() -> str:
    """The version of the core."""
    if _library.library_path():
        return str(_library.library().divpart_version().decode())
    from importlib import metadata

    return metadata.version("divpart")
