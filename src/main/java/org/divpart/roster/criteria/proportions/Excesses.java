package org.divpart.roster.criteria.proportions;

import java.util.ArrayList;
import java.util.List;
import org.divpart.roster.model.Grouping;
import org.divpart.roster.model.Shares;

/**
 * Running sums of how far counts are outside two ranges: that of a perfect grouping, and a wider
 * one that a search is to reach or a guard to keep.
 */
final class Excesses {
  /**
   * A count outside the wider range weighs this many times more, so the largest gap falls first.
   */
  private static final int WEIGHT_OF_THE_WIDER = 3;

  private final Grouping grouping;
  private final Categories categories;
  private final CountRanges perfect;
  private final CountRanges wider;

  /** By category: whether it has too few members to be in every group, and none of them is tied. */
  private final boolean[] rare;

  private final List<Grouping.Listener> listeners = new ArrayList<>();

  /** By group. */
  private final long[] squares;

  private final int[] avoidableEmpties;
  private long totalSquares;
  private long imperfect;
  private long outsideWider;
  private long emptyPairs;

  Excesses(Grouping grouping, Categories categories, Shares shares, long scaledGap) {
    this.grouping = grouping;
    this.categories = categories;
    perfect = CountRanges.perfect(categories, shares);
    wider = scaledGap < shares.total() ? perfect : new CountRanges(categories, shares, scaledGap);
    rare = new boolean[categories.size()];
    for (int category = 0; category < rare.length; category++) {
      rare[category] =
          categories.total(category) < shares.groups() && categories.largestHolding(category) == 1;
    }
    squares = new long[shares.groups()];
    avoidableEmpties = new int[shares.groups()];
    startEmpty(shares);
    for (int feature : categories.features()) {
      int first = categories.of(feature, 0);
      listeners.add((group, label, before, after) -> recount(group, first + label, before, after));
      grouping.listen(feature, listeners.get(listeners.size() - 1));
    }
  }

  /** Sets the sums for groups with no members, working them out once for each class. */
  private void startEmpty(Shares shares) {
    int[] groups = shares.heaviestFirst();
    for (int weightClass = 0, from = 0; weightClass < shares.classes(); weightClass++) {
      int first = groups[from];
      long count = shares.groupsInClass(weightClass);
      for (int category = 0; category < rare.length; category++) {
        int excess = perfect.excess(first, category, 0);
        int beyond = wider.excess(first, category, 0);
        squares[first] += square(excess, beyond);
        avoidableEmpties[first] += avoidableEmpties(category, 0);
        imperfect += excess > 0 ? count : 0;
        outsideWider += beyond > 0 ? count : 0;
      }
      totalSquares += count * squares[first];
      for (int end = from + (int) count; from < end; from++) {
        squares[groups[from]] = squares[first];
        avoidableEmpties[groups[from]] = avoidableEmpties[first];
      }
    }
    emptyPairs = (long) groups.length * rare.length;
  }

  private void recount(int group, int category, int before, int after) {
    int excessBefore = perfect.excess(group, category, before);
    int excessAfter = perfect.excess(group, category, after);
    if ((excessBefore | excessAfter) != 0) {
      int beyondBefore = wider.excess(group, category, before);
      int beyondAfter = wider.excess(group, category, after);
      long rise = square(excessAfter, beyondAfter) - square(excessBefore, beyondBefore);
      squares[group] += rise;
      totalSquares += rise;
      imperfect += Integer.signum(excessAfter) - Integer.signum(excessBefore);
      outsideWider += Integer.signum(beyondAfter) - Integer.signum(beyondBefore);
    }
    emptyPairs += Integer.signum(before) - Integer.signum(after);
    avoidableEmpties[group] +=
        avoidableEmpties(category, after) - avoidableEmpties(category, before);
  }

  private long square(long excess, long beyond) {
    return excess * (excess + (wider == perfect ? 0 : WEIGHT_OF_THE_WIDER * beyond));
  }

  /** A second member of a rare category leaves one more group without it, and takes the blame. */
  private int avoidableEmpties(int category, int count) {
    return rare[category] ? Math.max(0, count - 1) : 1 - Integer.signum(count);
  }

  void stop() {
    listeners.forEach(grouping::stopListening);
  }

  /** How many members with a category a group should give away; negative if it should take some. */
  int surplus(int group, int category, boolean mindsEmpties) {
    int count = grouping.count(group, categories.feature(category), categories.label(category));
    int excess = perfect.excess(group, category, count);
    if (excess == 0 && mindsEmpties) {
      excess = avoidableEmpties(category, count);
      return count == 0 ? -excess : excess;
    }
    return count < perfect.least(group, category) ? -excess : excess;
  }

  long squares(int group) {
    return squares[group];
  }

  int avoidableEmpties(int group) {
    return avoidableEmpties[group];
  }

  long totalSquares() {
    return totalSquares;
  }

  /** How many counts are not their share, rounded up or down. */
  long imperfect() {
    return imperfect;
  }

  boolean isWithinWider() {
    return outsideWider == 0;
  }

  long emptyPairs() {
    return emptyPairs;
  }
}
