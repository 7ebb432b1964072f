package org.divpart;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WeightsTest {
  private static Goals.Builder weighing(double... weights) {
    return Goals.builder().weights(Numbers.of("load", weights));
  }

  private static Options sized(Sizes sizes) {
    return Options.defaults().withSizes(sizes);
  }

  @Test
  void totalsAreEqualWhereCountsAreNot() {
    Assignment answer = Divpart.assign(weighing(600, 300, 300, 200, 100, 100, 100, 100).build(), 3);
    assertArrayEquals(new double[] {600, 600, 600}, answer.groupWeights());
    assertEquals(0, answer.weightGap());
    assertTrue(answer.optimal());
  }

  @Test
  void sizesInMembersStayARule() {
    Goals goals = weighing(600, 300, 300, 200, 100, 100, 100, 100).build();
    Assignment answer = Divpart.assign(goals, 3, Rules.none(), sized(Sizes.even()));
    assertArrayEquals(new int[] {2, 3, 3}, Arrays.stream(answer.sizes()).sorted().toArray());
    assertEquals(1.0 / 6, answer.weightGap(), 1e-12);
    assertTrue(answer.optimal());
  }

  @Test
  void aHeavyMemberLeavesTheOtherGroupsEven() {
    double[] weights =
        IntStream.rangeClosed(0, 60).mapToDouble(row -> row == 0 ? 5000 : row).toArray();
    Assignment answer = Divpart.assign(weighing(weights).build(), 4);
    assertArrayEquals(
        new double[] {610, 610, 610, 5000},
        Arrays.stream(answer.groupWeights()).sorted().toArray());
    assertEquals(
        List.of("Member 0 alone has 5,000, where the group's share is 1,707.5."), answer.remarks());
    assertTrue(answer.optimal());
  }

  @Test
  void aLaterGoalCannotSpendTheGapThatAHeavyMemberLeaves() {
    Goals.Builder goals = weighing(5000, 40, 30, 20, 10, 40, 30, 20, 10);
    IntStream.range(2, 8).forEach(other -> goals.ratherWith(1, other));
    double[] totals = Divpart.assign(goals.build(), 3).groupWeights();
    assertArrayEquals(new double[] {100, 100, 5000}, Arrays.stream(totals).sorted().toArray());
  }

  @ParameterizedTest
  @ValueSource(ints = {100, 200, 400})
  void noGroupGetsOnlyTheLightMembers(int members) {
    double[] weights = new Random(members).doubles(members, 1, 10).toArray();
    Options shares = sized(Sizes.shares(0.8, 0.2));
    Assignment answer = Divpart.assign(weighing(weights).build(), 2, Rules.none(), shares);
    assertEquals(0.2, (double) answer.sizes()[1] / members, 0.05);
  }

  @Test
  void wholeWeightsAreProvedAtAnySize() {
    double[] weights = new Random(1).ints(5_000, 1, 1_000).asDoubleStream().toArray();
    Assignment answer = Divpart.assign(weighing(weights).build(), 7);
    DoubleSummaryStatistics totals = Arrays.stream(answer.groupWeights()).summaryStatistics();
    assertTrue(answer.optimal() && totals.getMax() - totals.getMin() <= 1, totals::toString);
  }

  @Test
  void hoursOfSpeechAreSharedOutBySexAndEachPartHasHeavySpeakers() {
    Random random = new Random(2);
    int[] speaker = random.doubles(20_000).mapToInt(draw -> (int) (500 * draw * draw)).toArray();
    double[] seconds = random.doubles(speaker.length, 1, 20).toArray();
    Goals goals =
        weighing(seconds)
            .by(
                Attribute.of(
                    "sex", Arrays.stream(speaker).mapToObj(each -> each % 3 == 0).toList()))
            .keep(Keep.PROPORTIONS)
            .build();
    Rules rules =
        Rules.builder()
            .together(Attribute.of("speaker", Arrays.stream(speaker).boxed().toList()))
            .build();
    double[] shares = {0.8, 0.1, 0.1};
    int[] groups = Divpart.assign(goals, 3, rules, sized(Sizes.shares(shares))).groups();
    for (int group = 0; group < shares.length; group++) {
      int own = group;
      int[] rows = IntStream.range(0, groups.length).filter(row -> groups[row] == own).toArray();
      ToDoubleFunction<IntStream> ofWomen =
          some -> some.filter(row -> speaker[row] % 3 == 0).mapToDouble(row -> seconds[row]).sum();
      assertEquals(
          1,
          ofWomen.applyAsDouble(Arrays.stream(rows))
              / ofWomen.applyAsDouble(IntStream.range(0, groups.length))
              / shares[group],
          1e-3);
      assertEquals(
          1,
          Arrays.stream(rows).map(row -> speaker[row]).distinct().count() / 500.0 / shares[group],
          0.3);
    }
  }

  @Test
  void aLaterGoalMaySpendOnePercent() {
    Goals.Builder goals = weighing(100, 100, 99, 99).ratherWith(0, 1);
    assertEquals(1, Divpart.assign(goals.build(), 2).wishesMet());
    assertEquals(0, Divpart.assign(goals.enough("weights", 0).build(), 2).wishesMet());
  }

  @Test
  void turnsArePlannedAtTheShares() {
    Goals goals = weighing(1, 1, 1, 1, 1, 1, 1, 1).rounds(4).rotate().build();
    Schedule turns = Divpart.schedule(goals, 2, Rules.none(), sized(Sizes.shares(0.75, 0.25)));
    assertEquals(0, turns.turnGap());
    turns.rounds().forEach(round -> assertEquals(0, round.weightGap()));
  }

  @Test
  void withoutWeightsTheSeedStillNumbersGroupsOfOneSize() {
    Goals goals = Goals.builder().by(Attribute.of("kind", List.of("aaabbbcd".split("")))).build();
    Options listed = sized(Sizes.exactly(3, 3, 2));
    IntStream ofTheRareOne =
        IntStream.range(0, 12)
            .map(seed -> Divpart.assign(goals, 3, Rules.none(), listed.withSeed(seed)).groupOf(6));
    assertArrayEquals(new int[] {0, 1}, ofTheRareOne.distinct().sorted().toArray());
  }

  @Test
  void aScoreTakesTheSharesAndNoOtherSizes() {
    Goals goals = weighing(6, 2, 1, 1).build();
    int[] given = {0, 0, 1, 1};
    assertEquals(0.6, Divpart.score(goals, given, Options.defaults()).given().weightGap(), 1e-12);
    assertEquals(0, Divpart.score(goals, given, sized(Sizes.shares(0.8, 0.2))).given().weightGap());
    assertThrows(
        IllegalArgumentException.class, () -> Divpart.score(goals, given, sized(Sizes.even())));
  }

  @ParameterizedTest
  @CsvSource({
    "1, -2, the weight of member 1 in 'load' is -2",
    "1, NaN, the weight of member 1 in 'load' is missing",
    "Infinity, 1, is infinite in row 0",
    "0, 0, add up to 0",
    "1.5e308, 1.5e308, must be finite"
  })
  void aBadWeightIsNamed(double first, double second, String words) {
    String message =
        assertThrows(IllegalArgumentException.class, () -> weighing(first, second)).getMessage();
    assertTrue(message.contains(words), message);
  }

  @Test
  void aTrialAndAPlanRefuseWeights() {
    Goals goals = weighing(1, 2, 3, 4).by(Attribute.of("sex", List.of("F", "M", "F", "M"))).build();
    assertThrows(
        IllegalArgumentException.class,
        () -> Divpart.plan(goals, new long[] {1, 1, 1, 1}, 2, Options.defaults()));
    assertThrows(
        IllegalArgumentException.class,
        () -> Divpart.randomise(goals, 2, 0.5, Rules.none(), Options.defaults()));
  }
}
