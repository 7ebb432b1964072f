"""How long the command takes for a small class, which is nearly all start-up."""

import os
import subprocess
import sys
import tempfile
import time
from functools import partial

from .measure import ROOT, duration, header, row, timed

RUNS = 15
SECONDS_FOR_THE_ARCHIVE = 10


def of_the_command() -> None:
    """Each launcher beside the bare jar, which has no archive of classes."""
    launchers = {
        "`java -jar`": ["java", "-jar", f"{ROOT}/target/divpart.jar"],
        "`./divpart`": [f"{ROOT}/divpart"],
        "The wheel's command": [sys.executable, "-m", "divpart"],
    }
    header("Started by", "Time")
    with tempfile.TemporaryDirectory() as folder:
        request = ["assign", f"{ROOT}/examples/class.csv", "--by=gender,major", "-k4", "-o"]
        request.append(f"{folder}/groups.csv")
        # Byte code is cached, as it is after an install.
        cached = {**os.environ, "PYTHONPYCACHEPREFIX": folder, "PYTHONDONTWRITEBYTECODE": ""}
        for name, launcher in launchers.items():
            run = partial(
                subprocess.run, launcher + request, env=cached, check=True, capture_output=True
            )
            run()
            time.sleep(SECONDS_FOR_THE_ARCHIVE)
            row(name, duration(timed(run, RUNS)[1]))
