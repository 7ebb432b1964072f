package org.divpart.roster.criteria.diversity;

import org.divpart.index.Diversity;

/**
 * What every group must reach in one attribute.
 *
 * @param diversity the diversity to reach
 * @param strict whether it must be passed
 */
public record Threshold(Diversity diversity, boolean strict) {
  /** A level that a group of at most this size exceeds just when it meets the goal. */
  public Diversity threshold(int size) {
    return strict ? diversity : diversity.justBelow(size);
  }

  /**
   * The least computed diversity that counts as meeting the goal; an exact check has the last word.
   */
  public double passMark(boolean simpson) {
    double value = diversity.rounded();
    if (simpson) {
      return strict ? Math.nextUp(value) : value;
    }
    return value * (strict ? 1 + 1e-9 : 1 - 1e-9);
  }
}
