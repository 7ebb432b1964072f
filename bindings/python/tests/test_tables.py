"""The less common columns of each table library. Rows 0 and 2 are alike, as are 1 and 3."""

import numpy as np
import pandas as pd
import polars as pl
import pyarrow as pa
import pytest
from scipy import sparse

import divpart

NUMBERED = pd.DataFrame({0: [1, 2, 1, 2], 1: [1, 1, 2, 2]})
TWO_DICTIONARIES = pa.chunked_array(
    [pa.array(list(pair)).dictionary_encode() for pair in ("ab", "ab")]
)


@pytest.mark.parametrize(
    "table",
    [
        pa.table(pl.DataFrame({"x": pl.Series(list("abab"), dtype=pl.Categorical)})),
        pa.table(pd.DataFrame({"x": pd.cut([1, 9, 1, 9], 2)})),
        pa.array([b"a" * 16, b"b" * 16] * 2, pa.uuid()),
        pa.array(["a", None] * 2).dictionary_encode(),
        TWO_DICTIONARIES,
        sparse.csr_matrix(NUMBERED[[0]].to_numpy()).todense(),
        pl.DataFrame({"^a$": [1, 2, 1, 2], "*": [3, 4, 3, 4]}),
    ],
)
def test_labels_are_read(table):
    scored = divpart.score(table, [0, 1, 0, 1])
    assert (scored.retention, scored.best.retention) == (0.5, 1)


def test_a_number_names_a_column():
    groups = divpart.assign(NUMBERED, 2, together=1).groups
    assert groups[0] == groups[1] != groups[2]
    assert list(divpart.score(NUMBERED, 1).by_attribute) == [0]


@pytest.mark.parametrize(
    ("column", "label"), [(np.array([b"F", b"M"] * 2), b"F"), ([np.nan, 1] * 2, [np.nan])]
)
def test_a_minority_is_any_label(column, label):
    groups = divpart.assign({"x": column}, 2, never_alone={"x": label}).groups
    assert groups[0] == groups[2]


@pytest.mark.parametrize("unit", ["ns", "D", "M"])
def test_dates_are_binned(unit):
    dates = {"day": np.array([0, 2, 1, 3]).astype(f"M8[{unit}]")}
    assert divpart.score(dates, [0, 1, 0, 1], bins={"day": 2}).retention == 0.5


def test_a_large_seed_is_any_integer():
    seeds = (2**63 + 5, np.uint64(2**63 + 5))
    one, other = (divpart.assign([1] * 20, 5, seed=seed).groups for seed in seeds)
    assert (one == other).all()


@pytest.mark.parametrize("backend", ["polars", "pyarrow"])
def test_mixed_names_become_text(backend):
    frame = divpart.assign({"a": [1, 2], 1: [1, 2]}, 1).summary_frame(backend)
    assert np.asarray(frame["name"]).tolist() == ["a", "1"]
