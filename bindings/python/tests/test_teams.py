"""Numbers, sections, earlier rounds and wishes, as Python gives them."""

import datetime
import pickle

import numpy as np
import pandas as pd
import polars as pl
import pyarrow as pa
import pytest

import divpart
from divpart.sklearn import DiverseKFold

DICE = np.random.default_rng(7)
ROSTER = pd.DataFrame(
    {"sex": list("FM") * 18, "age": DICE.integers(18, 60, 36), "gpa": DICE.normal(3, 0.4, 36)}
)


@pytest.mark.parametrize(
    "form", [pd.DataFrame, pl.DataFrame, pa.table, lambda t: t.to_dict("list")]
)
def test_the_figures_are_those_of_the_groups(form):
    table = ROSTER.assign(gpa=ROSTER.gpa.mask(ROSTER.index < 3))
    a = divpart.assign(form(table), 3, balance=["age", "gpa"])
    assert list(a.by_attribute) == ["sex"]
    assert list(a.goals) == ["diversity", "balance"]
    numbers = table[["age", "gpa"]]
    groups = numbers.groupby(a.groups)
    gaps = (groups.mean() - numbers.mean()).abs() / numbers.std(ddof=0)
    assert a.mean_gap_bound <= a.mean_gap == pytest.approx(gaps.max().max())
    assert a.mean_gap < 0.05
    assert sorted(a.groups[:3]) == [0, 1, 2]
    assert a.by_number["gpa"].group_sds == pytest.approx(groups.std(ddof=0).gpa)
    assert "mean_gap=" in repr(pickle.loads(pickle.dumps(a)))
    assert "SD gap" in a._repr_html_()
    assert divpart.score(form(table), a.groups, balance=["age", "gpa"]).mean_gap == a.mean_gap


DAYS = [datetime.date(1970, 1, day) for day in (2, 3, 4, 5)]


@pytest.mark.parametrize(
    "dates",
    [
        DAYS,
        np.array(DAYS, "M8[D]"),
        np.array(DAYS, "M8[ns]"),
        pd.Series(pd.to_datetime(DAYS)),
        pd.Series(pd.to_datetime(DAYS, utc=True)),
        pl.Series(DAYS),
        pa.array(DAYS),
        pd.Series(pd.to_timedelta([1, 2, 3, 4], "D")),
    ],
)
def test_dates_count_in_days(dates):
    a = divpart.assign({"day": dates}, 2, balance="day")
    assert list(a.by_number["day"].group_means) == [2.5, 2.5]


@pytest.mark.parametrize(("cell", "words"), [(np.inf, "infinite in row 1"), ("old", "holds 'old'")])
def test_what_is_no_number_is_refused(cell, words):
    with pytest.raises(ValueError, match=words):
        divpart.assign({"age": [1, cell]}, 2, balance="age")


def test_earlier_rounds_are_columns_or_arrays():
    first = divpart.assign(ROSTER, 9, by="sex").groups
    table = ROSTER[["sex"]].assign(week1=first)
    expected = divpart.assign(table, 9, avoid="week1")
    assert expected.repeats == 0
    assert list(expected.by_attribute) == ["sex"]
    for avoid in (["week1"], first, [first], list(first), table[["week1"]], table.week1):
        assert (divpart.assign(table, 9, by="sex", avoid=avoid).groups == expected.groups).all()
    assert divpart.score(table, first, avoid=["week1", first]).repeats == 2 * 9 * 6
    with pytest.raises(ValueError, match="Did you mean 'week1'"):
        divpart.assign(table, 9, avoid=["weak1"])


def test_wishes_cost_no_earlier_goal():
    a = divpart.assign(list("AABB"), 2, rather_with={0: [1, 2]}, rather_not_with=[(1, 2)])
    assert (a.retention, a.wishes_met, a.unmet_wishes) == (1, 2, [(0, 1, True)])
    assert divpart.assign(list("AABB"), 2, by=[], rather_with=[(0, 1)]).wishes_met == 1


def test_sections_share_the_groups():
    table = {"section": list("a" * 8 + "b" * 5), "sex": list("FM" * 6 + "F")}
    a = divpart.assign(table, group_size=4, within="section")
    assert list(a.sizes) == [4, 4, 5]
    assert a.retention == 1


def test_a_score_names_the_broken_rules():
    table = {"origin": list("BHWWWW"), "team": list("xyxyxy")}
    s = divpart.score(table, "team", never_alone={"origin": [("B", "H")]}, pinned={2: "x"})
    assert len(s.broken_rules) == 1
    assert "B or H" in s.broken_rules[0]
    assert s.best.groups[0] == s.best.groups[1]
    assert s.best.groups[2] == 0


def test_folds_have_the_mean_of_a_skewed_target():
    y = DICE.lognormal(0, 1, 300)
    means = [y[test].mean() for _, test in DiverseKFold(5).split(y, y)]
    assert np.ptp(means) < 0.1 * y.std()
