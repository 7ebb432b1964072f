"""The requests of combined.jsonl, which ask for several goals at once as real classes do."""

import json
from pathlib import Path
from typing import Any

from .families import Request
from .figures import Figures


def _request(case: dict[str, Any]) -> Request:
    weeks = {f"week{week}": teams for week, teams in enumerate(case["rounds"])}
    data = case["by"] | weeks | {"grade": case["grade"]}
    request: Request = {
        "data": data,
        "groups": case["groups"],
        "by": list(case["by"]),
        "keep": case.get("keep", "proportions"),
        "priority": case.get("first"),
        "apart": case["apart"] or None,
        "avoid": list(weeks) or None,
    }
    for option, key in (("rather_with", "wishes"), ("friends", "friends")):
        named = [(row, other) for row, others in enumerate(case.get(key, [])) for other in others]
        request[option] = named or None
    if case["level"]:
        request |= {"balance": ["grade"], "enough": {"balance": case["level"]}}
    if "free" in case:
        data["free"] = [[f"slot {slot}" for slot in slots] for slots in case["free"]]
        request["available"] = "free"
    if "coder" in case:
        data |= {"minority": case["minority"], "coder": case["coder"]}
        request |= {"never_alone": {"minority": [1]}, "at_least": {"coder": {1: 1}}}
    return request


def cases(only_proved: bool = False) -> list[tuple[Request, Figures]]:
    """Each request, with the figures of the best grouping that is known."""
    found = []
    for line in Path(__file__).with_name("combined.jsonl").read_text().splitlines():
        case = json.loads(line)
        best = [
            (goal, float(figure))
            for goal, value in case["best"].items()
            for figure in (value if isinstance(value, list) else [value])
        ]
        if case["proved"] or not only_proved:
            found.append((_request(case["request"]), best))
    return found
