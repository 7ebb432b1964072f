package org.divpart.roster.goal.proportions;

import org.divpart.roster.model.Feature;
import org.divpart.roster.model.Shares;

/**
 * Bounds on the share gap and the empty pairs, taken category by category. Counts are whole, and
 * move in the blocks that hold them. Each category costs at most one bisection over the classes.
 */
final class ShareBounds {
  private ShareBounds() {}

  /** What rounding alone forces on a feature, whatever the rules are. */
  static long ofRounding(Feature feature, Shares shares) {
    long bound = 0;
    for (long members : feature.counts()) {
      bound = leastGap(bound, members, new Holders(members, 1, 1), shares);
    }
    return bound;
  }

  /** What the blocks force too; {@code reach} bounds how many groups can hold each category. */
  static ShareFit of(CategoryIndex categories, long[] reach, Shares shares) {
    long bound = 0;
    long emptyPairs = 0;
    for (int category = 0; category < categories.size(); category++) {
      long groups = Math.min(reach[category], categories.holders(category));
      Holders holders =
          new Holders(groups, categories.largestHolding(category), categories.step(category));
      bound = leastGap(bound, categories.total(category), holders, shares);
      emptyPairs += Math.max(0, shares.openGroups() - groups);
    }
    return new ShareFit(emptyPairs, bound, shares.total());
  }

  /** The most groups that can hold a category, the most in one block, and the gcd of the blocks. */
  private record Holders(long groups, long largest, long step) {}

  /** The least scaled gap, from a known one up, that one category allows. */
  private static long leastGap(long known, long members, Holders holders, Shares shares) {
    if (mayFit(known, members, holders, shares)) {
      return known;
    }
    long tooSmall = known;
    long enough = members * shares.total();
    while (enough - tooSmall > 1) {
      long middle = tooSmall + (enough - tooSmall) / 2;
      if (mayFit(middle, members, holders, shares)) {
        enough = middle;
      } else {
        tooSmall = middle;
      }
    }
    return enough;
  }

  private static boolean mayFit(long scaledGap, long members, Holders holders, Shares shares) {
    long needed = 0;
    long room = 0;
    long groupsInNeed = 0;
    long groupsLeft = holders.groups;
    for (int weightClass = 0; weightClass < shares.classes(); weightClass++) {
      long least =
          (CountRanges.least(members, weightClass, shares, scaledGap) + holders.step - 1)
              / holders.step
              * holders.step;
      long most =
          CountRanges.most(members, weightClass, shares, scaledGap) / holders.step * holders.step;
      if (least > most || (weightClass == 0 && most < holders.largest)) {
        return false;
      }
      int groups = shares.groupsInClass(weightClass);
      needed += groups * least;
      groupsInNeed += least > 0 ? groups : 0;
      room += Math.min(groups, groupsLeft) * most;
      groupsLeft -= Math.min(groups, groupsLeft);
    }
    return needed <= members && members <= room && groupsInNeed <= holders.groups;
  }
}
