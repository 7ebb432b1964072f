package org.divpart.roster.schedule;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Repeats that no schedule avoids. Both bounds are least where the sizes are as even as can be. */
public final class RepeatBounds {
  /**
   * One round of one section.
   *
   * @param rows its members, rising
   * @param sizes the most even sizes that it may have
   */
  public record Attendance(int[] rows, int[] sizes) {}

  private RepeatBounds() {}

  /** There are so many pairs that could ever meet. */
  public static long of(List<Attendance> sittings, long pairs) {
    long meetings =
        sittings.stream()
            .flatMapToInt(each -> Arrays.stream(each.sizes))
            .mapToLong(RepeatBounds::pairsOf)
            .sum();
    return Math.max(pairs == 0 ? 0 : ifSpread(meetings, pairs), ofTwoRounds(sittings));
  }

  /** One round's group is spread over the groups of another, and leaves some pairs together. */
  private static long ofTwoRounds(List<Attendance> sittings) {
    Map<String, List<Attendance>> alike =
        sittings.stream()
            .collect(
                Collectors.groupingBy(
                    each -> Arrays.toString(each.rows) + Arrays.toString(each.sizes)));
    long repeats = 0;
    for (List<Attendance> rounds : alike.values()) {
      int[] sizes = rounds.get(0).sizes;
      repeats +=
          pairsOf(rounds.size())
              * Arrays.stream(sizes).mapToLong(size -> ifSpread(size, sizes.length)).sum();
    }
    return repeats;
  }

  /** The fewest pairs of things that share a place. */
  private static long ifSpread(long things, long places) {
    return places * pairsOf(things / places) + things % places * (things / places);
  }

  public static long pairsOf(long count) {
    return count * (count - 1) / 2;
  }
}
