"""Every front end reads the cases of requests.jsonl alike. web/tests has the page's turn."""

import front_ends
import pytest
from front_ends import CASES

EACH_CASE = pytest.mark.parametrize("case", CASES, ids=[case["about"] for case in CASES])


def assert_is_right(case, answer, first=0):
    if "error" in case:
        assert_note(case["error"], answer["error"])
        advised = case["error"].get("advises", "")
        assert (advised.replace("_", "-") if first else advised) in answer["error"]["text"]
        return
    assert "error" not in answer
    assert sorted(answer["sizes"]) == case.get("sizes", sorted(answer["sizes"]))
    for rows in case.get("together", []):
        assert len({answer["groups"][row] for row in rows}) == 1
    for rows in case.get("apart", []):
        assert len({answer["groups"][row] for row in rows}) == len(rows)
    for row, name in case.get("named", {}).items():
        group = answer["groups"][int(row)]
        names = answer.get("group_names")
        assert (names[group - first] if names else str(group)) == name
    if case.get("notes") == []:
        assert answer["notes"] == []
    for wanted in case.get("notes", []):
        (note,) = (each for each in answer["note_details"] if wanted["words"] in each["text"])
        assert_note(wanted, note | {"members": rows_of(note["members"], case)})


def rows_of(members, case):
    """The JSON lists members by their names."""
    names = next(iter(case["columns"].values()))
    return [names.index(member) for member in members]


def assert_note(wanted, note):
    assert wanted["words"] in note["text"]
    for field in wanted.keys() & note.keys():
        assert note[field] == wanted[field]


@EACH_CASE
def test_python(case, tmp_path):
    answer = front_ends.from_python(case, tmp_path)
    assert_is_right(case, answer)
    assert "--" not in str(answer)


@pytest.mark.native
@EACH_CASE
def test_the_command_line(case, tmp_path):
    answer = front_ends.from_the_command_line(case, tmp_path)
    assert_is_right(case, answer, first=1)


@pytest.mark.native
@pytest.mark.parametrize("language", ["java", "c", "cpp"])
def test_the_other_libraries_give_pythons_groups(language, tmp_path):
    answers = getattr(front_ends, f"all_from_{language}")(tmp_path)
    for case, answer in zip(CASES, answers, strict=True):
        print(case["about"])
        assert_is_right(case, answer)
        assert "--" not in str(answer)
        # Python sorts the names of groups by its own rule, as released.
        if case["about"] != "listed sizes say which group got which":
            assert answer.get("groups") == front_ends.from_python(case, tmp_path).get("groups")
