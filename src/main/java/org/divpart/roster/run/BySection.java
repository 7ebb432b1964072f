package org.divpart.roster.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.divpart.roster.goal.RankedGoal;
import org.divpart.roster.goal.categories.CategoryInput;
import org.divpart.roster.goal.placement.MovesGoal;
import org.divpart.roster.model.LabelledColumn;
import org.divpart.roster.model.SizeLimits;
import org.divpart.roster.objective.Standing;
import org.divpart.roster.rule.Conflict;
import org.divpart.roster.rule.Constraints;
import org.divpart.roster.rule.Rule;
import org.divpart.roster.sections.Apportionment;
import org.divpart.roster.sections.Apportionment.Sizing;
import org.divpart.roster.sections.Section;
import org.divpart.roster.sections.Sections;
import org.divpart.support.Effort;
import org.divpart.support.Refusal;

/** A roster whose groups may not cross its sections: each is solved as a roster of its own. */
final class BySection {
  /** What may be spent on the bounds of given groups whose best has other sections. */
  private static final double SHARE_FOR_MEASURING = 0.2;

  private static final double SHARE_FOR_DIVIDED_LEVELS = 0.5;

  private final RosterRun whole;
  private final Sections sections;
  private final int groups;
  private final Effort effort;
  private final List<String> notes = new ArrayList<>();

  BySection(RosterRun whole, LabelledColumn column, int groups) {
    this.whole = whole;
    this.groups = groups;
    effort = whole.effort();
    sections =
        new Sections(
            column.name(), column.categories(), column.column(), whole.rules(), whole.naming());
    checkMissingValues(column);
    whole.rules().stream()
        .filter(Rule::hasLimitsByGroup)
        .forEach(
            rule -> {
              throw Refusal.of(
                  "%s lists the groups, which within cannot share among its sections; give one number for all",
                  rule.kind().keyword());
            });
  }

  /** Members with no value form a section, which is seldom meant if they cannot fill a group. */
  private void checkMissingValues(LabelledColumn column) {
    int missing = column.missing();
    if (missing == 1) {
      int member = 0;
      while (column.column().labels()[member] != column.missingCategory()) {
        member++;
      }
      throw Refusal.of(
          "%s has no value in '%s', so within would make them a group of one; give them a section",
          whole.naming().member().apply(member), column.name());
    }
    if (missing > 1 && missing < column.members() / groups) {
      notes.add(
          missing
              + " members have no value in '"
              + column.name()
              + "', so they form a small section of their own.");
    }
  }

  Grouped assign(SizeRule sizes, SizeLimits ofAll) {
    GoalList goals = whole.goals();
    if (sizes.listsGroups()) {
      if (!sizes.isBinding()) {
        throw Refusal.of(
            "within cannot be used with a share for each group; give each a size or a range");
      }
      SectionChoice choice = SectionChoice.of(whole, sections, ofAll, new int[0]);
      return choice.bounding(
          reachingTheLevels(goals, sections.withGroups(choice.sectionOfGroup()), choice::solve),
          false);
    }
    Sizing sizing =
        !sizes.isBinding()
            ? Sizing.EVEN_UNLESS_BLOCKS
            : sizes.isEven() ? Sizing.EVEN : Sizing.RANGE;
    int[] previous =
        goals
            .placement()
            .filter(MovesGoal.class::isInstance)
            .map(moves -> moves.rankings().choices().get(0))
            .orElse(new int[0]);
    Apportionment shared = new Apportionment(sections, ofAll, sizing, previous, effort);
    List<Section> list = sections.withGroups(shared.sectionOfGroup());
    BiFunction<RosterRun, Section, Solved> afresh =
        (part, section) -> {
          try {
            return assign(part, section, sizes, new int[0]);
          } catch (Conflict conflict) {
            throw shared.ofTheWhole(conflict, list.indexOf(section));
          }
        };
    if (goals.placement().isEmpty() || list.size() == 1) {
      shared.note().ifPresent(notes::add);
      return reachingTheLevels(goals, list, afresh);
    }

    Grouped sized = Grouped.of(list, inEach(noGoals(), list, afresh), groups, notes);
    SectionChoice choice =
        sizing == Sizing.RANGE
            ? SectionChoice.of(whole, sections, ofAll, sized.groupOfRow())
            : SectionChoice.of(whole, sections, sized);
    Grouped solved =
        reachingTheLevels(
            goals,
            sections.withGroups(choice.sectionOfGroup()),
            (part, section) -> assign(part, section, sizes, choice.startOf(section)));
    boolean hasBlocks =
        whole.rules().stream().anyMatch(rule -> rule.kind() == Constraints.TOGETHER);
    return choice.bounding(solved, hasBlocks && goals.sharesLead() && !sizes.isBinding());
  }

  private static Solved assign(RosterRun part, Section section, SizeRule sizes, int[] start) {
    return part.assign(
        sizes.limits(section.rows().length, section.groups().length), sizes.isBinding(), start);
  }

  /**
   * A level on a sum is divided among the sections. If one misses its part, the others must not
   * rest at theirs, so all are solved again without that level.
   */
  private Grouped reachingTheLevels(
      GoalList goals, List<Section> list, BiFunction<RosterRun, Section, Solved> solve) {
    List<RankedGoal> divided = dividedIn(goals);
    Grouped joined =
        effort.withShare(
            divided.isEmpty() ? 1 : SHARE_FOR_DIVIDED_LEVELS,
            () -> Grouped.of(list, inEach(goals, list, solve), groups, notes));
    Map<RankedGoal, Standing> standings = divided.isEmpty() ? Map.of() : joined.standings(goals);
    Optional<RankedGoal> missed =
        divided.stream()
            .filter(
                goal -> !goal.isContentWith(Objects.requireNonNull(standings.get(goal)).value()))
            .findFirst();
    if (missed.isEmpty() || list.size() == 1 || effort.exhausted()) {
      return joined;
    }
    try {
      return reachingTheLevels(goals.withoutLevels(Set.of(missed.get().name())), list, solve);
    } catch (Conflict noneFoundThisTime) {
      return joined;
    }
  }

