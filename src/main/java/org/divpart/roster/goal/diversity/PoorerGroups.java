package org.divpart.roster.goal.diversity;

import java.util.stream.IntStream;
import org.divpart.roster.model.Grouping;
import org.divpart.roster.search.Exchange;
import org.divpart.roster.search.GroupDemands;
import org.divpart.roster.search.Sampler;
import org.jspecify.annotations.Nullable;

/**
 * A tie-break for {@link Retention}: the other groups should be diverse too, and the poorer a group
 * is, the more it weighs. In each attribute a group costs the eighth power of what that attribute's
 * own optimum keeps over what it keeps.
 */
final class PoorerGroups extends GroupDemands {
  private final Diversities diversities;
  private final double[] aims;
  private final Trade trade;

  PoorerGroups(Retention retention, Grouping grouping) {
    super(grouping);
    diversities = new Diversities(grouping, retention.features(), retention.measure());
    OwnOptima optima = retention.optima();
    aims =
        IntStream.range(0, optima.attributes())
            .mapToDouble(each -> optima.aim(each).value() * optima.whole(each).value())
            .toArray();
    trade = new Trade(grouping::count, DiversityDemands.DRAWS);
  }

  @Override
  protected double shortfall(int group, @Nullable Exchange move) {
    double cost = 0;
    for (int attribute = 0; attribute < aims.length; attribute++) {
      double ratio = aims[attribute] / diversities.after(move, group, attribute);
      double squared = ratio * ratio;
      cost += squared * squared * squared * squared;
    }
    return grouping.usualSize() * cost; // one member changes a large group's diversity less
  }

  @Override
  protected boolean isTradeOff() {
    return true;
  }

  @Override
  protected void propose(int group, int demand, Sampler sampler, Exchange move) {
    DiversityDemands.diversify(
        group, diversities.feature(sampler.below(aims.length)), trade, sampler, move);
  }

  @Override
  public void stop() {
    diversities.stop();
  }
}
