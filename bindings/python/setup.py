"""Bundles the Java core: always as a jar, and as a native library where one can be built.

DIVPART_LIBRARY names a library that is built already, or is "none" for the wheel without one.
"""

import os
import platform
import re
import shutil
import subprocess
import sys
from functools import cache
from pathlib import Path

from setuptools import Distribution, setup
from setuptools.command.bdist_wheel import bdist_wheel
from setuptools.command.build_py import build_py
from setuptools.command.sdist import sdist

HERE = Path(__file__).resolve().parent

# An sdist carries what the core is built from under core/; a checkout has it two levels up.
ROOT = HERE / "core" if (HERE / "core").is_dir() else HERE.parent.parent
CORE = ["pom.xml", "native", "src/main", "bindings/c", "bindings/spark/src", "LICENSE", "NOTICE"]

GIVEN_LIBRARY = os.environ.get("DIVPART_LIBRARY", "")
HAS_NATIVE_ROUTE = (
    sys.platform == "linux"
    and platform.machine() in ("x86_64", "aarch64")
    and sys.maxsize > 2**32
    and platform.libc_ver()[0] == "glibc"
)
IS_NATIVE = GIVEN_LIBRARY != "none" if GIVEN_LIBRARY else HAS_NATIVE_ROUTE

# By the number at this place of an ELF header.
MACHINE_AT, MACHINES = 18, {62: "x86_64", 183: "aarch64"}
OLDEST_GLIBC = 17


def version() -> str:
    """The project's one version number."""
    pom = (ROOT / "pom.xml").read_text(encoding="utf-8")
    return str(re.findall(r"^  <version>(.+)</version>", pom, re.MULTILINE)[0])


def make(what: str, needs: str, tool: str, *arguments: str) -> None:
    """Runs a tool of the build, or ends with what is missing."""
    found = shutil.which(tool)
    if found is None:
        raise SystemExit(f"Building divpart's {what} needs {needs}; {tool} is missing.")
    if subprocess.run([found, *arguments], cwd=ROOT, check=False).returncode:
        raise SystemExit(f"Building divpart's {what} failed; the reason is above.")


@cache
def library() -> Path:
    """The native library, built unless it is up to date."""
    if GIVEN_LIBRARY:
        return Path(GIVEN_LIBRARY)
    make("library", "make, gcc, Maven and JDK 25", "make", "-f", "native/native.mk", "native")
    return ROOT / "build" / "lib" / "libdivpart.so"


def jars() -> dict[str, Path]:
    """The jars by their names in the package, built unless they are up to date."""
    built = {
        "divpart.jar": ROOT / "target/divpart.jar",
        "divpart-spark.jar": ROOT / f"target/divpart-{version()}-spark.jar",
    }
    sources = [ROOT / "pom.xml", *ROOT.glob("src/main/**/*"), *ROOT.glob("bindings/spark/src/**/*")]
    newest = max(each.stat().st_mtime for each in sources)
    if not all(each.exists() and each.stat().st_mtime >= newest for each in built.values()):
        arguments = ["-B", "-q", "-Pspark", "-Dmaven.test.skip", "package"]
        make("jars", "Maven and JDK 17 or later", "mvn", *arguments)
    return built


def gather_licences() -> None:
    """Gathers the texts for what this wheel embeds, since metadata cannot name files outside."""
    folder = HERE / "licenses"
    shutil.rmtree(folder, ignore_errors=True)
    shutil.copytree(ROOT / "src/main/resources/META-INF/licenses", folder)
    if IS_NATIVE:
        shutil.copytree(ROOT / "native/licenses", folder, dirs_exist_ok=True)
    for name in ("LICENSE", "NOTICE"):
        shutil.copy(ROOT / name, folder)


def licence_expression() -> str:
    """Those of the project and the jar's libraries, and of what a native image embeds."""
    of_image = " AND GPL-2.0-only WITH Classpath-exception-2.0 AND UPL-1.0"
    of_jar = "Apache-2.0 AND MIT AND BSD-2-Clause AND BSL-1.0 AND MPL-1.1 AND Unicode-3.0"
    return of_jar + (of_image if IS_NATIVE else "")


class BuildWithCore(build_py):
    """Copies the core into the package."""

    def run(self) -> None:
        """Runs the step."""
        package = Path(self.build_lib, "divpart")
        shutil.rmtree(package, ignore_errors=True)  # it may hold the files of another wheel
        super().run()
        package.mkdir(parents=True, exist_ok=True)
        for name, jar in jars().items():
            shutil.copy(jar, package / name)
        if IS_NATIVE:
            shutil.copy(library(), package / "libdivpart.so")


class CoreDistribution(Distribution):
    """A package that may have machine code, though it has no extension module."""

    def has_ext_modules(self) -> bool:
        """Makes a wheel with the library a platform wheel."""
        return IS_NATIVE


class AnyPythonWheel(bdist_wheel):
    """A wheel for any Python 3, since ctypes needs no particular one."""

    def get_tag(self) -> tuple[str, str, str]:
        """The tag from the library's processor, and the newest glibc that it asks for."""
        if not IS_NATIVE:
            return "py3", "none", "any"
        content = library().read_bytes()
        minor = max(OLDEST_GLIBC, *map(int, re.findall(rb"GLIBC_2\.(\d+)", content)))
        return "py3", "none", f"manylinux_2_{minor}_{MACHINES[content[MACHINE_AT]]}"


class SdistWithCore(sdist):
    """An sdist that the core can be built from."""

    def make_release_tree(self, base_dir: str, files: list[str]) -> None:
        """Adds the core's sources to the package's."""
        super().make_release_tree(base_dir, files)
        for name in CORE:
            source, target = ROOT / name, Path(base_dir, "core", name)
            target.parent.mkdir(parents=True, exist_ok=True)
            (shutil.copytree if source.is_dir() else shutil.copy)(source, target)


gather_licences()
setup(
    version=version(),
    license_expression=licence_expression(),
    distclass=CoreDistribution,
    cmdclass={"build_py": BuildWithCore, "bdist_wheel": AnyPythonWheel, "sdist": SdistWithCore},
)
