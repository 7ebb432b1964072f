"""Proofs of every goal, for a whole class."""

import pickle
import sys

import numpy as np
import pytest
from conftest import ROOT

import divpart

sys.path.append(str(ROOT))
from bench.gate import combined


@pytest.mark.parametrize(("asked", "best"), combined.cases(only_proved=True))
def test_a_course_gets_the_optimum_that_highs_found(asked, best):
    teams = divpart.assign(**asked)
    assert best[-1] == ("wishes", -teams.wishes_met)
    assert teams.all_proved
    assert teams.first_unproved is None
    assert "optimal=True" in repr(teams)


def test_the_first_goal_that_is_open_is_named_as_the_user_named_it():
    dice = np.random.default_rng(0)
    data = {"sex": np.arange(120) % 2, 7: dice.normal(size=120), 8: dice.normal(size=120)}
    teams = divpart.assign(data, 12, by="sex", balance=[7, 8], priority=["sex", 7])
    for each in (teams, pickle.loads(pickle.dumps(teams))):
        assert each.optimal
        assert not each.all_proved
        assert each.first_unproved == 7
        assert "first_unproved=7" in repr(each)
        assert "optimal" not in repr(each)


def test_the_seed_chooses_among_the_best_teams():
    asked, _ = combined.cases(only_proved=True)[8]
    answers = [divpart.assign(**asked, seed=seed) for seed in range(6)]
    pairings = {np.equal.outer(each.groups, each.groups).tobytes() for each in answers}
    assert len({each.wishes_met for each in answers}) == 1
    assert len(pairings) > 1
