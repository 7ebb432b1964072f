"""Times, friends, choices, quotas, mending and schedules, in the forms that people have them."""

import pickle
from pathlib import Path

import numpy as np
import pandas as pd
import polars as pl
import pytest

import divpart

NAMES = ["Ada", "Ben", "Cleo", "Dev", "Elin", "Farid"]


def teams(assignment):
    return sorted(np.flatnonzero(assignment.groups == g).tolist() for g in set(assignment.groups))


@pytest.mark.parametrize("table", [dict, pd.DataFrame, pl.DataFrame])
def test_a_grid_gives_each_group_its_times(table):
    grid = {
        "When? [Monday]": ["9AM;noon;", None, "noon;", None, "noon;", None],
        "When? [Tuesday]": [None, "9AM, noon", None, "9AM", None, None],
        "When? [Sunday]": [None] * 6,
    }
    with pytest.warns(divpart.DivpartWarning, match="member 5 counts as free at any time"):
        found = divpart.assign(table(grid), 2, available="When?")
    assert teams(found) == [[0, 2, 4], [1, 3, 5]]
    assert sorted(found.meeting_times) == [["Monday noon"], ["Tuesday 9AM"]]
    assert (found.common_slots, found.groups_short, list(found.goals)) == (1, 0, ["meeting"])


def test_enough_is_the_times_that_a_group_needs():
    found = divpart.assign(
        {"t": [[1, 2], [1, 2], [1], [1, 3]]}, 2, available="t", enough={"meeting": 2}
    )
    assert found.groups_short == 1
    assert found.optimal
    assert "only 1 time in common" in found.remarks[0]


def test_a_name_that_matches_no_one_gets_a_hint_and_no_guess():
    data = {"name": NAMES, "likes": ["ben", None, "Dev, Ada", "Farrid", "Farid", None]}
    with pytest.warns(divpart.DivpartWarning, match="'Farrid' matches no one.*mean 'Farid'"):
        found = divpart.assign(data, 3, friends="likes")
    assert teams(found) == [[0, 1], [2, 3], [4, 5]]
    assert found.without_friend == []


def test_those_without_a_friend_are_listed():
    found = divpart.assign(NAMES, 3, by=[], friends={0: [1], 2: [1]}, never_with=[(0, 1)])
    assert found.without_friend == [0]
    assert found.goals["friends"] == (1, 1, True)


@pytest.mark.parametrize("kind", ["friends", "rather_with"])
@pytest.mark.parametrize(
    "pairs",
    [
        [(0, 5), (3, 1), (0, 5)],
        {0: 5, 3: [1]},
        np.array([[0, 3], [5, 1]], dtype="uint8").T,
        np.array([[0.0, 5.0], [3.0, 1.0]]),
    ],
)
def test_pairs_are_read_in_every_form(kind, pairs):
    groups = divpart.assign(NAMES, 3, by=[], **{kind: pairs}).groups
    assert groups[0] == groups[5] != groups[3] == groups[1]


def test_named_groups_take_sizes_pins_and_quotas_by_name():
    data = {"skills": ["sql; r", "r", "sql", "", "r", "sql"]}
    sizes, quota = {"drug": 4, "placebo": 2}, {"skills": {"sql": [None, 2]}}
    found = divpart.assign(data, sizes, pinned={0: "drug"}, at_least=quota)
    assert found.to_frame()["group"].tolist() == ["drug", "drug", "placebo"] * 2
    assert found.group_names == ["drug", "placebo"]
    assert not found.by_attribute


def test_a_group_that_few_choose_may_close():
    data = {"first": ["Robots"] * 5 + ["Chess"], "second": ["Drama"] * 6}
    sizes = {"Robots": (3, 4), "Drama": (2, 8), "Chess": (2, 3)}
    found = divpart.assign(data, sizes, choices=["first", "second"], may_close=True)
    assert (found.choice_counts, found.sizes.tolist()) == ([4, 2, 0], [4, 2, 0])
    assert found.optimal
    assert pickle.loads(pickle.dumps(found)).choice_ranks[5] == 2
    lists = list(zip(data["first"], data["second"], strict=True))
    assert divpart.assign(NAMES, list(sizes), by=[], choices=lists).choice_counts == [3, 2, 1]
    with pytest.raises(ValueError, match="'Chess', which is not a group"):
        divpart.assign(data, ["Robots", "Drama"], choices=["first", "second"])


