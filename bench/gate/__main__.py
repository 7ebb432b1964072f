"""Measures every family of request over several seeds, beside the last release."""

import argparse
import json
import os
import subprocess
import sys
import time
import warnings
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import numpy as np

import divpart

from ..measure import ROOT, duration, header, row
from . import combined
from .families import FAMILIES, Request
from .figures import first_difference, judged

RECORD = Path(__file__).with_name("released.jsonl")
SEEDS = 3
MOST_SLOWDOWN = 1.2
LEAST_SHARE_AT_BEST_KNOWN = 0.85

# One answer's family, name, figures, proofs and seconds.
Run = dict[str, Any]


def _requests(family: str) -> Iterator[tuple[str, Request]]:
    if family == "combined":
        for index, (request, _) in enumerate(combined.cases()):
            yield str(index), request
        return
    for index, maker in enumerate(FAMILIES[family]):
        for seed in range(SEEDS):
            yield f"{index}.{seed}", maker(np.random.default_rng([index, seed])) | {"seed": seed}


def _measure(family: str) -> list[Run]:
    warnings.simplefilter("ignore", divpart.DivpartWarning)
    divpart.partition([1, 1], 1)  # loads the library
    runs = []
    for name, request in _requests(family):
        solve: Any = divpart.schedule if "rounds" in request else divpart.assign
        start = time.process_time()
        try:
            answer = solve(**request)
        except divpart.InfeasibleError:
            answer = None
        seconds = round(time.process_time() - start, 4)
        figures, proofs = ([], 0) if answer is None else judged(answer, request)
        runs.append(
            {"family": family, "name": name, "figures": figures, "proofs": proofs, "time": seconds}
        )
    return runs


def _measure_in(checkout: Path, family: str) -> list[Run]:
    """Like `_measure`, in a process of its own that imports a checkout's package and library."""
    printed = subprocess.check_output(
        [sys.executable, "-m", "bench.gate", "--raw", "--only", family],
        cwd=ROOT,
        env=os.environ | {"PYTHONPATH": str(checkout.resolve() / "bindings/python/src")},
    )
    return list(json.loads(printed))


def _quickest(turns: list[list[Run]]) -> list[Run]:
    """Each request's quickest run. Its answer is always the same, and noise only adds time."""
    return [min(runs, key=lambda run: run["time"]) for runs in zip(*turns, strict=True)]


def _compare(family: str, ours: list[Run], released: list[Run]) -> bool:
    """Prints the family's row, and says whether it passes."""
    pairs = list(zip(ours, released, strict=True))
    differences = [first_difference(new["figures"], old["figures"]) for new, old in pairs]
    losses = [each for each in differences if each and each[1] > each[2]]
    gains = [each for each in differences if each and each[1] < each[2]]
    proofs, old_proofs = (sum(run["proofs"] for run in runs) for runs in (ours, released))
    seconds, old_seconds = (sum(run["time"] for run in runs) for runs in (ours, released))
    worst = max(losses, key=lambda loss: (loss[1] - loss[2]) / abs(loss[2] or 1), default=None)
    passes = (
        len(losses) <= len(gains)
        and proofs >= old_proofs
        and seconds <= MOST_SLOWDOWN * old_seconds
    )
    row(
        family,
        len(ours),
        len(gains),
        len(losses),
        f"{worst[0]}: {abs(worst[1]):.3g} for {abs(worst[2]):.3g}" if worst else "",
        f"{proofs} for {old_proofs}",
        duration(seconds),
        f"{seconds / old_seconds:.2f}",
        "yes" if passes else "**no**",
    )
    return passes


def _at_best_known(runs: list[Run]) -> int:
    differences = (
        first_difference(run["figures"], best)
        for run, (_, best) in zip(runs, combined.cases(), strict=True)
    )
    return sum(each is None or each[1] < each[2] for each in differences)


def main() -> None:
    """Prints a row for each family, and fails if one is worse or slower than in the release."""
    families = [*FAMILIES, "combined"]
    parser = argparse.ArgumentParser(prog="make gate ARGS=", description=__doc__)
    parser.add_argument("--only", nargs="+", choices=families, metavar="FAMILY")
    parser.add_argument(
        "--release",
        type=Path,
        metavar="CHECKOUT",
        help="a built checkout of the release, to run in turn; else its recorded figures are used",
    )
    parser.add_argument("--turns", type=int, default=1, help="take the least of so many times")
    parser.add_argument("--record", action="store_true", help="record that checkout's figures")
    parser.add_argument("--raw", action="store_true", help="print each answer's figures as JSON")
    arguments = parser.parse_args()
    chosen = arguments.only or families
    if arguments.raw:
        print(json.dumps([run for family in chosen for run in _measure(family)]))
        return
    if arguments.record:
        runs = [run for family in families for run in _measure_in(arguments.release, family)]
        RECORD.write_text("".join(json.dumps(run) + "\n" for run in runs))
        return
    recorded = [json.loads(line) for line in RECORD.read_text().splitlines()]
    header(
        "Family", "Requests", "Better", "Worse", "Worst loss", "Proofs", "Time", "Ratio", "Passes"
    )
    passes = True
    for family in chosen:
        on_record = [run for run in recorded if run["family"] == family]
        our_turns, their_turns = [], []
        for _ in range(arguments.turns):
            our_turns.append(_measure_in(ROOT, family))
            their_turns.append(
                _measure_in(arguments.release, family) if arguments.release else on_record
            )
        ours, released = _quickest(our_turns), _quickest(their_turns)
        passes &= _compare(family, ours, released)
        if family == "combined":
            reached, before = _at_best_known(ours), _at_best_known(released)
            print(f"\n{reached} of {len(ours)} reach the best known, and {before} in the release.")
            passes &= reached >= LEAST_SHARE_AT_BEST_KNOWN * len(ours)
    sys.exit(not passes)


if __name__ == "__main__":
    main()
