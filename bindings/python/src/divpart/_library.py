"""Exchanges messages with libdivpart, which is loaded on first use."""

from __future__ import annotations

import ctypes
import os
from collections.abc import Generator
from ctypes import c_char_p, c_double, c_int, c_size_t, c_void_p
from functools import cache
from typing import Any

from ._errors import error_of
from ._progress import Progress, Watcher

# A divpart_progress is read as its doubles. The context that follows it is not used.
_CALLBACK = ctypes.CFUNCTYPE(c_int, ctypes.POINTER(c_double))


class _Reply(ctypes.Structure):
    _fields_ = (("bytes", c_void_p), ("length", c_size_t), ("memory", c_void_p))


def library_path() -> str:
    """The library that the package bundles, or that a checkout has built; or nothing."""
    package = os.path.dirname(os.path.abspath(__file__))
    checkout = os.path.join(package, *[os.pardir] * 4)
    for folder in (package, os.path.join(checkout, "build", "lib")):
        path = os.path.join(folder, "libdivpart.so")
        if os.path.exists(path):
            return os.path.normpath(path)
    return ""


@cache
def library() -> ctypes.CDLL:
    """The functions of divpart.h that Python uses. ctypes releases the GIL during each."""
    loaded = ctypes.CDLL(library_path())
    loaded.divpart_version.restype = loaded.divpart_last_error.restype = c_char_p
    loaded.divpart_exchange.argtypes = (c_char_p, c_size_t, _CALLBACK, c_void_p)
    loaded.divpart_exchange_free.argtypes = (c_void_p,)
    loaded.divpart_exchange_free.restype = None
    return loaded


class _Line:
    """Serves one call at a time. Making a callback is slow, so these are reused.

    Python handles a signal only while it runs Python code, so the library calls back about twenty
    times a second. A plain function could be interrupted on entry, before its `try`, and ctypes
    would print the exception and drop it; a generator is resumed inside its `try`.
    """

    def __init__(self) -> None:
        self.watcher: Watcher | None = None
        self.raised: BaseException | None = None
        self.reply = _Reply()
        self.reply_address = ctypes.addressof(self.reply)
        listener = self._listen()
        next(listener)
        self.callback = _CALLBACK(listener.send)

    def _listen(self) -> Generator[int, Any, None]:
        stop = 0
        while True:
            try:
                while True:
                    report = yield stop
                    stop = int(self.watcher is not None and self.watcher(Progress(*report[:3])))
            except GeneratorExit:
                raise
            except BaseException as error:
                self.raised, stop = error, 1


_idle: list[_Line] = []
_bytes_at = ctypes.PYFUNCTYPE(ctypes.py_object, c_void_p, ctypes.c_ssize_t)(
    ("PyBytes_FromStringAndSize", ctypes.pythonapi)
)  # ctypes.string_at stops at 2 GB


def exchange(request: bytes, watcher: Watcher | None) -> bytes:
    """The reply to a request. It raises whatever stopped the solve: the watcher, or an error."""
    c = library()
    try:
        line = _idle.pop()
    except IndexError:
        line = _Line()
    try:
        line.watcher = watcher
        status = c.divpart_exchange(request, len(request), line.callback, line.reply_address)
        if line.raised is not None:
            raise line.raised
        if status:
            raise error_of(status, c.divpart_last_error().decode(errors="replace"))
        reply: bytes = _bytes_at(line.reply.bytes, line.reply.length)
        return reply
    finally:
        c.divpart_exchange_free(line.reply_address)
        line.watcher = line.raised = None
        _idle.append(line)
