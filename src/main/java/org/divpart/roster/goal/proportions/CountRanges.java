package org.divpart.roster.goal.proportions;

import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.divpart.roster.model.Shares;
import org.divpart.support.Memory;
import org.divpart.support.SplitMix;

/** The counts that are within some gap of their shares, for every group and category. */
final class CountRanges {
  private final Shares shares;
  private final int categories;

  /** By class and category: the least count, then the greatest. */
  private final int[] limits;

  CountRanges(CategoryIndex categories, Shares shares, long scaledGap) {
    this(categories, shares, category -> scaledGap);
  }

  /** With a scaled gap for each category. */
  CountRanges(CategoryIndex categories, Shares shares, IntToLongFunction gapOf) {
    this.shares = shares;
    this.categories = categories.size();
    Memory.require(
        2.0 * Integer.BYTES * shares.classes() * categories.size(),
        "the shares of this many sizes");
    limits = new int[Math.multiplyExact(2 * shares.classes(), categories.size())];
    for (int weightClass = 0, at = 0; weightClass < shares.classes(); weightClass++) {
      for (int category = 0; category < categories.size(); category++) {
        long scaledGap = gapOf.applyAsLong(category);
        limits[at++] = (int) least(categories.total(category), weightClass, shares, scaledGap);
        limits[at++] = (int) most(categories.total(category), weightClass, shares, scaledGap);
      }
    }
  }

  /** The ranges of a perfect grouping. */
  static CountRanges perfect(CategoryIndex categories, Shares shares) {
    return new CountRanges(categories, shares, shares.total() - 1);
  }

  /**
   * Perfect ranges in which each class's count is rounded at random, with its share as the mean.
   */
  static CountRanges drawn(CategoryIndex categories, Shares shares, SplitMix random) {
    CountRanges ranges = perfect(categories, shares);
    for (int feature : IntStream.of(categories.features()).sorted().toArray()) {
      int first = categories.of(feature, 0);
      long[] totals =
          IntStream.range(0, categories.units().features().categories(feature))
              .mapToLong(label -> categories.total(first + label))
              .toArray();
      long[] rounded = ControlledRounding.betweenClasses(totals, shares, random);
      for (int entry = 0; entry < rounded.length; entry++) {
        int weightClass = entry / totals.length;
        int at = 2 * (weightClass * categories.size() + first + entry % totals.length);
        int groups = shares.groupsInClass(weightClass);
        ranges.limits[at] = (int) (rounded[entry] / groups);
        ranges.limits[at + 1] = (int) ((rounded[entry] + groups - 1) / groups);
      }
    }
    return ranges;
  }

  /** Whether some group must have a member of the category. */
  boolean isNeeded(int category) {
    return IntStream.range(0, shares.classes())
        .anyMatch(each -> limits[2 * (each * categories + category)] > 0);
  }

  static long least(long members, int weightClass, Shares shares, long scaledGap) {
    return Math.max(
        0, -Math.floorDiv(scaledGap - members * shares.weightOfClass(weightClass), shares.total()));
  }

  static long most(long members, int weightClass, Shares shares, long scaledGap) {
    return Math.min(
        members,
        Math.floorDiv(members * shares.weightOfClass(weightClass) + scaledGap, shares.total()));
  }

  int least(int group, int category) {
    return limits[2 * (shares.classOf(group) * categories + category)];
  }

  int most(int group, int category) {
    return limits[2 * (shares.classOf(group) * categories + category) + 1];
  }

  /** How far a count is outside its range. */
  int excess(int group, int category, int count) {
    int at = 2 * (shares.classOf(group) * categories + category);
    return Math.max(0, Math.max(limits[at] - count, count - limits[at + 1]));
  }
}
