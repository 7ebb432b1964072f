"""A survey's answers in Python's own forms. requests.jsonl has those of every language."""

import numpy as np
import pandas as pd
import pytest

import divpart

FREE = pd.DataFrame({"Mon": [True, False, False, True], "Tue": [False, True, True, False]})
RANKS = pd.DataFrame({"Law": [1, np.nan, 2, 1], "Art": [2, 1, 1, np.nan]})


@pytest.mark.parametrize("form", [FREE, FREE.astype(float), FREE.replace({True: "Y", False: "N"})])
def test_a_grid_of_times_by_its_columns(form):
    teams = divpart.assign(form, 2, available=["Mon", "Tue"])
    assert teams.meeting_times[teams.groups[0]] == ["Mon"]
    assert not teams.by_attribute
    teams = divpart.assign(form, 2, busy=["Mon", "Tue"])
    assert teams.meeting_times[teams.groups[0]] == ["Tue"]


def test_a_grid_of_times_as_a_table_of_its_own():
    words = FREE.replace({True: "Yes", False: "No"})
    teams = divpart.assign(list("aabb"), 2, busy=words)
    assert teams.meeting_times[teams.groups[0]] == ["Tue"]
    teams = divpart.assign(list("aabb"), 2, busy=FREE)
    assert teams.meeting_times[teams.groups[0]] == ["Tue"]


def test_ranks_by_name_as_a_table_or_as_a_matrix():
    for found in (
        divpart.assign(RANKS, ranks=["Law", "Art"]),
        divpart.assign(list("aabb"), ranks=RANKS),
    ):
        assert found.group_names == ["Law", "Art"]
        assert found.groups.tolist() == [0, 1, 1, 0]
    assert divpart.assign(list("aabb"), ranks=RANKS.to_numpy()).groups.tolist() == [0, 1, 1, 0]


def test_a_score_and_a_schedule_take_ranks():
    given = ["Law", "Law", "Art", "Art"]
    assert divpart.score(RANKS, given, ranks=["Law", "Art"]).choice_counts == [2, 0, 2]
    weeks = divpart.schedule(RANKS, 2, ranks=["Law", "Art"])
    assert [week.choice_counts for week in weeks.rounds] == [[4, 0, 0]] * 2
