package org.divpart.report;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.divpart.Goals;

/**
 * A column of categories or of tags, to be counted in each group.
 *
 * @param name the column's name
 * @param noun what one of its labels is called
 * @param labels its categories or tags
 * @param labelsOf those that each member has
 */
public record Tally(String name, String noun, List<String> labels, IntFunction<int[]> labelsOf) {
  public static List<Tally> allOf(Goals goals) {
    return Stream.concat(
            goals.attributes().stream()
                .map(
                    each ->
                        new Tally(
                            each.name(),
                            "kind",
                            each.categories(),
                            member -> new int[] {each.categoryOf(member)})),
            goals.tags().stream()
                .map(each -> new Tally(each.name(), "tag", each.labels(), each::tagsOf)))
        .toList();
  }

  /** How many of some members have each label, for the labels that any has. */
  public Map<Integer, Integer> among(int[] members) {
    Map<Integer, Integer> counts = new TreeMap<>();
    for (int member : members) {
      for (int label : labelsOf.apply(member)) {
        counts.merge(label, 1, Integer::sum);
      }
    }
    return counts;
  }
}
