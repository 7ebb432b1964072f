package org.divpart.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import org.divpart.Assignment;
import org.divpart.Partition;
import org.divpart.Run;
import org.divpart.support.Prose;

/** Figures and verdicts in plain words, the same on the terminal and on the page. */
public final class Words {
  private Words() {}

  public static String diversity(double value) {
    return Prose.fixed(value, 4);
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
    IntSummaryStatistics sizes =
        Arrays.stream(assignment.sizes()).filter(size -> size > 0).summaryStatistics();
    long closed = assignment.sizes().length - sizes.getCount();
    String empty =
        closed == 0 ? "" : "; " + closed + (closed == 1 ? " stays empty" : " stay empty");
    return membersIn(sizes.getSum(), sizes.getCount(), "group") + " of " + range(sizes) + empty;
  }

  /** As in "30 members in 6 groups". */
  static String membersIn(long members, long parts, String part) {
    return Prose.counted(members, "member") + " in " + Prose.counted(parts, part);
  }

  /** As in "4" and "4 to 6". */
  static String range(IntSummaryStatistics counts) {
    String least = Prose.number(counts.getMin());
    return counts.getMax() == counts.getMin()
        ? least
        : least + " to " + Prose.number(counts.getMax());
  }

  public static String verdict(Partition partition) {
    if (partition.optimal()) {
      return "This is the best possible split (proved optimal).";
    }
    return "This is not proved to be the best split: the least diversity could be at most "
        + Prose.smallPercent(partition.upperBound() / partition.minDiversity() - 1)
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
