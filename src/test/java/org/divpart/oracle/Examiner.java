package org.divpart.oracle;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrowsExactly;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.divpart.Assignment;
import org.divpart.InfeasibleException;
import org.divpart.Plan;
import org.divpart.Quality;
import org.divpart.Score;
import org.divpart.oracle.Goal.Kind;
import org.junit.jupiter.api.function.Executable;

/** Makes one case's call, and checks its answer or its refusal against every grouping. */
final class Examiner {
  private final Case asked;
  private final Calls calls;

  /** A call that is stopped early may find less, but may claim nothing false. */
  private final boolean finishes;

  Examiner(Case asked) {
    this.asked = asked;
    calls = new Calls(asked);
    finishes = asked.stop == Case.Stop.NEVER;
  }

  /** The answer, or nothing if the call was rightly refused. */
  Optional<Quality> examine() {
    if (isBadInput()) {
      Executable call =
          switch (asked.operation) {
            case ASSIGN -> calls::assign;
            case SCORE -> calls::score;
            case PLAN -> calls::plan;
          };
      assertThrowsExactly(IllegalArgumentException.class, call);
      return Optional.empty();
    }
    return switch (asked.operation) {
      case ASSIGN -> assign();
      case SCORE -> Optional.of(score());
      case PLAN -> Optional.of(plan());
    };
  }

  /** Shares that leave a group empty, or one member alone without a section. */
  boolean isBadInput() {
    return SizeRules.isListed(asked)
            && Arrays.stream(SizeRules.listed(asked)).anyMatch(size -> size == 0)
        || asked.within != null
            && Arrays.stream(asked.within).filter(label -> label == Case.NO_LABEL).count() == 1;
  }

  private Optional<Quality> assign() {
    List<List<Section>> allowed =
        Groupings.keepingTheRules(asked).stream()
            .map(this::sections)
            .filter(Examiner::hasAllowedSizes)
            .toList();
    Assignment answer;
    try {
      answer = calls.assign();
    } catch (IllegalArgumentException refused) {
      boolean gaveUp = refused instanceof InfeasibleException rules && !rules.proved();
      assertTrue(gaveUp ? !finishes : allowed.isEmpty(), "refused: " + refused.getMessage());
      assertTrue(
          refused instanceof InfeasibleException || asked.within != null,
          "bad input: " + refused.getMessage());
      return Optional.empty();
    }
    assertTrue(
        asked.mayClose || Arrays.stream(answer.sizes()).allMatch(size -> size > 0),
        "an empty group");
    assertTrue(Groupings.keepsTheRules(asked, answer.groups()), "a broken rule");
    assertEquals(List.of(), answer.brokenRules());
    List<Section> own = sections(answer.groups());
    assertTrue(hasAllowedSizes(own), "sizes " + Arrays.toString(answer.sizes()));
    assertTrue(
        asked.within == null
            || SizeRules.followDean(own)
            || asked.namesGroups()
            || asked.listsGroupsWithin()
            || allowed.stream().noneMatch(SizeRules::followDean),
        "the sharing of groups among sections");
    checkTheWarningOnSizes(answer, own);
    boolean alwaysProved = Goal.searched(asked).stream().limit(1).allMatch(this::isAlwaysProved);
    assertTrue(answer.optimal() || !finishes || !alwaysProved, "a proof of the first goal");
    Claims claims = new Claims(asked, answer, own);
    claims.checkFigures();
    for (List<Section> other : allowed) {
      if (asked.within == null || haveTheSameGroups(own, other)) {
        if (haveComparableSizes(own, other)) {
          claims.checkAgainst(other, finishes && seeksTheBest());
        }
      } else if (asked.listsGroupsWithin() || shareTheGroupsAlike(own, other)) {
        claims.checkAgainstOtherSections(other, finishes);
      }
    }
    return Optional.of(answer);
  }

  private boolean isAlwaysProved(Goal first) {
    return !first.hasLevel()
        && switch (first.kind()) {
          case MOVES, CHOICES, MEETING, FRIENDS -> true;
          case WEIGHTS, HOMOGENEOUS, DIVERSITY -> !asked.listsGroupsWithin();
          case SHARES -> sharesAreFixed();
          case MISSING, BALANCE, REPEATS, WISHES -> false;
        };
  }

  private void checkTheWarningOnSizes(Assignment answer, List<Section> own) {
    if (asked.sizeRule == Case.SizeRule.DEFAULT && !asked.weightsFreeTheSizes()) {
      assertEquals(
          own.stream().anyMatch(section -> SizeRules.departure(section) > 0),
          answer.warnings().toString().contains("even sizes"),
          "the warning on sizes");
    }
  }

  /**
   * Shares that follow the sizes are met among the sizes that there are, and do not choose them.
   */
  private boolean seeksTheBest() {
    return Goal.searched(asked).stream()
        .limit(1)
        .map(Goal::kind)
        .allMatch(first -> first != Kind.MISSING && first != Kind.SHARES || sharesAreFixed());
  }

  private boolean sharesAreFixed() {
    boolean open = asked.sizeRule == Case.SizeRule.FREE || asked.sizeRule == Case.SizeRule.RANGE;
    boolean inProportion =
        asked.attributes.isEmpty()
            ? !asked.tags.isEmpty() && asked.within == null
            : asked.proportions;
    return !SizeRules.hasOwnRanges(asked) && (!open || inProportion);
  }

