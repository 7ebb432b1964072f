package org.divpart.roster.criteria.diversity;

import org.divpart.index.Diversity;
import org.divpart.index.Measure;

/** Finds the least diverse of many groups exactly, making a fraction only for a close contender. */
final class LeastDiverse {
  /** Below this size, unequal Simpson indices round to unequal doubles. */
  private static final int DISTINCT_AS_DOUBLES = 4_096;

  private final Measure measure;
  private Diversity least = Diversity.inexact(Double.MAX_VALUE);
  private int group = -1;
  private boolean small;

  LeastDiverse(Measure measure) {
    this.measure = measure;
  }

  /** Takes in one group, and returns its diversity. */
  double add(int index, long[] counts) {
    long size = 0;
    long squares = 0;
    for (long count : counts) {
      size += count;
      squares += count * count;
    }
    if (measure.isSimpson() && small && size < DISTINCT_AS_DOUBLES) {
      double diversity = (double) (size * size) / squares;
      if (diversity >= least.value()) {
        return diversity;
      }
    }
    Diversity candidate = measure.diversity(counts);
    if (group < 0 || Diversity.order(candidate, least) < 0) {
      least = candidate;
      group = index;
      small = size < DISTINCT_AS_DOUBLES;
    }
    return candidate.rounded();
  }

  Diversity diversity() {
    return least;
  }

  int group() {
    return group;
  }
}
