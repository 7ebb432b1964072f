package org.divpart.roster.goal.diversity;

import org.divpart.index.Diversity;
import org.divpart.index.Measure;
import org.divpart.support.Tolerances;

/**
 * What every group must reach in one attribute.
 *
 * @param diversity the diversity to reach
 * @param strict whether it must be passed
 */
record Threshold(Diversity diversity, boolean strict) {
  /** A diversity that a group of at most this size exceeds just when it meets the threshold. */
  Diversity toExceed(int size) {
    return strict ? diversity : diversity.justBelow(size);
  }

  /** The least running diversity that counts as meeting it; an exact check has the last word. */
  double passMark(Measure measure) {
    double value = diversity.rounded();
    if (measure.isSimpson()) {
      return strict ? Math.nextUp(value) : value;
    }
    return value * (1 + (strict ? 1 : -1) * Tolerances.RUNNING_THRESHOLD);
  }
}
