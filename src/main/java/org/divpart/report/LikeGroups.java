package org.divpart.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.divpart.Assignment;
import org.divpart.Attribute;
import org.divpart.support.Buckets;
import org.divpart.support.Prose;

/** The rows of a roster's chart. Among many groups, those that would look alike share a row. */
final class LikeGroups {
  private static final int MAX_NAMED = 3;

  /** What a row shows. */
  private record Look(List<Long> counts, String diversity) {}

  private LikeGroups() {}

  static List<Chart.Bar> bars(
      Palette palette,
      Attribute attribute,
      Assignment assignment,
      double[] diversities,
      IntFunction<String> groupName) {
    int groups = diversities.length;
    Buckets members = Buckets.of(assignment.members(), groups, assignment::groupOf);
    Map<Object, List<Integer>> rows = new LinkedHashMap<>();
    Map<Object, long[]> countsOfRow = new HashMap<>();
    for (int group = 0; group < groups; group++) {
      if (members.size(group) == 0) {
        continue;
      }
      long[] counts = new long[palette.slots()];
      for (int i = 0; i < members.size(group); i++) {
        counts[palette.slotOf(attribute.categoryOf(members.get(group, i)))]++;
      }
      Object row =
          groups <= Chart.MAX_BARS
              ? group
              : new Look(
                  Arrays.stream(counts).boxed().toList(), Words.diversity(diversities[group]));
      rows.computeIfAbsent(row, unused -> new ArrayList<>()).add(group);
      countsOfRow.putIfAbsent(row, counts);
    }
    List<Chart.Bar> bars = new ArrayList<>();
    rows.forEach(
        (row, alike) ->
            bars.add(
                new Chart.Bar(
                    label(alike, groupName),
                    Objects.requireNonNull(countsOfRow.get(row)),
                    diversities[alike.get(0)])));
    return bars;
  }

  private static String label(List<Integer> alike, IntFunction<String> groupName) {
    return alike.size() > MAX_NAMED
        ? Prose.counted(alike.size(), "group")
        : alike.stream().map(groupName::apply).collect(Collectors.joining(", "));
  }
}
