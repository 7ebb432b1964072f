package org.divpart.roster.goal.proportions;

import org.divpart.roster.exact.PartialGroup;
import org.divpart.roster.exact.Pruner;

/**
 * Holds every count to a range, and the empty pairs to a budget.
 *
 * @param categories the categories
 * @param ranges the counts allowed
 * @param budget the most empty pairs allowed
 */
record SharePruner(CategoryIndex categories, CountRanges ranges, long budget) implements Pruner {
  @Override
  public boolean watches(int feature) {
    return categories.of(feature, 0) >= 0;
  }

  @Override
  public boolean mayGrow(PartialGroup group, int feature, int label) {
    return group.counts()[feature][label]
        <= ranges.most(group.number(), categories.of(feature, label));
  }

  @Override
  public boolean accepts(PartialGroup group) {
    for (int category = 0; category < categories.size(); category++) {
      if (countIn(group, category) < ranges.least(group.number(), category)) {
        return false;
      }
    }
    return true;
  }

  @Override
  public long cost(PartialGroup group) {
    long empty = 0;
    for (int category = 0; category < categories.size(); category++) {
      empty += countIn(group, category) == 0 ? 1 : 0;
    }
    return empty;
  }

  private long countIn(PartialGroup group, int category) {
    return group.counts()[categories.feature(category)][categories.label(category)];
  }
}
