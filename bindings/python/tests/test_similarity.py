"""Types that are alike, in the forms that Python users have them."""

import json
from fractions import Fraction

import numpy as np
import pandas as pd
import polars as pl
import pytest
from conftest import ROOT

import divpart

NAMES = ["finch", "sparrow", "owl"]
MATRIX = [[1, 0.8, 0], [0.8, 1, 0], [0, 0, 1]]
FRAME = pd.DataFrame(MATRIX, NAMES, NAMES)
COUNTS = {"owl": 2, "finch": 1, "sparrow": 1}


def test_the_known_optima_are_proved():
    for line in (ROOT / "src/test/resources/similarity.jsonl").read_text().splitlines():
        case = json.loads(line)
        p = divpart.partition(
            case["counts"], case["k"], sizes=case["sizes"], similarity=case["similarity"]
        )
        assert (p.min_diversity_exact, p.optimal) == (Fraction(case["best"]), True)


@pytest.mark.parametrize(
    "similarity",
    [
        FRAME,
        FRAME[NAMES[::-1]],
        FRAME.reset_index(),
        FRAME.to_dict(),
        pl.DataFrame(FRAME.to_dict("list")),
        [[1, 0, 0], [0, 1, 0.8], [0, 0.8, 1]],
    ],
)
def test_names_are_aligned(similarity):
    assert divpart.diversity(COUNTS, similarity=similarity) == 16 / 7.6
    assert divpart.diversity(pd.DataFrame([COUNTS]), similarity=similarity)[0] == 16 / 7.6


@pytest.mark.parametrize(
    ("similarity", "words"),
    [
        (FRAME.rename(index={"owl": "hawk"}, columns={"owl": "hawk"}), "no row for 'owl'"),
        (FRAME.rename(columns={"owl": "hawk"}), "no column for 'owl'"),
        (FRAME.replace(0.8, 1.5), r"\['finch'\]\['sparrow'\] is 1.5"),
        (np.triu(MATRIX), r"\[1\]\[0\] is 0.0, but"),
        (np.eye(2), "2 rows, but there are 3 types"),
        (np.ones((3, 2)), "must be square"),
    ],
)
def test_a_bad_matrix_is_refused(similarity, words):
    with pytest.raises(ValueError, match=words):
        divpart.partition(COUNTS, 2, similarity=similarity)


def test_a_taxonomy_is_a_similarity():
    ranks = pd.DataFrame(
        {"genus": ["a", "a", "b", None], "family": ["x", "x", "x", "y"]}, list("pqrs")
    )
    tree = divpart.taxonomy(ranks)
    assert np.asarray(tree)[0] == pytest.approx([1, 2 / 3, 1 / 3, 0])
    assert divpart.diversity({"r": 1, "p": 1}, similarity=tree) == 1.5
    assert divpart.partition([5, 3, 4, 2], 2, similarity=tree) == divpart.partition(
        [5, 3, 4, 2], 2, similarity=np.asarray(tree)
    )


def test_many_types_need_no_matrix():
    types = np.arange(50_000)
    tree = divpart.taxonomy({"genus": types // 5, "family": types // 500})
    assert divpart.diversity(np.ones(len(types)), similarity=tree) == pytest.approx(
        50_000 * 3 / 506
    )


@pytest.mark.parametrize("similarity", [FRAME, FRAME.loc[sorted(NAMES), sorted(NAMES)].to_numpy()])
def test_a_roster_separates_like_categories(similarity):
    birds = {"bird": ["finch", "sparrow", "owl", None]}
    a = divpart.assign(birds, 2, similarity={"bird": similarity})
    assert a.groups[0] != a.groups[1]
    assert (a.by_attribute["bird"].min_diversity, a.optimal) == (2, True)
    s = divpart.score(birds, [0, 0, 1, 1], similarity={"bird": similarity})
    assert s.by_attribute["bird"].min_diversity == pytest.approx(4 / 3.6)
