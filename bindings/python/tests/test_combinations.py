"""Options that are sound alone, in the combinations that are hard for them."""

from decimal import Decimal

import numpy as np
import pandas as pd
import polars as pl
import pyarrow as pa
import pytest

import divpart

ALIKE = np.eye(5)
ALIKE[:3, :3] = np.maximum(ALIKE[:3, :3], 0.5)
SIX = {"c": list("ababab")}


def test_a_similarity_keeps_listed_sizes_and_groups_of_one():
    similarity = {"c": ALIKE}
    a = divpart.assign(
        {"c": list("ebddca")}, sizes=[1, 4, 1], similarity=similarity, apart=[[0, 1]]
    )
    assert a.sizes.tolist() == [1, 4, 1]
    table = {"c": list("eccdab"), "e": list("yyzzyy")}
    assert sorted(divpart.assign(table, 4, similarity=similarity, order=1).sizes) == [1, 1, 2, 2]


def test_a_few_patients_fill_train_validation_and_test():
    patients = [2, 0, 1, 2, 1]
    a = divpart.assign(list("cbbcb"), keep="proportions", sizes=[0.6, 0.2, 0.2], together=patients)
    assert sorted(a.sizes) == [1, 2, 2]
    dice = np.random.default_rng(18)
    for _ in range(40):
        rows = dice.integers(30, 200)
        patients = dice.integers(0, dice.integers(3, 7), rows)
        labels = dice.integers(0, 3, rows)
        a = divpart.assign(labels, keep="proportions", sizes=[0.8, 0.1, 0.1], together=patients)
        assert a.sizes.min() > 0
        assert pd.Series(a.groups).groupby(patients).nunique().max() == 1


def test_default_sizes_give_way_under_any_rules():
    with pytest.warns(divpart.DivpartWarning, match="even sizes impossible"):
        a = divpart.assign(
            {"c": list("bcabcbb")},
            3,
            together=[[1, 2]],
            pinned={2: 1, 3: 1, 4: 1},
            never_alone={"c": ["c"]},
        )
    assert sorted(a.sizes) == [1, 2, 4]


def test_a_best_that_breaks_a_rule_is_not_optimal():
    with pytest.warns(divpart.DivpartWarning, match="they differ in within"):
        s = divpart.score(SIX, [0, 0, 0, 1, 1, 1], within=list("xxxyyy"), together=[[0, 5]])
    assert s.broken_rules
    assert not s.best.optimal


def test_missing_numbers_and_later_goals_say_what_came_first():
    a = divpart.assign({"x": [None, None, 5, 0, 4, 11]}, 2, by=[], balance=["x"])
    assert (a.missing_gap, a.goals["balance"].bound, a.optimal) == (0, 0, False)
    assert "lack a number come first" in a._repr_html_()
    wished = divpart.assign(SIX, 3, rather_with=[(0, 2)])._repr_html_()
    assert "0 of 1. That is the best possible without losing in an earlier goal" in wished


@pytest.mark.parametrize("argument", ["together", "apart", "avoid"])
@pytest.mark.parametrize("form", [np.array, np.ndarray.tolist, pd.DataFrame, lambda m: m > 0])
def test_a_matrix_of_pairs_is_not_taken_for_something_else(argument, form):
    matrix = np.zeros((6, 6), dtype=int)
    matrix[2, 4] = matrix[4, 2] = 1
    with pytest.raises(ValueError, match="matrix"):
        divpart.assign(SIX, 2, **{argument: form(matrix)})


def test_one_blank_section_is_refused():
    with pytest.raises(ValueError, match="member 2 has no value in 'within'"):
        divpart.assign(SIX, 3, within=["x", "x", None, "y", "y", "y"])


@pytest.mark.parametrize(
    "form",
    [
        list,
        lambda values: [value and Decimal(value) for value in values],
        lambda values: np.ma.masked_equal([value or 0 for value in values], 0),
        lambda values: pd.Series(values, dtype="Int64"),
        pl.Series,
        pa.array,
    ],
)
def test_huge_whole_numbers_keep_their_differences(form):
    table = {"x": form([10**17 + step for step in range(8)] + [None])}
    a = divpart.assign(table, 2, by=[], balance="x")
    assert a.by_number["x"].sd == pytest.approx(np.arange(8).std())
    assert a.by_number["x"].group_means.tolist() == [1e17, 1e17]
    assert np.arange(8)[a.groups[:8] == 0].mean() == 3.5
    with pytest.raises(ValueError, match="subtract 100000000000000000"):
        divpart.assign(table, 2, bins={"x": 2})
