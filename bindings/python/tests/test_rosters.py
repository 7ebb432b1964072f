import pickle
from fractions import Fraction

import numpy as np
import pandas as pd
import polars as pl
import pyarrow as pa
import pytest

import divpart

KINDS = ["b", "a", None, "b", "c", "a", None, "b", "c", "b", "a", "b"]
AGES = [30, 21, 22, None, 40, 41, 23, 24, None, 50, 51, 25]
COLUMNS = {"kind": KINDS, "age": AGES}
NUMBERS = [{"a": 7.0, "b": -0.5, "c": 3.0, None: float("nan")}[kind] for kind in KINDS]
CODES = np.array([{"a": 1, "b": 0, "c": 3, None: 2}[kind] for kind in KINDS])
DAYS = np.where(CODES == 2, np.datetime64("NaT", "D"), CODES.astype("datetime64[D]"))


@pytest.mark.parametrize(
    "labels",
    [
        iter(KINDS),
        NUMBERS,
        np.array(KINDS, dtype=object),
        np.array(NUMBERS),
        DAYS,
        np.ma.masked_equal(CODES, 2),
        np.ma.masked_equal(CODES.astype(np.uint64) + np.uint64(2**63 + 2**31 - 2), 2**63 + 2**31),
        np.ma.masked_equal(CODES * 10**12, 2 * 10**12),
        pd.Series(KINDS, index=range(100, 88, -1)),
        pd.Series(KINDS, dtype="string"),
        pd.Categorical(KINDS, categories=["z", "c", "b", "a"]),
        pd.array(NUMBERS, dtype="Float64"),
        pd.Series(KINDS, dtype="string").tolist(),
        pl.Series(KINDS),
        pl.Series(KINDS, dtype=pl.Categorical),
        pl.Series(KINDS, dtype=pl.Enum(["z", "c", "b", "a"])),
        pl.Series([None if row == 2 else number for row, number in enumerate(NUMBERS)]),
        pa.array(KINDS),
        pa.array(NUMBERS),
        pa.chunked_array(
            [pa.array(KINDS[:5]).dictionary_encode(), pa.array(KINDS[5:]).dictionary_encode()]
        ),
    ],
)
def test_every_kind_of_column_gives_the_same_groups(labels):
    a = divpart.assign(labels, 3)
    (summary,) = a.by_attribute.values()
    assert (summary.missing, summary.categories) == (2, 4)
    assert a.groups.tolist() == divpart.assign(KINDS, 3).groups.tolist()


@pytest.mark.parametrize(
    "kind",
    [
        pd.DataFrame,
        pl.DataFrame,
        pl.LazyFrame,
        pa.table,
        pa.record_batch,
        lambda columns: pd.DataFrame(columns).to_dict("records"),
    ],
)
def test_every_kind_of_table_gives_the_same_groups(kind):
    options = {"by": ["kind", "age"], "bins": {"age": 2}, "seed": 3}
    a = divpart.assign(kind(COLUMNS), group_size=4, **options)
    assert a.groups.tolist() == divpart.assign(COLUMNS, 3, **options).groups.tolist()
    assert (a.by_attribute["age"].missing, a.by_attribute["age"].categories) == (2, 3)


def test_arrays_of_rows():
    rows = [[0, 0], [0, 1], [1, 0], [1, 1]]
    for data in (rows, np.array(rows), np.array(list(map(tuple, rows)), dtype="i4,i4")):
        groups = divpart.assign(data, 2).groups
        assert groups[0] == groups[3] != groups[1] == groups[2]


def test_results_show_themselves_and_keep_the_index():
    frame = pd.DataFrame({"<i>": KINDS}, index=list("abcdefghijkl"))
    a = pickle.loads(pickle.dumps(divpart.assign(frame, 3)))
    assert frame.join(a.to_frame())["group"].tolist() == a.groups.tolist()
    assert a.summary_frame("polars")["retention"].to_list() == [a.retention]
    assert "&lt;i&gt;" in a._repr_html_()
    assert "members=12, groups=3" in repr(a)


def test_rules():
    data = {"kind": list("AABBAB"), "home": [1, 1, None, None, 2, 3]}
    for together in (
        [[0, 1]],
        [{0, 1}],
        np.array([[0, 1]]),
        "home",
        data["home"],
        pd.Series(data["home"]),
    ):
        a = divpart.assign(data, 2, by="kind", together=together, pinned={1: 1}, apart=[(2, 3)])
        assert a.groups[0] == a.groups[1] == 1
        assert a.groups[2] != a.groups[3]
        assert a.retention_exact == Fraction(9, 10)
    assert list(divpart.assign(data, 2, together="home").by_attribute) == ["kind"]
    a = divpart.assign({"g": list("MMMMMMMMFFFF")}, 3, never_alone={"g": ["F"]})
    assert (a.retention_exact, a.optimal) == (Fraction(5, 9), True)


def test_impossible_rules_raise_and_the_error_pickles():
    with pytest.raises(divpart.InfeasibleError, match="member 0 and member 1") as raised:
        divpart.assign(KINDS, 2, together=[[0, 1]], apart=[[0, 1]])
    assert pickle.loads(pickle.dumps(divpart.InfeasibleError("none", proved=False))).proved is False
    assert raised.value.proved


def test_warnings_reach_the_caller():
    with pytest.warns(divpart.DivpartWarning, match="identifier"):
        divpart.assign([f"p{row}" for row in range(20)], 2)


def test_score_takes_any_labels_or_a_column():
    data = {"kind": list("ABAAABB"), "team": ["y", "y", "x", "x", "x", "y", "y"]}
    for s in (divpart.score(data, "team"), divpart.score(data, data["team"], by=["kind"])):
        assert (s.retention_exact, s.best.retention_exact) == (Fraction(25, 49), Fraction(45, 49))
        assert (s.by_attribute["kind"].worst_group, s.group_labels, s.best.sizes.tolist()) == (
            "x",
            ["x", "y"],
            [3, 4],
        )
    assert divpart.score(data["kind"], np.array([10, 10, 30, 30, 30, 10, 10])).group_labels == [
        10,
        30,
    ]
    with pytest.raises(ValueError, match="is empty for member 1"):
        divpart.score(["A", "B"], [0, None])


@pytest.mark.parametrize(
    ("data", "options", "error", "words"),
    [
        (COLUMNS, {"by": ["Knid"]}, ValueError, "Did you mean 'kind'"),
        (COLUMNS, {"bins": {"kind": 2}}, ValueError, "must hold numbers"),
        (COLUMNS, {"bins": {"age": 1}}, ValueError, "at least 2"),
        (COLUMNS, {"group_size": 3}, ValueError, "only one"),
        (COLUMNS, {"together": [0, 1]}, ValueError, "lists of rows"),
        (COLUMNS, {"together": [[0, 2**32]]}, ValueError, "32-bit"),
        (COLUMNS, {"apart": [[0, -1]]}, ValueError, "member -1"),
        (COLUMNS, {"pinned": [3]}, TypeError, "pinned holds 3"),
        ({"a": [1, 2], "b": [1]}, {}, ValueError, "'b' has 1 rows"),
        ([], {}, ValueError, "empty"),
        ("AABB", {}, TypeError, "data is str"),
        ([{1}, {2}], {}, TypeError, "cannot be a label"),
    ],
)
def test_bad_input_names_its_cause(data, options, error, words):
    with pytest.raises(error, match=words):
        divpart.assign(data, 2, **options)
