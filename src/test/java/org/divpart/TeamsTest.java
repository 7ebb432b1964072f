package org.divpart;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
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
  void sectionsTradeGroupsBeforeTheRulesAreCalledImpossible() {
    Attribute section = Attribute.of("section", List.of("aaaaaabbbb".split("")));
    Goals goals = Goals.builder().by(cycle("sex", 10, 2)).build();
    Rules rules = Rules.builder().within(section).apart(6, 7).build();
    Assignment free = Divpart.assign(goals, 3, rules, Options.defaults().withSizes(Sizes.free()));
    assertArrayEquals(new int[] {6, 2, 2}, free.sizes());
    assertTrue(free.warnings().get(0).contains("section = b has 2 of the groups"));
    assertTrue(
        assertThrows(
                InfeasibleException.class,
                () -> Divpart.assign(goals, 3, rules, Options.defaults()))
            .proved());
  }

  @Test
  void aScoreOfGroupsThatCrossSectionsKeepsTheirSizes() {
    Attribute section = cycle("section", 3000, 100);
    Goals goals = Goals.builder().by(cycle("sex", 3000, 7)).build();
    // Each section of 30 can be filled by five groups of 4 and two of 5.
    int[] given =
        IntStream.range(0, 3000).map(row -> row < 2000 ? row / 4 : 100 + row / 5).toArray();
    Score score =
        Divpart.score(goals, given, Rules.builder().within(section).build(), Options.defaults());
    assertEquals(List.of("no group across section"), score.given().brokenRules());
    assertEquals(List.of(), score.best().brokenRules());
    assertArrayEquals(score.given().sizes(), score.best().sizes());
  }

  @Test
  void membersWithoutASectionAreNotLeftAloneInSilence() {
    IntFunction<Assignment> withBlanks =
        blanks -> {
          int[] codes = IntStream.range(0, 12).map(row -> row < 12 - blanks ? 0 : -1).toArray();
          Rules rules =
              Rules.builder().within(Attribute.ofCodes("class", codes, List.of("a"))).build();
          return Divpart.assign(
              Goals.builder().by(cycle("sex", 12, 2)).build(), 3, rules, Options.defaults());
        };
    String message =
        assertThrows(IllegalArgumentException.class, () -> withBlanks.apply(1)).getMessage();
    assertTrue(message.startsWith("member 11 has no value in 'class'"), message);
    assertTrue(withBlanks.apply(2).warnings().get(0).startsWith("2 members have no value"));
    assertEquals(List.of(), withBlanks.apply(4).warnings());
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
