"""The user's order of goals, and levels that are enough."""

import numpy as np
import pandas as pd
import pytest

import divpart

DICE = np.random.default_rng(19)
CLASS = pd.DataFrame(
    {"sex": list("FM") * 20, 7: DICE.integers(0, 3, 40), "gpa": DICE.normal(3, 0.4, 40)}
)
FRIENDS = [(row, (row + step) % 40) for row, step in enumerate(DICE.integers(1, 40, 40))]


def teams(**options):
    return divpart.assign(CLASS, 8, balance="gpa", rather_with=FRIENDS, **options)


def test_the_hint_names_options_that_meet_more_wishes():
    plain = teams()
    assert plain.trade.endswith("use enough={'balance': 0.2} or priority=['wishes'].")
    assert plain.trade in repr(plain)
    relaxed = teams(enough={"balance": 0.2})
    assert relaxed.retention == plain.retention
    assert plain.mean_gap < relaxed.mean_gap <= 0.2
    assert "That is enough" in relaxed._repr_html_()
    first = teams(priority="wishes")
    assert list(first.goals) == ["wishes", "diversity", "balance"]
    assert plain.wishes_met < relaxed.wishes_met < first.wishes_met


def test_a_column_becomes_a_goal_under_its_own_name():
    a = teams(priority=[7, "wishes"], enough={"gpa": 0.5})
    assert list(a.goals) == [7, "wishes", "diversity", "gpa"]
    assert a.goals[7].value == a.by_attribute[7].retention == a.by_attribute[7].upper_bound
    assert a.goals["diversity"].value == a.by_attribute["sex"].retention
    s = divpart.score(CLASS, a.groups, balance="gpa", priority=["gpa"])
    assert list(s.best.goals) == ["gpa", "diversity"]
    assert s.best.mean_gap < s.mean_gap


def test_the_default_order_spelled_out_changes_nothing():
    assert teams(priority=["diversity", "balance"]).groups.tolist() == teams().groups.tolist()


@pytest.mark.parametrize(
    ("options", "error", "words"),
    [
        ({"priority": ["friends"]}, ValueError, "the goals are diversity, balance, wishes"),
        ({"priority": ["sex", "sex"]}, ValueError, "'sex' twice"),
        ({"priority": {"sex", "gpa"}}, TypeError, "must be a list"),
        ({"priority": ["gpa"], "bins": {"gpa": 2}}, ValueError, "both diversity and balance"),
        ({"enough": {"repeats": 1}}, ValueError, "'repeats', which is not asked for"),
        ({"enough": {"diversity": 90}}, ValueError, "from 0 to 1"),
        ({"enough": {"wishes": 41}}, ValueError, "from 0 to 40"),
        ({"enough": {"balance": float("nan")}}, ValueError, "not a number"),
        ({"enough": {"balance": "0.2"}}, TypeError, "must be a number"),
        ({"enough": 0.2}, TypeError, "must be a dict"),
    ],
)
def test_a_slip_is_named(options, error, words):
    with pytest.raises(error, match=words):
        teams(**options)
