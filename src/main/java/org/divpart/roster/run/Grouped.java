package org.divpart.roster.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.divpart.roster.goal.FinalGrouping;
import org.divpart.roster.goal.RankedGoal;
import org.divpart.roster.goal.placement.MovesGoal;
import org.divpart.roster.goal.placement.PlacementGoal;
import org.divpart.roster.model.Recount;
import org.divpart.roster.model.SizeLimits;
import org.divpart.roster.objective.Standing;
import org.divpart.roster.sections.Section;
import org.jspecify.annotations.Nullable;

/**
 * A grouping of a whole roster, from those of its sections.
 *
 * @param groupOfRow the group of each member
 * @param count how many groups there are, with those that stay empty
 * @param parts the sections' own groupings; one for everyone without {@code within}
 * @param groups for each of those, its groups' numbers in the whole
 * @param notes sentences for the user
 * @param across where groups chose their sections, the answer that they chose them by; else null
 */
record Grouped(
    int[] groupOfRow,
    int count,
    List<Solved> parts,
    List<int[]> groups,
    List<String> notes,
    @Nullable Answer across) {
  static Grouped of(Solved whole) {
    String note = whole.answer().note();
    return new Grouped(
        whole.answer().groupOfRow(),
        whole.sizes().length,
        List.of(whole),
        List.of(IntStream.range(0, whole.sizes().length).toArray()),
        note.isEmpty() ? List.of() : List.of(note),
        null);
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
        groupOfRow, count, parts, sections.stream().map(Section::groups).toList(), all, null);
  }

  Grouped noting(String note) {
    return new Grouped(
        groupOfRow,
        count,
        parts,
        groups,
        Stream.concat(notes.stream(), Stream.of(note)).toList(),
        across);
  }

  Grouped chosenBy(@Nullable Answer whole) {
    return new Grouped(groupOfRow, count, parts, groups, notes, whole);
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
        groupOfRow, count, sections, standings(run.goals()), chosen, run.rules(), run.naming());
  }

  /** A group that takes another section loses all of its present members in this one. */
  private int movesIfAGroupChangesSection(MovesGoal moves) {
    if (parts.get(0).answer().objective().limits().mayClose()) {
      return 0; // the sections have no bounds of their own
    }
    int[] sectionOfGroup = new int[count];
    for (int section = 0; section < groups.size(); section++) {
      for (int group : groups.get(section)) {
        sectionOfGroup[group] = section;
      }
    }
    int[] previous = moves.rankings().choices().get(0);
    int[] lost = new int[count];
    for (int row = 0; row < previous.length; row++) {
      if (previous[row] >= 0
          && previous[row] < count
          && sectionOfGroup[previous[row]] == sectionOfGroup[groupOfRow[row]]) {
        lost[previous[row]]++;
      }
    }
    return Arrays.stream(lost).min().orElseThrow();
  }

  /** Each goal's standing in the whole, from the first. */
  Map<RankedGoal, Standing> standings(GoalList goals) {
    Map<RankedGoal, Standing> standings = new LinkedHashMap<>();
    Answer whole = across == null ? null : across.about(groupOfRow);
    boolean searchBoundsHold = true;
    for (RankedGoal goal : goals.ranked()) {
      List<Standing> own = new ArrayList<>();
      for (Solved part : parts) {
        part.answer().standing(goal.name(), part.rows(), searchBoundsHold).ifPresent(own::add);
      }
      Standing joined = parts.size() == 1 ? own.get(0) : goal.goal().join(own, groupOfRow);
      if (whole != null) {
        Standing ofWhole =
            whole.standing(goal.name(), new Recount(groupOfRow, count), true).orElse(null);
        if (goal.goal() instanceof PlacementGoal) {
          // The sections' searches knew only their own groups, and other groups might serve as
          // well.
          double otherwise =
              goal.goal() instanceof MovesGoal moves ? movesIfAGroupChangesSection(moves) : 0;
          searchBoundsHold &= otherwise > joined.value();
          joined =
              goal.goal().scale().withBound(joined.value(), Math.min(joined.bound(), otherwise));
        }
        joined =
            ofWhole == null
                    || joined.proved() && !ofWhole.proved() && goal.goal() instanceof MovesGoal
                ? joined
                : ofWhole;
      }
      standings.put(goal, joined);
      // Each section kept to its part of such a level, and another division might allow more.
      searchBoundsHold &=
          parts.size() == 1 || goal.enough().isEmpty() || !goal.goal().scale().isSum();
    }
    return standings;
  }
}
