import os
import subprocess
import sys
from pathlib import Path

from programs import ROOT, cli, run, tool

import divpart

__all__ = ["HARD", "ROOT", "cli", "python", "run", "tool"]

# No effort proves the best split of these into seven, so a solve runs until it is stopped.
HARD = [3 + 9000 // (kind + 1) + kind * 7 % 11 for kind in range(150)]

# So that processes started by the tests, by joblib or by multiprocessing find the package.
os.environ["PYTHONPATH"] = os.pathsep.join(
    map(str, [Path(divpart.__file__).parents[1], ROOT / "src/test/python", Path(__file__).parent])
)


def python(code):
    done = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, timeout=120)
    assert (done.returncode, done.stderr) == (0, "")
    return done.stdout
