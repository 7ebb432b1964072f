"""On a real local cluster with two executor processes, from Parquet."""

import os
import re
import sys
from collections import Counter
from pathlib import Path

import pyspark
import pytest
from programs import ROOT, run
from pyspark import TaskContext
from pyspark.sql import SparkSession
from pyspark.sql import functions as F

import divpart.spark
from divpart._java import jar

ROWS = 60_000
SAMPLES = dict(
    re.findall(r"^```(\w+) spark\n(.*?)^```", (ROOT / "docs/spark.md").read_text(), re.M | re.S)
)
LOCAL = {"spark.driver.host": "127.0.0.1", "spark.ui.enabled": "false"}
os.environ.update(
    SPARK_LOCAL_IP="127.0.0.1", SPARK_HOME=pyspark.__path__[0], PYSPARK_PYTHON=sys.executable
)


@pytest.fixture(scope="module")
def spark(tmp_path_factory):
    settings = {**LOCAL, "spark.sql.warehouse.dir": str(tmp_path_factory.mktemp("warehouse"))}
    builder = SparkSession.builder.master("local-cluster[2,1,1024]").config(map=settings)
    with builder.config("spark.sql.shuffle.partitions", 4).getOrCreate() as session:
        session.sparkContext.setLogLevel("OFF")
        yield session


@pytest.fixture(scope="module")
def rows(spark, tmp_path_factory):
    """Sorted by site. One file has most of the rows, and filtering leaves one with none."""
    folder = tmp_path_factory.mktemp("rows")
    for start, end in [(-10, 0), (0, 50_000), (50_000, 50_003), (50_003, ROWS)]:
        spark.range(start, end, numPartitions=1).selectExpr(
            "id",
            "if(id % 11 = 0, null, concat('s', int(sqrt(abs(id)) / 40))) as site",
            "id * id % 3 as age",
            "map('a', id) as `odd.name`",
        ).write.mode("append").parquet(str(folder))
    spark.conf.set("spark.sql.files.openCostInBytes", 1 << 27)
    table = spark.read.parquet(str(folder)).filter("id >= 0")
    assert sorted(table.rdd.glom().map(len).collect()) == [0, 3, 9_997, 50_000]
    return table


def groups_of(grouped):
    return dict(grouped.select("id", "group").collect())


def assert_perfect(grouped, shares):
    dealt = grouped.select("site", "age", "group").collect()
    assert len(dealt) == ROWS
    for key in (lambda row: row.site, lambda row: row.age, lambda row: "all"):
        counts = Counter((key(row), row.group) for row in dealt)
        for label, total in Counter(map(key, dealt)).items():
            assert all(abs(counts[label, g] - total * share) < 1 for g, share in enumerate(shares))


def test_the_counts_are_the_plans_and_every_read_agrees(spark, rows):
    grouped = divpart.spark.assign(rows, 7, by=["site", "age"], seed=1)
    assert grouped.columns == [*rows.columns, "group"]
    assert_perfect(grouped, [1 / 7] * 7)
    assert spark.sparkContext._jsc.sc().getExecutorMemoryStatus().size() == 3  # with the driver
    groups = groups_of(grouped)
    assert groups_of(grouped.filter("id % 5 = 0")).items() <= groups.items()
    assert groups == groups_of(divpart.spark.assign(rows, 7, by=["site", "age"], seed=1))
    other = groups_of(divpart.spark.assign(rows, 7, by=["site", "age"], seed=2))
    assert 0.12 < sum(other[row] == groups[row] for row in groups) / ROWS < 0.17
    assert max(Counter(groups[row] for row in range(700)).values()) < 140
    assert "Exchange" not in grouped._jdf.queryExecution().executedPlan().toString()


def test_shares_after_a_shuffle(rows):
    grouped = divpart.spark.assign(rows.repartition(5), by=["site", "age"], sizes=[0.8, 0.1, 0.1])
    assert_perfect(grouped, [0.8, 0.1, 0.1])
    assert groups_of(grouped) == groups_of(grouped)


