package org.divpart;

import java.util.List;
import java.util.stream.IntStream;
import org.divpart.index.Diversity;
import org.divpart.roster.goal.proportions.ShareCount;
import org.divpart.roster.plan.CountedTable;
import org.divpart.roster.plan.Planner;

/** A plan's figures, counted afresh from its counts. */
final class PlanTally {
  private final Goals asked;
  private final CountedTable table;
  private final Planner planner;
  private final long[][] planned;
  private double shareGap;
  private double shareGapBound;
  private long emptyPairs;
  private String leftOut = "";
  private String farOff = "";

  PlanTally(Goals asked, CountedTable table, Planner planner, long[][] planned) {
    this.asked = asked;
    this.table = table;
    this.planner = planner;
    this.planned = planned;
  }

  Tally tally() {
    List<AttributeSummary> summaries =
        IntStream.range(0, table.attributes()).mapToObj(this::attribute).toList();
    Diversity retention =
        summaries.stream()
            .map(each -> each.tabulation().retention())
            .reduce(Diversity::min)
            .orElseThrow();
    Diversity bound =
        summaries.stream().map(AttributeSummary::bound).reduce(Diversity::min).orElseThrow();
    boolean diversity = asked.keep() == Keep.DIVERSITY;
    GoalSummary goal =
        diversity
            ? Tally.ofDiversity(retention, bound)
            : new GoalSummary("proportions", shareGap, shareGapBound, shareGap < 1);
    return new Tally(
        new int[0],
        retention,
        bound,
        shareGap,
        shareGapBound,
        emptyPairs,
        0,
        0,
        List.of(goal),
        summaries,
        List.of(),
        List.of(),
        List.of(),
        !diversity ? "" : leftOut.isEmpty() ? farOff : leftOut,
        "");
  }

  private AttributeSummary attribute(int index) {
    Attribute attribute = asked.attributes().get(index);
    long[] totals = table.totals(index);
    long[][] parts = table.parts(index, planned);
    double ownGap = 0;
    long missing = 0;
    for (int label = 0; label < totals.length; label++) {
      missing += attribute.isMissing(label) ? totals[label] : 0;
      shareGapBound = Math.max(shareGapBound, table.leastGap(totals[label]));
      for (int group = 0; group < parts.length; group++) {
        long count = parts[group][label];
        double gap = table.gap(count, totals[label], group);
        boolean lacks = count == 0 && gap >= 1 && leftOut.isEmpty();
        if (lacks || (gap >= Tabulated.NOTABLE_GAP && gap > shareGap)) {
          String line =
              Tabulated.describe(
                  attribute,
                  new ShareCount.Cell(group, label, count, table.share(totals[label], group)));
          leftOut = lacks ? line : leftOut;
          farOff = line;
        }
        ownGap = Math.max(ownGap, gap);
        shareGap = Math.max(shareGap, gap);
        emptyPairs += count == 0 ? 1 : 0;
      }
    }
    return new AttributeSummary(
        attribute, planner.tabulate(index, planned), planner.bound(index), ownGap, missing);
  }
}
