"""`balance` takes vectors in every form, and a target keeps its whole distribution."""

import numpy as np
import pandas as pd
import polars as pl
import pyarrow as pa
import pytest
from scipy import sparse
from scipy.stats import ks_2samp

import divpart
from divpart.sklearn import DiverseKFold, train_test_split

TABLE = np.random.default_rng(0).integers(9, size=(12, 3)).astype(float)
LABELS = list("ab") * 6


def by_columns():
    columns = {f"x{index}": column for index, column in enumerate(TABLE.T)}
    return divpart.assign({"c": LABELS, **columns}, 3, balance=list(columns))


@pytest.mark.parametrize(
    "given",
    [
        TABLE,
        np.asfortranarray(TABLE),
        np.repeat(TABLE, 2, axis=1)[:, ::2],
        TABLE[::-1].copy()[::-1],
        TABLE.astype("f4"),
        TABLE.astype(">f8"),
        TABLE.astype("i2"),
        TABLE.tolist(),
        pd.DataFrame(TABLE),
        sparse.csr_matrix(TABLE),
    ],
)
def test_a_matrix_is_its_columns(given):
    found = divpart.assign({"c": LABELS}, 3, balance=given)
    assert found.groups.tolist() == by_columns().groups.tolist()
    assert found.by_number["balance[2]"].mean == pytest.approx(TABLE[:, 2].mean())


@pytest.mark.parametrize(
    "data",
    [
        {"c": LABELS, "v": TABLE},
        pd.DataFrame({"c": LABELS, "v": list(TABLE)}),
        pl.DataFrame({"c": LABELS, "v": TABLE}),
        pl.DataFrame({"c": LABELS, "v": TABLE.tolist()}),
        pa.table({"c": LABELS, "v": TABLE.tolist()}),
    ],
)
def test_a_column_of_vectors_is_its_columns(data):
    found = divpart.assign(data, 3, balance="v")
    assert found.groups.tolist() == by_columns().groups.tolist()
    assert list(found.by_number) == ["v[0]", "v[1]", "v[2]"]


def test_the_data_may_be_the_matrix():
    assert not divpart.assign(TABLE, 3, balance=TABLE).by_attribute


def test_a_member_with_no_vector_has_no_values():
    found = divpart.assign({"v": [None, *TABLE[1:].tolist()]}, 3, balance="v")
    assert [each.missing for each in found.by_number.values()] == [1, 1, 1]


@pytest.mark.parametrize(
    ("vectors", "message"),
    [
        ([[1, 2], [3], [4, 5], [6, 7]], "no vector of 2 numbers in row 1"),
        (np.zeros((3, 2)), "has 3 rows"),
        (np.zeros((4, 2, 2)), "has the shape"),
        (np.full((4, 2), "a"), "must hold numbers"),
        (np.full((4, 2), np.inf), r"v\[0\]"),
    ],
)
def test_bad_vectors_are_named(vectors, message):
    with pytest.raises(ValueError, match=message):
        divpart.assign({"c": list("abab"), "v": vectors}, 2, balance="v")


def test_the_summary_names_the_outlier():
    found = divpart.assign({"x": range(100), "r": [1] + [0] * 99}, 10, balance=["x", "r"])
    assert (found.worst_number, found.outlier) == ("r", 0)
    assert "worst_number='r', outlier=0" in repr(found)
    assert "where member 0 lies far from the rest" in found._repr_html_()


@pytest.mark.parametrize("samples", [4000, 4003])
def test_a_skewed_target_keeps_its_distribution(samples):
    y = np.random.default_rng(1).lognormal(size=samples)
    for _, test in DiverseKFold(4, shuffle=True, random_state=0).split(y, y):
        assert ks_2samp(y[test], y).statistic < 0.004
        assert (y[test] > np.quantile(y, 0.98)).sum() in (20, 21)
    _, test = train_test_split(y, stratify=y, test_size=0.23, random_state=0)
    assert ks_2samp(test, y).statistic < 0.008  # a random split has about 0.025


def test_the_tails_are_shared_beside_groups():
    y = np.random.default_rng(1).lognormal(size=2000)
    for _, test in DiverseKFold(4).split(y, y, np.arange(2000) // 2):
        assert (y[test] > np.quantile(y, 0.98)).sum() == 10
