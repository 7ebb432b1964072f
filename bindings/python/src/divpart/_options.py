"""Options for one solve, and the callback through which Ctrl-C and progress pass."""

from __future__ import annotations

from array import array
from collections.abc import Callable, Generator, Iterable
from ctypes import byref, c_void_p
from typing import Any, Literal, NamedTuple, Protocol

from ._library import PROGRESS_CALLBACK, check, library
from ._numbers import address, as_list, real_number, whole_number, whole_numbers

Sizes = Literal["free", "even"] | Iterable[float] | None
Keep = Literal["diversity", "proportions"]

_NO_MAXIMUM = 2**63 - 1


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


class Solve:
    """The C options of one solve at a time. Making a callback is slow, so these are reused.

    Python handles a signal only while it runs Python code, so the library calls back about twenty
    times a second. A plain function could be interrupted on entry, before its `try`, and ctypes
    would print the exception and drop it; a generator is resumed inside its `try`.
    """

    def __init__(self) -> None:
        self.handle = c_void_p()
        self._is_default = False
        self._progress: Callable[[Progress], object] | None = None
        self._cancel: Event | None = None
        self._raised: BaseException | None = None
        listener = self._listen()
        next(listener)
        self._callback = PROGRESS_CALLBACK(listener.send)

    def _listen(self) -> Generator[int, Any, None]:
        stop = 0
        while True:
            try:
                while True:
                    report = yield stop
                    if self._progress is not None:
                        self._progress(Progress(*report[:3]))
                    stop = int(self._cancel is not None and self._cancel.is_set())
            except GeneratorExit:
                raise
            except BaseException as error:
                self._raised, stop = error, 1

    def configure(
        self,
        order: float,
        time_limit: float | None,
        seed: int,
        progress: Callable[[Progress], object] | None,
        cancel: Event | None,
    ) -> None:
        """Starts from the default options, and sets those that differ."""
        if not self._is_default:
            stale, self.handle = self.handle, c_void_p()
            library().divpart_options_free(stale)
            check(library().divpart_options_new(byref(self.handle)))
            check(library().divpart_options_set_progress(self.handle, self._callback, None))
            self._is_default = True
        if type(order) is not int or order != 2:
            self._set("order", real_number(order, "order"))
        if time_limit is not None:
            self._set("time_limit", real_number(time_limit, "time_limit", "a number of seconds"))
        if seed:
            self._set("seed", seed)
        if progress is not None and not callable(progress):
            raise TypeError(f"progress is {progress!r}; it must be a function")
        if cancel is not None and not hasattr(cancel, "is_set"):
            raise TypeError(f"cancel is {cancel!r}; it must be like a threading.Event")
        self._progress, self._cancel = progress, cancel

    def set_sizes(self, sizes: Sizes, min_size: int | None, max_size: int | None) -> None:
        """Sets the one rule that these arguments describe, if any."""
        is_free = isinstance(sizes, str) and sizes == "free"
        if min_size is not None or max_size is not None:
            if sizes is not None and not is_free:
                raise ValueError(f"sizes is {sizes!r}, so min_size and max_size must be left out")
            self._set(
                "size_range",
                1 if min_size is None else whole_number(min_size, "min_size"),
                _NO_MAXIMUM if max_size is None else whole_number(max_size, "max_size"),
            )
        elif isinstance(sizes, str):
            if sizes not in ("free", "even"):
                raise ValueError(
                    f"sizes is {sizes!r}; it must be 'free', 'even' or a list of sizes"
                )
            self._set(f"{sizes}_sizes")
        elif sizes is not None:
            listed = _listed(sizes)
            kind = "size_shares" if listed.typecode == "d" else "size_list"
            self._set(kind, address(listed), len(listed))

    def _set(self, option: str, *values: object) -> None:
        self._is_default = False
        check(getattr(library(), "divpart_options_set_" + option)(self.handle, *values))

    def finish(self, status: int) -> None:
        """Raises whatever stopped the solve: an exception in the callback, or its own error."""
        raised, self._raised = self._raised, None
        if raised is not None:
            raise raised
        check(status)

    def release(self) -> None:
        """Gives this back for another solve."""
        self._progress = self._cancel = self._raised = None
        _idle.append(self)


_idle: list[Solve] = []


def take_solve() -> Solve:
    """A `Solve` that no one else uses until it is released."""
    try:
        return _idle.pop()
    except IndexError:
        return Solve()


def listed_sizes(sizes: Sizes) -> list[float] | None:
    """The sizes if they are a list, which then also says how many groups there are."""
    return None if sizes is None or isinstance(sizes, str) else list(_listed(sizes))


def _listed(sizes: Iterable[float]) -> array[Any]:
    """Whole sizes, or shares if all are between 0 and 1."""
    values = as_list(sizes, "sizes")
    if values and all(hasattr(value, "__float__") and 0 < value < 1 for value in values):
        return array("d", map(float, values))
    return whole_numbers(values, "sizes")
