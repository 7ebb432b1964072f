"""What a Python caller feels: overheads, time limits and Ctrl-C."""

import math
import os
import signal
import statistics
import subprocess
import sys
import tempfile
import threading
import time
from functools import partial

import divpart

from .measure import duration, header, row, timed
from .rosters import made_up

HARD = [3 + 9000 // (kind + 1) + kind * 7 % 11 for kind in range(150)]
FIRST_CALL = (
    "import time, numpy; start = time.perf_counter(); import divpart;"
    "divpart.partition([6, 14, 21], 2); print(time.perf_counter() - start)"
)


def _first_call() -> float:
    """With byte code cached, as it is after an install."""
    with tempfile.TemporaryDirectory() as cache:
        environment = {**os.environ, "PYTHONPYCACHEPREFIX": cache, "PYTHONDONTWRITEBYTECODE": ""}
        return statistics.median(
            float(subprocess.check_output([sys.executable, "-c", FIRST_CALL], env=environment))
            for _ in range(9)
        )


def _time_to_stop(after: float) -> float:
    signal.signal(signal.SIGINT, signal.default_int_handler)
    start = time.perf_counter()
    try:
        threading.Timer(after, os.kill, (os.getpid(), signal.SIGINT)).start()
        divpart.partition(HARD, 7, time_limit=math.inf)
    except KeyboardInterrupt:
        pass
    return time.perf_counter() - start - after


def from_python() -> None:
    """Prints the table."""
    header("Measure", "Figure")
    row(
        "`partition([6, 14, 21], 2)`, median",
        duration(timed(lambda: divpart.partition([6, 14, 21], 2), 20_000)[1]),
    )
    row("Import and first call, beyond importing NumPy", duration(_first_call()))
    row(
        "Ctrl-C to `KeyboardInterrupt`, worst of 10",
        duration(max(_time_to_stop(0.1 + i / 137) for i in range(10))),
    )
    row(
        "A solve that uses up the default effort",
        duration(timed(lambda: divpart.partition(HARD, 7))[1]),
    )
    for limit in (0.1, 1):
        row(
            f"The same with a limit of {limit} s",
            duration(timed(partial(divpart.partition, HARD, 7, time_limit=limit))[1]),
        )
    labels = made_up(10**7, (10,))
    row(
        "`assign` of ten million labels of 10 classes to 10 groups",
        duration(timed(partial(divpart.assign, labels, 10), 3)[1]),
    )
