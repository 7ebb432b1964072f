package org.divpart.roster.objective;

import org.jspecify.annotations.Nullable;

/**
 * How good a grouping is by one goal, in that goal's own figure.
 *
 * @param value the grouping's figure
 * @param bound what no grouping beats without losing in an earlier goal
 * @param anyBound what no grouping beats, whatever becomes of the earlier goals
 * @param proved whether no grouping is better without losing in an earlier goal
 */
public record Standing(double value, double bound, double anyBound, boolean proved) {
  /** For a count that should be low, beside the bound that its search proved, if any. */
  public static Standing ofCount(long count, long least, @Nullable Value bound) {
    double known = bound == null ? least : ((Costs) bound).get(0);
    return new Standing(count, known, least, count <= known);
  }
}
