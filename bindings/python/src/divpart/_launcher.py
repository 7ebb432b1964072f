"""Runs the command line in a Java process."""

from __future__ import annotations

import locale
import os
import shlex
import sys
import zlib
from contextlib import suppress
from pathlib import Path

from ._java import COLLECTOR, OPTION_VARIABLES, command, for_java, jar


def main() -> None:
    """The `divpart` command."""
    try:
        java, classes = command("cli"), for_java(jar())
    except ImportError as missing:
        raise SystemExit(str(missing)) from None
    arguments = sys.argv[1:]
    # The quick start could clash with any option of the user's own.
    if not any(map(os.environ.get, ("JAVA_OPTS", *OPTION_VARIABLES))):
        java.append(COLLECTOR)
        with suppress(OSError, RuntimeError):  # no folder to keep things in, or no home
            java += _start_up_archive(java[0], classes)
    java += [
        *shlex.split(os.environ.get("JAVA_OPTS", ""), posix=os.name == "posix"),
        "-jar",
        classes,
    ]
    if sys.platform == "win32":
        import signal
        import subprocess

        signal.signal(signal.SIGINT, lambda *_: None)  # Java hears it too, and ends with its answer
        handed = {f"DIVPART_ARGUMENT_{place}": f":{each}" for place, each in enumerate(arguments)}
        raise SystemExit(subprocess.call(java, env={**os.environ, **handed}))
    # In an ASCII locale Java cannot open a path, or read an argument, that has other letters.
    if locale.nl_langinfo(locale.CODESET) == "ANSI_X3.4-1968":
        os.environ["LC_ALL"] = "C.UTF-8"
    os.execv(java[0], [*java, *arguments])


def _cache() -> Path:
    base = os.environ.get("XDG_CACHE_HOME") or os.environ.get("LOCALAPPDATA")
    folder = Path(base or Path.home() / ".cache") / "divpart"
    folder.mkdir(mode=0o700, parents=True, exist_ok=True)
    return folder


def _start_up_archive(java: str, classes: str) -> list[str]:
    """Options that shorten the start. The archive for them is made once, in the background."""
    archive = _cache() / f"start-{zlib.crc32(os.fsencode(java + classes)):08x}.jsa"
    tried = archive.with_suffix(".tried")
    made_of = f"{os.path.getmtime(java)} {os.path.getmtime(classes)}".encode()
    if tried.exists() and tried.read_bytes() == made_of:
        options = [f"-XX:SharedArchiveFile={for_java(str(archive))}", "-Xlog:disable"]
        return options if archive.exists() else []
    import subprocess

    tried.write_bytes(made_of)
    archive.unlink(missing_ok=True)
    silent = subprocess.DEVNULL
    maker = [java, "-cp", classes, "org.divpart.cli.StartUpArchive", for_java(str(archive))]
    subprocess.Popen(maker, stdin=silent, stdout=silent, stderr=silent, start_new_session=True)
    return []
