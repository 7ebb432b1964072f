"""The library inside a Python process. bindings/c/tests has the same for C."""

import math
import multiprocessing
import re
import threading
from concurrent.futures import ThreadPoolExecutor
from functools import partial

import greenlet
import joblib
import pytest
from conftest import HARD, ROOT, python, run

import divpart
from divpart._library import library_path


def solve(extra):
    return divpart.partition([6, 14, 21 + extra], 2)


@pytest.mark.native
def test_importing_starts_nothing_and_no_jvm_ever_loads():
    python(
        "import os, sys, divpart\n"
        "maps = lambda: open('/proc/self/maps').read()\n"
        "assert 'libdivpart' not in maps()\n"
        "assert not {'numpy', 'pandas', 'sklearn'} & set(sys.modules)\n"
        "divpart.partition([5, 7], 2)\n"
        "assert 'libdivpart' in maps() and 'libjvm' not in maps()\n"
        "assert len(os.listdir('/proc/self/task')) == 1\n"
    )


def test_many_threads_get_their_own_answers_and_errors():
    def work(extra):
        with pytest.raises(ValueError, match=f"is -{extra + 1};"):
            divpart.partition([-extra - 1], 1)
        return solve(extra)

    with ThreadPoolExecutor(64) as pool:
        assert list(pool.map(work, range(2000))) == list(map(solve, range(2000)))


@pytest.mark.filterwarnings("ignore:.*fork")
@pytest.mark.parametrize("method", ["fork", "spawn"])
def test_processes_start_while_another_thread_solves(method):
    """This thread runs at all only because the other's endless solve has let go of the GIL."""
    started, cancel = threading.Event(), threading.Event()
    with ThreadPoolExecutor(1) as background:
        endless = background.submit(
            divpart.partition,
            HARD,
            7,
            time_limit=math.inf,
            progress=lambda _: started.set(),
            cancel=cancel,
        )
        try:
            assert started.wait(60)
            expected = list(map(solve, range(8)))
            with multiprocessing.get_context(method).Pool(2) as pool:
                assert pool.map_async(solve, range(8)).get(60) == expected
        finally:
            cancel.set()
        assert endless.result().groups == 7


def test_greenlets_whose_callbacks_yield_to_each_other():
    turns = []

    def job(own):
        def report(_):
            turns.append(own)
            greenlet.getcurrent().parent.switch()

        return divpart.partition(HARD, 7, time_limit=2, progress=report)

    jobs = [greenlet.greenlet(partial(job, own)) for own in range(2)]
    answers = []
    while any(not each.dead for each in jobs):
        answers += [each.switch() for each in jobs if not each.dead]
        assert solve(0).optimal
    assert turns[:2] == [0, 1]
    assert [answer.groups for answer in answers if answer] == [7, 7]


def test_a_daemon_that_closes_its_descriptors():
    printed = python(
        "import os, tempfile, divpart\n"
        "divpart.partition([5, 7], 2)\n"
        "if os.fork() == 0:\n"
        "    os.closerange(3, 256)\n"
        "    logs = [tempfile.TemporaryFile() for _ in range(3)]\n"
        "    print(divpart.partition([5, 7], 2).min_diversity_exact, flush=True)\n"
        "    os._exit(0)\n"
        "print(os.wait()[1], divpart.diversity([1, 1]))\n"
    )
    assert printed == "25/13\n0 2.0\n"


def test_joblib():
    answers = joblib.Parallel(2)(
        joblib.delayed(divpart.assign)(list("AABB"), 2, seed=seed) for seed in range(4)
    )
    assert [answer.retention for answer in answers] == [1] * 4


def test_ctrl_c_stops_an_endless_solve_and_the_library_goes_on():
    printed = python(
        "import math, os, signal, threading, divpart\n"
        "signal.signal(signal.SIGINT, signal.default_int_handler)\n"
        "for _ in range(3):\n"
        "    try:\n"
        "        threading.Timer(0.1, os.kill, (os.getpid(), signal.SIGINT)).start()\n"
        f"        divpart.partition({HARD}, 7, time_limit=math.inf)\n"
        "    except KeyboardInterrupt:\n"
        "        print(divpart.partition([5, 7], 2).min_diversity_exact)\n"
    )
    assert printed == "25/13\n" * 3


@pytest.mark.native
def test_too_large_an_answer_raises_under_an_address_limit():
    python(
        "import resource, divpart\n"
        "resource.setrlimit(resource.RLIMIT_AS, (4 << 30, 4 << 30))\n"
        "try:\n"
        "    divpart.partition([10**9 + 7 * kind for kind in range(100_000)], 10**6 + 3)\n"
        "except MemoryError as error:\n"
        "    assert 'MB' in str(error) and divpart.partition([5, 7], 2).optimal\n"
        "else:\n"
        "    raise SystemExit('no error')\n"
    )


@pytest.mark.native
def test_the_exports_are_the_checked_in_list_and_the_imports_are_libc():
    listed = (ROOT / "bindings/c/symbols.txt").read_text().split()
    declared = re.findall(r"\b(divpart_\w+)\(", (ROOT / "bindings/c/include/divpart.h").read_text())
    exported = [
        line.split()[-1] for line in run("nm", "-D", "--defined-only", library_path()).splitlines()
    ]
    assert sorted(exported) == sorted(listed) == sorted(set(declared))
    released = (ROOT / "bindings/c/tests/symbols-0.2.0.txt").read_text().split()
    assert len(released) == 132
    assert set(released) - set(exported) == set()
    assert all(
        "@GLIBC" in line
        for line in run("nm", "-D", "-u", library_path()).splitlines()
        if " U " in line
    )
    assert "[libdivpart.so.0]" in run("readelf", "-d", library_path())
