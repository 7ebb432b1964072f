"""Exchanges messages with the core in Java processes, where there is no native library.

A process of its own survives a fork, and leaves the host free to start a JVM for something else.
org.divpart.bridge.Worker describes the frames.
"""

from __future__ import annotations

import atexit
import os
import struct
import subprocess
import sys
import tempfile
import threading
import time
from contextlib import suppress

from . import _java
from ._errors import error_of
from ._progress import Progress, Watcher

_HEADER, _REPORT = struct.Struct(">iq"), struct.Struct(">3d")
_PROGRESS = -1
_LONGEST_COMPLAINT = 1000
_LARGEST_REQUEST = 2**31 - 16

# Past one worker for each processor, another starts only when none has come free for this long.
_PATIENCE_SECONDS = 1.0

# Java itself must write nothing to the channel, so the user's option variables are left out too.
_OPTIONS = [_java.COLLECTOR, "-Xlog:disable", "-XX:+DisplayVMOutputToStderr"]


class _Worker:
    """One Java process, which answers one request at a time."""

    def __init__(self) -> None:
        # Ctrl-C is for Python to handle, and Windows would open a console.
        flags = 0
        if sys.platform == "win32":
            flags = subprocess.CREATE_NEW_PROCESS_GROUP | subprocess.CREATE_NO_WINDOW
        classes = _java.for_java(_java.jar())
        self._complaints = tempfile.TemporaryFile()  # noqa: SIM115 (hang_up closes it)
        self.process = subprocess.Popen(
            [*_java.command("jvm"), *_OPTIONS, "-cp", classes, "org.divpart.bridge.Worker"],
            bufsize=0,
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=self._complaints,
            env={
                name: value
                for name, value in os.environ.items()
                if name not in _java.OPTION_VARIABLES
            },
            start_new_session=sys.platform != "win32",
            creationflags=flags,
        )
        assert self.process.stdin is not None
        assert self.process.stdout is not None
        self._input, self._output = self.process.stdin, self.process.stdout

    def answer(self, request: bytes, watcher: Watcher | None) -> tuple[int, bytes]:
        """The status, and the reply or the error's message."""
        self._write(struct.pack(">i", len(request)))
        self._write(request)
        while True:
            status, length = _HEADER.unpack(self._read(_HEADER.size))
            body = self._read(length)
            if status != _PROGRESS:
                return status, body
            stop = watcher is not None and watcher(Progress(*_REPORT.unpack(body)))
            self._write(b"\1" if stop else b"\0")

    def _write(self, message: bytes) -> None:
        left = memoryview(message)
        try:
            while left:
                left = left[self._input.write(left) :]
        except OSError:  # a broken pipe or, on Windows, an invalid argument
            raise self._ended() from None

    def _read(self, length: int) -> bytes:
        pieces = []
        while length:
            pieces.append(self._output.read(min(length, 1 << 20)))
            if not pieces[-1]:
                raise self._ended()
            length -= len(pieces[-1])
        return b"".join(pieces)

    def _ended(self) -> RuntimeError:
        status = self.process.wait()
        self._complaints.seek(0)
        said = self._complaints.read(_LONGEST_COMPLAINT).decode(errors="replace").strip()
        return RuntimeError(
            f"divpart's Java process ended with status {status}; "
            + (f"it said: {said}" if said else "it may have been killed")
        )

    def hang_up(self) -> None:
        """Closes this process's ends of the pipes."""
        for pipe in (self._input, self._output, self._complaints):
            with suppress(OSError):
                pipe.close()

    def end(self) -> None:
        """Ends the Java process, whatever it is doing."""
        self.process.kill()
        self.hang_up()
        self.process.wait()


class _Pool:
    """The workers of this process."""

    def __init__(self) -> None:
        self.workers: set[_Worker] = set()
        self._idle: list[_Worker] = []
        self._changed = threading.Condition()
        self._last_change = 0.0

    def take(self) -> _Worker:
        """A worker that no one else uses until it is given back."""
        with self._changed:
            while (
                not self._idle
                and len(self.workers) >= (os.cpu_count() or 1)
                and time.monotonic() - self._last_change < _PATIENCE_SECONDS
            ):
                self._changed.wait(_PATIENCE_SECONDS)
            self._last_change = time.monotonic()
            while self._idle:
                worker = self._idle.pop()
                if worker.process.poll() is None:
                    return worker
                self.drop(worker)
            worker = _Worker()
            self.workers.add(worker)
            return worker

    def give_back(self, worker: _Worker) -> None:
        """Keeps a worker that has answered."""
        with self._changed:
            self._idle.append(worker)
            self._changed.notify()

    def drop(self, worker: _Worker) -> None:
        """Ends a worker that may be in the middle of an answer."""
        with self._changed:
            self.workers.discard(worker)
            self._changed.notify()
        worker.end()


_pool = _Pool()


def _leave_to_the_parent() -> None:
    global _pool
    for worker in _pool.workers:
        worker.hang_up()
        worker.process.returncode = 0  # so that the child neither waits for it nor warns of it
    _pool = _Pool()


@atexit.register
def _end_all() -> None:
    for worker in list(_pool.workers):
        _pool.drop(worker)


if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_leave_to_the_parent)


def exchange(request: bytes, watcher: Watcher | None) -> bytes:
    """The reply to a request. It raises whatever stopped the solve: the watcher, or an error."""
    if len(request) > _LARGEST_REQUEST:
        raise MemoryError("an input of over 2 GB needs the native library, which is for Linux")
    pool = _pool
    worker = pool.take()
    try:
        status, body = worker.answer(request, watcher)
    except BaseException:
        pool.drop(worker)
        raise
    pool.give_back(worker)
    if status:
        raise error_of(status, body.decode(errors="replace"))
    return body
