package org.divpart.spark;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Row;
import org.divpart.Attribute;
import org.jspecify.annotations.Nullable;

/**
 * How many rows of each combination each partition has. What travels is only the JDK's own types,
 * since the driver and the executors may load these classes differently.
 */
final class Census {
  /** No row has an empty combination, so that holds a partition's fingerprint. */
  private static final List<@Nullable Object> FINGERPRINT = new ArrayList<>();

  /** Somewhat under what one short label and its count take on their way to the driver. */
  private static final long LEAST_BYTES_PER_COUNT = 40;

  private static final int SAMPLED_PARTITIONS = 8;

  /** In the order of their text, so that the plan does not depend on the partitions. */
  final List<List<@Nullable Object>> combinations;

  /** By partition: its fingerprint, and then each combination's number, first ordinal and count. */
  final long[][] partitions;

  private final Labels labels;
  private final long[] counts;

  private Census(List<Map<List<@Nullable Object>, long[]>> counted, Labels labels) {
    this.labels = labels;
    combinations =
        counted.stream()
            .flatMap(each -> each.keySet().stream())
            .filter(each -> !each.isEmpty())
            .distinct()
            .sorted(Comparator.comparing(Object::toString))
            .toList();
    refuseTooMany();
    Map<List<@Nullable Object>, Integer> numbers = numbers();
    counts = new long[combinations.size()];
    partitions = new long[counted.size()][];
    for (int index = 0; index < partitions.length; index++) {
      long[] own = new long[3 * counted.get(index).size() - 2];
      own[0] = counted.get(index).remove(FINGERPRINT)[0];
      int next = 1;
      for (Map.Entry<List<@Nullable Object>, long[]> each : counted.get(index).entrySet()) {
        int number = numbers.get(each.getKey());
        own[next++] = number;
        own[next++] = counts[number];
        own[next++] = each.getValue()[0];
        counts[number] += each.getValue()[0];
      }
      partitions[index] = own;
    }
  }

  static Census of(JavaRDD<Row> rows, Labels labels) {
    JavaRDD<Map<List<@Nullable Object>, long[]>> counted =
        rows.mapPartitions(own -> List.of(count(own, labels)).iterator());
    requireRoomOnTheDriver(counted);
    return new Census(counted.collect(), labels);
  }

  /** Judges from a few partitions, so that a job that the driver would end is not run first. */
  private static void requireRoomOnTheDriver(JavaRDD<Map<List<@Nullable Object>, long[]>> counted) {
    long room = counted.context().getConf().getSizeAsBytes("spark.driver.maxResultSize", "1g");
    long partitions = counted.getNumPartitions();
    if (room == 0 || partitions * DivpartSpark.MAX_COMBINATIONS * LEAST_BYTES_PER_COUNT <= room) {
      return;
    }
    int[] sample =
        IntStream.range(0, SAMPLED_PARTITIONS)
            .map(each -> (int) (each * partitions / SAMPLED_PARTITIONS))
            .distinct()
            .toArray();
    long fewest =
        Arrays.stream(counted.map(Map::size).collectPartitions(sample))
            .mapToLong(sizes -> sizes.get(0) - 1)
            .min()
            .orElse(0);
    if (partitions * fewest * LEAST_BYTES_PER_COUNT > room) {
      throw new IllegalArgumentException(
          "the counts of "
              + partitions
              + " partitions of about "
              + fewest
              + " combinations each would pass spark.driver.maxResultSize; coalesce the rows, use fewer attributes, or raise that limit");
    }
  }

  private static Map<List<@Nullable Object>, long[]> count(Iterator<Row> rows, Labels labels) {
    Map<List<@Nullable Object>, long[]> counts = new HashMap<>();
    long fingerprint = 0;
    while (rows.hasNext() && counts.size() <= DivpartSpark.MAX_COMBINATIONS) {
      Row row = rows.next();
      counts.computeIfAbsent(labels.of(row), fresh -> new long[1])[0]++;
      fingerprint = Labels.fingerprint(fingerprint, row);
    }
    counts.put(FINGERPRINT, new long[] {fingerprint});
    return counts;
  }

  private void refuseTooMany() {
    if (combinations.isEmpty()) {
      throw new IllegalArgumentException("there is no row to put in a group");
    }
    if (combinations.size() > DivpartSpark.MAX_COMBINATIONS) {
      Attribute widest =
          attributes().stream()
              .max(Comparator.comparing(each -> each.categories().size()))
              .orElseThrow();
      throw new IllegalArgumentException(
          "there are more than the limit of "
              + DivpartSpark.MAX_COMBINATIONS
              + " combinations of labels; '"
              + widest.name()
              + "' alone has at least "
              + widest.categories().size()
              + " values, so leave it out or cut it into bins");
    }
  }

  Map<List<@Nullable Object>, Integer> numbers() {
    Map<List<@Nullable Object>, Integer> numbers = new HashMap<>();
    combinations.forEach(each -> numbers.put(each, numbers.size()));
    return numbers;
  }

  List<Attribute> attributes() {
    return IntStream.range(0, labels.names().size())
        .mapToObj(
            index ->
                Attribute.of(
                    labels.names().get(index),
                    combinations.stream().map(each -> each.get(index)).toList()))
        .toList();
  }

  long[] counts() {
    return counts.clone();
  }
}
