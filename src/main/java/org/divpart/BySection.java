package org.divpart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.divpart.roster.model.SizeLimits;
import org.divpart.roster.rule.Conflict;
import org.divpart.roster.sections.Apportionment;
import org.divpart.roster.sections.Apportionment.Sizing;
import org.divpart.roster.sections.Section;
import org.divpart.roster.sections.Sections;
import org.divpart.roster.sections.SizePacking;
import org.divpart.support.Effort;

/** A roster whose groups may not cross its sections: each is solved as a roster of its own. */
final class BySection {
  /** What may be spent on the bounds of given groups whose best has other sections. */
  private static final double SHARE_FOR_MEASURING = 0.2;

  private static final double SHARE_FOR_PACKING = 0.5;

  private final Rosters whole;
  private final Goals goals;
  private final Attribute column;
  private final Sections sections;
  private final Effort effort;
  private final List<String> notes = new ArrayList<>();

  BySection(Rosters whole, Attribute column, int groups) {
    this.whole = whole;
    this.column = column;
    goals = whole.goals();
    effort = whole.effort();
    sections =
        new Sections(
            column.name(), column.categories(), column.column(), whole.rules(), whole.naming());
    checkMissingValues(groups);
  }

  /** Members with no value form a section, which is seldom meant if they cannot fill a group. */
  private void checkMissingValues(int groups) {
    int missing = column.missing();
    if (missing == 1) {
      int member = 0;
      while (!column.isMissing(column.categoryOf(member))) {
        member++;
      }
      throw new IllegalArgumentException(
          whole.naming().member().apply(member)
              + " has no value in '"
              + column.name()
              + "', so within would make them a group of one; give them a section");
    }
    if (missing > 1 && missing < column.members() / groups) {
      notes.add(
          missing
              + " members have no value in '"
              + column.name()
              + "', so they form a small section of their own.");
    }
  }

  Assignment assign(Sizes sizes, int groups) {
    if (sizes.listed(goals.members()).length > 0) {
      throw new IllegalArgumentException(
          "sizes lists the groups, which within cannot share among its sections; give even or free sizes, or a range");
    }
    Sizing sizing =
        !whole.sizesAsked()
            ? Sizing.EVEN_UNLESS_BLOCKS
            : sizes.equals(Sizes.even()) ? Sizing.EVEN : Sizing.RANGE;
    Apportionment shared =
        new Apportionment(sections, sizes.limits(goals.members(), groups), sizing, effort);
    shared.note().ifPresent(notes::add);
    List<Section> list = sections.withGroups(shared.sectionOfGroup());
    return join(
        list,
        inEach(
            list,
            (part, section) -> {
              try {
                return part.assign(sizes.limits(section.rows().length, section.groups().length));
              } catch (Conflict conflict) {
                throw shared.ofTheWhole(conflict, list.indexOf(section));
              }
            }));
  }

  Score score(int[] groupOfRow, int groups) {
    int[] sizes = SizeLimits.sizesIn(groupOfRow, groups);
    Optional<int[]> own = sections.ofGroupsIn(groupOfRow, groups);
    int[] sectionOfGroup;
    try {
      sectionOfGroup =
          effort.withShare(SHARE_FOR_PACKING, () -> SizePacking.find(sections, sizes, own, effort));
    } catch (Conflict conflict) {
      Score score = measure(whole.withoutRules(), groupOfRow, groups, own);
      String note = Rosters.ignoringRules(conflict);
      return new Score(score.given().noting(note), score.best().noting(note));
    }
    if (own.isPresent() && Arrays.equals(own.get(), sectionOfGroup)) {
      return measure(whole, groupOfRow, groups, own);
    }
    Assignment given =
        effort.withShare(
            SHARE_FOR_MEASURING,
            () -> measure(whole.withoutRules(), groupOfRow, groups, own).given());
    List<Section> list = sections.withGroups(sectionOfGroup);
    return new Score(
        given,
        join(
            list,
            inEach(
                list,
                (part, section) ->
                    part.bestWith(
                        Arrays.stream(section.groups()).map(group -> sizes[group]).toArray()))));
  }

  /** Scores the groups in their own sections or, if they cross them, against the whole roster. */
  private Score measure(Rosters roster, int[] groupOfRow, int groups, Optional<int[]> own) {
    if (own.isEmpty()) {
      return roster.score(groupOfRow, groups);
    }
    List<Section> list = sections.withRules(roster.rules()).withGroups(own.get());
    List<Score> parts =
        inEach(
            list,
            (part, section) ->
                part.score(
                    Arrays.stream(section.rows())
                        .map(row -> Arrays.binarySearch(section.groups(), groupOfRow[row]))
                        .toArray(),
                    section.groups().length));
    return new Score(
        join(list, parts.stream().map(Score::given).toList()),
        join(list, parts.stream().map(Score::best).toList()));
  }

  /** Whether a grouping has a group with members of two sections. */
  boolean isCrossedBy(Assignment grouping) {
    return sections.ofGroupsIn(grouping.groups(), grouping.sizes().length).isEmpty();
  }

  private <T> List<T> inEach(List<Section> list, BiFunction<Rosters, Section, T> solve) {
    Map<Integer, List<Wish>> wishesInside =
        goals.wishes().stream()
            .filter(wish -> column.categoryOf(wish.member()) == column.categoryOf(wish.other()))
            .collect(Collectors.groupingBy(wish -> column.categoryOf(wish.member())));
    List<T> results = new ArrayList<>();
    for (int index = 0; index < list.size(); index++) {
      Section section = list.get(index);
      Rosters part =
          new Rosters(
              goals.among(section.rows(), wishesInside.getOrDefault(index, List.of())),
              section.rules(),
              section.naming(),
              whole.options().withSeed(whole.options().seed() + index),
              effort);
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

  /** The sections' answers as one. */
  private Assignment join(List<Section> list, List<Assignment> parts) {
    int[] groupOfRow = new int[column.members()];
    List<String> warnings = AttributeWarnings.about(goals.attributes());
    warnings.addAll(notes);
    for (int index = 0; index < list.size(); index++) {
      Section section = list.get(index);
      for (int row = 0; row < section.rows().length; row++) {
        groupOfRow[section.rows()[row]] = section.groups()[parts.get(index).groupOf(row)];
      }
      if (!parts.get(index).counted().note().isEmpty()) {
        warnings.add("In " + section.name() + ": " + parts.get(index).counted().note());
      }
    }
    Tally joined =
        new JoinedTally(goals, list, parts.stream().map(Assignment::counted).toList())
            .of(groupOfRow);
    return new Assignment(groupOfRow, joined, warnings, List.of());
  }
}
