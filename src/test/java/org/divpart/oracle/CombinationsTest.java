package org.divpart.oracle;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.divpart.GoalSummary;
import org.divpart.Quality;
import org.divpart.roster.exact.ForcedListing;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every option with every other, against every grouping. A failure prints its case. */
class CombinationsTest {
  private static final long FIRST_SEED = Long.getLong("divpart.seed", 0);
  private static final long CASES = Long.getLong("divpart.cases", 4_000);
  private static final long CASES_LISTED = Long.getLong("divpart.cases", 2_000);

  /** Were few answers proved, or few refused, the checks of those would pass unseen. */
  private static final double LEAST_SHARE_PROVED = 0.5;

  private static final double LEAST_SHARE_REFUSED = 0.05;
  private static final int CASES_TO_JUDGE_SHARES = 1_000;

  private static Optional<Quality> examine(long seed) {
    Case asked = new Case(seed);
    try {
      return new Examiner(asked).examine();
    } catch (AssertionError | RuntimeException fault) {
      throw new AssertionError(asked.toString(), fault);
    }
  }

  /** A column that is a goal of its own counts with its like, since few cases have a second. */
  private static String kind(GoalSummary goal) {
    return goal.name().replaceFirst(" \\d+$", " column");
  }

  /** Kinds of request that come only once in tens of thousands of cases. */
  @ParameterizedTest
  @ValueSource(longs = {8476, 12968, 24220, 39812, 45552, 91451})
  void aRareCombinationGivesNoWrongAnswer(long seed) {
    assertDoesNotThrow(() -> examine(seed));
  }

  @Test
  void noCombinationGivesAWrongAnswer() {
    examineAll(CASES);
  }

  @Test
  void noneDoesWithTheGroupsListed() {
    ForcedListing.during(() -> examineAll(CASES_LISTED));
  }

  @Test
  void noneDoesWithALockedGroup() {
    long[] seeds = Case.withLocks((int) CASES / 8).toArray();
    long answered = LongStream.of(seeds).filter(seed -> examine(seed).isPresent()).count();
    assertTrue(answered > seeds.length / 5, answered + " were answered");
    ForcedListing.during(() -> LongStream.of(seeds).forEach(CombinationsTest::examine));
  }

  private static void examineAll(long cases) {
    List<List<GoalSummary>> answered =
        LongStream.range(FIRST_SEED, FIRST_SEED + cases)
            .parallel()
            .mapToObj(seed -> examine(seed).map(Quality::goals))
            .flatMap(Optional::stream)
            .toList();
    if (cases >= CASES_TO_JUDGE_SHARES) {
      Map<String, Double> proved =
          answered.stream()
              .flatMap(List::stream)
              .collect(
                  Collectors.groupingBy(
                      CombinationsTest::kind,
                      Collectors.averagingInt(goal -> goal.optimal() ? 1 : 0)));
      assertTrue(
          proved
              .keySet()
              .containsAll(
                  List.of(
                      "moves",
                      "choices",
                      "meeting",
                      "friends",
                      "diversity",
                      "proportions",
                      "tags",
                      "balance",
                      "weights",
                      "homogeneous",
                      "repeats",
                      "wishes")));
      assertTrue(
          proved.values().stream().allMatch(share -> share > LEAST_SHARE_PROVED), proved::toString);
      assertTrue(cases - answered.size() > LEAST_SHARE_REFUSED * cases);
    }
  }
}
