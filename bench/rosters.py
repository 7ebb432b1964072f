"""Rosters: time and memory, each in a process of its own."""

import multiprocessing
import os
import re
import subprocess
import tempfile
import warnings
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np

import divpart

from .measure import ROOT, duration, header, row, timed

THREE = (2, 42, 4)
FIVE = (2, 5, 7, 16, 15)
FINE = (2, 5, 12, 30, 70)


def made_up(rows: int, levels: tuple[int, ...]) -> dict[str, Any]:
    """Independent attributes whose i-th label has a share in proportion to 1/i."""
    dice = np.random.default_rng(0)
    columns = {}
    for index, count in enumerate(levels):
        weights = 1 / np.arange(1, count + 1)
        columns[f"a{index}"] = dice.choice(count, rows, p=weights / weights.sum()).astype(np.int8)
    return columns


def _solve(name: str, data: dict[str, Any], groups: int) -> None:
    warnings.simplefilter("ignore", divpart.DivpartWarning)  # the labels are numbers
    a, seconds = timed(lambda: divpart.assign(data, groups))
    at_bound = sum(each.retention == each.upper_bound for each in a.by_attribute.values())
    peak = int(re.findall(r"VmHWM:\s*(\d+)", Path("/proc/self/status").read_text())[0]) >> 10
    row(
        name,
        f"{groups:,}",
        duration(seconds),
        f"{peak} MB",
        "yes" if a.optimal else f"no: {a.retention / a.upper_bound:.1%} of the bound",
        f"{at_bound} of {len(data)}",
    )


def in_memory() -> None:
    """`assign` through the native library."""
    cases = [("300,000 rows, 3 attributes", made_up(300_000, THREE), 2)]
    cases += [("3,000 rows, 5 attributes", made_up(3_000, FIVE), groups) for groups in (600, 10)]
    cases += [
        (f"{rows:,} rows, 5 attributes", made_up(rows, FIVE), rows // 5)
        for rows in (10**4, 10**5, 10**6)
    ]
    cases += [
        (f"{rows:,} rows, 5 fine attributes", made_up(rows, FINE), rows // 30)
        for rows in (3_000, 30_000, 300_000)
    ]
    header(
        "Roster",
        "Groups",
        "Time",
        "Peak memory of the process",
        "Proved",
        "Attributes at their own bound",
    )
    for case in cases:
        process = multiprocessing.get_context("spawn").Process(target=_solve, args=case)
        process.start()
        process.join()


def from_a_file() -> None:
    """The command line on ten million rows of CSV, with a small heap."""
    rows = 10**7
    columns = made_up(rows, THREE)
    header("Ten million rows, 3 attributes and an id", "Time")
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "roster.csv")
        with path.open("w") as file:
            file.write("id,a0,a1,a2\n")
            file.writelines(
                map(
                    "p{},s{},t{},u{}\n".format,
                    range(rows),
                    *(column.tolist() for column in columns.values()),
                )
            )
        for shape, heap in (("--groups=10", "-Xmx1g"), ("--group-size=5", "-Xmx2g")):
            command = [
                str(ROOT / "divpart"),
                "assign",
                str(path),
                "--by=a0,a1,a2",
                "--id=id",
                shape,
                f"--output={folder}/out.csv",
            ]
            environment = {**os.environ, "JAVA_OPTS": heap}
            _, seconds = timed(
                partial(subprocess.run, command, env=environment, capture_output=True, check=True)
            )
            row(f"{shape}, {heap}", duration(seconds))
