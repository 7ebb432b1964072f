"""Runs the command line in a Java process."""

from __future__ import annotations

import codecs
import locale
import os
import shlex
import sys
import zlib
from contextlib import suppress
from pathlib import Path

from ._java import command, for_java, jar


def main() -> None:
    """The `divpart` command."""
    try:
        java, classes = command("cli"), for_java(jar())
    except ImportError as missing:
        raise SystemExit(str(missing)) from None
    arguments = sys.argv[1:]
    with suppress(OSError, RuntimeError):  # no folder to keep things in, or no home
        java += _start_up_archive(java[0], classes)
    with suppress(
        OSError, RuntimeError, LookupError
    ):  # Java then knows the encoding, or refuses it
        _lend_encoding(arguments)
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
    archive = _cache() / f"start-{zlib.crc32(os.fsencode(java + classes)):08x}"
    tried = archive.with_suffix(".tried")
    made_of = f"{os.path.getmtime(java)} {os.path.getmtime(classes)}"
    if tried.exists() and tried.read_text() == made_of:
        return [f"@{for_java(str(archive))}"] if archive.exists() else []
    import subprocess

    tried.write_text(made_of)
    archive.unlink(missing_ok=True)
    silent = subprocess.DEVNULL
    maker = [java, "-cp", classes, "org.divpart.cli.StartUpArchive", for_java(str(archive))]
    subprocess.Popen(maker, stdin=silent, stdout=silent, stderr=silent, start_new_session=True)
    return []


def _lend_encoding(arguments: list[str]) -> None:
    """Hands over Python's table of the `--encoding`, since the Java that pip brings has few."""
    words = [word for argument in arguments for word in argument.split("=", 1)]
    if "--encoding" not in words[:-1]:
        return
    asked = words[words.index("--encoding") + 1].lower().removeprefix("x-")
    name = codecs.lookup(asked.replace("windows-", "cp").replace("macroman", "mac-roman")).name
    table = _cache() / f"{name}.txt"
    if not table.exists():
        singles = {code: letter for code in range(256) if (letter := _letter(name, code))}
        leads = [lead for lead in range(256) if lead not in singles]
        pairs = [lead * 256 + last for lead in leads for last in range(256)]
        letters = singles | {code: letter for code in pairs if (letter := _letter(name, code))}
        draft = table.with_suffix(f".{os.getpid()}")
        draft.write_text("".join(f"{code:x} {ord(letter):x}\n" for code, letter in letters.items()))
        draft.replace(table)
    os.environ["DIVPART_ENCODING_TABLE"] = str(table)


def _letter(encoding: str, code: int) -> str:
    """The one letter of the basic plane that a byte or two stand for, or none."""
    try:
        text = code.to_bytes(1 + (code > 0xFF), "big").decode(encoding)
    except UnicodeError:
        return ""
    return text if len(text) == 1 and ord(text) <= 0xFFFF else ""
