package org.divpart.spark;

import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.Function2;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.divpart.Plan;
import org.jspecify.annotations.Nullable;

/**
 * Gives one partition's rows their groups. A row's ordinal in its combination follows from the
 * census alone, so a task that is run again deals the same groups.
 */
final class Dealer implements Function2<Integer, Iterator<Row>, Iterator<Row>> {
  private static final long serialVersionUID = 1;

  private final Labels labels;
  private final long seed;
  private final Broadcast<Map<List<@Nullable Object>, Integer>> numbers;
  private final Broadcast<long[][]> partitions;

  /** By combination and group: the members up to and with that group. */
  private final Broadcast<long[][]> ends;

  Dealer(JavaSparkContext spark, Labels labels, Census census, Plan plan, long seed) {
    this.labels = labels;
    this.seed = seed;
    long[][] running = new long[plan.rows()][];
    for (int row = 0; row < running.length; row++) {
      running[row] = plan.counts(row);
      Arrays.parallelPrefix(running[row], Long::sum);
    }
    numbers = spark.broadcast(census.numbers());
    partitions = spark.broadcast(census.partitions);
    ends = spark.broadcast(running);
  }

  @Override
  public Iterator<Row> call(Integer partition, Iterator<Row> rows) {
    return new Dealt(partitions.value()[partition], rows);
  }

  private static IllegalStateException changed() {
    return new IllegalStateException(
        "the rows have changed since divpart counted them; write them out or checkpoint them first");
  }

  private final class Dealt implements Iterator<Row> {
    private final Map<List<@Nullable Object>, Integer> numberOf = numbers.value();
    private final long[][] endsOf = ends.value();
    private final long[] nextOrdinal = new long[endsOf.length];
    private final long[] left = new long[endsOf.length];
    private final long counted;
    private final Iterator<Row> rows;
    private long fingerprint;

    Dealt(long[] census, Iterator<Row> rows) {
      this.rows = rows;
      counted = census[0];
      for (int place = 1; place < census.length; place += 3) {
        nextOrdinal[(int) census[place]] = census[place + 1];
        left[(int) census[place]] = census[place + 2];
      }
    }

    @Override
    public boolean hasNext() {
      boolean more = rows.hasNext();
      if (!more && fingerprint != counted) {
        throw changed();
      }
      return more;
    }

    @Override
    public Row next() {
      Row row = rows.next();
      fingerprint = Labels.fingerprint(fingerprint, row);
      Integer number = numberOf.get(labels.of(row));
      if (number == null || left[number]-- == 0) {
        throw changed();
      }
      long[] own = endsOf[number];
      long place = Shuffle.place(nextOrdinal[number]++, own[own.length - 1], seed, number);
      Object[] cells = new Object[row.length()];
      for (int column = 0; column < cells.length - 1; column++) {
        cells[column] = row.get(column);
      }
      cells[cells.length - 1] = firstAbove(own, place);
      return RowFactory.create(cells);
    }
  }

  private static int firstAbove(long[] rising, long value) {
    int low = 0;
    for (int high = rising.length - 1; low < high; ) {
      int middle = (low + high) >>> 1;
      if (rising[middle] > value) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }
}
