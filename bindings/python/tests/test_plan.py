"""Plans for tables that are only counted."""

import itertools
import json
import pickle

import numpy as np
import pandas as pd
import pytest
from conftest import cli

import divpart

TABLE = pd.DataFrame(itertools.product("abc", range(5), range(9)), columns=["site", "age", "job"])
TABLE["n"] = np.random.default_rng(0).integers(1, 15 * 10**9, len(TABLE))


@pytest.mark.parametrize("sizes", [None, [0.8, 0.1, 0.1]])
def test_a_trillion_members_are_perfect(sizes):
    p = divpart.plan(TABLE, None if sizes else 7, count="n", keep="proportions", sizes=sizes)
    assert (p.counts.sum(axis=1) == TABLE.n).all()
    shares = p.sizes / p.sizes.sum() if sizes else np.full(7, 1 / 7)
    for name in ("site", "age", "job"):
        counts = p.to_frame().groupby(TABLE[name]).sum().to_numpy()
        assert np.abs(counts - np.outer(counts.sum(axis=1), shares)).max() < 1
    assert (p.optimal, p.share_gap < 1) == (True, True)
    assert (p.group_of(3, p.counts[3, 0] - 1), p.group_of(3, p.counts[3, 0])) == (0, 1)
    assert repr(pickle.loads(pickle.dumps(p))) == repr(p)


def test_missing_members_are_counted_in_full():
    p = divpart.plan({"x": ["a", None], "count": [7, 10**11]}, 2)
    assert p.by_attribute["x"].missing == 10**11


def test_the_command_line_gives_the_same_plan(tmp_path):
    TABLE.to_csv(tmp_path / "counts.csv", index=False)
    arguments = ["plan", tmp_path / "counts.csv", "--by=site,age,job", "-k5", "--seed=3"]
    p = divpart.plan(TABLE, 5, count="n", seed=3)
    assert json.loads(cli(*arguments, "--json"))["counts"] == p.counts.tolist()
    assert cli(*arguments).splitlines()[1] == ",".join(map(str, ["a", 0, 0, *p.counts[0]]))


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ({"count": "m"}, "count names 'm'"),
        ({"count": [1, 2]}, "one for each of the 135 rows"),
        ({"count": -TABLE.n}, "must not be negative"),
        ({"count": TABLE.n + 0.5}, "whole number"),
        ({"count": "n", "sizes": "free"}, "even or listed"),
    ],
)
def test_bad_input_is_named(arguments, words):
    with pytest.raises(ValueError, match=words):
        divpart.plan(TABLE, 3, by="site", **arguments)


def test_a_plan_of_counts_alone_names_what_it_lacks():
    with pytest.raises(divpart.RequestError, match="no attribute") as refused:
        divpart.plan({"count": [4, 4]}, 2)
    assert refused.value.note.option == "by"
