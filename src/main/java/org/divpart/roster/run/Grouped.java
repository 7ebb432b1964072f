package org.divpart.roster.run;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.divpart.roster.goal.FinalGrouping;
import org.divpart.roster.goal.RankedGoal;
import org.divpart.roster.model.SizeLimits;
import org.divpart.roster.objective.Standing;
import org.divpart.roster.sections.Section;

/**
 * A grouping of a whole roster, from those of its sections.
 *
 * @param groupOfRow the group of each member
 * @param count how many groups there are, with those that stay empty
 * @param parts the sections' own groupings; one for everyone without {@code within}
 * @param groups for each of those, its groups' numbers in the whole
 * @param notes sentences for the user
 */
record Grouped(
    int[] groupOfRow, int count, List<Solved> parts, List<int[]> groups, List<String> notes) {
  static Grouped of(Solved whole) {
    String note = whole.answer().note();
    return new Grouped(
        whole.answer().groupOfRow(),
        whole.sizes().length,
        List.of(whole),
        List.of(IntStream.range(0, whole.sizes().length).toArray()),
        note.isEmpty() ? List.of() : List.of(note));
  }

  static Grouped of(List<Section> sections, List<Solved> parts, int count, List<String> notes) {
    int[] groupOfRow = new int[sections.stream().mapToInt(each -> each.rows().length).sum()];
    List<String> all = new ArrayList<>(notes);
    for (int index = 0; index < parts.size(); index++) {
      Section section = sections.get(index);
      Answer answer = parts.get(index).answer();
      for (int row = 0; row < section.rows().length; row++) {
        groupOfRow[section.rows()[row]] = section.groups()[answer.groupOfRow()[row]];
      }
      if (!answer.note().isEmpty()) {
        all.add((section.name().isEmpty() ? "" : "In " + section.name() + ": ") + answer.note());
      }
    }
    return new Grouped(
        groupOfRow, count, parts, sections.stream().map(Section::groups).toList(), all);
  }

  Grouped noting(String note) {
    return new Grouped(
        groupOfRow, count, parts, groups, Stream.concat(notes.stream(), Stream.of(note)).toList());
  }

  int[] sizes() {
    return groups.get(0).length == count
        ? parts.get(0).sizes()
        : SizeLimits.sizesIn(groupOfRow, count);
  }

  FinalGrouping outcome(RosterRun run, boolean chosen) {
    List<FinalGrouping.Part> sections =
        IntStream.range(0, parts.size())
            .mapToObj(each -> parts.get(each).asPart(groups.get(each), run.measure()))
            .toList();
    return new FinalGrouping(
        groupOfRow, count, sections, standings(run.goals()), chosen, run.naming());
  }

  /** Each goal's standing in the whole, from the first. */
  Map<RankedGoal, Standing> standings(GoalList goals) {
    Map<RankedGoal, Standing> standings = new LinkedHashMap<>();
    boolean searchBoundsHold = true;
    for (RankedGoal goal : goals.ranked()) {
      List<Standing> own = new ArrayList<>();
      for (Solved part : parts) {
        part.answer().standing(goal.name(), part.rows(), searchBoundsHold).ifPresent(own::add);
      }
      standings.put(goal, parts.size() == 1 ? own.get(0) : goal.goal().join(own, groupOfRow));
      // Each section kept to its part of such a level, and another division might allow more.
      searchBoundsHold &=
          parts.size() == 1 || goal.enough().isEmpty() || !goal.goal().scale().isSum();
    }
    return standings;
  }
}
