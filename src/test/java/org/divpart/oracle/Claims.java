package org.divpart.oracle;

import static org.divpart.oracle.Goal.ROUNDING;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.divpart.Assignment;
import org.divpart.AttributeSummary;
import org.divpart.GoalSummary;
import org.divpart.NumberSummary;
import org.divpart.Quality;
import org.divpart.Wish;

/** Checks what an answer says of itself: its figures, and then its bounds and proofs. */
final class Claims {
  private final Case asked;
  private final Quality said;
  private final List<Measured> own;
  private final List<Goal> goals;

  Claims(Case asked, Quality said, List<Section> sections) {
    this.asked = asked;
    this.said = said;
    own = measured(sections);
    goals = Goal.of(asked).stream().filter(goal -> goal != Goal.MISSING).toList();
  }

  private static List<Measured> measured(List<Section> sections) {
    return sections.stream().map(Measured::new).toList();
  }

  void checkFigures() {
    assertEquals(
        goals.stream().map(Goal::reportedName).toList(),
        said.goals().stream().map(GoalSummary::name).toList(),
        "the goals");
    for (int index = 0; index < goals.size(); index++) {
      Goal goal = goals.get(index);
      assertEquals(
          goal.figure(own), said.goals().get(index).value(), ROUNDING, "figure of " + goal);
    }
    assertEquals(Goal.DIVERSITY.figure(own), said.retention(), ROUNDING, "retention");
    said.retentionExact()
        .ifPresent(
            exact ->
                assertEquals(
                    said.retention(),
                    exact.numerator().doubleValue() / exact.denominator().doubleValue(),
                    ROUNDING));
    assertEquals(Goal.PROPORTIONS.figure(own), said.shareGap(), ROUNDING, "share gap");
    assertEquals(
        own.stream().mapToLong(each -> each.fitOfAll().emptyPairs()).sum(),
        said.emptyPairs(),
        "empty pairs");
    IntStream.range(0, asked.attributes.size()).forEach(this::checkAttribute);
    if (said instanceof Assignment assignment) {
      checkLaterFigures(assignment);
    }
  }

  private void checkAttribute(int index) {
    AttributeSummary summary = said.byAttribute().get(index);
    assertEquals(retention(own, index), summary.retention(), ROUNDING, "an attribute's retention");
    assertEquals(
        most(each -> each.attributeFits.get(index).gap()),
        summary.shareGap(),
        ROUNDING,
        "an attribute's share gap");
    assertArrayEquals(
        byGroup(each -> each.diversities.get(index)),
        summary.groupDiversities(),
        ROUNDING,
        "the groups' diversities");
    assertEquals(
        summary.minDiversity(),
        summary.groupDiversities()[summary.worstGroup()],
        ROUNDING,
        "the worst group");
  }

  private void checkLaterFigures(Assignment assignment) {
    assertArrayEquals(Groupings.sizes(asked, assignment.groups()), assignment.sizes(), "sizes");
    assertEquals(Goal.BALANCE.figure(own), assignment.meanGap(), ROUNDING, "mean gap");
    assertEquals(Goal.MISSING.figure(own), assignment.missingGap(), ROUNDING, "missing gap");
    assertEquals(most(Measured::sdGap), assignment.sdGap(), ROUNDING, "SD gap");
    assertEquals(Goal.REPEATS.figure(own), assignment.repeats(), "repeats");
    assertEquals(Goal.WISHES.figure(own), assignment.wishesMet(), "wishes met");
    assertEquals(
        asked.wishes.stream()
            .filter(
                wish ->
                    wish.together()
                        != (assignment.groupOf(wish.row()) == assignment.groupOf(wish.other())))
            .map(wish -> new Wish(wish.row(), wish.other(), wish.together()))
            .toList(),
        assignment.unmetWishes(),
        "unmet wishes");
    for (int index = 0; index < asked.tags.size(); index++) {
      int column = index;
      assertEquals(
          most(each -> each.tagFits.get(column).gap()),
          assignment.byTags().get(index).shareGap(),
          ROUNDING,
          "the share gap of tags");
    }
    for (int index = 0; index < asked.numbers.size(); index++) {
      int column = index;
      NumberSummary summary = assignment.byNumber().get(index);
      assertArrayEquals(
          byGroup(each -> each.moments.get(column).means()),
          summary.groupMeans(),
          ROUNDING,
          "means");
      assertArrayEquals(
          byGroup(each -> each.moments.get(column).sds()), summary.groupSds(), ROUNDING, "SDs");
    }
  }

