package org.divpart.solver.model;

import java.util.Arrays;

/**
 * A population by its distinct counts, of which a long tail has few.
 *
 * @param counts the distinct counts
 * @param types how many types have each
 */
public record DistinctCounts(long[] counts, long[] types) {
  public static DistinctCounts of(long[] sortedCounts) {
    long[] counts = new long[sortedCounts.length];
    long[] types = new long[sortedCounts.length];
    int distinct = 0;
    for (long count : sortedCounts) {
      if (distinct == 0 || counts[distinct - 1] != count) {
        counts[distinct++] = count;
      }
      types[distinct - 1]++;
    }
    return new DistinctCounts(Arrays.copyOf(counts, distinct), Arrays.copyOf(types, distinct));
  }

  public int size() {
    return counts.length;
  }
}
