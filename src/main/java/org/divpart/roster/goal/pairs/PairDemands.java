package org.divpart.roster.goal.pairs;

import java.util.stream.IntStream;
import org.divpart.roster.model.Grouping;
import org.divpart.roster.search.CountDemands;
import org.divpart.roster.search.Exchange;
import org.divpart.roster.search.Sampler;

/**
 * Each pair who should meet does, and each other set is spread over the groups as evenly as can be;
 * see {@link Pairs}. The sum is the cost beyond that of such a spread.
 */
final class PairDemands extends CountDemands {
  private final Pairs pairs;

  /** By set: what each group has at least in an even spread, if its members should not meet. */
  private final int[] floors;

  PairDemands(Pairs pairs, Grouping grouping) {
    super(grouping, pairs.features(), false);
    this.pairs = pairs;
    long[] members = pairs.features().get(0).counts();
    floors =
        IntStream.range(0, members.length)
            .map(set -> pairs.isWanted(set) ? 0 : (int) members[set] / grouping.groups())
            .toArray();
    need(set -> floors[set] > 0);
  }

  @Override
  protected double shortfall(int group, int set, int count, int size) {
    return pairs.halves(set, count - floors[set]) / 2.0;
  }

  @Override
  protected void propose(int group, int set, Sampler sampler, Exchange move) {
    if (count(group, set) < floors[set]) {
      move.send(anyHolder(set, sampler), group);
      return;
    }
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
