package org.divpart;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.function.ToDoubleFunction;

/**
 * An input to partition, with the least and greatest size of each group spelt out for the oracle.
 */
record Instance(
    long[] counts, int groups, Sizes sizes, double order, long[] minSizes, long[] maxSizes) {
  enum Rule {
    FREE,
    EVEN,
    RANGE,
    LIST
  }

  /**
   * How many times the usual number of random inputs to try: -Ddivpart.rounds=100 for a long run.
   */
  static final int ROUNDS = Integer.getInteger("divpart.rounds", 1);

  static Instance of(long[] counts, int groups, Rule rule, double order, Random random) {
    long members = Arrays.stream(counts).sum();
    long mean = members / groups;
    long[] min = new long[groups];
    long[] max = new long[groups];
    Arrays.fill(min, rule == Rule.FREE ? 1 : mean);
    Arrays.fill(max, rule == Rule.FREE ? members : (members + groups - 1) / groups);
    Sizes sizes = rule == Rule.FREE ? Sizes.free() : Sizes.even();
    if (rule == Rule.RANGE) {
      Arrays.fill(min, mean - random.nextLong(1 + random.nextLong(mean)));
      Arrays.fill(max, max[0] + random.nextLong(1 + random.nextLong(mean + 2)));
      sizes = Sizes.between(min[0], max[0]);
    } else if (rule == Rule.LIST) {
      min[0] += members - mean * groups;
      for (int move = 0; move < groups; move++) {
        int from = random.nextInt(groups);
        long moved =
            random.nextLong(1 + min[from] / 2 - (min[from] == 1 ? 0 : (min[from] + 1) % 2));
        min[from] -= moved;
        min[random.nextInt(groups)] += moved;
      }
      max = min;
      sizes = Sizes.exactly(min);
    }
    return new Instance(counts, groups, sizes, order, min, max);
  }

  /** Counts below a limit, with a zero now and then, that hold at least this many members. */
  static long[] randomCounts(Random random, int types, int limit, int atLeast) {
    long[] counts = new long[types];
    while (Arrays.stream(counts).sum() < atLeast) {
      Arrays.setAll(counts, type -> random.nextInt(1 + random.nextInt(limit)) + random.nextInt(3));
    }
    return counts;
  }

  Options options() {
    return Options.defaults().withSizes(sizes).withOrder(order);
  }

  Oracle oracle() {
    return new Oracle(order, minSizes, maxSizes);
  }

  Partition solve() {
    return checked(Divpart.partition(counts, groups, options()));
  }

  /** Asserts that the answer is a partition of this input, and is as diverse as it says. */
  Partition checked(Partition partition) {
    return checked(partition, part -> Oracle.hill(part, order));
  }

  Partition checked(Partition partition, ToDoubleFunction<long[]> diversity) {
    double least = Double.POSITIVE_INFINITY;
    long[] total = new long[counts.length];
    int group = 0;
    for (long[] part : partition) {
      long size = Arrays.stream(part).sum();
      assertTrue(size >= minSizes[group] && size <= maxSizes[group], this::toString);
      assertTrue(Arrays.stream(part).allMatch(count -> count >= 0), this::toString);
      Arrays.setAll(total, type -> total[type] + part[type]);
      least = Math.min(least, diversity.applyAsDouble(part));
      group++;
    }
    assertEquals(groups, group, this::toString);
    assertArrayEquals(counts, total, this::toString);
    assertEquals(least, partition.minDiversity(), 1e-9, this::toString);
    assertTrue(partition.upperBound() >= partition.minDiversity(), this::toString);
    return partition;
  }

  double[] diversities(Partition partition) {
    double[] diversities = new double[groups];
    int group = 0;
    for (long[] part : partition) {
      diversities[group++] = Oracle.hill(part, order);
    }
    Arrays.sort(diversities);
    return diversities;
  }

  @Override
  public String toString() {
    return Arrays.toString(counts) + " into " + groups + ", sizes " + sizes + ", order " + order;
  }
}
