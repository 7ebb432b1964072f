"""Runs the samples in the README and docs. A `console` block's output must be the real one."""

import os
import re
import shutil
import subprocess

import pytest
from conftest import ROOT, python, run

PAGES = [ROOT / "README.md", ROOT / "bindings/python/README.md", *sorted(ROOT.glob("docs/*.md"))]
COMPILERS = {"c": ["cc", "-std=c11"], "cpp": ["c++", "-std=c++17"]}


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
    source, library = tmp_path / f"sample.{language}", ROOT / "build/lib"
    source.write_text(code)
    flags = [
        "-Wall",
        "-Wextra",
        "-Werror",
        f"-I{ROOT}/bindings/c/include",
        f"-L{library}",
        f"-Wl,-rpath,{library}",
    ]
    run(*COMPILERS[language], source, *flags, "-ldivpart", "-o", tmp_path / "sample")
    assert_comments_match(code, run(tmp_path / "sample"))


@pytest.mark.native
@pytest.mark.parametrize(("language", "code"), samples("java"))
def test_java(language, code, tmp_path):
    (tmp_path / "Sample.java").write_text(
        "import java.util.*; import org.divpart.*;\n"
        f"class Sample {{ public static void main(String[] arguments) {{\n{code}}} }}"
    )
    assert_comments_match(
        code, run("java", "-cp", ROOT / "target/divpart.jar", tmp_path / "Sample.java")
    )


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
