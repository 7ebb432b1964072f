package org.divpart.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.divpart.Assignment;
import org.divpart.Partition;
import org.divpart.Run;

/** Figures and verdicts in plain words, the same on the terminal and on the page. */
public final class Words {
  private static final int MAX_DECIMALS = 8;

  private Words() {}

  /** A share as a percentage, which reads 100% only if nothing is lost. */
  public static String percent(double share) {
    if (share >= 1) {
      return BigDecimal.valueOf(100 * share)
              .setScale(1, RoundingMode.HALF_UP)
              .stripTrailingZeros()
              .toPlainString()
          + "%";
    }
    int decimals = 1;
    while (decimals < MAX_DECIMALS && 100 * (1 - share) < Math.pow(10, -decimals)) {
      decimals++;
    }
    RoundingMode rounding = decimals == MAX_DECIMALS ? RoundingMode.DOWN : RoundingMode.HALF_UP;
    return BigDecimal.valueOf(share).movePointRight(2).setScale(decimals, rounding).toPlainString()
        + "%";
  }

  /** A small share as a percentage with two significant digits. */
  public static String smallPercent(double share) {
    return BigDecimal.valueOf(100 * share)
            .round(new MathContext(2))
            .stripTrailingZeros()
            .toPlainString()
        + "%";
  }

  public static String diversity(double value) {
    return String.format(Locale.ROOT, "%.4f", value);
  }

  /** A figure to two decimals, which reads as a whole number only if it is at least that. */
  public static String decimal(double value) {
    String nearest = String.format(Locale.ROOT, "%,.2f", value);
    return nearest.endsWith(".00") ? decimalDown(value) : nearest;
  }

  /** A gap in standard deviations. */
  public static String gap(double value) {
    return String.format(Locale.ROOT, "%.3f", value);
  }

  /** A lower bound to two decimals, which rounding must not raise. */
  public static String decimalDown(double value) {
    return String.format(
        Locale.ROOT, "%,.2f", BigDecimal.valueOf(value).setScale(2, RoundingMode.FLOOR));
  }

  public static String number(long value) {
    return String.format(Locale.ROOT, "%,d", value);
  }

  /** A number with its noun, as in "1 group" and "3 groups". */
  public static String counted(long value, String noun) {
    return number(value) + " " + noun + (value == 1 ? "" : "s");
  }

  /** The measure's name, and what it means. */
  public static String measure(double order, boolean withSimilarity) {
    String number =
        order == Double.POSITIVE_INFINITY
            ? "infinity"
            : BigDecimal.valueOf(order).stripTrailingZeros().toPlainString();
    if (withSimilarity) {
      return "diversity of order " + number + ", with like types counting for less";
    }
    return order == 2 ? "inverse Simpson index" : "Hill number of order " + number;
  }

  /** As in "30 members in 6 groups of 5". */
  public static String shape(Assignment assignment) {
    int[] sizes = assignment.sizes();
    int smallest = Arrays.stream(sizes).min().orElseThrow();
    int largest = Arrays.stream(sizes).max().orElseThrow();
    return counted(assignment.members(), "member")
        + " in "
        + counted(sizes.length, "group")
        + " of "
        + number(smallest)
        + (smallest == largest ? "" : " to " + number(largest));
  }

  public static String verdict(Partition partition) {
    if (partition.optimal()) {
      return "This is the best possible split (proved optimal).";
    }
    return "This is not proved to be the best split: the least diversity could be at most "
        + smallPercent(partition.upperBound() / partition.minDiversity() - 1)
        + " higher.";
  }

  /** The numbers of each run's groups, counted from 1, as in "1-3" and "4". */
  public static List<String> groups(List<Run> runs) {
    List<String> labels = new ArrayList<>();
    long before = 0;
    for (Run run : runs) {
      labels.add((before + 1) + (run.repeat() == 1 ? "" : "-" + (before + run.repeat())));
      before += run.repeat();
    }
    return labels;
  }
}
