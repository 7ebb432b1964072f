"""An answer's members, texts and notes; and requests that were once misread."""

import html
import inspect
import json
import pickle

import pandas as pd
import polars as pl
import pyarrow as pa
import pytest
from conftest import ROOT
from sklearn import model_selection

import divpart
from divpart._requests import _OF_KIND, _OWN_FORMS, _READ_APART, _kinds
from divpart.sklearn import train_test_split

CLASS = pd.read_csv(ROOT / "examples/class.csv")


def test_members_by_id_or_by_row():
    named = divpart.assign(CLASS, ["Oak", "Yew"], by="gender", id="name")
    assert named.members() == {
        group: CLASS["name"][named.groups == place].tolist()
        for place, group in enumerate(["Oak", "Yew"])
    }
    assert "Ada" in named._repr_html_()
    assert divpart.assign(list("abab"), 2, together=[[0, 1]], pinned={0: 1}).members() == {
        0: [2, 3],
        1: [0, 1],
    }


@pytest.mark.filterwarnings("ignore::divpart.DivpartWarning")
@pytest.mark.parametrize(
    "solve",
    [
        lambda table: divpart.assign(table, 4, by="major", balance="age", id="name"),
        lambda table: divpart.score(table, "year", by="major", id="name"),
        lambda table: divpart.schedule(table, 2, 4, by="gender", id="name"),
        lambda table: divpart.randomise(table, 2, balance="age", id="name", seed=1),
    ],
)
def test_the_texts_outlive_the_table_and_a_pickle(solve):
    table = CLASS.copy()
    answer = solve(table)
    table["name"] = "changed"
    for each in (answer, pickle.loads(pickle.dumps(answer))):
        assert "24 members" in each.summary()
        assert json.loads(each.to_json())["version"] == divpart.__version__
        assert "<bdi>Ada</bdi>" in each.to_html()


def test_the_report_has_charts_and_keeps_text_as_text():
    page = divpart.assign({"who": ["<b>", "B", "C", "D"], "x": list("abab")}, 2, id="who").to_html()
    assert "<svg" in page
    assert "<bdi><b>" not in page
    assert "<bdi><b></bdi>" in html.unescape(page)


def test_a_rule_that_was_passed_over_comes_first():
    table = {"name": ["Ann", "Benjamin", "Cy", "Di"], "refuse": ["", "", "Benjamn", ""]}
    with pytest.warns(divpart.DivpartWarning, match="Did you mean 'Benjamin'") as heard:
        answer = divpart.assign(table, 2, never_with="refuse", id="name")
    assert heard[0].filename == __file__
    assert answer.notes[0][1:] == ("never_with", [2], [], True)
    for text in (answer.summary(), repr(answer)):
        assert text.startswith("A rule was passed over")


def test_a_quota_tells_of_another_spelling():
    with pytest.warns(divpart.DivpartWarning, match="counts 'sql' in 's', but not 'SQL'"):
        divpart.assign({"s": ["sql", "SQL", "sql", "r"]}, 2, at_least={"s": {"sql": 1}})


def test_no_advice_on_keep_where_never_alone_is_the_cause():
    table = {"sex": list("FFFF" + "M" * 12)}
    assert divpart.assign(table, 4, never_alone={"sex": "F"}).departure is None


def test_a_stream_of_batches_and_wide_integers():
    table = pa.table({"x": list("aabb")})
    assert divpart.assign(table.to_reader(), 2).retention == 1
    wide = pl.DataFrame({"x": pl.Series([1, 1, 2**70, 2**70], dtype=pl.Int128)})
    assert divpart.assign(wide, 2).retention == 1
    assert divpart.assign(wide, 2, balance="x").mean_gap == 0


@pytest.mark.parametrize("share", [0.07, 0.14, 0.28, 0.3, 0.55, 0.57])
@pytest.mark.parametrize("side", ["test_size", "train_size"])
def test_a_share_gives_as_many_samples_as_in_scikit_learn(share, side):
    asked = {"stratify": [0, 1] * 50, side: share}
    ours, theirs = (
        split(range(100), **asked) for split in (train_test_split, model_selection.train_test_split)
    )
    assert list(map(len, ours)) == list(map(len, theirs))


def test_every_keyword_is_an_option_of_a_known_kind():
    keywords = inspect.signature(divpart.assign).parameters.keys() - {"data"}
    for keyword in keywords - _OWN_FORMS.keys() - set(_READ_APART):
        assert _kinds()[keyword] in _OF_KIND


def test_pins_and_absences_as_columns():
    table = {"room": [None, "Yew", None, None], "away": [2, None, None, None]}
    assert divpart.assign(table, ["Oak", "Yew"], by=[], pinned="room").groups[1] == 1
    weeks = divpart.schedule(table, 2, 2, by=[], absent="away")
    assert [round.groups[0] < 0 for round in weeks.rounds] == [False, True]


def test_a_slip_in_a_columns_name_is_data():
    with pytest.raises(divpart.RequestError, match="Did you mean 'major'") as refused:
        divpart.assign(CLASS, 2, within="majr")
    assert refused.value.note.option == "within"


def test_columns_may_be_named_by_an_iterator():
    data = {"skills": ["a;b", "a", "b", "c"], "sex": list("FMFM"), "age": [1, 2, 3, 4]}
    named = {"by": ["sex"], "tags": ["skills"], "balance": ["age"], "priority": ["age"]}
    teams = divpart.assign(data, 2, **{option: iter(names) for option, names in named.items()})
    assert [*teams.by_attribute, *teams.by_tags, *teams.by_number] == ["sex", "skills", "age"]
    assert next(iter(teams.goals)) == "age"
