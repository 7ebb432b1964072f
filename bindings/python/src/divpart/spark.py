"""Groups the rows of a PySpark data frame. The work is done in Spark's JVMs, from bundled jars."""

from __future__ import annotations

from collections.abc import Iterable
from pathlib import Path
from typing import Any, get_args
from weakref import WeakKeyDictionary

from pyspark.errors import IllegalArgumentException
from pyspark.sql import DataFrame

from ._java import jar
from ._numbers import whole_number
from ._options import Keep, Sizes, declare_sizes, start_request

__all__ = ["assign"]

_entry_of_context: WeakKeyDictionary[Any, Any] = WeakKeyDictionary()


def assign(
    df: DataFrame,
    groups: int | None = None,
    *,
    by: str | Iterable[str],
    keep: Keep = "proportions",
    sizes: Sizes = None,
    order: float = 2,
    seed: int | None = 0,
    column: str = "group",
) -> DataFrame:
    """The data frame with a group, from 0, for each row. No row is collected or shuffled.

    It reads the rows once to count them, and the result reads them again. If they have changed by
    then, that read fails.

    Args:
        df: The rows.
        groups: How many groups; or give a list of `sizes`.
        by: The attributes: a column or several. Nulls form a category of their own.
        keep: "proportions" or "diversity"; see `divpart.assign`.
        sizes: "even", or the size or the share of each group, such as [0.8, 0.1, 0.1].
        order: The order of the Hill number to preserve; see `divpart.diversity`.
        seed: Decides who goes where; None draws a fresh one.
        column: The name of the new column.

    Raises:
        ValueError: A column does not suit, the sizes are impossible, or there are more than
            100,000 combinations of labels.
    """
    if not type(df).__module__.startswith("pyspark.sql") or ".connect" in type(df).__module__:
        raise TypeError(
            f"df is a {type(df).__module__}.{type(df).__name__}; it must be a PySpark DataFrame, "
            "and not one of Spark Connect, for which divpart.plan gives the counts"
        )
    if not isinstance(keep, str) or keep not in get_args(Keep):
        raise ValueError(f"keep is {keep!r}; it must be 'diversity' or 'proportions'")
    request = start_request(order, None, seed)
    count = whole_number(declare_sizes(request, groups, sizes), "groups", 32)
    names = [by] if isinstance(by, str) else list(by)
    if not all(isinstance(name, str) for name in names):
        raise TypeError(f"by is {by!r}; it must be the names of columns")
    entry = _entry(df.sparkSession.sparkContext)
    try:
        grouped = entry.assign(df._jdf, count, names, keep.upper(), request.packed(), column)
    except IllegalArgumentException as refused:
        raise ValueError(str(refused)) from None
    return DataFrame(grouped, df.sparkSession)


def _entry(context: Any) -> Any:
    """Loads the jars into a running driver, and ships them to its executors."""
    if context not in _entry_of_context:
        java = context._jvm.java
        jars = [Path(jar()), Path(jar("spark"))]
        urls = context._gateway.new_array(java.net.URL, len(jars))
        for place, path in enumerate(jars):
            urls[place] = java.net.URL(path.as_uri())
            context._jsc.addJar(path.as_uri())
        loader = java.net.URLClassLoader(urls, context._jsc.getClass().getClassLoader())
        _entry_of_context[context] = loader.loadClass("org.divpart.spark.FromPython").newInstance()
    return _entry_of_context[context]
