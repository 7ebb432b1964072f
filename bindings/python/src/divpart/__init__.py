"""Split a population into groups that each keep the diversity of the whole.

>>> import divpart
>>> divpart.partition([6, 14, 21], 2).runs
[(1, (3, 6, 10)), (1, (3, 8, 11))]

`partition` takes counts of each type; `assign` and `score` take one row for each member. Every
answer says how good it is: its value, an upper bound, and whether it is proved `optimal`.
"""

from ._assignment import Assignment, Score
from ._counts import diversity, max_perfect_groups, partition
from ._errors import DivpartWarning, InfeasibleError
from ._partition import Partition
from ._progress import Progress
from ._roster_operations import assign, score
from ._similarity import Taxonomy, taxonomy
from ._summaries import AttributeSummary, GoalSummary, NumberSummary, TagSummary, Wish

__all__ = [
    "Assignment",
    "AttributeSummary",
    "DivpartWarning",
    "GoalSummary",
    "InfeasibleError",
    "NumberSummary",
    "Partition",
    "Progress",
    "Score",
    "TagSummary",
    "Taxonomy",
    "Wish",
    "assign",
    "diversity",
    "max_perfect_groups",
    "partition",
    "score",
    "taxonomy",
]


def __getattr__(name: str) -> object:
    """Loads the library for `__version__`, and scikit-learn for `sklearn`, only when asked."""
    if name == "__version__":
        from ._core import version

        return version()
    if name == "sklearn":
        import importlib

        return importlib.import_module(".sklearn", __name__)
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
