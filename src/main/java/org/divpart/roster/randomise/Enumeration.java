package org.divpart.roster.randomise;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.divpart.support.SplitMix;
import org.divpart.support.Tolerances;

/** Lists all the assignments of a small space in which all are as likely. */
final class Enumeration {
  private static final double MOST_ASSIGNMENTS = 1_000_000;

  /** It recurses once for each unit. */
  private static final int MOST_UNITS = 64;

  private final Space space;
  private final Consumer<int[]> visitor;
  private final int[] assignment;
  private final int[][] counts;
  private final int[] totals;
  private final double[] expectedTotals;

  private Enumeration(Space space, Consumer<int[]> visitor) {
    this.space = space;
    this.visitor = visitor;
    assignment = new int[space.units()];
    counts = new int[space.expected.length][space.arms];
    totals = new int[space.arms];
    expectedTotals =
        IntStream.range(0, space.arms)
            .mapToDouble(arm -> Arrays.stream(space.expected).mapToDouble(row -> row[arm]).sum())
            .toArray();
  }

  /** Rounding unequal shares at random makes some assignments likelier than others. */
  static boolean suits(Space space) {
    RandomRounding rounding = new RandomRounding(space.expected);
    if (space.units() > MOST_UNITS || rounding.fractionalRows() > 0 && !space.hasEqualShares()) {
      return false;
    }
    double logTables = 0;
    for (int stratum = 0;
        stratum < space.expected.length && rounding.fractionalRows() > 0;
        stratum++) {
      int over = (space.starts[stratum + 1] - space.starts[stratum]) % space.arms;
      logTables += logWays(over, space.arms - over);
    }
    return logTables + logAssignments(rounding.draw(new SplitMix(0)))
        <= StrictMath.log(MOST_ASSIGNMENTS);
  }

  /** The logarithm of the number of assignments with these counts by stratum and arm. */
  static double logAssignments(int[][] counts) {
    return Arrays.stream(counts).mapToDouble(Enumeration::logWays).sum();
  }

  private static double logWays(int... parts) {
    return logFactorial(Arrays.stream(parts).sum())
        - Arrays.stream(parts).mapToDouble(Enumeration::logFactorial).sum();
  }

  private static double logFactorial(int count) {
    return IntStream.rangeClosed(2, count).mapToDouble(StrictMath::log).sum();
  }

  /** Shows each that keeps the rules, in an array that is used again. */
  static void forEach(Space space, Consumer<int[]> visitor) {
    new Enumeration(space, visitor).place(0, 0);
  }

  private void place(int unit, int stratum) {
    if (stratum == counts.length) {
      if (reach(totals, expectedTotals) && space.keepsTheRules(assignment)) {
        visitor.accept(assignment);
      }
    } else if (unit == space.starts[stratum + 1]) {
      int next = stratum + 1;
      while (next < counts.length && space.starts[next + 1] == unit) {
        next++;
      }
      if (reach(counts[stratum], space.expected[stratum])) {
        place(unit, next);
      }
    } else {
      for (int arm = 0; arm < space.arms; arm++) {
        if (counts[stratum][arm] < space.expected[stratum][arm] - Tolerances.EQUAL_SUMS
            && totals[arm] < expectedTotals[arm] - Tolerances.EQUAL_SUMS) {
          assignment[unit] = arm;
          count(stratum, arm, 1);
          place(unit + 1, stratum);
          count(stratum, arm, -1);
        }
      }
    }
  }

  private void count(int stratum, int arm, int change) {
    counts[stratum][arm] += change;
    totals[arm] += change;
  }

  /** Whether each count is at least its mean, rounded down. */
  private static boolean reach(int[] counts, double[] means) {
    for (int arm = 0; arm < counts.length; arm++) {
      if (counts[arm] + 1 <= means[arm] + Tolerances.EQUAL_SUMS) {
        return false;
      }
    }
    return true;
  }
}
