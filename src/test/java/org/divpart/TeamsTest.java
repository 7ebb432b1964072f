package org.divpart;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Sections, earlier rounds, wishes, and scores under rules. */
class TeamsTest {
  private static Attribute cycle(String name, int members, int categories) {
    return Attribute.of(
        name, IntStream.range(0, members).mapToObj(row -> row % categories).toList());
  }

  @Test
  void thirtySixMembersGetFourRoundsWithoutARepeat() {
    Goals.Builder goals = Goals.builder().by(cycle("sex", 36, 2));
    Set<Integer> met = new HashSet<>();
    for (int round = 0; round < 4; round++) {
      Assignment teams = Divpart.assign(goals.build(), 9, Rules.none(), Options.defaults());
      assertEquals(1, teams.retention());
      assertEquals(0, teams.repeats());
      for (int pair = 0; pair < 36 * 36; pair++) {
        if (pair / 36 < pair % 36 && teams.groupOf(pair / 36) == teams.groupOf(pair % 36)) {
          assertTrue(met.add(pair));
        }
      }
      goals.avoid(teams.groups());
    }
  }

  private static int repeats(int[] earlier, int[] groups) {
    int count = 0;
    for (int one = 0; one < groups.length; one++) {
      for (int other = 0; other < one; other++) {
        count += groups[one] == groups[other] && earlier[one] == earlier[other] ? 1 : 0;
      }
    }
    return count;
  }

  @Test
  void repeatsAndWishesAreTheBestOfEveryGrouping() {
    Random random = new Random(5);
    for (int trial = 0; trial < 60; trial++) {
      int[] earlier = random.ints(9, 0, 2 + trial % 3).toArray();
      Goals.Builder builder = Goals.builder().avoid(earlier);
      for (int member = 0; member < 9; member++) {
        int other = (member + 1 + random.nextInt(8)) % 9;
        builder =
            random.nextBoolean()
                ? builder.ratherWith(member, other)
                : builder.ratherNotWith(member, other);
      }
      Goals goals = builder.build();
      ToIntFunction<int[]> met =
          groups ->
              (int)
                  goals.wishes().stream()
                      .filter(
                          wish ->
                              wish.together() == (groups[wish.member()] == groups[wish.other()]))
                      .count();
      Assignment found = Divpart.assign(goals, 3, Rules.none(), Options.defaults());
      assertEquals(repeats(earlier, found.groups()), found.repeats());
      assertEquals(met.applyAsInt(found.groups()), found.wishesMet());
      assertEquals(9 - found.wishesMet(), found.unmetWishes().size());
      BalanceTest.forEachGrouping(
          9,
          3,
          3,
          3,
          other -> {
            assertTrue(repeats(earlier, other) >= found.repeats());
            assertTrue(
                repeats(earlier, other) > found.repeats()
                    || met.applyAsInt(other) <= found.wishesMet());
          });
    }
  }

  @Test
  void eachGroupIsMeasuredAgainstItsOwnSection() {
    Attribute section = Attribute.of("section", List.of("aaaaaaaabbbb".split("")));
    Attribute major = Attribute.of("major", List.of("xxxxyyyyzzzz".split("")));
    Assignment teams =
        Divpart.assign(
            Goals.builder().by(major).build(),
            Divpart.groupsOfSize(section, 4),
            Rules.builder().within(section).build(),
            Options.defaults());
    assertArrayEquals(new int[] {2, 2, 2, 2}, Arrays.copyOfRange(teams.groups(), 8, 12));
    assertEquals(1, teams.retention());
    assertTrue(teams.optimal());
  }

  @Test
  void severalLabelsCountAsOneMinority() {
    Attribute origin = Attribute.of("origin", List.of("BHWWWWWW".split("")));
    Rules rules = Rules.builder().neverAlone(origin, List.of("B", "H")).build();
    Assignment teams =
        Divpart.assign(Goals.builder().by(origin).build(), 2, rules, Options.defaults());
    assertEquals(teams.groupOf(0), teams.groupOf(1));
  }

  @Test
  void aScoreComparesWithTheBestUnderItsRules() {
    Goals goals = Goals.builder().by(cycle("sex", 4, 2)).build();
    Rules rules = Rules.builder().together(0, 2).build();
    Score kept = Divpart.score(goals, new int[] {0, 1, 0, 1}, rules, Options.defaults());
    assertTrue(kept.given().optimal());
    Score broken = Divpart.score(goals, new int[] {0, 0, 1, 1}, rules, Options.defaults());
    assertEquals(1, broken.given().brokenRules().size());
    assertFalse(broken.given().optimal());
    assertEquals(0.5, broken.best().retention());
  }

  @Test
  void aPairWithEqualLabelsLowersTheBound() {
    List<Attribute> columns =
        List.of(cycle("a", 3000, 2), cycle("b", 3000, 7), cycle("c", 3000, 15));
    Rules.Builder rules = Rules.builder();
    IntStream.range(0, 150).forEach(pair -> rules.together(pair, pair + 210));
    Assignment found =
        Divpart.assign(Goals.builder().by(columns).build(), 600, rules.build(), Options.defaults());
    // A pair and three others: 25 / 7 effective labels, of 15.
    assertEquals("5/21", found.retentionExact().orElseThrow().toString());
    assertTrue(found.optimal());
  }
}
