package org.divpart.roster.goal.placement;

import java.util.function.IntPredicate;
import org.divpart.roster.exact.PartialGroup;
import org.divpart.roster.exact.Pruner;

/**
 * Keeps an exact search to so many members at some ranks of some {@link Placements}.
 *
 * @param placements the criterion
 * @param feature the number of its feature
 * @param ranks the ranks
 * @param budget the most members who may have one of them
 */
record PlacementPruner(Placements placements, int feature, IntPredicate ranks, long budget)
    implements Pruner {
  @Override
  public boolean tellsGroupsApart() {
    return true;
  }

  @Override
  public boolean isPairwise() {
    return true;
  }

  @Override
  public boolean watches(int ofFeature) {
    return ofFeature == feature;
  }

  @Override
  public boolean mayGrow(PartialGroup group, int ofFeature, int label) {
    return !isCounted(label, group) || cost(group) <= budget;
  }

  private boolean isCounted(int label, PartialGroup group) {
    return ranks.test(placements.rankings.rank(placements.examples[label], group.number()));
  }

  @Override
  public long cost(PartialGroup group) {
    long cost = 0;
    for (int place = 0; place < group.labels(feature); place++) {
      int label = group.label(feature, place);
      cost += isCounted(label, group) ? group.counts()[feature][label] : 0;
    }
    return cost;
  }
}
