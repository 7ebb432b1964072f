package org.divpart.roster.goal.placement;

import org.divpart.roster.exact.OpenGroups;
import org.divpart.roster.exact.PartialGroup;
import org.divpart.roster.exact.Pruner;
import org.divpart.roster.objective.Costs;

/**
 * Keeps an exact search to some {@link Placements}: a rank outweighs all members at the better
 * ones.
 */
final class PlacementPruner implements Pruner {
  private final Placements placements;
  private final Rankings rankings;
  private final int feature;

  /** By rank. The best ranks weigh nothing if a long has no room for them. */
  private final long[] weights;

  private final long budget;

  PlacementPruner(Placements placements, int feature, Costs target, boolean strict) {
    this.placements = placements;
    this.feature = feature;
    rankings = placements.rankings;
    weights = new long[rankings.last() + 1];
    long base = rankings.members() + 1L;
    int fitting = 0;
    for (long room = Long.MAX_VALUE / 2; room >= base; room /= base) {
      fitting++;
    }
    int first = Math.max(placements.firstCostlyRank, weights.length - fitting);
    long total = 0;
    for (int rank = first; rank < weights.length; rank++) {
      weights[rank] = rank == first ? 1 : base * weights[rank - 1];
      total += weights[rank] * (long) target.get(rankings.last() - rank);
    }
    budget = total - (strict && first == placements.firstCostlyRank ? 1 : 0);
  }

  @Override
  public boolean tellsGroupsApart() {
    return true;
  }

  @Override
  public boolean mayGrow(PartialGroup group, int ofFeature, int label) {
    return ofFeature != feature || weight(label, group.number()) == 0 || cost(group) <= budget;
  }

  private long weight(int label, int group) {
    return weights[rankings.rank(placements.examples[label], group)];
  }

  @Override
  public long budget() {
    return budget;
  }

  @Override
  public long cost(PartialGroup group) {
    long[] counts = group.counts()[feature];
    long cost = 0;
    for (int label = 0; label < counts.length; label++) {
      cost += counts[label] == 0 ? 0 : counts[label] * weight(label, group.number());
    }
    return cost;
  }

  /** At best, everyone who is left gets the first of their choices that is still open. */
  @Override
  public long leastCostOfRest(long[][] rest, OpenGroups open) {
    long cost = 0;
    for (int label = 0; label < rest[feature].length; label++) {
      int row = placements.examples[label];
      int rank = 0;
      while (rank < rankings.last() && !open.isOpen(rankings.choices().get(rank)[row])) {
        rank++;
      }
      cost += rankings.namedAny(row) ? rest[feature][label] * weights[rank] : 0;
    }
    return cost;
  }
}
