package org.divpart.roster.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.divpart.roster.model.SizeLimits;
import org.divpart.roster.objective.Criterion;
import org.divpart.roster.objective.Objective;
import org.divpart.roster.rule.Constraints;
import org.divpart.roster.rule.Rule;
import org.divpart.roster.sections.Section;
import org.divpart.roster.sections.Sections;
import org.divpart.roster.sections.SizePacking;
import org.divpart.support.Effort;

/**
 * Lets each group choose its section, where it matters which group is which. The whole roster is
 * grouped at once, under the rule that a group has one section, for the goals that can be counted
 * across sections. The sections are then solved from there.
 *
 * @param whole the whole roster
 * @param sections its sections
 * @param answer that grouping, whose bounds hold whichever section each group takes
 */
record SectionChoice(RosterRun whole, Sections sections, Answer answer) {
  private static final double SHARE_FOR_PACKING = 0.5;

  /**
   * For groups that have their own sizes, whatever their sections.
   *
   * @param start a grouping to improve on, or nothing
   * @throws Conflict if no grouping that keeps the rules is found
   */
  static SectionChoice of(RosterRun whole, Sections sections, SizeLimits limits, int[] start) {
    int[] least = new int[sections.labels().size()];
    int[] most = new int[least.length];
    Arrays.fill(least, 1);
    Arrays.fill(most, limits.members());
    return of(
        whole,
        sections,
        limits,
        least,
        most,
        start.length > 0 ? start : dealt(sections, limits, whole.effort()));
  }

  /**
   * For sections that have their own sizes: those that they keep in this grouping. Where all are
   * within one, any section may have either size.
   */
  static SectionChoice of(RosterRun whole, Sections sections, Grouped sized) {
    List<SizeLimits> own =
        sized.parts().stream().map(part -> part.answer().objective().limits()).toList();
    int[] least = own.stream().mapToInt(SizeLimits::smallest).toArray();
    int[] most = own.stream().mapToInt(SizeLimits::largest).toArray();
    int smallest = Arrays.stream(least).min().orElseThrow();
    int largest = Arrays.stream(most).max().orElseThrow();
    if (largest - smallest <= 1) {
      Arrays.fill(least, smallest);
      Arrays.fill(most, largest);
    }
    return of(
        whole,
        sections,
        SizeLimits.between(sized.groupOfRow().length, sized.count(), smallest, largest),
        least,
        most,
        sized.groupOfRow());
  }

  private static SectionChoice of(
      RosterRun whole, Sections sections, SizeLimits limits, int[] least, int[] most, int[] start) {
    List<Rule> rules = new ArrayList<>(whole.rules());
    rules.addAll(sections.asRules(limits.groups(), least, most));
    GoalList goals = whole.goals().acrossSections();
    double share = Math.max(1.0, goals.ranked().size()) / (whole.goals().ranked().size() + 1);
    RosterRun across = whole.with(goals, rules);
    return new SectionChoice(
        whole,
        sections,
        whole.effort().withShare(share, () -> across.assign(limits, true, start)).answer());
  }

  /** Deals each section's members into groups of its own, as far as those have room. */
  private static int[] dealt(Sections sections, SizeLimits limits, Effort effort) {
    int[] room = limits.nearestToEven();
    int[] sectionOfGroup =
        limits.areExact()
            ? effort.withShare(SHARE_FOR_PACKING, () -> SizePacking.find(sections, room, effort))
            : sections.filling(room);
    int[] groupOfRow = new int[limits.members()];
    for (Section section : sections.withGroups(sectionOfGroup)) {
      int[] seats =
          Arrays.stream(section.groups())
              .flatMap(group -> IntStream.range(0, room[group]).map(seat -> group))
              .toArray();
      int[] rows = section.rows();
      for (int place = 0; place < rows.length && seats.length > 0; place++) {
        groupOfRow[rows[place]] = seats[(int) ((long) place * seats.length / rows.length)];
      }
    }
    return groupOfRow;
  }

  /** The section of each group; a closed one has none. */
  int[] sectionOfGroup() {
    return sections
        .ofGroupsIn(answer.groupOfRow(), answer.objective().limits().groups())
        .orElseThrow();
  }

  /** A section's part of the grouping. */
  int[] startOf(Section section) {
    return section.partOf(answer.groupOfRow());
  }

  /** Solves a section in the groups that chose it, each within its own limits. */
  Solved solve(RosterRun part, Section section) {
    SizeLimits all = answer.objective().limits();
    int members = section.rows().length;
    SizeLimits own =
        SizeLimits.ranges(
            members,
            Arrays.stream(section.groups()).map(all::min).toArray(),
            Arrays.stream(section.groups()).map(all::max).toArray());
    Solved solved = part.assign(own, true, startOf(section));
    // Other groups might have served it better, so its bounds are those of any groups at all.
    SizeLimits any =
        SizeLimits.closing(
            members,
            IntStream.range(0, all.groups()).map(all::min).toArray(),
            IntStream.range(0, all.groups()).map(all::max).toArray());
    GoalOrder ofOwn = solved.answer().order();
    GoalOrder order = GoalOrder.toMeasure(ofOwn.request(), ofOwn.rules(), any, whole.effort());
    Answer unproved =
        new Answer(
            solved.answer().groupOfRow(),
            order,
            List.of(),
            Assigner.retentionBound(order, List.of(), whole.effort()),
            "");
    return new Solved(solved.goals(), unproved, solved.rows(), solved.sizes());
  }

  /**
   * The sections' own answers, beside these bounds if their sizes are among those that the bounds
   * cover.
   */
  Grouped bounding(Grouped solved, boolean sizesWereFree) {
    RosterRun across =
        whole.with(
            whole.goals(),
            answer.order().request().rules().stream()
                .filter(rule -> rule.kind() == Constraints.ONE_SECTION)
                .toList());
    boolean covers =
        !sizesWereFree && across.brokenBy(solved.groupOfRow(), solved.count()).isEmpty();
    return solved.chosenBy(covers ? answer : answer.withoutGoals());
  }

  /** Whether it is better than a grouping in one of the goals that lead the user's order. */
  boolean beats(int[] groupOfRow) {
    int leading =
        (int)
            whole.goals().ranked().stream()
                .takeWhile(goal -> answer.order().placeOfGoal().containsKey(goal.name()))
                .count();
    List<Criterion> goals =
        answer.objective().criteria().stream().filter(Criterion::isGoal).limit(leading).toList();
    return new Objective(goals, answer.objective().limits())
            .compare(answer.groupOfRow(), groupOfRow)
        > 0;
  }
}
