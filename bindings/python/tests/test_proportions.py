import json
import pickle

import numpy as np
import pandas as pd
import polars as pl
import pyarrow as pa
import pytest
from conftest import cli
from scipy import sparse

import divpart

SKILLS = [["sql", "r"], ["r"], [], ["sql"], ["c", "r"], ["c"], ["sql", "c"], ["r"]]
MATRIX = np.array([[tag in row for tag in ("r", "c", "sql")] for row in SKILLS])


@pytest.mark.parametrize(
    "data",
    [
        {"skills": ["; ".join(row) or None for row in SKILLS]},
        {"skills": [", ".join(row) for row in SKILLS]},
        {"skills": [set(row) or None for row in SKILLS]},
        {"skills": ["sql; r", *SKILLS[1:]]},
        {"skills": MATRIX},
        {"skills": sparse.coo_array(MATRIX.astype(float))},
        pd.DataFrame({"skills": [np.array(row) if row else np.nan for row in SKILLS]}),
        pl.DataFrame({"skills": SKILLS}),
        pa.table({"skills": SKILLS}),
    ],
)
def test_every_form_of_tags_gives_the_same_groups(data):
    a = divpart.assign(data, 2, tags="skills")
    assert a.groups.tolist() == divpart.assign({"s": SKILLS}, 2, by=[], tags=["s"]).groups.tolist()
    assert a.by_tags == {"skills": (3, 0.5, 0)}
    assert a.goals == {"tags": (0.5, 0.5, True)}
    assert (a.optimal, a.retention, len(a.summary_frame())) == (True, 1, 0)


def test_thousands_of_sparse_tags_stay_sparse():
    rows = np.arange(200_000)
    tags = sparse.csr_array((np.ones(len(rows)), (rows, rows % 50_000)))  # 80 GB if it were dense
    assert divpart.assign({"t": tags}, 4, tags="t").share_gap == 0


def test_the_command_line_gives_the_same_groups(tmp_path):
    data = pd.DataFrame({"sex": list("FMFMFMFM"), "skills": ["; ".join(row) for row in SKILLS]})
    data.to_csv(tmp_path / "in.csv", index=False)
    options = ["--by=sex", "--tags=skills", "--keep=proportions", "--sizes=0.75,0.25", "--seed=3"]
    printed = json.loads(cli("assign", tmp_path / "in.csv", *options, "--json"))
    a = divpart.assign(data, tags="skills", keep="proportions", sizes=[0.75, 0.25], seed=3)
    assert (printed["groups"], printed["sizes"]) == ((a.groups + 1).tolist(), [6, 2])
    assert printed["goals"] == {"proportions": a.goals["proportions"]._asdict()}


def test_a_departure_from_the_proportions_is_told_and_is_no_warning(recwarn):
    classes = [0] * 17 + [1] * 7 + [2] * 2
    a = pickle.loads(pickle.dumps(divpart.assign(classes, 2)))
    assert (a.share_gap, a.share_gap_bound, a.empty_pairs, len(recwarn)) == (1.5, 0.5, 1, 0)
    assert "share_gap=1.5" in repr(a)
    assert 'keep="proportions"' in repr(a).splitlines()[1]
    assert "share gap is 1.5" in a._repr_html_()
    assert a.summary_frame()["share_gap"].tolist() == [1.5]
    s = divpart.score(classes, a.groups, keep="proportions")
    assert (s.optimal, s.best.optimal, s.best.share_gap, s.departure) == (False, True, 0.5, None)


@pytest.mark.parametrize("form", [np.array, pd.DataFrame, list])
def test_keys_in_one_column_of_a_table_bind_their_rows(form):
    keys = form([[row // 3] for row in range(12)])
    groups = divpart.assign(list("aaabbbaaabbb"), 2, together=keys).groups
    assert (groups.reshape(4, 3) == groups[::3, None]).all()


def test_bad_input_is_refused_with_its_cause():
    with pytest.raises(ValueError, match="keep has 'shares'"):
        divpart.assign(list("ab"), 2, keep="shares")
    with pytest.raises(ValueError, match="only 0 and 1"):
        divpart.assign({"t": np.array([[0, 2], [1, 1]])}, 2, tags="t")
    with pytest.raises(ValueError, match="tags names 'skill'"):
        divpart.assign({"skills": SKILLS}, 2, tags="skill")
