"""The families of request. Each function draws one request from its dice."""

from collections.abc import Callable
from functools import partial
from typing import Any

import numpy as np

from . import drawing as draw
from .drawing import Dice

# The arguments of `assign` or, if they have `rounds`, of `schedule`.
Request = dict[str, Any]
Maker = Callable[[Dice], Request]

FEW, FIVE, FINE = (2, 4, 6), (2, 5, 7, 16, 15), (2, 5, 12, 30, 70)
SHARES: Request = {"keep": "proportions"}


def _categories(n: int, k: int, categories: tuple[int, ...], dice: Dice, **more: Any) -> Request:
    data = draw.attributes(dice, n, categories)
    return {"data": data, "groups": k, "by": list(data), **more}


def _ruled(n: int, k: int, dice: Dice, **more: Any) -> Request:
    request = _categories(n, k, FEW, dice, **more)
    request["data"] |= {"minority": dice.random(n) < 0.25, "lead": dice.random(n) < 2 * k / n}
    request["data"]["lead"][:k] = True
    rules = {"never_alone": {"minority": [True]}, "at_least": {"lead": {True: 1}}}
    return request | rules | {"apart": draw.pairs(dice, n, n // 5)}


def _households(n: int, k: int, dice: Dice, **more: Any) -> Request:
    request = _categories(n, k, FEW, dice, **more)
    request["data"]["home"] = dice.integers(n, size=n)
    return request | {"together": "home"}


def _patients(n: int, patients: int, dice: Dice, **more: Any) -> Request:
    patient = dice.integers(patients, size=n)
    usual = draw.labels(dice, patients, 3)[patient]
    data = {"y": np.where(dice.random(n) < 0.8, usual, draw.labels(dice, n, 3)), "key": patient}
    return {"data": data, "groups": 5, "by": ["y"], "together": "key", **SHARES, **more}


def _tagged(n: int, k: int, tags: int, each: int, dice: Dice) -> Request:
    has = np.zeros((n, tags), dtype=bool)
    has[np.arange(n)[:, None], draw.labels(dice, (n, each), tags)] = True
    return {"data": {"tags": has}, "groups": k, "by": [], "tags": "tags"}


def _numbers(n: int, k: int, columns: int, dice: Dice, **more: Any) -> Request:
    request = _categories(n, k, (3,), dice, **SHARES) | more
    numbers = draw.numbers(dice, n, columns)
    return request | {"data": request["data"] | numbers, "balance": list(numbers)}


def _embeddings(n: int, k: int, columns: int, clusters: int, dice: Dice) -> Request:
    centres = 2 * dice.normal(size=(clusters, columns))
    table = dice.normal(size=(n, columns)) + centres[np.arange(n) % clusters]
    return {"data": range(n), "groups": k, "by": [], "balance": table}


def _plain(n: int, k: int) -> Request:
    return {"data": {"id": np.arange(n)}, "groups": k, "by": []}


def _wishes(n: int, k: int, dice: Dice) -> Request:
    wishes = {"rather_with": draw.nominations(dice, n, 2, 5)}
    return _plain(n, k) | wishes | {"rather_not_with": draw.pairs(dice, n, n // 4)}


def _repeats(n: int, k: int, weeks: int, dice: Dice) -> Request:
    earlier = {f"week{week}": dice.permutation(n) % k for week in range(weeks)}
    request = _categories(n, k, (2,), dice, **SHARES)
    return request | {"data": request["data"] | earlier, "avoid": list(earlier)}


def _friends(n: int, k: int, circle: int, dice: Dice) -> Request:
    named = {"friends": draw.nominations(dice, n, 3, circle), "apart": draw.pairs(dice, n, n // 8)}
    return _categories(n, k, (2,), dice, **SHARES) | named


def _meeting(n: int, k: int, share: float, needed: int, dice: Dice) -> Request:
    data = {"free": draw.free_times(dice, n, 20, share)}
    return _plain(n, k) | {"data": data, "available": "free", "enough": {"meeting": needed}}


def _choices(n: int, k: int, dice: Dice, **more: Any) -> Request:
    request = _categories(n, k, (2,), dice, **SHARES, **more)
    return request | {"choices": draw.rankings(dice, n, k), "apart": draw.pairs(dice, n, n // 6)}


def _closing(n: int, k: int, least: int, most: int, skew: float, dice: Dice) -> Request:
    sizes = {"min_size": least, "max_size": most, "may_close": True}
    return _plain(n, k) | sizes | {"choices": draw.rankings(dice, n, k, skew)}


def _mending(n: int, k: int, dice: Dice, **more: Any) -> Request:
    request = _categories(n, k, (2,), dice, **SHARES, **more)
    team = dice.permutation(n + n // 10)[:n] % k
    request["data"]["team"] = np.where(dice.random(n) < 0.05, -1, team)
    return request | {"previous": "team", "apart": draw.pairs(dice, n, n // 4)}


def _course(n: int, k: int, dice: Dice, **more: Any) -> Request:
    request = _categories(n, k, (2, 4), dice, **SHARES)
    request["data"] |= {"grade": dice.normal(size=n), "section": np.arange(n) % 2}
    wishes = draw.nominations(dice, n, 2, 5)
    return request | {"balance": ["grade"], "rather_with": wishes} | more


def _schedule(n: int, k: int, rounds: int, by: tuple[int, ...], dice: Dice, **more: Any) -> Request:
    return (_categories(n, k, by, dice, **SHARES) if by else _plain(n, k)) | {
        "rounds": rounds,
        **more,
    }


def _each(maker: Callable[..., Request], *shapes: tuple[Any, ...], **more: Any) -> list[Maker]:
    return [partial(maker, *shape, **more) for shape in shapes]


FAMILIES: dict[str, list[Maker]] = {
    "one attribute": _each(_categories, (200, 7, (6,)), (10**6, 10, (12,)))
    + _each(_categories, (10**6, 5, (100,)), (10**5, 9, (3, 20)), **SHARES),
    "diversity": _each(_categories, (24, 4, FEW), (40, 8, FIVE), (120, 24, FEW), (120, 4, FIVE))
    + _each(_categories, (350, 10, FIVE), (650, 130, FEW)),
    "diversity, other sizes and orders": _each(_categories, (60, 6, FEW), sizes="free")
    + _each(_categories, (60, 10, FEW), (200, 8, FEW), order=1)
    + _each(_categories, (90, 3, FEW), sizes=[50, 25, 15]),
    "diversity under rules": _each(_ruled, (24, 4), (60, 12), (300, 10))
    + _each(_households, (48, 6), (200, 20)),
    "diversity, large": _each(_categories, (3000, 600, FIVE), (3000, 10, FIVE), (3000, 100, FINE))
    + _each(_categories, (300_000, 2, (2, 42, 4)), (100_000, 20_000, FIVE), (30_000, 1000, FINE)),
    "proportions": _each(_categories, (30, 6, FEW), (120, 24, FIVE), (400, 10, FIVE), **SHARES)
    + _each(_categories, (3000, 100, FINE), (100_000, 5, FINE), **SHARES)
    + _each(_categories, (1000, 3, FIVE), sizes=[0.8, 0.1, 0.1], **SHARES),
    "proportions under rules": _each(_ruled, (24, 4), (60, 12), (300, 10), **SHARES)
    + _each(_households, (48, 6), (200, 20), **SHARES),
    "folds of patients": _each(_patients, (10**4, 20), (10**4, 300), (10**5, 100), (10**5, 5000))
    + _each(_patients, (5000, 60), groups=3, sizes=[0.7, 0.2, 0.1]),
    "folds of tags": _each(_tagged, (600, 5, 6, 3), (10**4, 5, 20, 2), (10**4, 5, 200, 15))
    + _each(_tagged, (10**5, 5, 100, 4), (500, 10, 150, 25), (2000, 10, 50, 4)),
    "numbers": _each(_numbers, (16, 4, 2), (30, 6, 3), (100, 3, 4), (120, 30, 1), (350, 10, 4))
    + _each(_numbers, (650, 130, 2), (3000, 10, 5), (96, 2, 2)),
    "numbers, large": _each(_numbers, (20_000, 2000, 3), (50_000, 100, 4), (300_000, 10, 4)),
    "wide tables": _each(_embeddings, (200, 10, 13, 3), (1800, 10, 60, 10), (5000, 50, 384, 1))
    + _each(_embeddings, (20_000, 400, 128, 20), (20_000, 200, 64, 1), (50_000, 1000, 32, 20)),
    "wishes": _each(_wishes, (12, 3), (30, 6), (120, 24), (2400, 480)),
    "repeats": _each(_repeats, (24, 6, 4), (60, 12, 5), (120, 8, 3), (3000, 600, 6)),
    "friends": _each(_friends, (28, 7, 5), (120, 4, 6), (120, 30, 8), (1200, 40, 1200)),
    "meeting": _each(_meeting, (40, 8, 0.3, 1), (120, 24, 0.45, 2), (120, 20, 0.4, 1))
    + _each(_meeting, (2000, 500, 0.3, 1)),
    "meeting, out of reach": _each(_meeting, (40, 8, 0.4, 3), (60, 15, 0.5, 6), (120, 24, 0.45, 4))
    + _each(_meeting, (600, 100, 0.3, 4)),
    "choices": _each(_choices, (30, 6), (120, 24), (2000, 80))
    + _each(_choices, (60, 10), min_size=4, max_size=8),
    "groups that close": _each(_closing, (40, 12, 4, 6, 3), (120, 30, 5, 8, 3), (300, 60, 8, 15, 1))
    + _each(_closing, (1200, 240, 8, 15, 1)),
    "moves": _each(_mending, (40, 10), (200, 50), (2000, 500))
    + _each(_mending, (120, 24), enough={"moves": 20}),
    "orders and levels": _each(_course, (40, 8), (120, 24), enough={"balance": 0.2})
    + _each(_course, (40, 8), (100, 4), priority=["wishes"])
    + _each(_course, (60, 12), priority=["balance"], enough={"balance": 0.1, "wishes": 20})
    + _each(_course, (60, 10), keep="diversity", enough={"diversity": 0.8, "balance": 0.3}),
    "sections": _each(_course, (60, 12), within="section", enough={"balance": 0.2})
    + _each(_course, (120, 6), within="section"),
    "schedules": _each(_schedule, (16, 4, 5, ()), (24, 6, 6, ()), (30, 6, 4, (2, 3)))
    + _each(_schedule, (20, 4, 8, (2,)), rotate=True),
}
