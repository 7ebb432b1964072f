package org.divpart;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Numbers. The oracle checks them against every grouping of small rosters. */
class BalanceTest {
  private static final double ROUNDING = 1e-9;

  @Test
  void noProofRestsOnTheSpreadingOfMissingNumbers() {
    Assignment spread =
        assign(Numbers.of("x", new double[] {Double.NaN, Double.NaN, 5, 0, 4, 11}), 2);
    // Rows 0 to 2 against 3 to 5 have equal means, but both missing numbers in one group.
    assertEquals(0, spread.missingGap());
    assertEquals(0.127, spread.meanGap(), 1e-3);
    assertEquals(0, spread.goals().get(0).bound());
    assertFalse(spread.optimal());
    Assignment free = assign(Numbers.of("x", new double[] {Double.NaN, Double.NaN, 1, 4, 2, 3}), 2);
    assertTrue(free.optimal());
  }

  @Test
  void missingNumbersAreSpreadWhereTheRulesLeaveNoSwapThatLeadsThere() {
    double[] values = {1.7, 0.4, 1.9, 1.3, 2.7, Double.NaN, Double.NaN};
    Rules rules =
        Rules.builder()
            .apart(2, 6)
            .neverAlone("a", new int[] {0, 1, 2, 3})
            .pinned(0, 2)
            .atLeast("b", new int[] {0, 1, 2, 3, 5}, 1, 1, 0)
            .build();
    Goals goals = Goals.builder().balance(Numbers.of("x", values)).build();
    Options options = Options.defaults().withSizes(Sizes.exactly(3, 2, 2));
    assertArrayEquals(
        new int[] {2, 0, 2, 0, 1, 1, 0}, Divpart.assign(goals, 3, rules, options).groups());
  }

  @Test
  void oneHugeValueLeavesTheOtherGroupsTheirMeans() {
    Goals goals =
        Goals.builder()
            .balance(Numbers.of("x", new double[] {1.7e308, 0, 1, 2, 0.25, 0.75}))
            .build();
    NumberSummary summary =
        Divpart.score(goals, new int[] {0, 0, 1, 1, 2, 2}, Options.defaults())
            .given()
            .byNumber()
            .get(0);
    assertArrayEquals(new double[] {0.85e308, 1.5, 0.5}, summary.groupMeans());
    assertArrayEquals(new double[] {0.85e308, 0.5, 0.25}, summary.groupSds());
  }

  @Test
  void fifteenPlayersMakeFiveTeamsOfNinePoints() {
    double[] ratings = IntStream.range(0, 15).mapToDouble(player -> 1 + player / 3).toArray();
    Assignment teams = assign(Numbers.of("rating", ratings), 5);
    assertArrayEquals(new double[] {3, 3, 3, 3, 3}, teams.byNumber().get(0).groupMeans(), ROUNDING);
    assertEquals(0, teams.meanGapBound());
  }

  private static Assignment assign(Numbers numbers, int groups) {
    return Divpart.assign(
        Goals.builder().balance(numbers).build(), groups, Rules.none(), Options.defaults());
  }

  @Test
  void wholeNumbersAndAnOutlierGiveProofsPastExhaustiveSearch() {
    double[] few = IntStream.range(0, 60).mapToDouble(row -> row < 13 ? 1 : 0).toArray();
    double[] outlier =
        IntStream.range(0, 60).mapToDouble(row -> row == 0 ? 500 : Math.sqrt(row)).toArray();
    for (double[] values : List.of(few, outlier)) {
      Assignment found = assign(Numbers.of("x", values), 12);
      assertTrue(found.meanGap() > 0.3);
      assertEquals(found.meanGap(), found.meanGapBound());
    }
  }

  @Test
  void hugeConstantAndMissingValuesWorkAndAnInfiniteOneIsRefused() {
    double[] huge = IntStream.range(0, 40).mapToDouble(row -> 1e15 + row).toArray();
    assertEquals(0, assign(Numbers.of("x", huge), 4).meanGap(), ROUNDING);
    assertEquals(0, assign(Numbers.of("x", new double[6]), 3).sdGap());
    double[] gappy =
        IntStream.range(0, 40).mapToDouble(row -> row < 8 ? Double.NaN : row * row).toArray();
    int[] groups = assign(Numbers.of("x", gappy), 4).groups();
    assertArrayEquals(
        new int[] {0, 0, 1, 1, 2, 2, 3, 3}, Arrays.stream(groups, 0, 8).sorted().toArray());
    assertThrows(
        IllegalArgumentException.class,
        () -> Numbers.of("x", new double[] {1, Double.POSITIVE_INFINITY}));
  }
}
