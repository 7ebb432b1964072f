"""What users of scikit-learn's splitters rely on."""

import numpy as np
import pandas as pd
import pytest
from scipy import sparse
from sklearn import model_selection
from sklearn.base import clone
from test_sklearn import folds

from divpart.sklearn import DiverseKFold, train_test_split


def table(fold_of, y):
    return pd.crosstab(fold_of, np.asarray(y)).to_numpy()


def gap(counts):
    return np.abs(counts - counts.mean(axis=0)).max()


def patients(seed, count=40):
    random = np.random.default_rng(seed)
    keys = np.repeat(np.arange(count), random.integers(3, 15, count))
    return random.choice(3, count, p=[0.5, 0.3, 0.2])[keys], keys


@pytest.mark.parametrize("seed", range(20))
def test_every_class_and_size_is_within_one_whatever_the_labels_are_called(seed):
    random = np.random.default_rng(seed)
    y = random.choice(6, random.integers(20, 900), p=random.dirichlet(np.ones(6)))
    cv = DiverseKFold(int(random.integers(2, 11)), shuffle=True, random_state=seed)
    fold_of = folds(cv, y)
    assert gap(table(fold_of, y)) < 1
    assert np.ptp(np.bincount(fold_of)) <= 1
    assert (folds(cv, [f"class {5 - label}" for label in y]) == fold_of).all()


def test_diversity_is_there_by_name_or_by_an_order():
    y = [0] * 17 + [1] * 7 + [2] * 2
    assert table(folds(DiverseKFold(2), y), y).min() == 1
    for cv in (DiverseKFold(2, keep="diversity"), DiverseKFold(2, order=2)):
        assert table(folds(clone(cv, safe=False), y), y).min() == 0
    with pytest.raises(ValueError, match="only keep='diversity' has an order"):
        DiverseKFold(keep="proportions", order=1)


@pytest.mark.parametrize("seed", range(10))
def test_groups_do_no_worse_than_in_scikit_learn(seed):
    y, keys = patients(seed)
    ours = table(folds(DiverseKFold(5), y, keys), y)
    theirs = table(folds(model_selection.StratifiedGroupKFold(5), y, keys), y)
    assert gap(ours) <= gap(theirs) + 1e-9
    assert (ours == 0).sum() <= (theirs == 0).sum()


def test_sizes_give_way_before_a_class_goes_missing():
    y, keys = np.repeat([1, 0], 20), np.repeat(range(4), [10, 10, 9, 11])
    assert sorted(table(folds(DiverseKFold(2), y, keys), y).tolist()) == [[9, 10], [11, 10]]


@pytest.mark.parametrize("form", [np.asarray, pd.DataFrame, np.ndarray.tolist])
def test_groups_in_one_column_are_kept_whole(form):
    y, keys = patients(0)
    assert (folds(DiverseKFold(), y, form(keys[:, None])) == folds(DiverseKFold(), y, keys)).all()
    with pytest.raises(ValueError, match="one key for each sample"):
        folds(DiverseKFold(), y, np.c_[keys, keys])


def test_the_seed_chooses_among_equally_good_splits():
    y, keys = patients(1)
    splits = [folds(DiverseKFold(5, True, seed), y, keys) for seed in range(10)]
    assert len({tuple(pd.factorize(split)[0]) for split in splits}) == 10


def test_a_matrix_of_0_and_1_is_tags_and_works_with_groups():
    y = (np.random.default_rng(2).random((600, 30)) < 0.1).astype(int)
    for keys in (None, np.arange(600) // 2):
        fold_of = folds(DiverseKFold(5), y, keys)
        assert gap(np.array([y[fold_of == fold].sum(axis=0) for fold in range(5)])) < 1
        _, first = next(DiverseKFold(5).split(y, sparse.csr_matrix(y), keys))
        assert (fold_of[first] == 0).all()
    assert (fold_of[::2] == fold_of[1::2]).all()


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("digits", [0, 6])
def test_a_continuous_target_is_stratified_by_its_quantiles(digits):
    y = np.random.default_rng(3).lognormal(7, 1, 500).round(digits)
    deciles = np.searchsorted(np.quantile(y, np.arange(1, 10) / 10, method="lower"), y)
    assert gap(table(folds(DiverseKFold(5), y), deciles)) < 1


@pytest.mark.parametrize("keep", ["proportions", "diversity"])
def test_a_share_is_approximate_with_groups(keep):
    keys = np.repeat(np.arange(34), 50)
    train, test = train_test_split(
        keys, stratify=np.arange(1700) % 2, groups=keys, test_size=0.2, keep=keep
    )
    assert (len(set(train)), len(set(test))) == (27, 7)


@pytest.mark.parametrize("seed", range(12))
def test_a_class_or_tag_of_one_always_trains(seed):
    y = np.array([0] * 5 + [1])
    assert 1 in train_test_split(y, stratify=y, test_size=0.2, random_state=seed)[0]
    tags = np.c_[np.ones(6), y]
    assert 1 in train_test_split(y, stratify=tags, test_size=0.2, random_state=seed)[0]


def test_without_labels_it_is_scikit_learns_split():
    rows = list(range(20))
    for options in ({"shuffle": False}, {"random_state": 4, "stratify": None}):
        assert train_test_split(rows, **options) == model_selection.train_test_split(
            rows, **options
        )
    train, test = train_test_split(np.arange(20) // 2, groups=np.arange(20) // 2, test_size=0.2)
    assert (len(test), set(train) & set(test)) == (4, set())
    with pytest.raises(ValueError, match="shuffle is False"):
        train_test_split(rows, stratify=[0, 1] * 10, shuffle=False)
