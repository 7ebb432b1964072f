package org.divpart;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.divpart.support.LinearAssignment;
import org.junit.jupiter.api.Test;

/** The goals for teams, at sizes past the oracle's. */
class RealTeamsTest {
  private static Attribute sex(int members) {
    return Attribute.of(
        "sex", IntStream.range(0, members).mapToObj(row -> row % 5 < 2 ? "F" : "M").toList());
  }

  @Test
  void everyTeamFindsTwoTimesThatWerePlanted() {
    Random random = new Random(1);
    List<List<Integer>> free =
        IntStream.range(0, 120)
            .mapToObj(
                row ->
                    IntStream.range(0, 40)
                        .filter(slot -> slot / 2 == row % 30 % 20 || random.nextDouble() < 0.3)
                        .boxed()
                        .toList())
            .toList();
    Assignment teams =
        Divpart.assign(
            Goals.builder().available(Tags.of("free", free)).enough("meeting", 2).build(), 30);
    assertTrue(teams.groupsShort() == 0 && teams.commonSlots() >= 2 && teams.optimal());
  }

  @Test
  void aLevelOfTimesThatIsOutOfReachLeavesNoTeamWithout() {
    // Each member is free for a stretch of 5 to 12 hours, around the clock.
    Random random = new Random(5);
    List<List<Integer>> free =
        Stream.generate(
                () -> {
                  int first = random.nextInt(24);
                  return IntStream.range(first, first + 5 + random.nextInt(8))
                      .map(hour -> hour % 24)
                      .boxed()
                      .toList();
                })
            .limit(120)
            .toList();
    Goals.Builder goals = Goals.builder().available(Tags.of("free", free));
    assertEquals(0, Divpart.assign(goals.enough("meeting", 3).build(), 24).groupsShort());
    Assignment teams =
        Divpart.assign(
            Goals.builder().available(Tags.of("free", free)).enough("meeting", 8).build(), 24);
    assertTrue(teams.groupsShort() > 0);
    assertTrue(teams.commonSlots() >= 3, () -> "only " + teams.commonSlots());
  }

  @Test
  void thousandsWithOneTimeEachFindTheFewWhoShareIt() {
    List<List<Integer>> free =
        IntStream.range(0, 8000).mapToObj(row -> List.of(row % 2000)).toList();
    Assignment teams =
        Divpart.assign(Goals.builder().available(Tags.of("free", free)).build(), 2000);
    assertEquals(0, teams.groupsShort());
  }

  @Test
  void everyChildGetsAFriendInClassesThatStayInProportion() {
    Random random = new Random(2);
    Goals.Builder goals = Goals.builder().by(sex(120)).keep(Keep.PROPORTIONS);
    IntStream.range(0, 120)
        .forEach(
            row ->
                goals.friends(
                    row, random.ints(3, 1, 120).map(step -> (row + step) % 120).toArray()));
    Rules.Builder rules = Rules.builder();
    IntStream.range(0, 15).forEach(pair -> rules.apart(2 * pair, 2 * pair + 1));
    Assignment classes = Divpart.assign(goals.build(), 4, rules.build(), Options.defaults());
    assertTrue(classes.withoutFriend().length == 0 && classes.shareGap() < 1);
  }

  @Test
  void everyChildGetsAFriendInManyGroupsWhereFewNameEachOtherBack() {
    Random random = new Random(1);
    Goals.Builder goals = Goals.builder().members(800);
    for (int row = 0; row < 800; row++) {
      int plantedMate = row + 100 * (1 + random.nextInt(7));
      goals.friends(row, plantedMate % 800, (row + 1 + random.nextInt(799)) % 800);
      goals.friends(row, (row + 1 + random.nextInt(799)) % 800);
    }
    Assignment teams = Divpart.assign(goals.build(), 100);
    assertArrayEquals(new int[0], teams.withoutFriend());
    assertTrue(Arrays.stream(teams.sizes()).allMatch(size -> size == 8));
  }

