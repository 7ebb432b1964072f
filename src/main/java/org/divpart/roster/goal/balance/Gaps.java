package org.divpart.roster.goal.balance;

import org.divpart.roster.objective.Value;
import org.divpart.support.Tolerances;

/**
 * The value of {@link Balance}. The means come first until they are close; after that, or between
 * equal mean gaps, the larger of the two gaps decides.
 *
 * @param mean the largest distance of a group's mean from the whole's, in SDs of the whole
 * @param sd the largest distance of a group's SD from the whole's, likewise
 */
public record Gaps(double mean, double sd) implements Value {
  /** Means nearer than this are alike for any practical purpose. */
  static final double CLOSE = 0.05;

  /** The widest mean gap that is surely under that. */
  static final double JUST_CLOSE = CLOSE - 4 * Tolerances.EQUAL_GAPS;

  /** A gap this small is not worth another search. */
  static final double NEGLIGIBLE = 1e-4;

  /** As a limit, it allows everything. */
  static final Gaps ANY = new Gaps(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);

  double larger() {
    return Math.max(mean, sd);
  }

  boolean meansAreClose() {
    return mean < CLOSE - 2 * Tolerances.EQUAL_GAPS;
  }

  /** The widest mean gap that is no worse than this one. */
  double meanAllowed() {
    return Math.max(mean, JUST_CLOSE);
  }

  @Override
  public int compare(Value value) {
    Gaps other = (Gaps) value;
    int order = order(meansAreClose() ? 0 : mean, other.meansAreClose() ? 0 : other.mean);
    return order != 0 ? order : order(larger(), other.larger());
  }

  static int order(double one, double other) {
    return Math.abs(one - other) <= Tolerances.EQUAL_GAPS ? 0 : one < other ? 1 : -1;
  }
}
