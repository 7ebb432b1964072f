"""Workbooks from the command line, written and read back by another library than its own."""

import datetime
import json
import zipfile

import openpyxl
import pytest
from programs import ROOT, cli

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


EXPORTS = ROOT / "src/test/resources/exports"


def written(tmp_path, name, output="out.xlsx"):
    """The sheet that assign writes, and the groups that it reports."""
    answer = cli("assign", EXPORTS / name, "--by", "major", "-k", 2, "--json")
    cli("assign", EXPORTS / name, "--by", "major", "-k", 2, "-o", tmp_path / output)
    return openpyxl.load_workbook(tmp_path / output).active, json.loads(answer)["groups"]


@pytest.mark.filterwarnings("ignore:Workbook contains no")
@pytest.mark.parametrize(
    "name", ["no-row-numbers", "table", "hiddencols", "merged-across", "no-styles", "average"]
)
def test_each_group_is_in_sight_beside_its_member(tmp_path, name):
    sheet, groups = written(tmp_path, f"{name}.xlsx")
    [header] = [cell for row in sheet for cell in row if cell.value == "group"]
    below = [sheet.cell(header.row + 1 + row, header.column).value for row in range(len(groups))]
    assert below == [int(group) for group in groups]
    hidden = [span for span in sheet.column_dimensions.values() if span.hidden]
    assert not any(span.min <= header.column <= span.max for span in hidden)


def test_the_table_its_filter_and_the_print_area_take_the_column_in(tmp_path):
    sheet, _ = written(tmp_path, "table-print-area.xlsx")
    [table] = sheet.tables.values()
    assert table.column_names[-1] == "group"
    assert (table.ref, table.autoFilter.ref) == ("A3:D10", "A3:D9")  # row 10 holds the totals
    assert ":$D$" in sheet.print_area


@pytest.mark.parametrize(("output", "has_macros"), [("out.xlsx", False), ("out.xlsm", True)])
def test_the_kind_of_workbook_follows_its_name(tmp_path, output, has_macros):
    written(tmp_path, "macro.xlsm", output)
    with zipfile.ZipFile(tmp_path / output) as parts:
        assert (b"macroEnabled" in parts.read("[Content_Types].xml")) == has_macros