  @Test
  void aClassWhoseRefusalsLeaveTooFewGroupsIsProvedImpossible() {
    // No rule says so, but 11 of the first 21 members all refuse each other, and there are 10
    // groups.
    Random random = new Random(3);
    Rules.Builder rules = Rules.builder();
    for (int row = 0; row < 40; row++) {
      for (int other = 0; other < row; other++) {
        if (row < 21 ? (row + other) % 2 == 0 : random.nextInt(8) == 0) {
          rules.apart(row, other);
        }
      }
    }
    Goals goals = Goals.builder().members(40).build();
    assertTrue(
        assertThrows(
                InfeasibleException.class,
                () -> Divpart.assign(goals, 10, rules.build(), Options.defaults()))
            .proved());
  }

  @Test
  void anAnswerIsNotCalledOptimalWhileALaterGoalIsOpen() {
    Random random = new Random(4);
    Goals.Builder goals = Goals.builder().by(sex(120)).keep(Keep.PROPORTIONS);
    IntStream.range(0, 360)
        .forEach(each -> goals.ratherWith(each % 120, (each + 1 + random.nextInt(119)) % 120));
    Assignment open = Divpart.assign(goals.build(), 4);
    assertTrue(open.optimal() && !open.allProved());
    assertEquals(Optional.of("wishes"), open.firstUnproved());
    assertTrue(
        open.toString().endsWith("firstUnproved=wishes]") && !open.toString().contains("optimal"),
        open::toString);

    Assignment content = Divpart.assign(goals.enough("wishes", 100).build(), 4);
    assertTrue(content.allProved() && !content.goals().get(1).optimal());
    assertTrue(content.toString().endsWith(", optimal]"), content::toString);
  }

  @Test
  void listedSizesKeepTheirSharesUnderARotation() {
    Attribute same = Attribute.ofCodes("same", new int[7], List.of("all"));
    Goals goals = Goals.builder().by(same).rounds(2).rotate().build();
    Options options = Options.defaults().withSizes(Sizes.exactly(4, 3));
    for (Assignment round : Divpart.schedule(goals, 2, Rules.none(), options).rounds()) {
      assertEquals(0, round.shareGap());
      assertEquals(0, round.shareGapBound());
    }
  }

  @Test
  void choicesEqualAnExactAssignment() {
    Random random = new Random(3);
    for (int trial = 0; trial < 20; trial++) {
      int[][] choices =
          Stream.generate(
                  () -> random.doubles(60).mapToInt(draw -> (int) (15 * draw * draw)).toArray())
              .limit(3)
              .toArray(int[][]::new);
      double[][] costs = new double[60][60];
      for (int row = 0; row < 60; row++) {
        int own = row;
        Arrays.setAll(
            costs[row],
            seat ->
                Math.pow(
                    61,
                    Arrays.stream(choices).takeWhile(groups -> groups[own] != seat / 4).count()));
      }
      LinearAssignment best = new LinearAssignment(costs, 60);
      Assignment found = Divpart.assign(Goals.builder().choices(choices).build(), 15);
      assertEquals(
          IntStream.range(0, 60).mapToDouble(row -> costs[row][best.columnOf(row)]).sum(),
          Arrays.stream(found.choiceRanks()).mapToDouble(rank -> Math.pow(61, rank - 1)).sum());
      assertTrue(found.optimal());
    }
  }

  @Test
  void groupsThatFewChooseCloseAndTheRestAreProved() {
    int[] first = IntStream.range(0, 100).map(row -> row < 90 ? row % 15 : row - 75).toArray();
    int[] second = IntStream.range(0, 100).map(row -> row % 15).toArray();
    Assignment found =
        Divpart.assign(
            Goals.builder().choices(first, second).build(),
            25,
            Rules.none(),
            Options.defaults().withSizes(Sizes.between(5, 8).mayClose()));
    assertArrayEquals(new int[] {90, 10, 0}, found.choiceCounts());
    assertEquals(10, Arrays.stream(found.sizes()).filter(size -> size == 0).count());
    assertTrue(found.optimal());
  }

