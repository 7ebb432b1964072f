package org.divpart.roster.goal.meeting;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.divpart.roster.model.MemberSets;
import org.junit.jupiter.api.Test;

class AvailabilityTest {
  private static final int MEMBERS = 12;
  private static final int DAYS = 5;

  /** The days then begin in the middle of a word of bits. */
  private static final int TIMES = 48;

  @Test
  void membersShareTheSlotsInWhichAllAreFree() {
    Random random = new Random(1);
    boolean[][] isFree = new boolean[MEMBERS][DAYS * TIMES];
    for (int row = 0; row < MEMBERS; row++) {
      isFree[row][random.nextInt(DAYS * TIMES)] = true;
      for (int slot = 0; slot < DAYS * TIMES; slot++) {
        // The first members have so few slots that whole words are empty.
        isFree[row][slot] |= random.nextInt(MEMBERS * MEMBERS) < row * row;
      }
    }
    Availability availability =
        Availability.of(
            MEMBERS, IntStream.range(0, DAYS).mapToObj(d -> day(d, isFree)).toList(), Set.of());
    for (int turn = 0; turn < 300; turn++) {
      int[] rows = random.ints(1 + turn % 3, 0, MEMBERS).toArray();
      assertArrayEquals(
          IntStream.range(0, DAYS * TIMES)
              .filter(slot -> Arrays.stream(rows).allMatch(row -> isFree[row][slot]))
              .toArray(),
          availability.sharedBy(rows).toArray(),
          Arrays.toString(rows));
    }
  }

  private static Availability.Day day(int day, boolean[][] isFree) {
    List<int[]> holders =
        IntStream.range(day * TIMES, (day + 1) * TIMES)
            .mapToObj(slot -> IntStream.range(0, MEMBERS).filter(r -> isFree[r][slot]).toArray())
            .toList();
    List<String> times = IntStream.range(0, TIMES).mapToObj(time -> "time " + time).toList();
    return new Availability.Day("day " + day, times, new MemberSets(MEMBERS, holders));
  }
}
