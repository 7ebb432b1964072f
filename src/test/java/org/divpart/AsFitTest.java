package org.divpart;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** As few groups as fit a greatest size and the rules, or as many as fit a least size. */
class AsFitTest {
  private static final long NO_MAXIMUM = Long.MAX_VALUE;

  private static Options between(long min, long max) {
    return Options.defaults().withSizes(Sizes.between(min, max));
  }

  private static Goals members(int count) {
    return Goals.builder().members(count).build();
  }

  private static int[] sizes(int members, Rules.Builder rules, Options options) {
    return Arrays.stream(Divpart.assign(members(members), rules.build(), options).sizes())
        .sorted()
        .toArray();
  }

  /** The first members stay together in so many blocks of one size. */
  private static Rules.Builder blocks(int count, int size) {
    Rules.Builder rules = Rules.builder();
    IntStream.range(0, count)
        .forEach(
            block -> rules.together(IntStream.range(block * size, (block + 1) * size).toArray()));
    return rules;
  }

  @Test
  void blocksTakeMoreGroupsOrAllowFewer() {
    assertArrayEquals(new int[] {2, 2, 2}, sizes(6, blocks(3, 2), between(1, 3)));
    assertArrayEquals(new int[] {4, 4, 4}, sizes(12, blocks(6, 2), between(3, NO_MAXIMUM)));
    assertEquals(3_000, sizes(6_000, blocks(3_000, 2), between(1, 3)).length);
  }

  @Test
  void furtherGroupsAreStillEven() {
    assertArrayEquals(
        new int[] {3, 3, 3, 3}, sizes(12, Rules.builder().apart(0, 1, 2, 3), between(1, 6)));
  }

  @Test
  void pinsMayCallForUnevenSizesOrMoreGroups() {
    Rules.Builder crowded = Rules.builder().pinned(0, 0).pinned(1, 0).pinned(2, 0).pinned(3, 0);
    assertArrayEquals(new int[] {1, 4}, sizes(5, crowded, between(1, 4)));
    assertArrayEquals(new int[] {2, 2, 2}, sizes(6, Rules.builder().pinned(0, 2), between(1, 6)));
  }

  @Test
  void everyRoundOfAScheduleFits() {
    Goals weeks = Goals.builder().members(8).rounds(3).absent(1, 6, 7).build();
    assertEquals(
        3,
        Divpart.schedule(weeks, Rules.none(), between(2, NO_MAXIMUM))
            .rounds()
            .get(0)
            .sizes()
            .length);
    Schedule ofPairs = Divpart.schedule(weeks, blocks(3, 2).build(), between(1, 3));
    assertArrayEquals(new int[] {2, 2, 2}, ofPairs.rounds().get(1).sizes());
  }

  /** Each five members are apart in a ring, so they need three groups, which no count shows. */
  @Test
  void aNumberThatOnlyASearchRulesOut() {
    Rules.Builder rings = Rules.builder();
    IntStream.range(0, 10).forEach(row -> rings.apart(row, row - row % 5 + (row + 1) % 5));
    Assignment found = Divpart.assign(members(10), rings.build(), between(1, 5));
    assertEquals(3, found.sizes().length);
    assertEquals(List.of(), found.warnings());
  }

  /** A group holds one of any two of three kinds, and so one in all, which no count shows. */
  @Test
  void hundredsOfFurtherGroupsAreFoundWithoutAProof() {
    Rules.Builder rules = Rules.builder();
    for (int kind : new int[] {0, 1, 2}) {
      rules.atMost(
          "not " + kind, IntStream.range(0, 900).filter(row -> row % 3 != kind).toArray(), 1);
    }
    Assignment found = Divpart.assign(members(1_500), rules.build(), between(1, 3));
    assertEquals(900, found.sizes().length);
    assertTrue(found.warnings().toString().contains("no proof"));
  }

  /** Too many groups to list: the proof is that any first group leaves too many of some pair. */
  @Test
  void quotasThatJustFitOneByOneAreRefusedTogether() {
    Rules.Builder rules = Rules.builder();
    for (int kind : new int[] {0, 1, 2}) {
      rules.atMost(
          "not " + kind, IntStream.range(0, 900).filter(row -> row % 3 != kind).toArray(), 1);
    }
    assertTrue(
        assertThrows(
                InfeasibleException.class,
                () -> Divpart.assign(members(1_800), 600, rules.build(), Options.defaults()))
            .proved());
  }