  /** No bound and no proof may be beaten by this grouping, which has the same sections. */
  void checkAgainst(List<Section> sections, boolean firstGoalMustBeBest) {
    List<Measured> rival = measured(sections);
    assertTrue(Goal.DIVERSITY.figure(rival) <= said.upperBound() + ROUNDING, "upper bound");
    assertTrue(
        Goal.PROPORTIONS.figure(rival) >= said.shareGapBound() - ROUNDING, "share gap bound");
    for (int index = 0; index < asked.attributes.size(); index++) {
      double bound = said.byAttribute().get(index).upperBound();
      assertTrue(retention(rival, index) <= bound + ROUNDING, "an attribute's upper bound");
    }
    if (said instanceof Assignment assignment) {
      assertTrue(
          Goal.BALANCE.figure(rival) >= assignment.meanGapBound() - ROUNDING, "mean gap bound");
    }
    checkTheFirstGoal(rival, firstGoalMustBeBest);
    for (int index = 0; index < goals.size(); index++) {
      Goal goal = goals.get(index);
      GoalSummary summary = said.goals().get(index);
      assertTrue(
          goal.direction() * (summary.bound() - goal.figure(rival)) >= -ROUNDING,
          "bound of " + goal);
      assertFalse(summary.optimal() && beats(goal, rival), "proof of " + goal);
      if (inAnySection(section -> goal.compare(rival.get(section), own.get(section)) < 0)) {
        return;
      }
    }
  }

  private void checkTheFirstGoal(List<Measured> rival, boolean mustBeBest) {
    assertFalse(said.optimal() && beats(goals.get(0), rival), "optimal");
    Goal first = Goal.of(asked).get(0);
    assertFalse(
        mustBeBest
            && inAnySection(section -> first.compare(rival.get(section), own.get(section)) > 0),
        "the best in " + first);
  }

  /** Of the retentions, only the least is ever proved. */
  private boolean beats(Goal goal, List<Measured> rival) {
    return goal == Goal.DIVERSITY
        ? goal.figure(rival) > goal.figure(own) + Goal.TIE
        : inAnySection(section -> goal.compare(rival.get(section), own.get(section)) > 0);
  }

  /** Whether no section of the other grouping is better, by all the goals in their order. */
  boolean isAsGoodAs(List<Section> sections) {
    List<Measured> other = measured(sections);
    return !inAnySection(
        section ->
            Goal.of(asked).stream()
                    .mapToInt(goal -> goal.compare(other.get(section), own.get(section)))
                    .filter(order -> order != 0)
                    .findFirst()
                    .orElse(0)
                > 0);
  }

  private boolean inAnySection(IntPredicate holds) {
    return IntStream.range(0, own.size()).anyMatch(holds);
  }

  private static double retention(List<Measured> sections, int attribute) {
    return sections.stream().mapToDouble(each -> each.retention(attribute)).min().orElseThrow();
  }

  private double most(ToDoubleFunction<Measured> figure) {
    return own.stream().mapToDouble(figure).max().orElseThrow();
  }

  private double[] byGroup(Function<Measured, double[]> figures) {
    double[] all = new double[asked.groups];
    for (Measured each : own) {
      int[] groups = each.section.groups();
      double[] ofSection = Arrays.copyOf(figures.apply(each), groups.length);
      IntStream.range(0, groups.length).forEach(place -> all[groups[place]] = ofSection[place]);
    }
    return all;
  }
}
