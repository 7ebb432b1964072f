package org.divpart.oracle;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import org.divpart.Schedule;
import org.junit.jupiter.api.Test;

/** The same cases as schedules of two rounds, against every pair of groupings. */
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
        + asked.earlierRounds.stream()
            .mapToLong(earlier -> sharedPairs(earlier, first) + sharedPairs(earlier, second))
            .sum();
  }

  /** False if the case cannot be a schedule, or was rightly refused. */
  private static boolean examine(Case asked) {
    if (asked.operation != Case.Operation.ASSIGN
        || asked.previous != null
        || asked.mayClose
        || asked.stop != Case.Stop.NEVER
        || new Examiner(asked).isBadInput()) {
      return false;
    }
    List<int[]> allowed =
        Groupings.keepingTheRules(asked).stream()
            .filter(each -> Examiner.hasAllowedSizes(Section.of(asked, each, asked.within)))
            .toList();
    boolean rotates = asked.within == null && asked.seed % 3 == 0;
    Schedule schedule;
    try {
      schedule = new Calls(asked).schedule(2, new int[0], rotates);
    } catch (IllegalArgumentException refused) {
      assertEquals(0, allowed.size(), refused.getMessage());
      return false;
    }
    int[] first = schedule.rounds().get(0).groups();
    int[] second = schedule.rounds().get(1).groups();
    assertEquals(repeats(asked, first, second), schedule.repeats());
    assertEquals(
        sharedPairs(first, second) > 0
            ? 2
            : sharedPairs(first, first) + sharedPairs(second, second) > 0 ? 1 : 0,
        schedule.mostMeetings());
    for (int[] round : List.of(first, second)) {
      assertTrue(allowed.stream().anyMatch(each -> Arrays.equals(each, round)), "rules and sizes");
    }
    List<int[]> rivals =
        allowed.stream()
            .filter(
                each ->
                    Arrays.equals(Groupings.sizes(asked, each), Groupings.sizes(asked, second))
                        && Examiner.haveTheSameGroups(
                            Section.of(asked, second, asked.within),
                            Section.of(asked, each, asked.within)))
            .toList();
    for (int[] rival : rivals) {
      assertTrue(repeats(asked, first, rival) >= schedule.repeatsBound(), "the bound");
    }
    // The first round's repeats are those of assign, so all of its claims can be checked.
    if (!asked.earlierRounds.isEmpty()) {
      List<Section> own = Section.of(asked, first, asked.within);
      Claims claims = new Claims(asked, schedule.rounds().get(0), own);
      allowed.stream()
          .filter(
              each -> Arrays.equals(Groupings.sizes(asked, each), Groupings.sizes(asked, first)))
          .map(each -> Section.of(asked, each, asked.within))
          .filter(each -> Examiner.haveTheSameGroups(own, each))
          .forEach(each -> claims.checkAgainst(each, false));
    }
    return true;
  }

  @Test
  void everyRoundKeepsTheRulesAndNoClaimIsFalse() {
    long examined =
        LongStream.range(0, CASES)
            .parallel()
            .mapToObj(Case::new)
            .filter(
                asked -> {
                  try {
                    return examine(asked);
                  } catch (AssertionError | RuntimeException fault) {
                    throw new AssertionError(asked.toString(), fault);
                  }
                })
            .count();
    assertTrue(examined > CASES / 5);
  }
}
