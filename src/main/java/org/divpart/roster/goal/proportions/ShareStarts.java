package org.divpart.roster.goal.proportions;

import org.divpart.roster.deal.Starts;
import org.divpart.roster.model.Shares;
import org.divpart.roster.model.SizeLimits;
import org.divpart.roster.model.Units;
import org.divpart.support.Argsort;
import org.divpart.support.SplitMix;

/** First groupings that are near the proportions already, and that the seed varies. */
public final class ShareStarts {
  private ShareStarts() {}

  /** Only the pins are sure to be kept. */
  public static int[] of(Units units, SizeLimits limits, SplitMix random) {
    Shares shares = limits.shares().orElseThrow();
    return units.hasBlocks() || units.hasPins()
        ? Starts.dealt(units, limits)
        : systematic(units, limits, shares, random);
  }

  /**
   * Systematic sampling: the members are sorted by their labels, and each group takes every so
   * many. The sequence starts at a random place, so every member's chance of a group is its share.
   */
  private static int[] systematic(Units units, SizeLimits limits, Shares shares, SplitMix random) {
    int members = units.members();
    double[] moments = new double[members];
    int[] groupOfMoment = new int[members];
    int[] sizes = limits.plannedSizes();
    for (int group = 0, next = 0; group < sizes.length; group++) {
      for (int turn = 0; turn < sizes[group]; turn++, next++) {
        moments[next] = shares.isEven() ? turn : (turn + 0.5) / sizes[group];
        groupOfMoment[next] = group;
      }
    }
    int[] sequence = Argsort.rising(moments);
    int[] groupOfUnit = new int[members];
    int place = random.below(members);
    for (int kind : units.kindsInRandomOrder(random)) {
      for (int copy = 0; copy < units.copies(kind); copy++) {
        groupOfUnit[units.firstUnit(kind) + copy] = groupOfMoment[sequence[place]];
        place = place + 1 == members ? 0 : place + 1;
      }
    }
    return groupOfUnit;
  }
}
