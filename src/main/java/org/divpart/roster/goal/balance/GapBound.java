package org.divpart.roster.goal.balance;

import org.divpart.roster.objective.Value;
import org.divpart.support.Tolerances;

/**
 * What is proved about the gaps.
 *
 * @param anyMean a mean gap that no grouping with these sizes and rules is below
 * @param mean the same among the groupings that are as good in the earlier goals
 * @param best what none of those beats
 */
public record GapBound(double anyMean, double mean, Gaps best) implements Value {
  static GapBound of(double anyMean, double mean) {
    return new GapBound(anyMean, mean, new Gaps(mean, 0));
  }

  /** The bound on a mean gap that was reached, which is that gap itself if it is the least. */
  public static double beside(double bound, double reached) {
    return reached <= bound + Tolerances.EQUAL_GAPS ? reached : bound;
  }

  @Override
  public int compare(Value other) {
    return best.compare(other);
  }
}
