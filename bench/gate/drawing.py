"""Invented columns for the gate's requests."""

from typing import Any

import numpy as np

Dice = np.random.Generator


def labels(dice: Dice, shape: int | tuple[int, int], categories: int) -> Any:
    """Labels of which the i-th is 1/i times as common as the first."""
    odds = 1 / np.arange(1, categories + 1)
    return dice.choice(categories, shape, p=odds / odds.sum())


def attributes(dice: Dice, members: int, categories: tuple[int, ...]) -> dict[str, Any]:
    """Independent columns with so many categories each."""
    return {f"a{index}": labels(dice, members, count) for index, count in enumerate(categories)}


def numbers(dice: Dice, members: int, columns: int) -> dict[str, Any]:
    """Correlated columns, in turn normal, skewed and whole."""
    shared = dice.normal(size=members) / 2
    forms = [lambda z: z, lambda z: np.exp(z / 2), lambda z: np.rint(3 * z)]
    return {f"x{i}": forms[i % 3](shared + dice.normal(size=members)) for i in range(columns)}


def pairs(dice: Dice, members: int, count: int) -> list[tuple[int, int]]:
    """Pairs of different members."""
    first = dice.integers(members, size=count)
    second = (first + dice.integers(1, members, count)) % members
    return list(zip(first.tolist(), second.tolist(), strict=True))


def nominations(dice: Dice, members: int, each: int, circle: int) -> list[tuple[int, int]]:
    """Each member names a few others, seven times in ten from a circle of this size."""
    member_at = dice.permutation(members)
    place = np.repeat(np.arange(members), each)
    near = place // circle * circle + dice.integers(circle, size=len(place))
    anyone = dice.integers(members, size=len(place))
    other = np.where(dice.random(len(place)) < 0.7, near % members, anyone)
    named = zip(member_at[place].tolist(), member_at[other].tolist(), strict=True)
    return sorted({pair for pair in named if pair[0] != pair[1]})


def free_times(dice: Dice, members: int, slots: int, share: float) -> Any:
    """A grid in which everyone is free in about this share of the slots, and in one at least."""
    free = dice.random((members, slots)) < share
    free[np.arange(members), dice.integers(slots, size=members)] = True
    return free


def rankings(dice: Dice, members: int, groups: int, skew: float = 3) -> Any:
    """Three choices each. The first group is `skew` times as popular as the last."""
    waits = dice.exponential(size=(members, groups)) * np.linspace(1, skew, groups)
    return np.argsort(waits)[:, :3]
