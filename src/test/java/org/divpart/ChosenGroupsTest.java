package org.divpart;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Which groups close, and which section a named group takes, are part of the search. */
class ChosenGroupsTest {
  private static final Attribute THREE_SECTIONS =
      Attribute.of("section", List.of("A", "A", "B", "B", "C", "C"));

  private static Options closable(int least, int most) {
    return Options.defaults().withSizes(Sizes.between(least, most).mayClose());
  }

  /** The leads are the rows 0, {@code every}, twice that, and so on. */
  private static Rules aLeadInEach(int leads, int every) {
    return Rules.builder()
        .atLeast("lead", IntStream.range(0, leads).map(lead -> lead * every).toArray(), 1)
        .build();
  }

  private static Goals randomChoices(int members, int groups) {
    Random random = new Random(4);
    int[][] choices = new int[3][members];
    for (int member = 0; member < members; member++) {
      int[] own = random.ints(0, groups).distinct().limit(3).toArray();
      for (int rank = 0; rank < 3; rank++) {
        choices[rank][member] = own[rank];
      }
    }
    return Goals.builder().choices(choices).build();
  }

  private static void assertOpenGroupsHaveALead(
      Assignment found, int leads, int every, int least, int most) {
    assertTrue(
        Arrays.stream(found.sizes()).allMatch(size -> size == 0 || least <= size && size <= most));
    assertEquals(
        Arrays.stream(found.sizes()).filter(size -> size > 0).count(),
        IntStream.range(0, leads).map(lead -> found.groupOf(lead * every)).distinct().count());
  }

  @Test
  void namedGroupsGoToTheSectionsThatChooseThem() {
    Goals goals = Goals.builder().choices(new int[] {1, 1, 2, 0, 1, 2}).build();
    Assignment found =
        Divpart.assign(
            goals, 3, Rules.builder().within(THREE_SECTIONS).build(), Options.defaults());
    assertArrayEquals(new int[] {1, 1, 0, 0, 2, 2}, found.groups());
    assertArrayEquals(new int[] {4, 2}, found.choiceCounts());
    assertTrue(found.optimal());
  }

  @Test
  void namedGroupsWithinSectionsMayHaveRangesAndClose() {
    Goals goals = Goals.builder().choices(new int[] {3, 3, 3, 0, 1, 1}).build();
    Sizes sizes = Sizes.ranges(new long[] {2, 1, 3, 2}, new long[] {4, 2, 5, 6}).mayClose();
    Assignment found =
        Divpart.assign(
            goals,
            4,
            Rules.builder().within(THREE_SECTIONS).build(),
            Options.defaults().withSizes(sizes));
    assertArrayEquals(new int[] {3, 3, 0, 0, 1, 1}, found.groups());
    assertTrue(found.optimal());
  }

  @Test
  void aGroupClosesSoThatEveryoneHasAFriend() {
    Goals.Builder goals = Goals.builder().members(6);
    IntStream.range(0, 6).forEach(row -> goals.friends(row, row / 3 * 3 + (row + 1) % 3));
    Assignment found = Divpart.assign(goals.build(), 3, Rules.none(), closable(2, 6));
    assertArrayEquals(new int[0], found.withoutFriend());
    assertTrue(found.optimal());
  }

  @Test
  void aGroupClosesWhereThereAreTooFewLeads() {
    Assignment found =
        Divpart.assign(Goals.builder().members(20).build(), 10, aLeadInEach(9, 2), closable(2, 3));
    assertOpenGroupsHaveALead(found, 9, 2, 2, 3);
  }

  @Test
  void noOneIsLeftWithoutAChoiceAmongManyGroupsThatMayClose() {
    Assignment found = Divpart.assign(randomChoices(300, 60), 60, Rules.none(), closable(8, 15));
    assertEquals(0, found.choiceCounts()[3]);
  }

  @Test
  void hardlyAnyoneInALargeCohortIsLeftWithoutAChoice() {
    Assignment found = Divpart.assign(randomChoices(1200, 240), 240, Rules.none(), closable(8, 15));
    assertTrue(found.choiceCounts()[3] <= 3, () -> found.choiceCounts()[3] + " have none");
  }

  @Test
  void aLargeCohortFindsWhichGroupsToClose() {
    Assignment found =
        Divpart.assign(randomChoices(1200, 240), 240, aLeadInEach(200, 6), closable(8, 15));
    assertOpenGroupsHaveALead(found, 200, 6, 8, 15);
  }
}
