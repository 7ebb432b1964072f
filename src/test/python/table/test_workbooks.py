"""Workbooks from the command line, written and read back by another library than its own."""

import datetime

import openpyxl
import pytest
from programs import cli

ROWS = [
    ["Spring term"],
    [],
    ["id", "kind", "born", "mark", "twice"],
    ["007", "A", datetime.datetime(2004, 2, 29), 0.1 + 0.2, "=D4*2"],
    [12, "B", datetime.datetime(2005, 1, 2, 3, 4), True, "=D5*2"],
]


def make(path):
    workbook = openpyxl.Workbook()
    workbook.active.append(["Read me first"])
    sheet = workbook.create_sheet("Class")
    for row in ROWS:
        sheet.append(row)
    sheet["A5"].number_format = "00000"
    sheet["F4"].font = sheet["H4"].font = sheet["B3"].font = openpyxl.styles.Font(bold=True)
    workbook.save(path)
    return path


def test_a_workbook_that_is_its_own_output_keeps_everything(tmp_path):
    path = make(tmp_path / "class.xlsx")
    before = list(openpyxl.load_workbook(path)["Class"].values)
    cli("assign", path, "--by", "kind", "--groups", 1, "--output", path)
    workbook = openpyxl.load_workbook(path)
    after = list(workbook["Class"].values)
    assert [row[:5] for row in after] == [row[:5] for row in before]
    assert [row[5] for row in after] == [None, None, "group", 1, 1]
    assert workbook["Class"]["B3"].font.bold
    assert workbook.active["A1"].value == "Read me first"


def test_a_workbook_as_text_has_its_dates_and_zeros(tmp_path):
    assert cli(
        "assign", make(tmp_path / "class.xlsx"), "--sheet", "class", "--by", "kind", "-k", 1
    ).splitlines()[-2:] == [
        "007,A,2004-02-29,0.3,,1",
        "00012,B,2005-01-02 03:04:00,TRUE,,1",
    ]


@pytest.mark.filterwarnings("ignore:Workbook contains no default style")
def test_text_never_becomes_a_formula_or_a_number(tmp_path):
    (tmp_path / "in.csv").write_text("kind,note\n=1+1, 007 \n")
    cli("assign", tmp_path / "in.csv", "--by", "kind", "-k", 1, "-o", tmp_path / "out.xlsx")
    cells = openpyxl.load_workbook(tmp_path / "out.xlsx").active[2]
    assert [(cell.value, cell.data_type) for cell in cells] == [
        ("=1+1", "s"),
        (" 007 ", "s"),
        (1, "n"),
    ]
