"""The command line on the JVM, the C example and Python give the same answers."""

import json
import re

import pandas as pd
import pytest
from conftest import HARD, ROOT, cli, run

import divpart


def test_one_version():
    assert cli("--version") == f"divpart {divpart.__version__}\n"


@pytest.mark.native
def test_a_solve_that_uses_up_the_default_effort():
    runs = divpart.partition(HARD, 7).runs
    printed = json.loads(
        cli("split", "--counts", ",".join(map(str, HARD)), "--groups", 7, "--json")
    )
    assert [(each["repeat"], tuple(each["counts"])) for each in printed["runs"]] == runs
    lines = run(ROOT / "build/c/split", 7, *HARD).splitlines()[:-1]
    assert lines == [f"{repeat} x {' '.join(map(str, counts))}" for repeat, counts in runs]


def test_a_roster_with_bins_and_rules():
    roster = ROOT / "examples/class.csv"
    arguments = [
        "--by",
        "gender,major,age",
        "--bins",
        "age=3",
        "--groups",
        4,
        "--seed",
        9,
        "--id",
        "name",
    ]
    printed = json.loads(
        cli("assign", roster, *arguments, "--rules", ROOT / "examples/rules.csv", "--json")
    )
    rules = {
        "together": [[0, 1]],
        "apart": [[2, 3, 4]],
        "pinned": {5: 1},
        "never_alone": {"gender": ["F"]},
    }
    a = divpart.assign(
        pd.read_csv(roster), 4, by=["gender", "major", "age"], bins={"age": 3}, seed=9, **rules
    )
    assert printed["groups"] == (a.groups + 1).tolist()


def test_cpp_wraps_every_function_of_c():
    symbols = set(re.findall(r"divpart_\w+", (ROOT / "bindings/c/symbols.txt").read_text()))
    wrapped = set(re.findall(r"divpart_\w+", (ROOT / "bindings/c/include/divpart.hpp").read_text()))
    assert symbols - wrapped == {"divpart_exchange", "divpart_exchange_free"}  # Python's own
