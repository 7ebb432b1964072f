"""Runs the samples in the README and docs. A `console` block's output must be the real one."""

import csv
import json
import os
import re
import shutil
import subprocess

import pandas as pd
import pytest
from conftest import ROOT, python
from front_ends import literals, run_c, run_java

import divpart

PAGES = [ROOT / "README.md", ROOT / "bindings/python/README.md", *sorted(ROOT.glob("docs/*.md"))]


def samples(*languages):
    return [
        pytest.param(language, code, id=f"{page.name}-{number}")
        for page in PAGES
        for number, (language, code) in enumerate(
            re.findall(r"^```([\w ]+)\n(.*?)^```", page.read_text(), re.M | re.S)
        )
        if language in languages
    ]


@pytest.mark.parametrize(("language", "code"), samples("python"))
def test_python(language, code, monkeypatch):
    monkeypatch.chdir(ROOT)
    python(code)


@pytest.mark.native
@pytest.mark.parametrize(("language", "code"), samples("c", "cpp"))
def test_c_and_cpp(language, code, tmp_path):
    assert_comments_match(code, run_c(language, code, tmp_path))


@pytest.mark.native
@pytest.mark.parametrize(("language", "code"), samples("java"))
def test_java(language, code, tmp_path):
    assert_comments_match(code, run_java(code, tmp_path))


@pytest.mark.native
@pytest.mark.filterwarnings("ignore::divpart.DivpartWarning")
@pytest.mark.parametrize(("language", "code"), samples("java course", "c course", "cpp course"))
def test_the_course_gives_pythons_teams(language, code, tmp_path):
    path = ROOT / "src/test/resources/teams/course.csv"
    header, *rows = csv.reader(path.read_text().splitlines())
    if language == "java course":
        listed = ", ".join(f"List.of({literals(row)})" for row in rows)
        given = f"var header = List.of({literals(header)}); var rows = List.of({listed});"
        printed = run_java(f"{given}{code}System.out.println(teams.json());", tmp_path)
    elif language == "c course":
        program = f"""#include <divpart.h>\n#include <stdio.h>\nint main(void) {{
          const char *header[] = {{{literals(header)}}}, *json;
          const char *cells[] = {{{literals(cell for row in rows for cell in row)}}};
          size_t columns = {len(header)}, rows = {len(rows)};
          {code} divpart_assignment_get_text(teams, "json", &json); puts(json); }}"""
        printed = run_c("c", program, tmp_path)
    else:
        listed = ", ".join(f"divpart::Texts{{{literals(row)}}}" for row in rows)
        program = f"""#include <divpart.hpp>\n#include <iostream>\nint main() {{
          divpart::Texts header{{{literals(header)}}};
          std::vector<divpart::Texts> rows{{{listed}}};
          {code} std::cout << teams.json(); }}"""
        printed = run_c("cpp", program, tmp_path)
    teams = divpart.assign(
        pd.read_csv(path),
        by=[],
        id="name",
        within="section",
        min_size=4,
        max_size=5,
        available="free",
        never_alone={"gender": ["Woman"]},
        at_least={"skills": {"coding": 1}},
        balance="gpa",
        enough={"balance": 0.2},
        never_with="refuse",
        rather_with="friends",
    )
    assert json.loads(printed.splitlines()[-1])["groups"] == teams.groups.tolist()


def assert_comments_match(code, printed):
    assert printed.splitlines() == re.findall(r"// prints (.*)", code)


@pytest.mark.native
@pytest.mark.parametrize(("language", "code"), samples("console"))
def test_console(language, code, tmp_path):
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    os.symlink(ROOT / "divpart", tmp_path / "divpart")
    for command, expected in re.findall(r"^\$ (.*)\n((?:(?!\$ ).*\n)*)", code, re.M):
        done = subprocess.run(
            command,
            shell=True,
            cwd=tmp_path,
            text=True,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
        )
        assert done.stdout == expected
