package org.divpart.roster.goal.proportions;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.divpart.roster.deal.Starts;
import org.divpart.roster.model.Column;
import org.divpart.roster.model.Feature;
import org.divpart.roster.model.Features;
import org.divpart.roster.model.Shares;
import org.divpart.roster.model.SizeLimits;
import org.divpart.roster.model.Units;
import org.divpart.support.Argsort;
import org.divpart.support.SplitMix;

/** First groupings that are near the proportions already, and that the seed varies. */
public final class ShareStarts {
  /** Placing greedily looks at every group for every entry, so it stops at this many looks. */
  private static final long MOST_LOOKS = 400_000_000;

  private static final int MOST_GROUPS_FOR_GREEDY = 64;

  /** No exponential draw is this large, so a key cannot overflow. */
  private static final int BLUR_ROOM = 16;

  private ShareStarts() {}

  /** Only the pins are sure to be kept. */
  public static int[] of(
      Units units, List<? extends Feature> features, SizeLimits limits, SplitMix random) {
    Shares shares = limits.shares().orElseThrow();
    boolean plain =
        units.count() == units.members()
            && IntStream.range(0, units.kinds()).allMatch(kind -> units.pin(kind) < 0);
    boolean hasTags = features.stream().anyMatch(feature -> !(feature instanceof Column));
    boolean mayBeGreedy = mayBeGreedy(units, shares);
    if (plain && !(hasTags && shares.isEven() && mayBeGreedy)) {
      return systematic(units, limits, shares, random);
    }
    return mayBeGreedy
        ? greedy(new CategoryIndex(features, units), limits, shares, random, false)
        : Starts.dealt(units, limits);
  }

  static boolean mayBeGreedy(Units units, Shares shares) {
    long looks =
        (long) shares.groups() * units.count() * (1 + units.features().entries() / units.kinds());
    return shares.groups() <= MOST_GROUPS_FOR_GREEDY && looks <= MOST_LOOKS;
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

  /** Places the pinned units, then the others from the largest, each where it is most lacking. */
  static int[] greedy(
      CategoryIndex categories,
      SizeLimits limits,
      Shares shares,
      SplitMix random,
      boolean blurred) {
    Units units = categories.units();
    Features features = units.features();
    int groups = shares.groups();
    int[] planned = limits.plannedSizes();
    boolean exactSizes = limits.sizeClasses().isFixed();
    int[] counts = new int[Math.multiplyExact(categories.size(), groups)];
    int[] sizes = new int[groups];
    double[] fullness = new double[groups];
    int[] groupOfUnit = new int[units.count()];
    for (int unit : largestFirst(units, random, blurred)) {
      int kind = units.kindOf(unit);
      int size = units.size(kind);
      // How full a group would be halfway through adding the unit, as in Sainte-Laguë's method.
      Arrays.setAll(fullness, group -> (sizes[group] + size / 2.0) * size / units.members());
      for (int entry = features.start(kind); entry < features.end(kind); entry++) {
        int category = categories.of(features.feature(entry), features.label(entry));
        for (int group = 0; group < groups && category >= 0; group++) {
          fullness[group] +=
              features.count(entry)
                  * (counts[category * groups + group] + features.count(entry) / 2.0);
        }
      }
      int best = units.pin(kind);
      double least = Double.POSITIVE_INFINITY;
      for (int group = 0; group < groups && units.pin(kind) < 0; group++) {
        double overflow = exactSizes ? Math.max(0, sizes[group] + size - planned[group]) : 0;
        double cost =
            fullness[group] / shares.weight(group)
                + overflow * units.members() * features.entries();
        best = cost < least ? group : best;
        least = Math.min(least, cost);
      }
      groupOfUnit[unit] = best;
      sizes[best] += size;
      for (int entry = features.start(kind); entry < features.end(kind); entry++) {
        int category = categories.of(features.feature(entry), features.label(entry));
        if (category >= 0) {
          counts[category * groups + best] += features.count(entry);
        }
      }
    }
    return groupOfUnit;
  }

  /** Of single members, those with more labels are the larger. Blurring varies the order. */
  private static int[] largestFirst(Units units, SplitMix random, boolean blurred) {
    int[] shuffled = random.permutation(units.count());
    long[] keys = new long[shuffled.length];
    for (int place = 0; place < keys.length; place++) {
      int kind = units.kindOf(shuffled[place]);
      int labels = units.features().end(kind) - units.features().start(kind);
      keys[place] =
          units.pin(kind) >= 0
              ? Long.MAX_VALUE
              : (long)
                      (units.size(kind)
                          * (blurred ? 1 + random.exponential() : 1)
                          * Integer.MAX_VALUE
                          / BLUR_ROOM)
                  + labels;
    }
    return Arrays.stream(Argsort.falling(keys)).map(place -> shuffled[place]).toArray();
  }
}
