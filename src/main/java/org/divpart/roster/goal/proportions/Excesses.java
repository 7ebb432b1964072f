package org.divpart.roster.goal.proportions;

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
  private final CategoryIndex categories;
  private final CountRanges perfect;
  private final CountRanges wider;
  private final int[] weights;
  private final double weightOfEmpties;

  /** By category: whether it has too few members to be in every group, and none of them is tied. */
  private final boolean[] rare;

  private final List<Grouping.Listener> listeners = new ArrayList<>();

  /** By group. */
  private final double[] squares;

  private final int[] avoidableEmpties;

  /** By category: in how many groups it is not its share, rounded up or down. */
  private final int[] offCounts;

  private double totalSquares;
  private long imperfect;
  private long outsideWider;
  private long emptyPairs;

  /** Each category has a weight, and an empty pair that could be avoided may have one too. */
  Excesses(
      Grouping grouping,
      CategoryIndex categories,
      Shares shares,
      CountRanges perfect,
      CountRanges wider,
      int[] weights,
      double weightOfEmpties) {
    this.weights = weights;
    this.weightOfEmpties = weightOfEmpties;
    this.grouping = grouping;
    this.categories = categories;
    this.perfect = perfect;
    this.wider = wider;
    rare = new boolean[categories.size()];
    for (int category = 0; category < rare.length; category++) {
      rare[category] =
          categories.total(category) < shares.groups() && categories.largestHolding(category) == 1;
    }
    squares = new double[shares.groups()];
    avoidableEmpties = new int[shares.groups()];
    offCounts = new int[categories.size()];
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
        squares[first] += square(category, excess, beyond);
        avoidableEmpties[first] += avoidableEmpties(category, 0);
        imperfect += excess > 0 ? count : 0;
        offCounts[category] += excess > 0 ? (int) count : 0;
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
      double rise =
          square(category, excessAfter, beyondAfter) - square(category, excessBefore, beyondBefore);
      squares[group] += rise;
      totalSquares += rise;
      imperfect += Integer.signum(excessAfter) - Integer.signum(excessBefore);
      offCounts[category] += Integer.signum(excessAfter) - Integer.signum(excessBefore);
      outsideWider += Integer.signum(beyondAfter) - Integer.signum(beyondBefore);
    }
    emptyPairs += Integer.signum(before) - Integer.signum(after);
    avoidableEmpties[group] +=
        avoidableEmpties(category, after) - avoidableEmpties(category, before);
  }

  private double square(int category, double excess, double beyond) {
    return weights[category]
        * excess
        * (excess + (wider == perfect ? 0 : WEIGHT_OF_THE_WIDER * beyond));
  }

  /** A second member of a rare category leaves one more group without it, and takes the blame. */
  private int avoidableEmpties(int category, int count) {
    return rare[category] ? Math.max(0, count - 1) : 1 - Integer.signum(count);
  }

  /** Raises the weight of each category that is off, and lets every other sink now and then. */
  void reweigh(boolean sink) {
    for (int category = 0; category < weights.length; category++) {
      if (offCounts[category] > 0 || (sink && weights[category] > 1)) {
        addSquares(category, -1);
        weights[category] += offCounts[category] > 0 ? 1 : -1;
        addSquares(category, 1);
      }
    }
  }

  private void addSquares(int category, int sign) {
    for (int group = 0; group < squares.length && offCounts[category] > 0; group++) {
      int count = grouping.count(group, categories.feature(category), categories.label(category));
      double square =
          sign
              * square(
                  category,
                  perfect.excess(group, category, count),
                  wider.excess(group, category, count));
      squares[group] += square;
      totalSquares += square;
    }
  }

  void stop() {
    listeners.forEach(grouping::stopListening);
  }

  /** How many members with a category a group should give away; negative if it should take some. */
  int surplus(int group, int category) {
    int count = grouping.count(group, categories.feature(category), categories.label(category));
    int excess = perfect.excess(group, category, count);
    if (excess == 0 && weightOfEmpties > 0) {
      excess = avoidableEmpties(category, count);
      return count == 0 ? -excess : excess;
    }
    return count < perfect.least(group, category) ? -excess : excess;
  }

  double penalty(int group) {
    return squares[group] + weightOfEmpties * avoidableEmpties[group];
  }

  /** What one count would add to its group's penalty. */
  double penalty(int group, int category, int count) {
    int excess = perfect.excess(group, category, count);
    return (excess == 0 ? 0 : square(category, excess, wider.excess(group, category, count)))
        + weightOfEmpties * avoidableEmpties(category, count);
  }

  double totalSquares() {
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
