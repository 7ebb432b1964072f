package org.divpart.roster.goal.weights;

import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.divpart.index.Counts;
import org.divpart.roster.goal.totals.Formula;
import org.divpart.roster.model.Blocks;
import org.divpart.support.IndexSet;

/** Weight gaps that no grouping is below, taken category by category. */
final class WeightBounds {
  /** Weights with more decimals are not taken for whole numbers of a step. */
  private static final int MOST_DECIMALS = 6;

  /** Up to here, a double holds every whole number, with room for the shares' rounding. */
  private static final double LARGEST_WHOLE = 1e15;

  private final Loads loads;

  /** What makes every weight a whole number, or 0. */
  private final double scale;

  /** By total: the most that one unit adds, how many add anything, and their common divisor. */
  private final double[] heaviest;

  private final int[] holders;
  private final long[] steps;

  WeightBounds(Loads loads, Blocks blocks) {
    this.loads = loads;
    scale =
        IntStream.rangeClosed(0, MOST_DECIMALS)
            .mapToDouble(decimals -> StrictMath.pow(10, decimals))
            .filter(this::makesWhole)
            .findFirst()
            .orElse(0);
    heaviest = new double[loads.totals()];
    holders = new int[heaviest.length];
    steps = new long[heaviest.length];
    double[] ofUnit = new double[heaviest.length];
    IndexSet touched = new IndexSet(heaviest.length);
    Formula.AmountVisitor adder =
        (total, amount) -> {
          touched.set(total, true);
          ofUnit[total] += amount;
        };
    for (int leader = 0; leader < loads.weights.members(); leader++) {
      for (int row : blocks.leader(leader) == leader ? blocks.rows(leader) : new int[0]) {
        loads.showAmounts(row, adder);
      }
      while (!touched.isEmpty()) {
        int total = touched.removeLast();
        heaviest[total] = Math.max(heaviest[total], ofUnit[total]);
        holders[total] += ofUnit[total] > 0 ? 1 : 0;
        steps[total] = Counts.gcd(steps[total], Math.round(ofUnit[total] * scale));
        ofUnit[total] = 0;
      }
    }
  }

  private boolean makesWhole(double factor) {
    return factor * loads.whole < LARGEST_WHOLE && loads.weights.isWholeTimes(factor);
  }

  double gap() {
    return IntStream.range(0, heaviest.length)
            .mapToDouble(total -> Math.max(ofUnits(total), ofWholeSteps(total)))
            .max()
            .orElse(0)
        / loads.whole;
  }

  /**
   * If too few have any, some group has none. And the heaviest must go somewhere, which leaves the
   * other groups short by as much as that one is over.
   */
  private double ofUnits(int total) {
    double all = loads.ofEveryone[total];
    double least = loads.shares.length == 1 ? 0 : Double.POSITIVE_INFINITY;
    for (double share : loads.shares) {
      double over = Math.max(0, heaviest[total] - share * all);
      least = share < 1 ? Math.min(least, over / Math.min(share, 1 - share)) : 0;
    }
    return Math.max(least, holders[total] < loads.shares.length ? all : 0);
  }

  /**
   * Each group has a whole number of steps. All take the nearest, and those whom it costs least
   * then make up the difference.
   */
  private double ofWholeSteps(int total) {
    if (steps[total] == 0) {
      return 0;
    }
    double step = steps[total] / scale;
    long all = Math.round(loads.ofEveryone[total] / step);
    double[] shares = loads.shares;
    long[] own = Arrays.stream(shares).mapToLong(share -> Math.round(share * all)).toArray();
    long lacking = all - Arrays.stream(own).sum();
    int sign = Long.signum(lacking);
    IntToDoubleFunction gapAfter = group -> Math.abs((own[group] + sign) / shares[group] - all);
    PriorityQueue<Integer> cheapest =
        new PriorityQueue<>(Comparator.comparingDouble(gapAfter::applyAsDouble));
    IntStream.range(0, own.length).forEach(cheapest::add);
    for (long left = Math.abs(lacking); left > 0; left--) {
      int group = cheapest.remove();
      own[group] += sign;
      cheapest.add(group);
    }
    return step
        * IntStream.range(0, own.length)
            .mapToDouble(group -> Math.abs(own[group] / shares[group] - all))
            .max()
            .orElseThrow();
  }
}
