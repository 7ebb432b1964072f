package org.divpart.roster.goal.proportions;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.divpart.roster.model.Feature;
import org.divpart.roster.model.Grouping;
import org.divpart.roster.model.Shares;
import org.divpart.roster.model.SizeLimits;
import org.divpart.roster.search.CountDemands;
import org.divpart.roster.search.Exchange;
import org.divpart.roster.search.Sampler;
import org.divpart.roster.search.Trade;

/** Each group's count of each category is within a range around its share. */
final class ShareDemands extends CountDemands {
  /** Up to this many groups or holders are drawn, and the one furthest from its share is taken. */
  private static final int DRAWS = 8;

  /** A category weighs this power of how many times rarer it is than the commonest. */
  private static final double POWER_OF_RARITY = 0.3;

  private final double[] stresses;
  private final CategoryIndex categories;
  private final boolean sharesFollowSizes;

  private final Trade trade;
  private Shares shares;
  private CountRanges ranges;
  private double perMember = 1;

  /** At first they ask for a perfect grouping. */
  ShareDemands(
      Grouping grouping,
      List<? extends Feature> features,
      CategoryIndex categories,
      SizeLimits limits) {
    super(grouping, features, true);
    this.categories = categories;
    // A category with many holders is soon put right again, so a rare one may disturb it.
    double most = IntStream.range(0, categories.size()).map(categories::holders).max().orElse(1);
    stresses =
        IntStream.range(0, categories.size())
            .mapToDouble(each -> StrictMath.pow(most / categories.holders(each), POWER_OF_RARITY))
            .toArray();
    sharesFollowSizes = limits.shares().isEmpty();

    trade =
        new Trade(
            (group, feature, label) -> overShare(group, categories.of(feature, label)), DRAWS);
    shares = limits.sharesAt(grouping.sizes());
    ranges = CountRanges.perfect(categories, shares);
    need(ranges::isNeeded);
  }

  /**
   * Asks for other ranges.
   *
   * @param members how far outside its range a count is that costs 1; with large blocks no move is
   *     finer than many members
   */
  ShareDemands within(CountRanges other, Shares present, double members) {
    ranges = other;
    shares = present;
    perMember = 1 / members;
    need(ranges::isNeeded);
    return this;
  }

  /** It grows with the square, so that the counts that are furthest off are mended first. */
  @Override
  protected double shortfall(int group, int category, int count, int size) {
    double excess = perMember * ranges.excess(group, category, count);
    return excess * (excess + 1) / 2;
  }

  /** The categories of which some count is outside its range. */
  BitSet unmet() {
    BitSet unmet = new BitSet();
    IntStream.range(0, grouping.groups()).forEach(group -> forEachUnmet(group, unmet::set));
    return unmet;
  }

  /** The ranges hold only for the present sizes, if the shares follow those. */
  @Override
  protected double weigh(Exchange move) {
    if (sharesFollowSizes && move.growth(move.home()) != 0) {
      expect(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
      return Double.POSITIVE_INFINITY;
    }
    return super.weigh(move);
  }

  private double overShare(int group, int category) {
    return count(group, category) - shares.of(group, categories.total(category));
  }

  /** A holder goes from a group with too many to one with too few. */
  @Override
  protected void propose(int group, int category, Sampler sampler, Exchange move) {
    boolean gives = overShare(group, category) > 0;
    int feature = feature(category);
    if (feature < grouping.units().features().leadingColumns().size() && sampler.coin()) {
      int given = gives ? holderIn(group, category, sampler) : sampler.anyIn(group);
      int wanted = gives ? sampler.anyLabel(feature) : label(category);
      for (int draws = sampler.below(DRAWS); draws > 0; draws--) {
        if (gives) {
          int rival = sampler.labelOf(sampler.anyUnit(), feature);
          wanted =
              overShare(group, categories.of(feature, rival))
                      < overShare(group, categories.of(feature, wanted))
                  ? rival
                  : wanted;
        } else if (given != Sampler.NONE) {
          int rival = sampler.anyIn(group);
          given =
              surplusOf(rival, feature, sampler) > surplusOf(given, feature, sampler)
                  ? rival
                  : given;
        }
      }
      trade.propose(
          group,
          feature,
          given,
          gives ? label(category) : sampler.labelOf(given, feature),
          wanted,
          sampler,
          move);
      return;
    }
    int unit = gives ? holderIn(group, category, sampler) : anyHolder(category, sampler);
    int to = gives ? sampler.anyGroup() : group;
    for (int draws = sampler.below(DRAWS); draws > 0; draws--) {
      if (gives) {
        int rival = sampler.anyGroup();
        to = overShare(rival, category) < overShare(to, category) ? rival : to;
      } else {
        int rival = anyHolder(category, sampler);
        unit =
            overShare(grouping.groupOf(rival), category)
                    > overShare(grouping.groupOf(unit), category)
                ? rival
                : unit;
      }
    }
    move.send(unit, to);
    if (!move.isEmpty() && sampler.coin()) {
      move.add(sampler.sharingALabel(unit, to));
    }
  }

  @Override
  protected double stress(int group, int category) {
    return stresses[category];
  }

  private double surplusOf(int unit, int feature, Sampler sampler) {
    return overShare(
        grouping.groupOf(unit), categories.of(feature, sampler.labelOf(unit, feature)));
  }
}