  static boolean hasAllowedSizes(List<Section> sections) {
    return sections.stream().allMatch(SizeRules::allow) && SizeRules.allowTheSharing(sections);
  }

  static boolean haveTheSameGroups(List<Section> own, List<Section> other) {
    return IntStream.range(0, own.size())
        .allMatch(index -> Arrays.equals(own.get(index).groups(), other.get(index).groups()));
  }

  /** Whether each section has the same sizes in both, under whatever names. */
  private static boolean shareTheGroupsAlike(List<Section> own, List<Section> other) {
    return IntStream.range(0, own.size())
        .allMatch(
            index ->
                Arrays.equals(
                    Arrays.stream(own.get(index).sizes()).sorted().toArray(),
                    Arrays.stream(other.get(index).sizes()).sorted().toArray()));
  }

  /** Unless a share gap comes first, sizes give way as little as they must, and are then held. */
  private boolean haveComparableSizes(List<Section> own, List<Section> other) {
    boolean comparable = true;
    for (int index = 0; index < own.size(); index++) {
      Section section = own.get(index);
      if (SizeRules.mayGiveWay(section)
          && !(section.sharesComeFirst() && Goal.listed(asked).get(0).kind() == Kind.SHARES)) {
        long gaveWay = SizeRules.departure(section);
        long needed = SizeRules.departure(other.get(index));
        assertFalse(finishes && needed < gaveWay, "the sizes gave way too far");
        comparable &=
            gaveWay == 0 ? needed == 0 : Arrays.equals(section.sizes(), other.get(index).sizes());
      }
    }
    return comparable;
  }

  private Quality score() {
    int[] sizes = Groupings.sizes(asked, asked.given);
    List<List<Section>> rivals =
        Groupings.keepingTheRules(asked).stream()
            .filter(other -> Arrays.equals(sizes, Groupings.sizes(asked, other)))
            .map(this::sections)
            .toList();
    Score score = calls.score();
    Assignment best = score.best();
    assertArrayEquals(asked.given, score.given().groups(), "the given groups");
    assertArrayEquals(sizes, best.sizes(), "the sizes of the best");
    boolean ignoresRules = best.warnings().toString().contains("ignores the rules");
    assertTrue(ignoresRules || Groupings.keepsTheRules(asked, best.groups()), "a broken rule");
    assertFalse(ignoresRules && finishes && !rivals.isEmpty(), "the rules are ignored");
    assertFalse(
        best.warnings().toString().contains("impossible") && !rivals.isEmpty(), "impossible");
    // Groups that cross sections are measured against everyone, and so is a best without rules.
    boolean crosses = Groupings.crossesSections(asked, asked.given);
    checkScored(score.given(), crosses, rivals, false);
    Claims ofBest =
        checkScored(
            best,
            crosses && ignoresRules && !best.warnings().toString().contains("In section"),
            rivals,
            finishes);
    if (Groupings.keepsTheRules(asked, asked.given)) {
      assertTrue(Groupings.keepsTheRules(asked, best.groups()), "a broken rule");
      assertTrue(ofBest.isAsGoodAs(sections(asked.given)), "the best is worse than the given");
    }
    return best;
  }

  private Claims checkScored(
      Assignment scored, boolean asOneRoster, List<List<Section>> rivals, boolean mustBeBest) {
    int[] groups = scored.groups();
    boolean keepsRules = Groupings.keepsTheRules(asked, groups);
    assertEquals(keepsRules, scored.brokenRules().isEmpty(), "the list of broken rules");
    assertFalse(!keepsRules && scored.optimal(), "optimal, but against the rules");
    List<Section> own = Section.of(asked, groups, asOneRoster ? null : asked.within);
    Claims claims = new Claims(asked, scored, own);
    claims.checkFigures();
    if (!asOneRoster) {
      for (List<Section> other : rivals) {
        if (haveTheSameGroups(own, other)) {
          claims.checkAgainst(other, mustBeBest);
        } else if (shareTheGroupsAlike(own, other)) {
          claims.checkAgainstOtherSections(other, mustBeBest);
        }
      }
    }
    return claims;
  }

  private List<Section> sections(int[] groupOf) {
    return Section.of(asked, groupOf, asked.within);
  }

  private Quality plan() {
    Plan plan = calls.plan();
    long[][] counts = IntStream.range(0, asked.rows).mapToObj(plan::counts).toArray(long[][]::new);
    assertArrayEquals(
        asked.counts,
        Arrays.stream(counts).mapToLong(row -> Arrays.stream(row).sum()).toArray(),
        "the rows' totals");
    assertTrue(Arrays.stream(counts).flatMapToLong(Arrays::stream).allMatch(count -> count >= 0));
    Section own = Section.ofPlan(asked, counts);
    assertArrayEquals(own.sizes(), plan.sizes(), "sizes");
    assertTrue(SizeRules.allow(own), "sizes " + Arrays.toString(plan.sizes()));
    Claims claims = new Claims(asked, plan, List.of(own));
    claims.checkFigures();
    for (long[][] other : Groupings.plans(asked, plan.sizes())) {
      claims.checkAgainst(List.of(Section.ofPlan(asked, other)), false);
    }
    return plan;
  }
}