def test_a_failed_task_deals_the_same_again(rows):
    grouped = divpart.spark.assign(rows, 3, by="site", keep="diversity")

    def fail_once(own):
        for number, row in enumerate(own):
            if number == 1000 and TaskContext.get().attemptNumber() == 0:
                raise RuntimeError("lost")
            yield row.id, row.group, TaskContext.get().attemptNumber()

    dealt = grouped.rdd.mapPartitions(fail_once).collect()
    assert max(attempt for _, _, attempt in dealt) == 1
    assert {row: group for row, group, _ in dealt} == groups_of(grouped)


@pytest.mark.parametrize("changing", ["site", "id"])
def test_rows_that_change_are_an_error(rows, changing):
    drawn = F.expr("substr(reflect('java.util.UUID', 'randomUUID'), 1, 1)")
    grouped = divpart.spark.assign(rows.withColumn(changing, drawn), 3, by="site")
    with pytest.raises(Exception, match="changed since divpart counted"):
        grouped.groupBy("group").count().collect()


def test_any_single_value_is_a_label(spark):
    table = spark.range(40, numPartitions=3).selectExpr(
        "binary(string(id % 2)) as bytes",
        "date_add('2020-01-01', int(id % 2)) as day",
        "if(id % 2 = 0, double('NaN'), if(id % 4 = 1, 0.0d, -0.0d)) as real",
        "decimal(id % 2) as exact",
    )
    grouped = divpart.spark.assign(table, 20, by=table.columns, column="team")
    assert grouped.select("team", "day").distinct().count() == 40


def test_nan_is_not_null(spark):
    table = spark.range(40).selectExpr("if(id % 2 = 0, double('NaN'), null) as real")
    assert divpart.spark.assign(table, 20, by="real").distinct().count() == 40


def test_two_columns_of_one_name_are_kept(spark):
    joined = spark.range(12).selectExpr("id", "id % 2 as sex", "-id as id")
    grouped = divpart.spark.assign(joined, 3, by="sex")
    assert grouped.columns == ["id", "sex", "id", "group"]
    assert sorted((row[0], row[2]) for row in grouped.collect()) == [(n, -n) for n in range(12)]
    with pytest.raises(ValueError, match="two columns have that name"):
        divpart.spark.assign(joined, 3, by="id")


def test_counts_that_the_driver_would_refuse_are_refused_early(spark):
    table = spark.range(2000 * 20_000, numPartitions=2000).selectExpr("id % 20000 as site")
    with pytest.raises(ValueError, match=r"2000 partitions of about 20000.*maxResultSize"):
        divpart.spark.assign(table, 3, by="site")


def test_bad_input_is_named(spark, rows):
    many = spark.range(200_000).selectExpr("id % 2 as sex", "id as patient")
    for table, by, words in [
        (many, ["sex", "patient"], "limit of 100000.*'patient'"),
        (rows, "sight", "by names 'sight'"),
        (rows, "odd.name", "single value"),
        (rows.limit(0), "site", "no row"),
        (rows.limit(2), "site", "groups is 3"),
        (rows.withColumn("Group", rows.age), "site", "already is a column"),
    ]:
        with pytest.raises(ValueError, match=words):
            divpart.spark.assign(table, 3, by=by)


def test_the_sample_for_python(spark):
    scope = {"spark": spark}
    exec(SAMPLES["python"], scope)
    assert scope["folds"].filter("group = 0").count() == 200


def test_the_sample_for_java(tmp_path):
    (tmp_path / "Sample.java").write_text(
        "import org.apache.spark.sql.*; import org.divpart.spark.*;\n"
        "public class Sample { public static void main(String[] arguments) {\n"
        "SparkSession spark = SparkSession.builder().getOrCreate();\n"
        + SAMPLES["java"]
        + 'System.out.print(folds.filter("group = 0").count()); spark.stop(); } }'
    )
    home = Path(pyspark.__path__[0])
    run(
        "javac",
        "-proc:none",
        "-cp",
        f"{home}/jars/*:{jar()}:{jar('spark')}",
        "Sample.java",
        cwd=tmp_path,
    )
    run("jar", "cf", "sample.jar", "Sample.class", cwd=tmp_path)
    settings = [word for each in LOCAL.items() for word in ("--conf", "=".join(each))]
    submit = [
        home / "bin/spark-submit",
        "--master",
        "local[2]",
        "--jars",
        f"{jar()},{jar('spark')}",
    ]
    assert run(*submit, *settings, "--class", "Sample", "sample.jar", cwd=tmp_path) == "200"
