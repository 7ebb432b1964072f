"""Partitions with a similarity, and at other orders: how far proofs reach."""

import json
import statistics
from collections.abc import Iterator
from functools import partial
from typing import Any

import numpy as np

import divpart

from .cases import Case, fresh, known
from .measure import ROOT, duration, header, percentile, row, timed

FRESH_CASES = 200
Inputs = list[tuple[Case, dict[str, Any]]]


def _definite(types: int, index: int) -> Any:
    """In turn a taxonomy, and two kernels on the distance between two random traits."""
    dice = np.random.default_rng(index)
    if index % 3 == 0:
        genera = dice.integers(0, max(2, types - 2), types)
        return divpart.taxonomy({"genus": genera, "family": genera % 2})
    while True:
        traits = dice.random((types, 2))
        distances = np.linalg.norm(traits[:, None] - traits, axis=2) * dice.uniform(1, 4)
        matrix = np.exp(-distances) if index % 3 == 1 else np.exp(-(distances**2)).round(2)
        if np.linalg.eigvalsh(matrix)[0] > 1e-3:
            return matrix


def _families() -> Iterator[tuple[str, Inputs]]:
    lines = (ROOT / "src/test/resources/similarity.jsonl").read_text().splitlines()
    small: Inputs = [
        (Case("", each["counts"], each["k"], each["sizes"]), {"similarity": each["similarity"]})
        for each in map(json.loads, lines)
    ]
    yield "Known small cases, a fifth of them indefinite", small
    for family in "ABC":
        cases = enumerate(fresh(family, FRESH_CASES))
        alike = [(case, {"similarity": _definite(len(case.counts), i)}) for i, case in cases]
        yield f"{family}, with a definite similarity", alike
    for order in (0.5, 1, 3):
        plain = known("B") + fresh("B", FRESH_CASES)
        yield f"B at order {order:g}", [(case, {"order": order}) for case in plain]


def reach() -> None:
    """Each input is solved once, at the default effort."""
    header("Inputs", "Proved", "Median", "95th percentile", "Slowest", "Widest gap")
    for name, inputs in _families():
        results = [
            timed(partial(divpart.partition, case.counts, case.groups, sizes=case.sizes, **options))
            for case, options in inputs
        ]
        times = [seconds for _, seconds in results]
        row(
            name,
            f"{sum(p.optimal for p, _ in results)} of {len(results)}",
            *map(duration, (statistics.median(times), percentile(times, 0.95), max(times))),
            f"{max(p.upper_bound / p.min_diversity - 1 for p, _ in results):.3%}",
        )
