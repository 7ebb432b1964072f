"""The wheels that `make wheels` builds, each run outside the checkout."""

import os
import re
import sys
import zipfile
from pathlib import Path

import pytest
from conftest import HARD, ROOT, run, tool

import divpart

pytestmark = pytest.mark.install

CLEAN = {name: value for name, value in os.environ.items() if name != "PYTHONPATH"}
# With no PATH at all, Python would still look in /usr/bin.
NO_JAVA = {"PATH": ""}
WHEEL_TOOLS = ROOT / ".venv-wheels/bin"
ANSWERS = (
    "import divpart\n"
    f"print(divpart.partition({HARD}, 7).runs, divpart.partition([61, 143, 211], 5, order=1))\n"
    "rows = {'a': [n * n % 5 for n in range(60)], 'x': [n * n % 41 / 7 for n in range(60)]}\n"
    "print(divpart.assign(rows, 7, balance='x').groups)"
)


def wheel(platform):
    return ROOT / f"dist/divpart-{divpart.__version__}-py3-none-{platform}.whl"


def installed(folder, *requirements):
    run(sys.executable, "-m", "venv", folder / "clean", env=CLEAN)
    run(folder / "clean/bin/pip", "install", *requirements, env=CLEAN, cwd=folder)
    return folder / "clean/bin"


def c_program(source, machine, folder):
    """Builds a program for glibc 2.17 against the library in that machine's wheel."""
    library = zipfile.ZipFile(wheel(f"manylinux_2_17_{machine}")).read("divpart/libdivpart.so")
    (folder / "libdivpart.so.0").write_bytes(library)
    compiler = [WHEEL_TOOLS / "python", "-m", "ziglang", "cc", f"--target={machine}-linux-gnu.2.17"]
    inputs = [ROOT / f"bindings/c/tests/{source}.c", folder / "libdivpart.so.0"]
    run(
        *compiler, "-O2", f"-I{ROOT}/bindings/c/include", *inputs, "-pthread", "-o", folder / source
    )
    return folder / source


@pytest.fixture(scope="module")
def expected():
    run("make", "build/c/answers", cwd=ROOT)
    return run(ROOT / "build/c/answers")


@pytest.mark.parametrize("machine", ["x86_64", "aarch64"])
def test_auditwheel_confirms_the_tag(machine):
    shown = " ".join(
        run(WHEEL_TOOLS / "auditwheel", "show", wheel(f"manylinux_2_17_{machine}")).split()
    )
    assert f'consistent with the following platform tag: "manylinux_2_17_{machine}"' in shown


def older_glibc(folder):
    """Unpacks Debian 11's glibc 2.31, from the archive that this machine's apt uses."""
    archives = run(tool("apt-get"), "indextargets", "--format", "$(REPO_URI)").split()
    archive = next(each for each in archives if each.endswith("/debian/"))
    (folder / "sources.list").write_text(f"deb {archive} bullseye main\n")
    (folder / "lists/partial").mkdir(parents=True)
    own = {
        "Dir::Etc::SourceList": folder / "sources.list",
        "Dir::Etc::SourceParts": folder / "none",
        "Dir::State::Lists": folder / "lists",
        "Dir::Cache": folder,
    }
    apt = ["apt-get", "-qq", *(f"-o{name}={value}" for name, value in own.items())]
    run(*apt, "update")
    run(*apt, "download", "libc6/bullseye", cwd=folder)
    run("dpkg-deb", "-x", next(folder.glob("libc6_*.deb")), folder)
    return folder / "lib/x86_64-linux-gnu"


def test_the_x86_library_runs_on_an_older_glibc(tmp_path, expected):
    glibc = older_glibc(tmp_path)
    loader = [glibc / "ld-2.31.so", "--library-path", f"{glibc}:{tmp_path}"]
    for test in ("interface_test", "threads_test"):
        run(*loader, c_program(test, "x86_64", tmp_path))
    assert run(*loader, c_program("answers", "x86_64", tmp_path)) == expected


def test_the_arm_library_runs_under_qemu(tmp_path, expected):
    emulator = [
        tool("qemu-aarch64"),
        "-L",
        "/usr/aarch64-linux-gnu",
        "-E",
        f"LD_LIBRARY_PATH={tmp_path}",
    ]
    run(*emulator, c_program("interface_test", "aarch64", tmp_path))
    assert run(*emulator, c_program("answers", "aarch64", tmp_path)) == expected


def test_pip_prefers_the_native_wheel_and_its_command_needs_no_java(tmp_path):
    tools = installed(tmp_path, "--find-links", ROOT / "dist", f"divpart=={divpart.__version__}")
    assert list(tools.parent.glob("lib/*/site-packages/divpart/libdivpart.so"))
    assert run(tools / "python", "-c", ANSWERS, env=NO_JAVA) == run(sys.executable, "-c", ANSWERS)
    with pytest.raises(AssertionError, match=re.escape("divpart[cli]")):
        run(tools / "divpart", "--version", env=NO_JAVA)
    assert divpart.__version__ in run(tools / "divpart", "--version", env=CLEAN)
    run(tools / "pip", "install", "--find-links", ROOT / "dist", "divpart[cli]", env=CLEAN)
    arguments = ["assign", ROOT / "examples/class.csv", "--by=major", "-k4", "-o", "é.xlsx"]
    run(tools / "divpart", *arguments, env=NO_JAVA, cwd=tmp_path)
    assert '"sizes":[6,6,6,6]' in run(
        tools / "divpart", "score", "é.xlsx", "--by=major", "--json", env=NO_JAVA, cwd=tmp_path
    )


def test_the_suite_passes_on_the_wheel_for_any_platform(tmp_path):
    tools = installed(tmp_path, f"{wheel('any')}[jvm]")
    assert run(tools / "python", "-c", ANSWERS, env=NO_JAVA) == run(sys.executable, "-c", ANSWERS)
    # The tests' own libraries are borrowed from this environment, which has no divpart.
    (own,) = tools.parent.glob("lib/*/site-packages")
    (own / "tests.pth").write_text(str(Path(pytest.__file__).parents[1]))
    suite = [ROOT / "bindings/python/tests", "-m", "not install and not native"]
    options = ["-q", "-p", "no:cacheprovider", "-o", f"pythonpath={ROOT}/src/test/python"]
    bare = {**NO_JAVA, "DIVPART_COMMAND": str(tools / "divpart")}
    run(tools / "python", "-m", "pytest", *suite, *options, env=bare, cwd=tmp_path)


@pytest.mark.parametrize("platform", ["any", "manylinux_2_17_x86_64", "manylinux_2_17_aarch64"])
def test_a_wheel_carries_the_licences_of_what_it_embeds(platform):
    files = zipfile.ZipFile(wheel(platform))
    info = f"divpart-{divpart.__version__}.dist-info"
    metadata = files.read(f"{info}/METADATA").decode()
    named = re.findall(r"^License-File: (.*)", metadata, re.M)
    texts = "".join(files.read(f"{info}/licenses/{name}").decode() for name in named)
    (expression,) = re.findall(r"^License-Expression: (.*)", metadata, re.M)
    assert "Apache License" in texts
    assert "Oliver Siegmar" in texts
    is_native = "divpart/libdivpart.so" in files.namelist()
    assert (platform != "any") == is_native == ("GPL" in expression) == ("CLASSPATH" in texts)
