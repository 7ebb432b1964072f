import itertools
import math
import pickle
import threading
from collections import Counter
from fractions import Fraction

import numpy as np
import pandas as pd
import polars as pl
import pyarrow as pa
import pytest
from conftest import HARD
from hypothesis import given, settings
from hypothesis import strategies as st

import divpart


def simpson(part):
    return Fraction(sum(part) ** 2, sum(count * count for count in part))


def test_the_papers_example():
    p = divpart.partition([6, 14, 21], 2)
    assert p.runs == [(1, (3, 6, 10)), (1, (3, 8, 11))]
    assert list(p) == [p[0], p[-1]] == [(3, 6, 10), (3, 8, 11)]
    assert (p.min_diversity_exact, p.optimal, p.upper_bound) == (
        Fraction(361, 145),
        True,
        361 / 145,
    )
    assert p.epsilon == float(1 - Fraction(361, 145) / Fraction(1681, 673))
    assert divpart.diversity([12, 16, 20]) == 2.88
    assert divpart.diversity({"a": 0.5, "b": 0.25, "c": 0.25}, math.inf) == 2
    assert divpart.max_perfect_groups(np.array([6, 15, 21])) == 3


@settings(deadline=None, derandomize=True, database=None)
@given(st.lists(st.integers(0, 6), min_size=1, max_size=4).filter(lambda counts: sum(counts) > 1))
def test_two_groups_match_trying_every_split(counts):
    parts = list(itertools.product(*(range(count + 1) for count in counts)))[1:-1]
    best = max(min(simpson(part), simpson(np.subtract(counts, part).tolist())) for part in parts)
    assert divpart.partition(counts, 2).min_diversity_exact == best


@pytest.mark.parametrize(
    "kind", [tuple, iter, np.array, pd.Series, pl.Series, pa.array, np.float64, np.uint8]
)
def test_counts_of_any_kind(kind):
    assert divpart.partition(kind([5, 7]), np.int64(2)).runs == [(1, (2, 3)), (1, (3, 4))]


@pytest.mark.parametrize("kind", [dict, Counter, pd.Series])
def test_labels_are_kept(kind):
    p = divpart.partition(kind({"<b>": 5, "none": 0, "f": 7}), 2)
    assert p.types == ("<b>", "none", "f")
    assert p.labelled_runs == [(1, {"<b>": 2, "f": 3}), (1, {"<b>": 3, "f": 4})]
    assert [p.group_of("f", member) for member in range(7)] == [0, 0, 0, 1, 1, 1, 1]
    assert p.to_frame().to_dict("list") == {"<b>": [2, 3], "none": [0, 0], "f": [3, 4]}
    assert p.to_frame("polars")["f"].to_list() == p.to_frame("pyarrow")["f"].to_pylist() == [3, 4]
    assert "&lt;b&gt;" in p._repr_html_()
    assert "optimal=True" in repr(p)
    assert pickle.loads(pickle.dumps(p)) == p


def test_size_rules_and_orders_do_not_leak_into_the_next_call():
    assert [sum(part) for part in divpart.partition([8, 2], sizes=[7, 3])] == [7, 3]
    assert [sum(part) for part in divpart.partition([6, 15, 21], 2, min_size=20)] == [20, 22]
    assert divpart.partition([6, 15, 21], 2, order=1, sizes="even").min_diversity_exact is None
    assert divpart.partition([6, 15, 21], 2).min_diversity_exact == Fraction(98, 39)


def test_a_huge_number_of_groups_costs_nothing():
    p = divpart.partition([2**61 + 1, 2**60 - 3], 10**15)
    assert len(p) == 10**15
    assert p.group_of(0, 2**61) == 10**15 - 1
    assert min(simpson(part) for _, part in p.runs) == p.min_diversity_exact


@pytest.mark.parametrize(
    ("counts", "groups", "options", "error", "words"),
    [
        ([1, -2], 1, {}, ValueError, r"counts\[1\] is -2"),
        ([1.5, 2], 1, {}, ValueError, r"counts\[0\] is 1.5"),
        ([math.nan], 1, {}, ValueError, "nan"),
        ([2**64 + 5, 2], 1, {}, ValueError, "64-bit"),
        ([10**5000], 1, {}, ValueError, "64-bit"),
        (np.array([2**63 + 1], dtype=np.uint64), 1, {}, ValueError, "64-bit"),
        ([2**62, 1], 1, {}, ValueError, r"2\^62"),
        ([], 1, {}, ValueError, "empty"),
        ([0, 0], 1, {}, ValueError, "all zero"),
        (["3"], 1, {}, TypeError, "whole number"),
        ([True], 1, {}, TypeError, "whole number"),
        ("123", 1, {}, TypeError, "counts is str"),
        (None, 1, {}, TypeError, "counts is NoneType"),
        (np.ones((2, 2)), 1, {}, ValueError, "one dimension"),
        ([1, 2], 2**64 + 1, {}, ValueError, "groups is"),
        ([1, 2], 1.5, {}, ValueError, "groups is 1.5"),
        ([1, 2], None, {}, TypeError, "groups is missing"),
        ([1, 2], 1, {"order": math.nan}, ValueError, "order is NaN"),
        ([1, 2], 1, {"order": "2"}, TypeError, "order"),
        ([1, 2], 1, {"sizes": "odd"}, ValueError, "sizes is 'odd'"),
        ([1, 2], 1, {"sizes": "even", "min_size": 1}, ValueError, "left out"),
        ([1, 2], 2, {"max_size": 1}, ValueError, "hold at most 2"),
        ([1, 2], 1, {"time_limit": -1}, ValueError, "time limit"),
    ],
)
def test_bad_input_names_its_cause(counts, groups, options, error, words):
    with pytest.raises(error, match=words):
        divpart.partition(counts, groups, **options)


def test_progress_and_cancel():
    cancel, heard = threading.Event(), []

    def listen(progress):
        heard.append(progress)
        assert divpart.partition([5, 7], 2).optimal  # the library may be called again from here
        cancel.set()

    p = divpart.partition(HARD, 7, time_limit=math.inf, progress=listen, cancel=cancel)
    assert heard[0].value <= p.min_diversity * (1 + 1e-15) < heard[0].upper_bound
    with pytest.raises(ZeroDivisionError):
        divpart.partition(HARD, 7, time_limit=math.inf, progress=lambda _: 1 / 0)
    assert not divpart.partition(HARD, 7, time_limit=0.1).optimal


def test_a_table_gives_a_diversity_for_each_row():
    sites = [[1, 1], [1, 3], [0, 0]]
    expected = pytest.approx([2, 1.6, math.nan], nan_ok=True)
    assert divpart.diversity(sites) == expected
    assert divpart.diversity(np.array(sites)).tolist() == expected
    by_site = divpart.diversity(pd.DataFrame(sites, index=list("xyz")))
    assert (by_site.tolist(), by_site.index.tolist()) == (expected, ["x", "y", "z"])
    with pytest.raises(ValueError, match="in row 1"):
        divpart.diversity([[1, 1], [1, -1]])
