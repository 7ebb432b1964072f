package org.divpart.roster.goal;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.divpart.index.Measure;
import org.divpart.roster.model.Recount;
import org.divpart.roster.model.Shares;
import org.divpart.roster.model.SizeLimits;
import org.divpart.roster.objective.Standing;
import org.divpart.roster.objective.Value;
import org.divpart.roster.rule.Naming;
import org.divpart.roster.rule.Rule;
import org.divpart.schema.Figure;
import org.divpart.support.Buckets;
import org.jspecify.annotations.Nullable;

/**
 * A finished grouping, as the inputs count their figures from it.
 *
 * @param groupOfRow the group of each member
 * @param groups how many groups there are, with those that stay empty
 * @param sections the parts that were solved and are measured on their own; one without {@code
 *     within}
 * @param standings each goal with its standing in the whole, from the first
 * @param chosen false for a grouping that someone had
 * @param rules the hard rules
 * @param naming what messages call a member and a group
 */
public record FinalGrouping(
    int[] groupOfRow,
    int groups,
    List<Part> sections,
    Map<RankedGoal, Standing> standings,
    boolean chosen,
    List<Rule> rules,
    Naming naming) {
  /**
   * One section.
   *
   * @param inputs its own inputs
   * @param rows its grouping, in which its members and groups count from 0
   * @param groups its groups' numbers in the whole roster
   * @param limits the sizes that the search kept
   * @param shares what its groups are measured against
   * @param measure the diversity to report
   * @param retentionBound the bound on its retentions, or null if there is no attribute
   */
  public record Part(
      List<GoalInput> inputs,
      Recount rows,
      int[] groups,
      SizeLimits limits,
      Shares shares,
      Measure measure,
      @Nullable Value retentionBound) {
    public <T> T input(Class<T> kind) {
      return inputs.stream().filter(kind::isInstance).map(kind::cast).findFirst().orElseThrow();
    }
  }

  /** The standings of the goals of one kind: the one that was asked for, or its columns'. */
  public Stream<Standing> standingsOf(Class<? extends Goal> kind) {
    return standings.entrySet().stream()
        .filter(each -> kind.isInstance(each.getKey().goal()))
        .map(Map.Entry::getValue);
  }

  /** The groups that have members, rising. */
  public IntStream openGroups() {
    return sections.stream()
        .flatMapToInt(
            part ->
                IntStream.range(0, part.groups.length)
                    .filter(own -> !part.limits.mayClose() || part.rows.sizes()[own] > 0)
                    .map(own -> part.groups[own]))
        .sorted();
  }

  public List<int[]> rowsByGroup() {
    Buckets rows = Buckets.of(groupOfRow.length, groups, row -> groupOfRow[row]);
    return IntStream.range(0, groups).mapToObj(rows::all).toList();
  }

  /** A figure that lists members, by their rows in the user's table. */
  public Figure members(String name, int[] rows) {
    return Figure.members(name, Arrays.stream(rows).map(naming.row()).toArray());
  }

  /** A figure for each group of the whole roster, from one for each group of each section. */
  public double[] byGroup(List<double[]> ofSections) {
    double[] all = new double[groups];
    Arrays.fill(all, Double.NaN);
    for (int section = 0; section < sections.size(); section++) {
      int[] own = sections.get(section).groups();
      for (int group = 0; group < own.length; group++) {
        all[own[group]] = ofSections.get(section)[group];
      }
    }
    return all;
  }
}
