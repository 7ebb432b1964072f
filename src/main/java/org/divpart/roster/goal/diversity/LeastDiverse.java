package org.divpart.roster.goal.diversity;

import org.divpart.index.Diversity;
import org.divpart.index.Measure;
import org.divpart.support.SparseCounter;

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

  /** Takes in the group that a counter holds, empties that, and returns the diversity. */
  double add(int index, SparseCounter counter) {
    Measure own = measure.hasSimilarity() ? measure.among(counter.labels()) : measure;
    long[] counts = counter.drain();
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
    Diversity candidate = own.diversity(counts);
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
