package org.divpart.roster.goal.proportions;

import org.divpart.roster.objective.Value;

/**
 * The value of {@link Proportions}. All perfect groupings are equally good; of the others, fewer
 * empty pairs are better, and then a smaller gap.
 *
 * @param emptyPairs how many pairs of a group and a category have no member
 * @param scaledGap the largest distance of a count from its share, times the scale
 * @param scale the total of the groups' weights, which makes every distance a whole number
 */
public record ShareFit(long emptyPairs, long scaledGap, long scale) implements Value {
  /** The share gap, in members. */
  public double gap() {
    return (double) scaledGap / scale;
  }

  /** Whether every count is its share, rounded up or down. */
  public boolean isPerfect() {
    return scaledGap < scale;
  }

  /** The fit of two features together, which must have one scale. */
  public ShareFit and(ShareFit other) {
    return new ShareFit(
        emptyPairs + other.emptyPairs, Math.max(scaledGap, other.scaledGap), other.scale);
  }

  @Override
  public int compare(Value value) {
    ShareFit other = (ShareFit) value;
    if (isPerfect() || other.isPerfect()) {
      return Boolean.compare(isPerfect(), other.isPerfect());
    }
    int order = Long.compare(other.emptyPairs, emptyPairs);
    return order != 0 ? order : Double.compare(other.gap(), gap());
  }
}
