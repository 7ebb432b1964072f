package org.divpart.roster.goal.balance;

import org.divpart.roster.model.RosterWork;
import org.divpart.roster.search.Demands;
import org.divpart.roster.search.Exchange;
import org.divpart.roster.search.GroupDemands;
import org.divpart.roster.search.Sampler;
import org.jspecify.annotations.Nullable;

/** In each group, every column's mean is within a gap of the whole's, or else every SD is. */
final class GapDemands extends GroupDemands {
  /** So that a near miss still counts for more than the search's noise. */
  private static final double FOR_ANY_MISS = 0.3;

  /** A miss of this size weighs double, so that the widest gaps are helped first. */
  private static final double DOUBLING_MISS = 5;

  private final RunningSums sums;
  private final boolean isOfSds;
  private double limit;
  private double perGap;
  private GapCost cost = GapCost.SQUARES;

  GapDemands(RunningSums sums, boolean isOfSds) {
    super(sums.grouping);
    this.sums = sums;
    this.isOfSds = isOfSds;
  }

  /** Asks for another gap. The cost is what its moves are chosen by. */
  Demands within(double gap, double present, GapCost ofMoves) {
    limit = gap;
    cost = ofMoves;
    // A miss by the present gap costs 1, or else what one member one SD further out would add.
    perGap = Math.max(grouping.usualSize(), 1 / Math.max(present, Gaps.NEGLIGIBLE));
    changed();
    return this;
  }

  @Override
  protected double shortfall(int group, @Nullable Exchange move) {
    double[] cells = sums.ofGroups.cells;
    double[] change = sums.change(move);
    int side = move == null ? 0 : move.side(group);
    double shortfall = 0;
    for (int field = 0, cell = group * change.length;
        field < change.length;
        field += ScoreSums.FIELDS, cell += ScoreSums.FIELDS) {
      double count = cells[cell] + side * change[field];
      double mean = (cells[cell + 1] + side * change[field + 1]) / count;
      double gap =
          Math.abs(
              isOfSds
                  ? ScoreSums.sd(count, mean, cells[cell + 2] + side * change[field + 2]) - 1
                  : mean);
      if (gap > limit && count > 0) {
        double miss = (gap - limit) * perGap;
        shortfall += FOR_ANY_MISS + miss * (1 + miss / DOUBLING_MISS);
      }
    }
    if (move != null) {
      move.charge(RosterWork.weighGaps(sums.columns()));
    }
    return shortfall;
  }

  @Override
  protected void propose(int group, int demand, Sampler sampler, Exchange move) {
    sums.moves().propose(group, cost, sampler, move);
  }
}
