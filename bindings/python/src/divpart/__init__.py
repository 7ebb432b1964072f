"""Split a population into groups that each keep the diversity of the whole.

>>> import divpart
>>> divpart.partition([6, 14, 21], 2).runs
[(1, (3, 6, 10)), (1, (3, 8, 11))]

`partition` takes counts of each type; `assign`, `score` and `schedule` take one row for each
member; `plan` takes counts of each combination of labels. Every answer says how good it is: its
value, a bound, and whether it is proved `optimal`. `randomise` draws the arms of a trial.
"""

from ._assignment import Assignment, Score
from ._counts import diversity, max_perfect_groups, partition
from ._errors import DivpartWarning, InfeasibleError, Note, RequestError
from ._partition import Partition
from ._plan import Plan, plan
from ._progress import Progress
from ._randomise import Effect, Randomisation, randomise
from ._roster_operations import assign, score
from ._schedule import Schedule, schedule
from ._similarity import Taxonomy, taxonomy
from ._summaries import AttributeSummary, GoalSummary, NumberSummary, Record, TagSummary, Wish

randomize = randomise

__all__ = [
    "Assignment",
    "AttributeSummary",
    "DivpartWarning",
    "Effect",
    "GoalSummary",
    "InfeasibleError",
    "Note",
    "NumberSummary",
    "Partition",
    "Plan",
    "Progress",
    "Randomisation",
    "Record",
    "RequestError",
    "Schedule",
    "Score",
    "TagSummary",
    "Taxonomy",
    "Wish",
    "assign",
    "diversity",
    "max_perfect_groups",
    "partition",
    "plan",
    "randomise",
    "randomize",
    "schedule",
    "score",
    "taxonomy",
]


def __getattr__(name: str) -> object:
    """Loads what `__version__`, `sklearn` and `spark` need only when they are asked for."""
    if name == "__version__":
        from ._core import version

        return version()
    if name in ("sklearn", "spark"):
        import importlib

        return importlib.import_module(f".{name}", __name__)
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
