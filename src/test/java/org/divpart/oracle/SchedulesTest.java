package org.divpart.oracle;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.divpart.Assignment;
import org.divpart.InfeasibleException;
import org.divpart.Schedule;
import org.junit.jupiter.api.Test;

/**
 * The same cases as schedules of two rounds, half of them with absences, against every pair of
 * groupings.
 */
class SchedulesTest {
  private static final long CASES = Long.getLong("divpart.cases", 4_000) / 8;

  private static long sharedPairs(int[] one, int[] other) {
    long pairs = 0;
    for (int row = 0; row < one.length; row++) {
      for (int mate = 0; mate < row; mate++) {
        pairs +=
            one[row] >= 0 && one[row] == one[mate] && other[row] >= 0 && other[row] == other[mate]
                ? 1
                : 0;
      }
    }
    return pairs;
  }

  private static long repeats(Case asked, int[] first, int[] second) {
    return sharedPairs(first, second)
        + ofEarlierRounds(asked, first)
        + ofEarlierRounds(asked, second);
  }

  private static long ofEarlierRounds(Case asked, int[] round) {
    return asked.earlierRounds.stream().mapToLong(earlier -> sharedPairs(earlier, round)).sum();
  }

  /** Half of the cases have no absence. In the others, up to two miss each round. */
  private static List<Round> rounds(Case asked) {
    SplittableRandom random = new SplittableRandom(~asked.seed);
    int most = random.nextBoolean() ? 0 : Math.min(2, asked.rows - 1);
    return Stream.generate(
            () -> random.ints(random.nextInt(most + 1), 0, asked.rows).distinct().toArray())
        .limit(2)
        .map(absent -> new Round(asked, absent))
        .toList();
  }

  /** The schedule, or nothing if the case cannot be one or was rightly refused. */
  private static Optional<Schedule> examine(Case asked) {
    if (asked.operation != Case.Operation.ASSIGN
        || asked.previous != null
        || asked.mayClose
        || asked.listsGroupsWithin()) {
      return Optional.empty();
    }
    List<Round> rounds = rounds(asked);
    List<List<int[]>> allowed = rounds.stream().map(Round::allowed).toList();
    boolean rotates = asked.within == null && asked.seed % 3 == 0;
    boolean finishes = asked.stop == Case.Stop.NEVER;
    Schedule schedule;
    try {
      schedule = new Calls(asked).schedule(rounds.stream().map(Round::absent).toList(), rotates);
    } catch (IllegalArgumentException refused) {
      boolean gaveUp = refused instanceof InfeasibleException rules && !rules.proved();
      assertTrue(gaveUp ? !finishes : allowed.contains(List.of()), refused.getMessage());
      return Optional.empty();
    }
    List<int[]> groups = schedule.rounds().stream().map(Assignment::groups).toList();
    for (int round = 0; round < rounds.size(); round++) {
      int[] own = groups.get(round);
      assertTrue(
          allowed.get(round).stream().anyMatch(each -> Arrays.equals(each, own)),
          "rules, sizes and absences in " + Arrays.toString(own));
      assertArrayEquals(rounds.get(round).sizes(own), schedule.rounds().get(round).sizes());
    }
    List<int[]> firstRivals = rivals(rounds.get(0), allowed.get(0), groups.get(0));
    checkRepeats(
        asked, schedule, firstRivals, rivals(rounds.get(1), allowed.get(1), groups.get(1)));
    assertEquals(
        rotates ? turnGap(rounds, groups) : Double.NaN, schedule.turnGap(), 1e-9, "turn_gap");
    boolean isPlain =
        rounds.stream().allMatch(round -> round.absent().length == 0) && !hasRules(asked);
    assertTrue(!rotates || !isPlain || !finishes || schedule.turnGap() < 1, "perfect turns");
    // The first round's repeats are those of assign, so all of its claims can be checked.
    if (!asked.earlierRounds.isEmpty() && rounds.get(0).absent().length == 0) {
      Claims claims =
          new Claims(asked, schedule.rounds().get(0), rounds.get(0).sections(groups.get(0)));
      firstRivals.forEach(each -> claims.checkAgainst(rounds.get(0).sections(each), false));
    }
    return Optional.of(schedule);
  }

