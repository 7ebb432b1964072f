package org.divpart.roster.goal.proportions;

import org.divpart.roster.objective.Value;

/**
 * What no grouping beats in {@link Proportions}.
 *
 * @param fit the bound in the criterion's own order, where empty pairs come first
 * @param scaledGap a bound on the gap alone, which a grouping with more empty pairs keeps to too
 */
record ShareBound(ShareFit fit, long scaledGap) implements Value {
  ShareBound(ShareFit fit) {
    this(fit, fit.scaledGap());
  }

  double gap() {
    return (double) scaledGap / fit.scale();
  }

  @Override
  public int compare(Value other) {
    return fit.compare(other);
  }
}
