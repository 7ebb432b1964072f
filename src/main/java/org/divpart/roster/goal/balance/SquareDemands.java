package org.divpart.roster.goal.balance;

import org.divpart.roster.model.RosterWork;
import org.divpart.roster.search.Exchange;
import org.divpart.roster.search.GroupDemands;
import org.divpart.roster.search.Sampler;
import org.jspecify.annotations.Nullable;

/**
 * Each group is as near to the whole as it can be in all columns at once: its shortfall is the sum
 * of its squared gaps.
 */
final class SquareDemands extends GroupDemands {
  /** The mean group's shortfall at first. It is large, so that the search takes hardly any rise. */
  private static final double USUAL_SHORTFALL = 1000;

  private final RunningSums sums;
  private final GapCost cost;
  private final double scale;

  /** Its moves keep within the cost's cap. */
  SquareDemands(RunningSums sums, GapCost cost) {
    super(sums.grouping);
    this.sums = sums;
    this.cost = cost;
    scale =
        USUAL_SHORTFALL
            * grouping.groups()
            / Math.max(Gaps.NEGLIGIBLE * Gaps.NEGLIGIBLE, sums.ofGroups.cost(cost));
    allowing(scale * Gaps.NEGLIGIBLE * Gaps.NEGLIGIBLE);
  }

  @Override
  protected double shortfall(int group, @Nullable Exchange move) {
    double[] cells = sums.ofGroups.cells;
    double[] change = sums.change(move);
    int side = move == null ? 0 : move.side(group);
    double total = 0;
    for (int field = 0, cell = group * change.length;
        field < change.length;
        field += ScoreSums.FIELDS, cell += ScoreSums.FIELDS) {
      total +=
          cost.of(
              cells[cell] + side * change[field],
              cells[cell + 1] + side * change[field + 1],
              cells[cell + 2] + side * change[field + 2]);
    }
    if (move != null) {
      move.charge(RosterWork.weighGaps(sums.columns()));
    }
    return scale * total;
  }

  @Override
  protected void propose(int group, int demand, Sampler sampler, Exchange move) {
    sums.moves().proposeBest(group, cost, sampler, move);
  }

  @Override
  protected boolean isTradeOff() {
    return true;
  }

  @Override
  public void stop() {
    sums.leave();
  }
}
