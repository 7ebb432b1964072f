"""Rerandomisation against its definition, and splits that stay put."""

import itertools
import pickle
from collections import Counter

import numpy as np
import pytest
from scipy.stats import chisquare
from sklearn.datasets import load_iris

import divpart
from divpart.sklearn import DiverseKFold, train_test_split

DICE = np.random.default_rng(0)
X = DICE.normal(size=(12, 2))


def imbalance(groups, numbers):
    inverse = np.linalg.pinv(np.cov(numbers.T))
    gaps = [
        (np.sum(groups == g), numbers[groups == g].mean(0) - numbers.mean(0)) for g in set(groups)
    ]
    return sum(size * gap @ inverse @ gap for size, gap in gaps)


def test_draws_cover_the_acceptable_assignments_evenly():
    design = divpart.randomise(X, ["drug", "placebo"], balance=X, accept=0.2, seed=1)
    every = [np.isin(range(12), half) * 1 for half in itertools.combinations(range(12), 6)]
    acceptable = {tuple(each) for each in every if imbalance(each, X) <= design.threshold}
    counts = Counter(map(tuple, design.draws(20_000)))
    assert set(counts) == acceptable
    assert chisquare(list(counts.values())).pvalue > 0.001
    assert design.acceptable == len(acceptable) == 186
    assert design.least_p_value == 2 / 186
    assert design.imbalance == pytest.approx(imbalance(design.groups, X))


def test_a_seed_is_drawn_and_repeats_the_draw():
    first, second = (divpart.randomize(range(40), 2) for _ in range(2))
    assert first.seed != second.seed
    assert str(first.seed) in repr(first)
    again = divpart.randomise(range(40), 2, seed=first.seed)
    assert again.groups.tolist() == first.groups.tolist()
    assert again.record == first.record
    zeros = [divpart.randomise(range(40), 2, seed=0).groups.tolist() for _ in range(2)]
    assert zeros[0] == zeros[1]


def test_the_hash_follows_the_input():
    records = [divpart.randomise(x, 2, balance=x, accept=1).record for x in (X, X, X[::-1])]
    assert records[0].input_hash == records[1].input_hash != records[2].input_hash


def test_a_stored_design_can_be_tested_later():
    numbers = DICE.normal(size=(60, 3))
    design = divpart.randomise(numbers, {"a": 20, "b": 20, "c": 20}, balance=numbers, seed=2)
    outcome = numbers[:, 0] + 3 * (design.groups == 1)
    effect = pickle.loads(pickle.dumps(design)).test(outcome, "b", "c")
    assert effect.p_value == 1 / 2000
    assert effect.interval[0] < 3 < effect.interval[1]
    with pytest.raises(ValueError, match="'d', which is not a group"):
        design.test(outcome, "b", "d")


def test_collinear_and_missing_numbers_are_told_of():
    data = {"a": X[:, 0], "b": 2 * X[:, 0], "c": [None, *X[1:, 1]]}
    with pytest.warns(divpart.DivpartWarning) as heard:
        divpart.randomise(data, 2, balance=list(data), accept=0.5, seed=0)
    assert "'b' follows from" in str(heard[0].message)
    assert "'c' is missing" in str(heard[1].message)


def test_too_tight_a_threshold_is_not_sound():
    with pytest.warns(divpart.DivpartWarning, match="Too few|ties"):
        design = divpart.randomise(X, 2, balance=X, accept=0.001, seed=0)
    assert (design.acceptable, design.sound, len(design.bound_pairs)) == (2, False, 66)


def test_a_later_wave_keeps_the_first_and_the_sizes():
    data = {"site": list("NS") * 15, "arm": ["a", "a", "a", "b"] * 3 + [None] * 18}
    design = divpart.randomise(data, {"a": 15, "b": 15}, by="site", previous="arm", seed=3)
    for draw in design.draws(50):
        assert draw[:12].tolist() == [0, 0, 0, 1] * 3
        assert draw.sum() == 15
        assert draw[::2].sum() in (7, 8)


def test_every_answer_has_a_record():
    found = divpart.assign({"c": list("abab")}, 2, seed=None, apart=[[0, 1]])
    assert found.record.options == "2 groups, diversity of c, 1 apart rule"
    again = divpart.assign({"c": list("abab")}, 2, seed=found.seed, apart=[[0, 1]])
    assert again.groups.tolist() == found.groups.tolist()
    assert str(found.seed) in repr(found)


def test_both_parts_of_a_split_are_shuffled():
    _, y = load_iris(return_X_y=True)
    for part in train_test_split(y, stratify=y, random_state=0):
        assert len(set(part[:15])) == 3


@pytest.mark.parametrize("keys", [None, np.arange(1260) % 630])
def test_no_old_row_changes_sides(keys):
    y = DICE.integers(3, size=1260)
    old = None if keys is None else keys[:1200]
    _, test = train_test_split(range(1200), stratify=y[:1200], groups=old, random_state=0)
    sides = [int(row in test) for row in range(1200)] + [None] * 60
    _, again = train_test_split(range(1260), stratify=y, groups=keys, previous=sides)
    assert {row for row in again if row < 1200} == set(test)
    if keys is None:
        assert np.abs(np.bincount(y[again]) - np.bincount(y) / 4).max() < 1
    else:
        assert not set(keys[again]) & set(np.delete(keys, again))


def test_no_old_row_changes_folds():
    y = np.arange(45) % 3
    previous = [0] * 15 + [1] * 9 + [2] * 9 + [None] * 12
    folds = [test for _, test in DiverseKFold(3, previous=previous).split(y, y)]
    assert [np.bincount(y[test]).tolist() for test in folds] == [[5, 5, 5]] * 3
    assert all(previous[row] in (fold, None) for fold in range(3) for row in folds[fold])
