package org.divpart.spark;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.storage.StorageLevel;
import org.divpart.Divpart;
import org.divpart.Goals;
import org.divpart.Keep;
import org.divpart.Options;
import org.divpart.Plan;

/**
 * Adds a group to each row: the partitions are counted, the driver plans from the counts, and each
 * partition then deals its own rows.
 *
 * <pre>{@code
 * Dataset<Row> folds = DivpartSpark.assign(samples, 5, "site", "sex");
 * }</pre>
 */
public final class DivpartSpark {
  /** The most combinations of labels that the driver takes. */
  public static final int MAX_COMBINATIONS = 100_000;

  private DivpartSpark() {}

  /** The rows with a column "group", from 0, in even groups that mirror the whole. */
  public static Dataset<Row> assign(Dataset<Row> rows, int groups, String... by) {
    return assign(rows, groups, by, Keep.PROPORTIONS, Options.defaults(), "group");
  }

  /**
   * The same with any goal. It reads the rows once to count them, and the result reads them again.
   *
   * @param options the sizes, the order, and the seed that decides who goes where
   * @param column the name of the new column
   * @throws IllegalArgumentException if a column does not suit, or the sizes are impossible
   */
  public static Dataset<Row> assign(
      Dataset<Row> rows, int groups, String[] by, Keep keep, Options options, String column) {
    if (Arrays.stream(rows.columns()).anyMatch(column::equalsIgnoreCase)) {
      throw new IllegalArgumentException(
          "there already is a column '" + column + "'; give the new one another name");
    }
    Labels labels = new Labels(rows.schema(), by);
    // Both reads use this one RDD, since another plan of the query could have other partitions.
    Dataset<Row> numbered = withDistinctNames(rows);
    JavaRDD<Row> marked = numbered.select(functions.col("*"), fingerprint(numbered)).javaRDD();
    if (!marked.rdd().outputDeterministicLevel().toString().equals("DETERMINATE")) {
      marked.persist(StorageLevel.DISK_ONLY()); // a shuffle gives its rows in any order
    }
    Census census = Census.of(marked, labels);
    Goals goals = Goals.builder().by(census.attributes()).keep(keep).build();
    Plan plan = Divpart.plan(goals, census.counts(), groups, options);
    Dealer dealer =
        new Dealer(
            JavaSparkContext.fromSparkContext(marked.context()),
            labels,
            census,
            plan,
            options.seed());
    return rows.sparkSession()
        .createDataFrame(
            marked.mapPartitionsWithIndex(dealer, true),
            rows.schema().add(column, DataTypes.IntegerType, false));
  }

  /** After a join, two columns may have one name. */
  private static Dataset<Row> withDistinctNames(Dataset<Row> rows) {
    return rows.toDF(
        IntStream.range(0, rows.columns().length)
            .mapToObj(place -> "column" + place)
            .toArray(String[]::new));
  }

  /** A hash of each row, by which the second read knows that it has the rows of the first. */
  private static Column fingerprint(Dataset<Row> rows) {
    List<Column> hashed = new ArrayList<>();
    for (StructField field : rows.schema().fields()) {
      if (!field.dataType().catalogString().matches("(?s).*(map<|variant).*")) { // not hashable
        hashed.add(functions.col(field.name()));
      }
    }
    return functions.xxhash64(hashed.toArray(Column[]::new));
  }
}
