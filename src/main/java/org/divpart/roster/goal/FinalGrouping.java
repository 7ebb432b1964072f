package org.divpart.roster.goal;

import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.divpart.index.Measure;
import org.divpart.roster.model.Recount;
import org.divpart.roster.model.Shares;
import org.divpart.roster.model.SizeLimits;
import org.divpart.roster.objective.Standing;
import org.divpart.roster.objective.Value;
import org.jspecify.annotations.Nullable;

/**
 * A finished grouping, as the inputs count their figures from it.
 *
 * @param groupOfRow the group of each member
 * @param sections the parts that were solved and are measured on their own; one without {@code
 *     within}
 * @param standings each goal with its standing in the whole, from the first
 * @param chosen false for a grouping that someone had
 * @param memberName what messages call a member
 */
public record FinalGrouping(
    int[] groupOfRow,
    List<Part> sections,
    Map<RankedGoal, Standing> standings,
    boolean chosen,
    IntFunction<String> memberName) {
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

  /** A figure for each group of the whole roster, from one for each group of each section. */
  public double[] byGroup(List<double[]> ofSections) {
    double[] all = new double[ofSections.stream().mapToInt(each -> each.length).sum()];
    for (int section = 0; section < sections.size(); section++) {
      int[] groups = sections.get(section).groups();
      for (int group = 0; group < groups.length; group++) {
        all[groups[group]] = ofSections.get(section)[group];
      }
    }
    return all;
  }
}