  @Test
  void aMendedClassMovesOnlyThoseWhomTheSizesForce() {
    // Team 0 has lost all five and team 1 three. They need six members, of whom two are new.
    int[] previous =
        IntStream.concat(
                IntStream.range(0, 200)
                    .filter(row -> row % 40 > 1 || row > 120 && row != 160)
                    .map(row -> row % 40),
                IntStream.of(-1, -1))
            .toArray();
    Assignment mended =
        Divpart.assign(Goals.builder().by(sex(previous.length)).previous(previous).build(), 40);
    assertEquals(4, mended.moved().length);
    assertTrue(mended.optimal());
  }

  @Test
  void roundRobinsAndKnownDesignsHaveNoRepeat() {
    Stream<int[]> robins =
        IntStream.rangeClosed(1, 20).mapToObj(pairs -> new int[] {pairs, 2, 2 * pairs - 1});
    for (int[] shape :
        Stream.concat(
                robins,
                Stream.of(
                    new int[][] {
                      {4, 4, 5},
                      {5, 3, 7},
                      {8, 8, 9},
                      {9, 3, 13},
                      {6, 6, 3},
                      {25, 5, 31},
                      {12, 4, 6}
                    }))
            .toList()) {
      Schedule schedule =
          Divpart.schedule(
              Goals.builder().members(shape[0] * shape[1]).rounds(shape[2]).build(),
              shape[0],
              Rules.none(),
              Options.defaults());
      assertEquals(0, schedule.repeats(), Arrays.toString(shape));
    }
  }

  @Test
  void aCancelledScheduleCountsItsRepeatsAndKeepsItsRules() {
    Rules rules = Rules.builder().apart(0, 1).apart(0, 2).apart(0, 3).build();
    int[] polls = {0};
    Options cancelled = Options.defaults().withCancellation(() -> ++polls[0] > 200);
    Goals goals = Goals.builder().members(12).rounds(1_000).rotate().build();
    Schedule schedule = Divpart.schedule(goals, 3, rules, cancelled);
    int[][] meetings = new int[12][12];
    for (Assignment round : schedule.rounds()) {
      long repeats = 0;
      for (int row = 0; row < 12; row++) {
        for (int mate = 0; mate < row; mate++) {
          repeats += round.groupOf(row) == round.groupOf(mate) ? meetings[row][mate]++ : 0;
        }
      }
      assertEquals(repeats, round.repeats());
    }
    assertEquals(0, meetings[1][0] + meetings[2][0] + meetings[3][0]);
  }

  @Test
  void aBenchRotatesAroundAbsences() {
    Goals goals = Goals.builder().by(sex(10)).rounds(6).absent(2, 5, 7).rotate().build();
    Schedule games =
        Divpart.schedule(
            goals,
            2,
            Rules.none(),
            Options.defaults().withSizes(Sizes.ranges(new long[] {7, 1}, new long[] {7, 3})));
    assertTrue(games.turnGap() < 1);
    assertEquals(-1, games.rounds().get(2).groupOf(5));
    assertArrayEquals(new int[] {7, 1}, games.rounds().get(2).sizes());
  }

  @Test
  void aBrokenRuleNamesItsGroupAndMember() {
    Attribute sex = sex(6);
    Rules rules = Rules.builder().neverAlone(sex, "F").atLeast(sex, "M", 2).apart(2, 3).build();
    assertEquals(
        List.of(
            "member 2 and member 3 apart, but both are in group 1",
            "sex = F never alone, but member 5 is the only one in group 1",
            "at least 2 with sex = M, but group 0 has none"),
        Divpart.score(
                Goals.builder().by(sex).build(),
                new int[] {0, 0, 1, 1, 1, 1},
                rules,
                Options.defaults())
            .given()
            .brokenRules());
  }

  @Test
  void anImpossibleRequestNamesTheFewRulesInConflict() {
    Rules.Builder rules =
        Rules.builder().atLeast("coders", new int[] {0, 1, 2, 3}, 1).together(0, 1);
    IntStream.range(2, 30).forEach(pair -> rules.apart(2 * pair, 2 * pair + 1));
    String message =
        assertThrows(
                InfeasibleException.class,
                () -> Divpart.assign(List.of(sex(60)), 4, rules.build(), Options.defaults()))
            .getMessage();
    assertTrue(
        message.endsWith(
            "all of: member 0 and member 1 together; at least 1 with coders in every group"),
        message);
  }
}
