package org.divpart.roster.run;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.divpart.index.Measure;
import org.divpart.roster.goal.FinalGrouping;
import org.divpart.roster.model.Column;
import org.divpart.roster.model.Recount;
import org.divpart.roster.model.Shares;
import org.divpart.roster.model.SizeLimits;

/**
 * A grouping of a whole roster or of one section, before it is reported.
 *
 * @param goals its goals
 * @param answer the grouping, with its bounds
 * @param rows the same, counted afresh
 * @param sizes the size of each group, from that count
 */
record Solved(GoalList goals, Answer answer, Recount rows, int[] sizes) {
  static Solved of(GoalList goals, Answer answer) {
    Recount rows = new Recount(answer.groupOfRow(), answer.objective().limits().groups());
    List<Column> columns = goals.categories().columns();
    return new Solved(
        goals, answer, rows, columns.isEmpty() ? rows.sizes() : rows.sizesBy(columns.get(0)));
  }

  /** The figures of those of these goals that it has. */
  Map<String, Double> figuresOf(List<String> names) {
    Map<String, Double> figures = new HashMap<>();
    names.forEach(
        name ->
            answer
                .standing(name, rows, false)
                .ifPresent(standing -> figures.put(name, standing.value())));
    return figures;
  }

  FinalGrouping.Part asPart(int[] groups, Measure measure) {
    SizeLimits limits = answer.objective().limits();
    Shares shares = limits.shares().orElseGet(() -> Shares.ofGroups(sizes));
    return new FinalGrouping.Part(
        goals.inputs(), rows, groups, limits, shares, measure, answer.retentionBound());
  }
}
