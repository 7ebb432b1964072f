"""Assignment-based anticlustering (Baumann, Goldschmidt, Hochbaum and Yang, 2026), as a peer.

The rows are sorted by their distance from the centroid and taken k at a time. Each batch is
assigned so that its rows are as far as can be from the running centroids of their groups.
"""

import math
from typing import Any

import numpy as np
from numpy.typing import NDArray
from scipy.optimize import linear_sum_assignment


def _one_level(scores: NDArray[Any], groups: int) -> NDArray[Any]:
    centred = scores - scores.mean(axis=0)
    lengths = np.einsum("ij,ij->i", centred, centred)
    order = np.argsort(-lengths)
    labels = np.empty(len(scores), dtype=np.int64)
    labels[order[:groups]] = np.arange(groups)
    sums = centred[order[:groups]]
    for taken, start in enumerate(range(groups, len(scores), groups), 1):
        rows = order[start : start + groups]
        batch, centroids = centred[rows], sums / taken
        # A row's own length is the same in every group, and so is left out.
        distances = np.einsum("ij,ij->i", centroids, centroids) - 2 * batch @ centroids.T
        _, chosen = linear_sum_assignment(distances, maximize=True)
        labels[rows] = chosen
        sums[chosen] += batch
    return labels


def anticluster(scores: NDArray[Any], levels: list[int]) -> NDArray[Any]:
    """Each row's group. Each level splits every group of the level before into so many."""
    labels = _one_level(scores, levels[0])
    if len(levels) == 1:
        return labels
    parts = np.split(np.argsort(labels, kind="stable"), np.cumsum(np.bincount(labels))[:-1])
    for part, rows in enumerate(parts):
        labels[rows] = part * math.prod(levels[1:]) + anticluster(scores[rows], levels[1:])
    return labels


def two_levels(groups: int) -> list[int]:
    """The two factors of a number of groups that are nearest to each other."""
    first = max(factor for factor in range(1, math.isqrt(groups) + 1) if groups % factor == 0)
    return [first, groups // first]