@pytest.mark.parametrize("labels", [[0, 1], [1.0, 2.0], ["Oak", "Yew"]])
def test_previous_groups_keep_their_numbers_or_names(labels):
    data = pd.DataFrame({"team": [labels[0]] * 4 + [labels[1], None]})
    found = divpart.assign(data, previous="team")
    shown = found.to_frame()["group"]
    assert found.moves == 1
    assert found.moved == np.flatnonzero(shown[:5] != data.team[:5]).tolist()
    assert divpart.score(data, shown, previous="team").moves == 1


def test_spare_moves_serve_a_later_goal():
    data = {"sex": list("FFFMMM"), "team": [0, 0, 0, 1, 1, 1]}
    assert divpart.assign(data, previous="team").moves == 0
    mixed = divpart.assign(data, previous="team", enough={"moves": 3})
    assert mixed.moves == 2
    assert mixed.retention == 0.9


def test_a_list_of_names_is_enough_for_a_schedule():
    weeks = divpart.schedule([f"p{row}" for row in range(16)], 5, group_size=4)
    assert (weeks.repeats, weeks.repeats_bound, weeks.most_meetings) == (0, 0, 1)
    assert weeks.to_frame().shape == (16, 5)


def test_absent_members_have_no_group():
    rota = divpart.schedule(
        NAMES, 3, ["a", "b", "c"], absent={1: [2]}, rotate=True, friends={4: [5]}
    )
    assert rota.rounds[1].groups[2] == -1
    assert rota.turn_gap < 1
    assert rota.to_frame("polars")["round_1"].null_count() == 1
    assert all(set(round.without_friend) <= {4} for round in rota.rounds)


def test_limits_alone_give_as_few_even_groups_as_fit():
    labels = list("aab") * 4 + ["c"]
    for more in ({}, {"group_size": 6}):
        found = divpart.assign(labels, min_size=4, max_size=6, **more)
        assert sorted(found.sizes) == [4, 4, 5]


def test_the_rules_have_a_say_in_how_many_groups_fit():
    pairs = [[0, 1], [2, 3], [4, 5]]
    found = divpart.assign(list("aabbcc"), max_size=3, together=pairs)
    assert found.sizes.tolist() == [2, 2, 2]
    weeks = divpart.schedule(list("ABCDEF"), 2, max_size=3, together=pairs)
    assert [round.sizes.tolist() for round in weeks.rounds] == [[2, 2, 2]] * 2
    roles = {"role": ["lead"] * 3 + ["other"] * 9}
    for leads, sizes in ((1, [4, 4, 4]), ([2, 1], [6, 6])):
        found = divpart.assign(roles, min_size=2, at_least={"role": {"lead": leads}})
        assert found.sizes.tolist() == sizes


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"at_least": {"x": {"c": 1}}}, "no member has in 'x'"),
        ({"at_least": {"x": {"a": [1]}}}, "one for each of the 2 groups"),
        ({"at_least": {"x": {"a": 2}}}, "would take 4 in 2 groups, but there are only 2"),
        ({"at_most": {"x": {"a": -1}}}, "at least 0"),
        ({"friends": {0: [0]}}, "with themselves"),
        ({"friends": np.array([[0, 2**32 + 1]])}, "a row in friends is 4294967297"),
        ({"rather_with": [(0, 1.5)]}, "a row in rather_with is 1.5"),
        ({"may_close": True}, "needs a size or a range"),
        ({"available": "x", "enough": {"meeting": 1.5}}, "whole number of slots"),
        ({"previous": [0, 1]}, "has 2 rows"),
    ],
)
def test_bad_input_is_named(options, message):
    with pytest.raises(ValueError, match=message):
        divpart.assign({"x": list("abab")}, 2, **options)


def test_subteams_reach_their_best_choices_among_projects_that_may_close():
    form = pd.read_csv(Path(__file__).parents[3] / "src/test/resources/teams/subteams.csv")
    ranks = ["c1", "c2", "c3"]
    projects = dict.fromkeys(sorted(set(form[ranks].to_numpy().flat)), (5, 6))
    found = divpart.assign(form, projects, by=[], choices=ranks, together="sub", may_close=True)
    assert found.choice_counts == [8, 12, 3, 0]
    assert found.optimal
