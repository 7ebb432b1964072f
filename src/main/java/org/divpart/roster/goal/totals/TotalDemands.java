package org.divpart.roster.goal.totals;

import java.util.Arrays;
import org.divpart.roster.model.Grouping;
import org.divpart.roster.model.RosterWork;
import org.divpart.roster.search.Demands;
import org.divpart.roster.search.Exchange;
import org.divpart.roster.search.GroupDemands;
import org.jspecify.annotations.Nullable;

/** One demand on each group's totals, which it keeps up to date as units move. */
public abstract class TotalDemands extends GroupDemands implements Grouping.Listener {
  public final KindAmounts amounts;
  protected final double[][] totals;
  private final Formula formula;
  private final double[] afterMove;

  protected TotalDemands(Grouping grouping, Formula formula) {
    super(grouping);
    this.formula = formula;
    amounts = new KindAmounts(grouping.units(), formula);
    totals = new double[grouping.groups()][formula.totals()];
    afterMove = new double[formula.totals()];
    figure();
    grouping.listen(this);
  }

  /** The shortfall of an open group with these totals. */
  protected abstract double shortfall(int group, double[] ownTotals);

  /** From here on, the demands are met where the figure is at most this. */
  public abstract Demands within(double figure, double present);

  /** The figure, added up again to clear the rounding errors of millions of moves. */
  public final double figure() {
    Arrays.stream(totals).forEach(own -> Arrays.fill(own, 0));
    for (int unit = 0; unit < grouping.units().count(); unit++) {
      tallied(grouping.units().kindOf(unit), grouping.groupOf(unit), 1);
    }
    return formula.figure(totals, grouping.sizes());
  }

  @Override
  public final void tallied(int kind, int group, int sign) {
    amounts.add(kind, sign, totals[group]);
  }

  @Override
  protected final double shortfall(int group, @Nullable Exchange move) {
    if (size(group, move) == 0) {
      return 0;
    }
    if (move == null) {
      return shortfall(group, totals[group]);
    }
    System.arraycopy(totals[group], 0, afterMove, 0, afterMove.length);
    for (int place = 0; place < move.count(); place++) {
      int unit = move.unit(place);
      amounts.add(
          grouping.units().kindOf(unit), grouping.groupOf(unit) == group ? -1 : 1, afterMove);
    }
    move.charge(RosterWork.weighTotals(afterMove.length, move.count()));
    return shortfall(group, afterMove);
  }

  @Override
  public final void stop() {
    grouping.stopListening(this);
  }
}
