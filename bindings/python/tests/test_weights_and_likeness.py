"""Weights and like with like, in the forms that only Python has."""

import pickle

import numpy as np
import pandas as pd
import polars as pl
import pyarrow as pa
import pytest

import divpart
from divpart.sklearn import DiverseKFold, train_test_split

LOADS = [600, 300, 300, 200, 100, 100, 100, 100]


def together(answer):
    return sorted(answer.members().values())


@pytest.mark.parametrize("form", [list, np.array, pd.Series, pl.Series, pa.array])
def test_weights_may_be_the_data_itself(form):
    loads = form(LOADS)
    answer = divpart.assign(loads, 3, weights=loads)
    assert answer.group_weights == answer.weight_shares == [600, 600, 600]
    assert list(answer.goals) == ["weights"]
    assert answer.optimal
    assert "weight_gap=0" in repr(pickle.loads(pickle.dumps(answer)))


def test_columns_keep_the_names_that_they_were_given():
    table = pd.DataFrame({0: LOADS, 1: list("FMFMFMFM"), 2: range(8)})
    answer = divpart.assign(table, 2, weights=0, homogeneous=2, keep="proportions", priority=[2])
    assert list(answer.goals) == [2, "weights"]
    assert (list(answer.by_weights), list(answer.by_homogeneous)) == ([0, 1], [2])
    assert answer.by_homogeneous[2] == answer.spread == pytest.approx(10 / 42)
    assert answer.by_number == {}


@pytest.mark.parametrize(
    ("weight", "words"),
    [(-1, "member 1 in 'w' is -1"), (np.inf, "infinite in row 1"), (None, "member 1 .* missing")],
)
def test_a_bad_weight_is_named(weight, words):
    with pytest.raises(ValueError, match=words):
        divpart.assign({"w": [1, weight, 3, 4]}, 2, weights="w")


CODES = [1, 2, 2, 3, 90, 90]


@pytest.mark.parametrize(
    "column",
    [
        pd.Series(CODES, dtype="category"),
        pl.Series(map(str, CODES), dtype=pl.Categorical),
        pa.array(CODES).dictionary_encode(),
        pd.Series([f"site {code}" for code in CODES]),
    ],
)
def test_a_column_of_categories_is_not_read_as_numbers(column):
    wanted = [[0, 3], [1, 2], [4, 5]]
    assert together(divpart.assign({"site": column}, 3, homogeneous="site")) == wanted
    assert together(divpart.assign(column, 3, homogeneous=column)) == wanted


def test_dates_and_vectors_are_numbers():
    born = pd.to_datetime(["2001-01-01", "1980-05-05", "2001-03-01", "1981-01-01"])
    assert together(divpart.assign({"born": born}, 2, homogeneous="born")) == [[0, 2], [1, 3]]
    vectors = np.array([[0, 9], [5, 1], [1, 9], [5, 0]])
    answer = divpart.assign(vectors, 2, homogeneous=vectors)
    assert together(answer) == [[0, 2], [1, 3]]
    assert "Like with like" in answer.to_html()


def test_categorical_must_name_a_homogeneous_column():
    with pytest.raises(ValueError, match="categorical is for 'b'"):
        divpart.assign({"a": CODES, "b": CODES}, 2, homogeneous="a", categorical="b")


@pytest.fixture
def clips():
    random = np.random.default_rng(0)
    speaker = (300 * random.random(6000) ** 1.3).astype(int)
    seconds = random.lognormal(size=6000) * (1 + 2 * (speaker % 7 == 0))
    return pd.DataFrame({"speaker": speaker, "sex": speaker % 3 == 0, "seconds": seconds})


def assert_has_share(part, clips, share):
    hours = part.groupby("sex").seconds.sum() / clips.groupby("sex").seconds.sum()
    assert hours.tolist() == pytest.approx([share, share], rel=2e-3)


def test_folds_have_equal_hours_of_each_class(clips):
    folds = DiverseKFold(5, weights=clips.seconds).split(clips, clips.sex, clips.speaker)
    for train, test in folds:
        assert_has_share(clips.iloc[test], clips, 0.2)
        assert not set(clips.speaker[train]) & set(clips.speaker[test])


def test_weighed_folds_need_no_classes_and_follow_the_random_state(clips):
    tests = [
        next(DiverseKFold(2, True, state, weights=clips.seconds).split(clips))[1]
        for state in (0, 1)
    ]
    assert clips.seconds[tests[0]].sum() == pytest.approx(clips.seconds.sum() / 2, rel=1e-3)
    assert 0.4 < len(np.intersect1d(*tests)) / len(tests[0]) < 0.6


def test_a_test_part_has_its_share_of_the_hours_and_keeps_earlier_rows(clips):
    previous = [row % 2 if row < 500 else None for row in range(len(clips))]
    options = {"stratify": clips.sex, "weights": clips.seconds, "random_state": 0}
    _, test = train_test_split(clips, test_size=0.15, previous=previous, **options)
    assert_has_share(test, clips, 0.15)
    assert sorted(test.index[test.index < 500]) == list(range(1, 500, 2))
    _, test = train_test_split(clips, test_size=600, **options)
    assert len(test) == 600
    assert_has_share(test, clips, 0.1)
