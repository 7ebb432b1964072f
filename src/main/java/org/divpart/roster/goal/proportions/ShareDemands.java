package org.divpart.roster.goal.proportions;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.divpart.roster.model.Features;
import org.divpart.roster.model.Grouping;
import org.divpart.roster.model.RosterWork;
import org.divpart.roster.model.Shares;
import org.divpart.roster.model.SizeLimits;
import org.divpart.roster.search.CountDemands;
import org.divpart.roster.search.Exchange;
import org.divpart.roster.search.Sampler;

/** Each group's count of each category is within a range around its share. */
final class ShareDemands extends CountDemands {
  /** Up to this many groups or holders are drawn, and the one furthest from its share is taken. */
  private static final int DRAWS = 8;

  /** The unit that comes back is the best of so many, but for one move in this many. */
  private static final int LOOKED_AT = 8;

  private static final int ODDS_OF_ANY_PARTNER = 4;

  /** A category weighs this power of how many times rarer it is than the commonest. */
  private static final double POWER_OF_RARITY = 0.3;

  private final double[] stresses;
  private final CategoryIndex categories;
  private final boolean sharesFollowSizes;

  private Shares shares;
  private CountRanges ranges;
  private double perMember = 1;

  /** At first they ask for a perfect grouping. */
  ShareDemands(Grouping grouping, CategoryIndex categories, SizeLimits limits) {
    super(grouping, categories, true);
    this.categories = categories;
    // A category with many holders is soon put right again, so a rare one may disturb it.
    double most = IntStream.range(0, categories.size()).map(categories::holders).max().orElse(1);
    stresses =
        IntStream.range(0, categories.size())
            .mapToDouble(each -> StrictMath.pow(most / categories.holders(each), POWER_OF_RARITY))
            .toArray();
    sharesFollowSizes = limits.shares().isEmpty();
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
    // Blocks differ in size, so the best single one is seldom what a move needs.
    if (Math.abs(move.growth(to)) == 1 && !move.isEmpty() && !sampler.oneIn(ODDS_OF_ANY_PARTNER)) {
      move.add(bestToComeBack(sampler, move));
      move.settle();
    }
  }

  /**
   * Of a few units, the one whose return adds least to the energy. With many tags, most spoil more
   * counts than a move mends.
   */
  private int bestToComeBack(Sampler sampler, Exchange move) {
    Features all = grouping.units().features();
    int best = Sampler.NONE;
    double least = Double.POSITIVE_INFINITY;
    for (int draws = Math.min(LOOKED_AT, grouping.unitsIn(move.away())); draws > 0; draws--) {
      int unit = sampler.anyIn(move.away());
      int kind = grouping.units().kindOf(unit);
      double rise = 0;
      for (int entry = all.start(kind); entry < all.end(kind); entry++) {
        int category = categories.of(all.feature(entry), all.label(entry));
        if (category >= 0) {
          int gain = move.transfer(all.feature(entry)).gain(all.label(entry));
          rise +=
              rise(move.home(), category, gain, all.count(entry))
                  + rise(move.away(), category, -gain, -all.count(entry));
        }
      }
      move.charge((long) RosterWork.FIT_LABEL * (all.end(kind) - all.start(kind)));
      best = rise < least ? unit : best;
      least = Math.min(least, rise);
    }
    return best;
  }

  /** What a further gain of a category adds to the energy, in a group that has had one. */
  private double rise(int group, int category, int gain, int further) {
    int count = count(group, category) + gain;
    return weight(group, category)
        * stresses[category]
        * (shortfall(group, category, count + further, 0) - shortfall(group, category, count, 0));
  }

  @Override
  protected double stress(int category) {
    return stresses[category];
  }
}
