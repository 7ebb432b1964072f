package org.divpart;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Locked groups beside sizes. The oracle has them beside every other option. */
class LocksTest {
  private static Attribute cycling(String name, int members, int period, int stride) {
    return Attribute.of(
        name, IntStream.range(0, members).mapToObj(row -> row / stride % period).toList());
  }

  private static Rules.Builder lockingTheFirst(int members) {
    Rules.Builder rules = Rules.builder().lockedGroup(0);
    IntStream.range(0, members).forEach(member -> rules.locked(member, 0));
    return rules;
  }

  private static Assignment assign(int members, int groups, Rules.Builder rules, Options options) {
    Goals goals = Goals.builder().by(cycling("kind", members, 3, 1)).build();
    return Divpart.assign(goals, groups, rules.build(), options);
  }

  @ParameterizedTest
  @CsvSource({"2, 4, 5", "4, 4, 4", "5, 3, 4", "10, 3, 3"})
  void theOtherGroupsAreEven(int locked, int least, int most) {
    int[] sizes = assign(28, 7, lockingTheFirst(locked), Options.defaults()).sizes();
    assertEquals(locked, sizes[0]);
    Arrays.sort(sizes, 1, 7);
    assertArrayEquals(new int[] {least, most}, new int[] {sizes[1], sizes[6]});
  }

  @ParameterizedTest
  @CsvSource({"2", "3", "4", "5", "7"})
  void aLockedGroupKeepsItsSizeInASection(int locked) {
    Rules.Builder rules = lockingTheFirst(locked).within(cycling("section", 120, 3, 40));
    assertEquals(locked, assign(120, 30, rules, Options.defaults()).sizes()[0]);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2 | group 0 locked with only member 0 and member 1, but the sizes give it at least 3
          6 | locks put member 0, member 1, member 2, member 3, member 4 and member 5 in group 0, which may have at most 5 members
          """)
  void sizesThatWereAskedForNeverGiveWay(int locked, String reason) {
    Options range = Options.defaults().withSizes(Sizes.between(3, 5));
    assertEquals(
        "the rules are impossible: " + reason,
        assertThrows(InfeasibleException.class, () -> assign(12, 3, lockingTheFirst(locked), range))
            .getMessage());
  }

  @Test
  void lockedGroupsMustLeaveRoomForTheRest() {
    Rules.Builder rules = lockingTheFirst(3).lockedGroup(1).locked(3, 1).locked(4, 1).locked(5, 1);
    Options range = Options.defaults().withSizes(Sizes.between(3, 5));
    String message =
        assertThrows(InfeasibleException.class, () -> assign(12, 3, rules, range)).getMessage();
    assertTrue(message.endsWith("which leaves too little room for the rest"), message);
  }

  @Test
  void aLockedGroupNeedsMembers() {
    assertEquals(
        "locked_groups has group 1, but no one is pinned or locked there",
        assertThrows(IllegalArgumentException.class, () -> Rules.builder().lockedGroup(1).build())
            .getMessage());
  }
}