  @Test
  void aStoppedSearchProvesNothing() {
    Rules.Builder ring = Rules.builder();
    IntStream.range(0, 5).forEach(row -> ring.apart(row, (row + 1) % 5));
    for (Options stopped :
        List.of(between(1, 3).withTimeLimit(0), between(1, 3).withCancellation(() -> true))) {
      assertFalse(assertThrows(InfeasibleException.class, () -> sizes(5, ring, stopped)).proved());
      assertArrayEquals(new int[] {2, 2, 2}, sizes(6, blocks(3, 2), stopped));
    }
  }

  @Test
  void aCancelKeepsTheGroupingThatATrialFound() {
    Rules.Builder rings = Rules.builder();
    IntStream.range(0, 20)
        .forEach(
            row -> rings.apart(row, row - row % 5 + (row + 1) % 5).apart(row, (row + 10) % 20));
    int answers = 0;
    int ofTrials = 0;
    for (int allowed = 0; allowed < 60; allowed++) {
      int[] polls = {allowed};
      Options cancelled = between(1, 10).withCancellation(() -> polls[0]-- <= 0);
      try {
        Assignment found = Divpart.assign(members(20), rings.build(), cancelled);
        ofTrials += found.warnings().toString().contains("so hard to keep") ? 1 : 0;
        answers++;
      } catch (InfeasibleException refused) {
        assertFalse(refused.proved() || answers > 0, refused.getMessage());
      }
    }
    assertTrue(answers > 0 && ofTrials > 0);
  }

  @Test
  void aRefusalNamesBothSides() {
    Rules.Builder leads = blocks(3, 2).atLeast("lead", new int[] {0, 2}, 1);
    assertEquals(
        "the rules are impossible: a greatest size of 3 with the members who stay together takes at least 3 groups, but the rule 'at least 1 with lead in every group' allows at most 2",
        assertThrows(InfeasibleException.class, () -> sizes(6, leads, between(1, 3))).getMessage());
  }

  @Test
  void itAgreesWithTryingEveryNumber() {
    for (int seed = 0; seed < Integer.getInteger("divpart.cases", 4_000) / 16; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      int members = random.nextInt(4, 11);
      int min = random.nextInt(1, 4);
      long max = random.nextInt(3) == 0 ? NO_MAXIMUM : min + random.nextInt(4);
      Rules rules = drawRules(members, random);
      Goals.Builder builder = Goals.builder().members(members);
      boolean hasRounds = random.nextInt(4) == 0;
      Goals goals =
          (hasRounds ? builder.rounds(2).absent(1, random.nextInt(members)) : builder).build();
      Options options = between(min, max);
      int[] fitting =
          IntStream.rangeClosed(1, members)
              .filter(
                  groups -> {
                    Runnable solve =
                        hasRounds
                            ? () -> Divpart.schedule(goals, groups, rules, options)
                            : () -> Divpart.assign(goals, groups, rules, options);
                    return succeeds(solve);
                  })
              .toArray();
      int[] found = {0};
      succeeds(
          () -> {
            Assignment answer =
                hasRounds
                    ? Divpart.schedule(goals, rules, options).rounds().get(1)
                    : Divpart.assign(goals, rules, options);
            assertTrue(Arrays.stream(answer.sizes()).allMatch(size -> size >= min && size <= max));
            assertFalse(answer.warnings().toString().contains("no proof"));
            found[0] = answer.sizes().length;
          });
      assertEquals(
          fitting.length == 0 ? 0 : fitting[max == NO_MAXIMUM ? fitting.length - 1 : 0],
          found[0],
          "seed " + seed);
    }
  }

  /** False only after a proof, or for bad input. */
  private static boolean succeeds(Runnable solve) {
    try {
      solve.run();
      return true;
    } catch (IllegalArgumentException refused) {
      assertFalse(
          refused instanceof InfeasibleException rules && !rules.proved(), refused.getMessage());
      return false;
    }
  }

  private static Rules drawRules(int members, SplittableRandom random) {
    Rules.Builder rules = Rules.builder();
    for (int left = random.nextInt(1, 5); left > 0; left--) {
      int[] rows = random.ints(0, members).distinct().limit(random.nextInt(2, 5)).toArray();
      switch (random.nextInt(8)) {
        case 0, 1 -> rules.together(rows[0], rows[1]);
        case 2 -> rules.together(rows);
        case 3 -> rules.apart(rows);
        case 4 -> rules.neverAlone("some", rows);
        case 5 -> rules.atLeast("some", rows, random.nextInt(1, 3));
        case 6 -> rules.atMost("some", rows, random.nextInt(1, 3));
        default -> rules.pinned(rows[0], random.nextInt(3));
      }
    }
    if (random.nextInt(4) == 0) {
      rules.within(
          Attribute.ofCodes("section", random.ints(members, 0, 2).toArray(), List.of("a", "b")));
    }
    return rules.build();
  }
}
