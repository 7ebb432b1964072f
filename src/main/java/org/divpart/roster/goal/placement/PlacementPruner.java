package org.divpart.roster.goal.placement;

import org.divpart.roster.exact.OpenGroups;
import org.divpart.roster.exact.PartialGroup;
import org.divpart.roster.exact.Pruner;

/**
 * Keeps an exact search to so many members at one rank of some {@link Placements}.
 *
 * @param placements the criterion
 * @param feature the number of its feature
 * @param rank the rank
 * @param budget the most members who may have it
 */
record PlacementPruner(Placements placements, int feature, int rank, long budget)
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
    return !hasTheRank(label, group) || cost(group) <= budget;
  }

  private boolean hasTheRank(int label, PartialGroup group) {
    return placements.rankings.rank(placements.examples[label], group.number()) == rank;
  }

  @Override
  public long cost(PartialGroup group) {
    long cost = 0;
    for (int place = 0; place < group.labels(feature); place++) {
      int label = group.label(feature, place);
      cost += hasTheRank(label, group) ? group.counts()[feature][label] : 0;
    }
    return cost;
  }

  /** A member whose better choices are all taken has this rank, if it is the last. */
  @Override
  public long leastCostOfRest(long[][] rest, OpenGroups open) {
    Rankings rankings = placements.rankings;
    long cost = 0;
    for (int label = 0; label < rest[feature].length && rank == rankings.last(); label++) {
      int row = placements.examples[label];
      boolean hasAChoice = !rankings.namedAny(row);
      for (int[] choice : rankings.choices()) {
        hasAChoice |= open.isOpen(choice[row]);
      }
      cost += hasAChoice ? 0 : rest[feature][label];
    }
    return cost;
  }
}
