package org.divpart.roster.goal.pairs;

import org.divpart.roster.model.Grouping;
import org.divpart.roster.search.CountDemands;
import org.divpart.roster.search.Exchange;
import org.divpart.roster.search.Sampler;

/** Each pair who should meet does, and no two members of any other set do; see {@link Pairs}. */
final class PairDemands extends CountDemands {
  private final Pairs pairs;

  PairDemands(Pairs pairs, Grouping grouping) {
    super(grouping, pairs.features(), false);
    this.pairs = pairs;
  }

  @Override
  protected double shortfall(int group, int set, int count, int size) {
    return pairs.halves(set, count) / 2.0;
  }

  @Override
  protected void propose(int group, int set, Sampler sampler, Exchange move) {
    int unit = holderIn(group, set, sampler);
    int other = pairs.isWanted(set) ? otherOf(set, unit, sampler) : sampler.anyUnit();
    move.send(unit, grouping.groupOf(other));
  }

  @Override
  protected boolean drawsTogether() {
    return pairs.hasWanted();
  }

  @Override
  protected int wantedBy(int unit, Sampler sampler) {
    int set = sampler.labelOf(unit, feature(0));
    return set != Sampler.NONE && pairs.isWanted(set) ? otherOf(set, unit, sampler) : Sampler.NONE;
  }

  private int otherOf(int pair, int unit, Sampler sampler) {
    return sampler.otherWith(feature(pair), pair, unit);
  }

  @Override
  protected boolean isTradeOff() {
    return pairs.hasWanted() || super.isTradeOff();
  }
}