  /** The given grouping, and then the best. */
  List<Grouped> score(int[] groupOfRow) {
    int[] sizes = SizeLimits.sizesIn(groupOfRow, groups);
    Optional<int[]> own = sections.ofGroupsIn(groupOfRow, groups);
    boolean isValid = own.isPresent() && whole.brokenBy(groupOfRow, groups).isEmpty();
    boolean namesGroups = whole.goals().placement().isPresent();
    if (isValid && !namesGroups) {
      return measure(whole.rules(), groupOfRow, own);
    }
    SectionChoice choice;
    try {
      RosterRun run = namesGroups ? whole : whole.with(noGoals(), whole.rules());
      choice =
          SectionChoice.of(
              run, sections, SizeLimits.exactly(sizes), isValid ? groupOfRow : new int[0]);
    } catch (Conflict conflict) {
      String note = RosterRun.ignoringRules(conflict);
      return measure(List.of(), groupOfRow, own).stream().map(each -> each.noting(note)).toList();
    }
    List<Grouped> both;
    if (isValid && !choice.beats(groupOfRow)) {
      both = measure(whole.rules(), groupOfRow, own);
    } else {
      Grouped given =
          effort.withShare(SHARE_FOR_MEASURING, () -> measure(List.of(), groupOfRow, own).get(0));
      Grouped best =
          reachingTheLevels(
              whole.goals(),
              sections.withGroups(choice.sectionOfGroup()),
              (part, section) ->
                  part.bestWith(
                      Arrays.stream(section.groups()).map(group -> sizes[group]).toArray(),
                      choice.startOf(section)));
      both = List.of(given, best);
    }
    return both.stream().map(each -> namesGroups ? each.chosenBy(choice.answer()) : each).toList();
  }

  private GoalList noGoals() {
    return GoalList.ofCategories(whole.goals().members(), CategoryInput.unnamed(List.of(), false));
  }

  /** Scores the groups in their own sections or, if they cross them, against the whole roster. */
  private List<Grouped> measure(List<Rule> rules, int[] groupOfRow, Optional<int[]> own) {
    if (own.isEmpty()) {
      return whole.with(whole.goals(), rules).score(groupOfRow, groups).stream()
          .map(Grouped::of)
          .toList();
    }
    List<Section> list = sections.withRules(rules).withGroups(own.get());
    // The given groups need not keep to a section's part of a level, so no section may rest at it.
    List<RankedGoal> divided = list.size() > 1 ? dividedIn(whole.goals()) : List.of();
    GoalList unlimited =
        whole
            .goals()
            .withoutLevels(divided.stream().map(RankedGoal::name).collect(Collectors.toSet()));
    List<Grouped> both =
        effort.withShare(
            divided.isEmpty() ? 1 : SHARE_FOR_DIVIDED_LEVELS,
            () -> scoreEach(unlimited, list, groupOfRow, section -> Map.of()));
    Grouped given = both.get(0);
    Map<RankedGoal, Standing> standings = given.standings(whole.goals());
    List<String> reached =
        divided.stream()
            .filter(goal -> goal.isContentWith(Objects.requireNonNull(standings.get(goal)).value()))
            .map(RankedGoal::name)
            .toList();
    // If they reach the level, though, each section may rest at what they give it.
    return reached.isEmpty()
        ? both
        : scoreEach(
            unlimited,
            list,
            groupOfRow,
            section -> given.parts().get(list.indexOf(section)).figuresOf(reached));
  }

  private List<Grouped> scoreEach(
      GoalList goals,
      List<Section> list,
      int[] groupOfRow,
      Function<Section, Map<String, Double>> levels) {
    List<List<Solved>> parts =
        inEach(
            goals,
            list,
            (part, section) ->
                part.with(part.goals().withLevels(levels.apply(section)), part.rules())
                    .score(section.partOf(groupOfRow), section.groups().length));
    return IntStream.range(0, 2)
        .mapToObj(
            which ->
                Grouped.of(
                    list, parts.stream().map(both -> both.get(which)).toList(), groups, notes))
        .toList();
  }

  /** The goals that have a level on a sum. */
  private static List<RankedGoal> dividedIn(GoalList goals) {
    return goals.ranked().stream()
        .filter(goal -> goal.enough().isPresent() && goal.goal().scale().isSum())
        .toList();
  }

  boolean isCrossedBy(int[] groupOfRow) {
    return sections.ofGroupsIn(groupOfRow, groups).isEmpty();
  }

  private <T> List<T> inEach(
      GoalList goals, List<Section> list, BiFunction<RosterRun, Section, T> solve) {
    List<T> results = new ArrayList<>();
    for (int index = 0; index < list.size(); index++) {
      Section section = list.get(index);
      RosterRun part = whole.of(section, goals, index);
      try {
        results.add(
            effort.withShare(1.0 / (list.size() - index), () -> solve.apply(part, section)));
      } catch (IllegalArgumentException refused) {
        throw new IllegalArgumentException(
            "in " + section.name() + ", " + refused.getMessage(), refused);
      }
    }
    return results;
  }
}
