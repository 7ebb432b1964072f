"""Tables that are only counted: `plan`, and Spark beside its own ways to split."""

import itertools
import os
import tempfile
from functools import partial
from typing import Any

import numpy as np

import divpart

from .measure import duration, header, row, timed

GROUPS, TYPES = 5, 20


def plans() -> None:
    """135 combinations of three attributes, with random counts."""
    labels = np.array(list(itertools.product(range(3), range(5), range(9))))
    weights = np.random.default_rng(0).dirichlet(np.ones(len(labels)))
    header("Members", "Sizes", "Goal", "Time", "Share gap", "Proved")
    for power, sizes, keep in itertools.product(
        (6, 12), ("even", [0.8, 0.1, 0.1]), ("proportions", "diversity")
    ):
        call: Any = partial(divpart.plan, labels, 7 if sizes == "even" else None)
        counts = (weights * 10**power).astype(np.int64)
        p, seconds = timed(partial(call, count=counts, sizes=sizes, keep=keep), 3)
        shape = "7 even" if sizes == "even" else "0.8, 0.1, 0.1"
        proved = "yes" if p.optimal else "no"
        row(f"1e{power}", shape, keep, duration(seconds), f"{p.share_gap:.2f}", proved)


def _ours(rows: Any) -> Any:
    import divpart.spark

    return divpart.spark.assign(rows, GROUPS, by="type", seed=1)


def _window(rows: Any) -> Any:
    number = "row_number() OVER (PARTITION BY type ORDER BY xxhash64(id))"
    return rows.selectExpr("*", f"{number} % {GROUPS} AS group")


def _random_split(rows: Any) -> Any:
    parts = rows.randomSplit([1.0] * GROUPS, seed=99)  # not a seed that drew the rows
    grouped = parts[0].selectExpr("*", "0 AS group")
    for group in range(1, GROUPS):
        grouped = grouped.union(parts[group].selectExpr("*", f"{group} AS group"))
    return grouped


def _consume(method: Any, rows: Any) -> Any:
    """Every column of every row is made, and thrown away."""
    grouped = method(rows)
    grouped.write.format("noop").mode("overwrite").save()
    return grouped


def _share_gap(grouped: Any) -> float:
    counts = np.zeros((TYPES, GROUPS))
    for kind, group, count in grouped.groupBy("type", "group").count().collect():
        counts[kind, group] = count
    return float(np.abs(counts - counts.mean(axis=1, keepdims=True)).max())


def _live_heap(spark: Any) -> str:
    system = spark.sparkContext._jvm.java.lang
    system.System.gc()
    runtime = system.Runtime.getRuntime()
    return f"{(runtime.totalMemory() - runtime.freeMemory()) >> 20} MB"


def on_spark() -> None:
    """Two executor processes read Parquet. The smaller table also warms them up."""
    import pyspark

    os.environ.update(SPARK_LOCAL_IP="127.0.0.1", SPARK_HOME=pyspark.__path__[0])
    settings = {
        "spark.ui.enabled": "false",
        "spark.ui.showConsoleProgress": "false",
        "spark.executor.memory": "3g",
    }
    builder = pyspark.sql.SparkSession.builder.master("local-cluster[2,1,3072]")
    methods = {"divpart": _ours, "A window's `row_number`": _window, "`randomSplit`": _random_split}
    with (
        builder.config(map=settings).getOrCreate() as spark,
        tempfile.TemporaryDirectory() as folder,
    ):
        spark.sparkContext.setLogLevel("ERROR")
        header("Rows", "Method", "Time", "Share gap", "The driver's live heap")
        for count, repeats in ((2 * 10**6, 3), (2 * 10**7, 1)):
            columns = ["id", f"int(pow(rand(1), 2) * {TYPES}) AS type", "rand(2) AS value"]
            spark.range(count, numPartitions=8).selectExpr(*columns).write.parquet(
                f"{folder}/{count}"
            )
            rows = spark.read.parquet(f"{folder}/{count}")
            for name, method in methods.items():
                grouped, seconds = timed(partial(_consume, method, rows), repeats)
                heap = _live_heap(spark)
                row(f"{count:,}", name, duration(seconds), f"{_share_gap(grouped):,.1f}", heap)
