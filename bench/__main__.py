"""Prints the benchmark's tables as Markdown."""

import argparse

from . import (
    anticlustering,
    balance,
    calls,
    classes,
    counted,
    folds,
    proofs,
    rosters,
    similarity,
    splits,
    start_up,
    teams,
    totals,
    trials,
)


def main() -> None:
    """Runs the sections that are asked for."""
    parser = argparse.ArgumentParser(prog="make bench ARGS=", description=__doc__)
    parser.add_argument(
        "--only",
        nargs="+",
        metavar="SECTION",
        help="the names of sections to run",
    )
    parser.add_argument(
        "--peer-limit", type=float, default=2, help="seconds for CP-SAT on each input"
    )
    arguments = parser.parse_args()
    sections = {
        "peers": lambda: splits.peers(arguments.peer_limit),
        "reach": splits.reach,
        "similarity": similarity.reach,
        "scaling": splits.scaling,
        "rosters": rosters.in_memory,
        "balance": balance.on_drawn_rosters,
        "anticlustering": anticlustering.against_peer,
        "planted": teams.planted,
        "totals": totals.against_peers,
        "proofs": proofs.of_courses,
        "classes": classes.proved,
        "choices": teams.choices,
        "rounds": teams.rounds,
        "trials": trials.against_numpy,
        "folds": folds.against_peers,
        "calls": calls.from_python,
        "start": start_up.of_the_command,
        "file": rosters.from_a_file,
        "plan": counted.plans,
        "spark": counted.on_spark,
    }
    for name in arguments.only or sections:
        if name not in sections:
            parser.error(f"there is no section {name!r}")
        print(f"\n## {name}\n")
        sections[name]()


if __name__ == "__main__":
    main()
