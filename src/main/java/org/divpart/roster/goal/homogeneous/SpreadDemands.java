package org.divpart.roster.goal.homogeneous;

import java.util.function.ToIntBiFunction;
import org.divpart.roster.goal.totals.TotalDemands;
import org.divpart.roster.model.Grouping;
import org.divpart.roster.search.Demands;
import org.divpart.roster.search.Exchange;
import org.divpart.roster.search.Sampler;
import org.divpart.support.Tolerances;

/** A group's shortfall is its part of the {@link Spread}, and all of them have a budget. */
final class SpreadDemands extends TotalDemands {
  /**
   * The shortfall of a usual member. The search's temperature is fixed, so this says how much worse
   * a move it will take: the larger, the less.
   */
  private static final double USUAL_SHORTFALL = 1;

  private final Spread spread;
  private double perSpread;

  /** Draws a unit that is like another. Until the goal is pursued, there is none. */
  ToIntBiFunction<Integer, Sampler> neighbour = (unit, sampler) -> Sampler.NONE;

  SpreadDemands(Grouping grouping, Spread spread) {
    super(grouping, spread);
    this.spread = spread;
  }

  @Override
  public Demands within(double figure, double present) {
    perSpread =
        USUAL_SHORTFALL * grouping.units().count() / Math.max(present, Tolerances.EQUAL_FRACTIONS);
    changed();
    return allowing(figure * perSpread);
  }

  @Override
  protected double shortfall(int group, double[] ownTotals) {
    return perSpread * spread.ofGroup(ownTotals);
  }

  @Override
  protected void propose(int group, int demand, Sampler sampler, Exchange move) {
    int unit = sampler.anyIn(group);
    if (unit != Sampler.NONE) {
      move.send(unit, groupFor(unit, sampler));
    }
  }

  @Override
  protected boolean drawsTogether() {
    return true;
  }

  @Override
  protected int wantedBy(int unit, Sampler sampler) {
    return neighbour.applyAsInt(unit, sampler);
  }

  @Override
  protected boolean isTradeOff() {
    return true;
  }
}
