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
import org.divpart.oracle.Goal.Kind;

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
    goals = Goal.listed(asked);
  }

  private static List<Measured> measured(List<Section> sections) {
    return sections.stream().map(Measured::new).toList();
  }

  void checkFigures() {
    assertEquals(
        goals.stream().map(Goal::name).toList(),
        said.goals().stream().map(GoalSummary::name).toList(),
        "the goals");
    for (int index = 0; index < goals.size(); index++) {
      Goal goal = goals.get(index);
      assertEquals(
          goal.figure(own), said.goals().get(index).value(), ROUNDING, "figure of " + goal);
    }
    assertEquals(figure(Kind.DIVERSITY, own), said.retention(), ROUNDING, "retention");
    said.retentionExact()
        .ifPresent(
            exact ->
                assertEquals(
                    said.retention(),
                    exact.numerator().doubleValue() / exact.denominator().doubleValue(),
                    ROUNDING));
    assertEquals(figure(Kind.SHARES, own), said.shareGap(), ROUNDING, "share gap");
    assertEquals(
        own.stream().mapToLong(each -> Goal.whole(Kind.SHARES, asked).fit(each).emptyPairs()).sum(),
        said.emptyPairs(),
        "empty pairs");
    IntStream.range(0, asked.attributes.size()).forEach(this::checkAttribute);
    if (said instanceof Assignment assignment) {
      checkLaterFigures(assignment);
      checkTeamFigures(assignment);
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
    assertEquals(figure(Kind.BALANCE, own), assignment.meanGap(), ROUNDING, "mean gap");
    assertEquals(figure(Kind.MISSING, own), assignment.missingGap(), ROUNDING, "missing gap");
    assertEquals(most(Measured::sdGap), assignment.sdGap(), ROUNDING, "SD gap");
    assertEquals(figure(Kind.WEIGHTS, own), assignment.weightGap(), ROUNDING, "weight gap");
    assertEquals(figure(Kind.HOMOGENEOUS, own), assignment.spread(), ROUNDING, "spread");
    double[] weights = new double[asked.weights == null ? 0 : asked.groups];
    for (int row = 0; row < asked.rows && asked.weights != null; row++) {
      weights[assignment.groupOf(row)] += asked.weights[row];
    }
    assertArrayEquals(weights, assignment.groupWeights(), ROUNDING, "the groups' weights");
    assertEquals(figure(Kind.REPEATS, own), assignment.repeats(), "repeats");
    assertEquals(figure(Kind.WISHES, own), assignment.wishesMet(), "wishes met");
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
    assertTrue(figure(Kind.DIVERSITY, rival) <= said.upperBound() + ROUNDING, "upper bound");
    assertTrue(figure(Kind.SHARES, rival) >= said.shareGapBound() - ROUNDING, "share gap bound");
    for (int index = 0; index < asked.attributes.size(); index++) {
      double bound = said.byAttribute().get(index).upperBound();
      assertTrue(retention(rival, index) <= bound + ROUNDING, "an attribute's upper bound");
    }
    if (said instanceof Assignment assignment) {
      assertTrue(
          figure(Kind.BALANCE, rival) >= assignment.meanGapBound() - ROUNDING, "mean gap bound");
    }
    if (goals.isEmpty()) {
      return;
    }
    assertFalse(said.optimal() && beats(goals.get(0), rival), "optimal");
    Goal first = Goal.searched(asked).get(0);
    assertFalse(
        firstGoalMustBeBest && first.prefersAnywhere(rival, own), "the best in " + first.kind());
    for (int index = 0; index < goals.size(); index++) {
      Goal goal = goals.get(index);
      GoalSummary summary = said.goals().get(index);
      assertTrue(
          goal.direction() * (summary.bound() - goal.figure(rival)) >= -ROUNDING,
          "bound of " + goal.kind());
      assertFalse(summary.optimal() && beats(goal, rival), "proof of " + goal.kind());
      if (goal.prefersAnywhere(own, rival)) {
        return;
      }
    }
  }

  /**
   * No bound and no proof may be beaten by this grouping, in which the groups have other sections.
   */
  void checkAgainstOtherSections(List<Section> sections, boolean firstCountMustBeBest) {
    List<Measured> rival = measured(sections);
    assertTrue(figure(Kind.DIVERSITY, rival) <= said.upperBound() + ROUNDING, "upper bound");
    for (int index = 0; index < goals.size(); index++) {
      Goal goal = goals.get(index);
      GoalSummary summary = said.goals().get(index);
      assertTrue(
          goal.direction() * (summary.bound() - goal.figure(rival)) >= -ROUNDING,
          "bound of " + goal.kind() + " among other sections");
      boolean isBeaten = goal.prefersInAll(rival, own);
      assertFalse(
          summary.optimal() && isBeaten, "proof of " + goal.kind() + " among other sections");
      boolean choosesSections = index == 0 && !goal.hasLevel() && goal.isPlacement();
      assertFalse(firstCountMustBeBest && choosesSections && isBeaten, "the best sections");
      if (goal.isPlacement() ? goal.prefersInAll(own, rival) : goal.prefersAnywhere(own, rival)) {
        return;
      }
    }
  }

  private void checkTeamFigures(Assignment assignment) {
    assertArrayEquals(ofTeams(Teams::moved).sorted().toArray(), assignment.moved(), "moved");
    assertArrayEquals(
        ofTeams(Teams::withoutFriend).sorted().toArray(),
        assignment.withoutFriend(),
        "without a friend");
    assertArrayEquals(
        IntStream.rangeClosed(1, asked.choices.isEmpty() ? 0 : asked.choices.size() + 1)
            .map(rank -> (int) ofTeams(Teams::choicesGot).filter(got -> got == rank).count())
            .toArray(),
        assignment.choiceCounts(),
        "choice counts");
    assertEquals(
        ofTeams(Teams::commonSlots).min().orElseThrow(), assignment.commonSlots(), "common slots");
    assertEquals(
        ofTeams(Teams::commonSlots).sum(),
        assignment.meetingTimes().stream().mapToInt(List::size).sum(),
        "meeting times");
    assertEquals(figure(Kind.MEETING, own), assignment.groupsShort(), "groups short");
  }

  private IntStream ofTeams(Function<Teams, IntStream> figures) {
    return own.stream().flatMapToInt(each -> figures.apply(each.teams));
  }

  /** A proof holds whatever is enough. Of the retentions, only the least is ever proved. */
  private boolean beats(Goal goal, List<Measured> rival) {
    return goal.kind() == Kind.DIVERSITY
        ? goal.figure(rival) > goal.figure(own) + Goal.TIE
        : goal.withoutLevel().prefersAnywhere(rival, own);
  }

  /** Whether the first goal that can choose, if any can, finds this grouping better somewhere. */
  boolean isAsGoodAs(List<Section> sections) {
    List<Measured> other = measured(sections);
    for (Goal goal : Goal.searched(asked)) {
      if (goal.prefersAnywhere(own, other) || goal.prefersAnywhere(other, own)) {
        return goal.isPlacement()
            ? !goal.prefersInAll(other, own)
            : goal.prefersAnywhere(own, other);
      }
      IntPredicate liftsThePoorest =
          section ->
              goal.kind() == Kind.MEETING
                      && own.get(section).teams.liftsThePoorestAbove(other.get(section).teams)
                  || goal.kind() == Kind.WEIGHTS
                      && own.get(section).totals.poorest()
                          > other.get(section).totals.poorest() + Goal.TIE;
      if (IntStream.range(0, own.size()).anyMatch(liftsThePoorest)) {
        return true;
      }
    }
    return true;
  }

  private double figure(Kind kind, List<Measured> sections) {
    return Goal.whole(kind, asked).figure(sections);
  }

  private static double retention(List<Measured> sections, int attribute) {
    return sections.stream().mapToDouble(each -> each.retention(attribute)).min().orElseThrow();
  }

  private double most(ToDoubleFunction<Measured> figure) {
    return own.stream().mapToDouble(figure).max().orElseThrow();
  }

  private double[] byGroup(Function<Measured, double[]> figures) {
    double[] all = new double[asked.groups];
    Arrays.fill(all, Double.NaN);
    for (Measured each : own) {
      int[] groups = each.section.groups();
      double[] ofSection = Arrays.copyOf(figures.apply(each), groups.length);
      IntStream.range(0, groups.length).forEach(place -> all[groups[place]] = ofSection[place]);
    }
    return all;
  }
}
