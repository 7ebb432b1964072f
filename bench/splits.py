"""Partitions of counts: against the peers, how far proofs reach, and how time grows."""

import random
import statistics
import subprocess
from fractions import Fraction
from functools import partial
from itertools import pairwise
from typing import Any

import divpart

from .cases import Case, fresh, known, random_counts
from .measure import ROOT, duration, header, percentile, row, timed
from .peers import cp_sat, deal, least_diversity

Answer = tuple[Fraction, bool, float]


def native(case: Case, repeats: int = 5, **options: Any) -> Answer:
    """The value, the proof and the time of a call from Python."""
    call = partial(divpart.partition, case.counts, case.groups, sizes=case.sizes, **options)
    partition, seconds = timed(call, repeats)
    return (
        partition.min_diversity_exact or Fraction(partition.min_diversity),
        partition.optimal,
        seconds,
    )


def on_the_jvm(cases: list[Case]) -> list[Answer]:
    """The same from the Java API."""
    lines = "".join(
        f"{case.sizes} {case.groups} {' '.join(map(str, case.counts))}\n" for case in cases
    )
    command = ["java", "-cp", str(ROOT / "target/divpart.jar"), str(ROOT / "bench/JvmTimes.java")]
    printed = subprocess.run(
        command, input=lines, text=True, capture_output=True, check=True
    ).stdout
    return [
        (Fraction(value), proved == "true", float(seconds))
        for value, proved, seconds in map(str.split, printed.splitlines())
    ]


def peers(limit: float) -> None:
    """Four methods on the same inputs."""
    cases = known("AB")
    dealt = [timed(partial(deal, case)) for case in cases]
    answers = {
        "divpart, native": [native(case) for case in cases],
        "divpart, warm JVM": on_the_jvm(cases),
        f"CP-SAT, {limit:g} s limit": [cp_sat(case, limit) for case in cases],
        "dealing in turn": [(least_diversity(parts), False, seconds) for parts, seconds in dealt],
    }
    ours, jvm, peer, _ = answers.values()
    header("Method", "Proved", "Median", "95th percentile", "Mean loss", "Worst loss")
    for name, results in answers.items():
        times = [seconds for _, _, seconds in results]
        losses = [
            float(1 - value / best)
            for (value, _, _), (best, _, _) in zip(results, ours, strict=True)
        ]
        if min(losses) < 0 or any(
            loss > 0 and proved for loss, (_, proved, _) in zip(losses, results, strict=True)
        ):
            raise SystemExit(f"{name} contradicts a proof")
        proved = f"{sum(proved for _, proved, _ in results)} of {len(cases)}"
        row(
            name,
            proved,
            duration(statistics.median(times)),
            duration(percentile(times, 0.95)),
            f"{statistics.mean(losses):.2%}",
            f"{max(losses):.2%}",
        )
    print()
    header("Median ratio of times", "A", "B", "A and B")
    for name, slower, faster in [("CP-SAT / native", peer, ours), ("native / warm JVM", ours, jvm)]:
        ratios = [
            (case.family, one[2] / other[2])
            for case, one, other in zip(cases, slower, faster, strict=True)
        ]
        row(
            name,
            *(
                f"{statistics.median(ratio for family, ratio in ratios if family in families):.1f}"
                for families in ("A", "B", "AB")
            ),
        )


def reach() -> None:
    """The share proved, on known and on fresh inputs."""
    header("Inputs", "Proved", "Median", "95th percentile", "Slowest")
    sets: list[tuple[str, list[Case], dict[str, float]]] = [
        (f"{family}, known and fresh", known(family) + fresh(family, 500), {}) for family in "ABCE"
    ]
    sets += [(f"A at order {order:g}", known("A"), {"order": order}) for order in (1, float("inf"))]
    for name, cases, options in sets:
        results = [native(case, 1, **options) for case in cases]
        times = [seconds for _, _, seconds in results]
        proved = f"{sum(proved for _, proved, _ in results)} of {len(cases)}"
        row(
            name,
            proved,
            *map(duration, (statistics.median(times), percentile(times, 0.95), max(times))),
        )
    cases = known("D")
    partitions = [
        divpart.partition(case.counts, case.groups, sizes=case.sizes, time_limit=1)
        for case in cases
    ]
    leads = [
        float((p.min_diversity_exact or 0) / (case.best or 1) - 1)
        for p, case in zip(partitions, cases, strict=True)
    ]
    gaps = [p.upper_bound / p.min_diversity - 1 for p in partitions if not p.optimal]
    print(
        f"\nD, with a 1 s limit: {len(cases) - len(gaps)} of {len(cases)} proved, where "
        f"{sum(case.proved for case in cases)} have a known proof. Against the best known value, "
        f"{sum(lead > 0 for lead in leads)} are better (by up to {max(leads):.3%}) and "
        f"{sum(lead < 0 for lead in leads)} worse (by up to {-min(leads):.3%}). The unproved gaps "
        f"have a median of {statistics.median(gaps):.3%}, and reach {max(gaps):.2%}.\n"
    )
    header("100,000 types, 2.5 million members", "Time", "Loss", "Gap to the bound")
    counts = [1 + 200_000 // rank for rank in range(1, 100_001)]
    for groups in (10, 1000, 50_000):
        for case in (Case("", counts, groups, "free"), Case("", counts, groups, "even")):
            p, seconds = timed(partial(divpart.partition, counts, groups, sizes=case.sizes))
            row(
                f"k = {groups:,}, {case.sizes}",
                duration(seconds),
                f"{p.epsilon:.3%}",
                f"{p.upper_bound / p.min_diversity - 1:.3%}",
            )


def scaling() -> None:
    """The median time on 3 to 8 types as the total, or the number of groups, grows tenfold."""
    series = [
        ("Total, at k = 10", [(10**power, 10) for power in range(3, 10)], 0),
        ("k, at a total of 10⁸", [(10**8, 10**power) for power in range(1, 8)], 1),
    ]
    for name, shapes, varied in series:
        header(
            name, *(f"{shape[varied]:.0e}".replace("e+0", "e") for shape in shapes), "Largest step"
        )
        for sizes in ("free", "even"):
            medians = []
            for total, groups in shapes:
                dice = random.Random(total + groups)
                cases = [
                    Case("", random_counts(dice, 3 + i % 6, total), groups, sizes)
                    for i in range(240)
                ]
                medians.append(statistics.median(native(case, 1)[2] for case in cases))
            steps = [later / earlier for earlier, later in pairwise(medians)]
            row(sizes, *map(duration, medians), f"{max(steps):.2f}")
        print()
