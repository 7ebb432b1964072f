"""Runs the project's programs, and finds the tools that check what they write."""

import os
import shutil
import subprocess
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[3]


def run(*command, **options):
    done = subprocess.run(
        list(map(str, command)), capture_output=True, text=True, timeout=1200, **options
    )
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def cli(*arguments):
    return run(os.environ.get("DIVPART_COMMAND", ROOT / "divpart"), *arguments)


def tool(*names):
    """The first of these programs that is installed. Only CI must have one."""
    found = next(filter(None, map(shutil.which, names)), None)
    if found is None:
        (pytest.fail if os.environ.get("CI") else pytest.skip)(f"{names[0]} is not installed")
    return found
