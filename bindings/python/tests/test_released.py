"""Results that a release pickled still open, whole."""

import json
import math
import pickle
from pathlib import Path

import pytest

import divpart


def test_results_pickled_by_0_1_0():
    stored = pickle.loads((Path(__file__).parent / "results-0.1.0.pickle").read_bytes())
    partition, assignment, score = stored["partition"], stored["assignment"], stored["score"]
    assert partition.runs == [(1, (3, 6, 10)), (1, (3, 8, 11))]
    assert list(assignment.summary_frame()["name"]) == ["gender", "major"]
    assert assignment.to_frame()["group"].tolist() == assignment.groups.tolist()
    assert score.best.retention >= score.retention
    for result in (assignment, score, score.best):
        assert f"retention={result.retention:.6g}" in repr(result)
        assert "gender" in result._repr_html_()
        assert float(result.retention_exact) == result.retention
        assert result.all_proved == result.optimal


def test_results_pickled_by_0_2_0():
    stored = pickle.loads((Path(__file__).parent / "results-0.2.0.pickle").read_bytes())
    assert stored["similar"].runs == [(1, (2, 5, 7)), (1, (4, 9, 14))]
    teams = stored["teams"]
    assert list(teams.goals) == ["proportions", "balance", "repeats", "wishes"]
    assert teams.by_number["gpa"].missing == 1
    assert teams.repeats == 8
    assert teams.all_proved
    assert teams.first_unproved is None
    assert math.isnan(teams.missing_gap)
    assert stored["sections"].sizes.tolist() == [3, 3, 3, 3]
    assert stored["plan"].sizes.sum() == 96
    assert stored["score"].broken_rules == []
    for result in stored.values():
        assert "optimal=True" in repr(result)
        assert "<table>" in result._repr_html_()
        assert len(result.to_frame()) > 0


def test_results_pickled_by_0_3_0():
    stored = pickle.loads((Path(__file__).parent / "results-0.3.0.pickle").read_bytes())
    for result in stored.values():
        assert type(result).__name__ in repr(result)
        assert "<table>" in result._repr_html_()
        assert len(result.to_frame()) > 0
    assert stored["teams"].members() == {"X": [0, 3], "Y": [1, 2]}
    assert len(stored["schedule"].members()) == 4
    with pytest.raises(ValueError, match="has no summary"):
        stored["teams"].summary()
    trial = stored["trial"]
    assert trial.draws(2)[1].tolist() == [1, 1, 1, 1, 0, 1, 1, 0, 0, 0, 0, 0, 1, 1, 0, 0]
    assert trial.test(range(16))[:2] == (0.5, -2.25)
    assert trial.test(range(16), "placebo", "drug")[:2] == (0.5, 2.25)


@pytest.mark.filterwarnings("ignore::divpart.DivpartWarning")
def test_a_seed_draws_the_arms_that_it_drew_in_0_3_0():
    lines = (Path(__file__).parent / "trials-0.3.0.jsonl").read_text().splitlines()
    trials = [json.loads(line) for line in lines]
    drawn = [divpart.randomise(each["data"], each["arms"], **each["options"]) for each in trials]
    assert [each.groups.tolist() for each in drawn] == [each["groups"] for each in trials]