  private static boolean hasRules(Case asked) {
    return Stream.of(asked.together, asked.apart, asked.neverAlone, asked.pins, asked.quotas)
        .anyMatch(rules -> !rules.isEmpty());
  }

  /** The groupings with the same sizes, and the same groups in each section. */
  private static List<int[]> rivals(Round round, List<int[]> allowed, int[] own) {
    return allowed.stream()
        .filter(each -> Arrays.equals(round.sizes(each), round.sizes(own)))
        .filter(each -> Examiner.haveTheSameGroups(round.sections(own), round.sections(each)))
        .toList();
  }

  private static void checkRepeats(
      Case asked, Schedule schedule, List<int[]> firstRivals, List<int[]> secondRivals) {
    int[] first = schedule.rounds().get(0).groups();
    int[] second = schedule.rounds().get(1).groups();
    assertEquals(
        ofEarlierRounds(asked, first),
        schedule.rounds().get(0).repeats(),
        "the first round's repeats");
    assertEquals(repeats(asked, first, second), schedule.repeats(), "repeats");
    assertEquals(
        sharedPairs(first, second) > 0
            ? 2
            : sharedPairs(first, first) + sharedPairs(second, second) > 0 ? 1 : 0,
        schedule.mostMeetings(),
        "most_meetings");
    assertEquals(schedule.repeats() == schedule.repeatsBound(), schedule.optimal(), "optimal");
    for (int[] one : firstRivals) {
      for (int[] other : secondRivals) {
        assertTrue(repeats(asked, one, other) >= schedule.repeatsBound(), "the bound");
      }
    }
  }

  /** A member's share of a group is its part of those present, summed over their rounds. */
  private static double turnGap(List<Round> rounds, List<int[]> groups) {
    Case asked = rounds.get(0).asked();
    double[][] excess = new double[asked.rows][asked.groups];
    for (int round = 0; round < rounds.size(); round++) {
      int[] present = rounds.get(round).present();
      int[] groupOf = groups.get(round);
      for (int row : present) {
        excess[row][groupOf[row]]++;
        Arrays.stream(present).forEach(seat -> excess[row][groupOf[seat]] -= 1.0 / present.length);
      }
    }
    return Arrays.stream(excess).flatMapToDouble(Arrays::stream).map(Math::abs).max().orElseThrow();
  }

  /** In this case, the search of all rounds changes the sizes, and so the shares of the turns. */
  @Test
  void theTurnGapFollowsTheFinalSizes() {
    assertTrue(examine(new Case(4899)).isPresent());
  }

  @Test
  void everyRoundKeepsTheRulesAndNoClaimIsFalse() {
    List<Schedule> examined =
        LongStream.concat(LongStream.range(0, CASES), Case.withLocks((int) CASES / 4))
            .parallel()
            .mapToObj(Case::new)
            .flatMap(
                asked -> {
                  try {
                    return examine(asked).stream();
                  } catch (AssertionError | RuntimeException fault) {
                    List<String> absent =
                        rounds(asked).stream()
                            .map(round -> Arrays.toString(round.absent()))
                            .toList();
                    throw new AssertionError(asked + "\nabsent " + absent, fault);
                  }
                })
            .toList();
    assertTrue(examined.size() > CASES / 5);
    for (int round : new int[] {0, 1}) {
      assertTrue(
          examined.stream()
              .filter(each -> !Double.isNaN(each.turnGap()))
              .flatMapToInt(each -> Arrays.stream(each.rounds().get(round).groups()))
              .anyMatch(group -> group < 0),
          "a rotation with an absence");
    }
  }
}
