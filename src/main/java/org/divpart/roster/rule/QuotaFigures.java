package org.divpart.roster.rule;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import org.divpart.schema.Figure;
import org.divpart.schema.Figures;

/** How many of each quota's members the groups have. */
public final class QuotaFigures {
  private QuotaFigures() {}

  public static Figure of(List<Rule> rules, int[] groupOfRow, int[] openGroups, Naming naming) {
    List<Figures> rows = new ArrayList<>();
    for (Rule rule : rules) {
      if (rule.kind() instanceof Quota quota) {
        Map<Integer, List<Integer>> held = rule.membersIn(groupOfRow);
        IntSummaryStatistics counts =
            Arrays.stream(openGroups)
                .map(group -> held.getOrDefault(group, List.of()).size())
                .summaryStatistics();
        rows.add(
            Figures.of(
                Figure.text("name", quota.describe(rule, naming)).headed("quota").unprinted(),
                Figure.whole("fewest", counts.getMin()).headed("fewest"),
                Figure.whole("most", counts.getMax()).headed("most")));
      }
    }
    return Figure.rows("by_quota", rows).printedIf(!rows.isEmpty());
  }
}
