package org.divpart.roster.schedule;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Rounds without a repeat that follow from a formula. A design gives each point's group in each
 * round. The points lie in columns with one for each group: the first column is points 0 to g − 1.
 */
public final class Constructions {
  private Constructions() {}

  /** As many rounds as it knows for g groups of this size, up to those that are wanted. */
  public static List<int[]> of(int groups, int size, int wanted) {
    if (size == 2) {
      return roundRobin(groups, wanted);
    }
    List<int[]> rounds = new ArrayList<>(transversal(groups, size, wanted));
    if (rounds.size() < wanted && size > 1 && groups % size == 0) {
      // Points of one column have not met yet, so each column is a smaller problem of its own.
      for (int[] inside : of(groups / size, size, wanted - rounds.size())) {
        rounds.add(
            IntStream.range(0, groups * size)
                .map(point -> point / groups * (groups / size) + inside[point % groups])
                .toArray());
      }
    }
    return rounds;
  }

  /** The circle method: one point stays, and the others turn around it. */
  private static List<int[]> roundRobin(int pairs, int wanted) {
    int circle = 2 * pairs - 1;
    List<int[]> rounds = new ArrayList<>();
    for (int turn = 0; turn < Math.min(circle, wanted); turn++) {
      int[] round = new int[circle + 1];
      for (int pair = 1; pair < pairs; pair++) {
        round[(turn + pair) % circle] = pair;
        round[(turn + circle - pair) % circle] = pair;
      }
      rounds.add(round);
    }
    return rounds;
  }

  /**
   * In the round of slope r, point x of column c joins group x + c·r. Two points meet twice only if
   * a difference of columns times one of slopes is 0, which in a field it never is.
   */
  private static List<int[]> transversal(int groups, int size, int wanted) {
    FiniteRing ring = new FiniteRing(groups);
    // Column 0 would stay in its groups, so it comes last.
    int[] columns = IntStream.rangeClosed(1, size).map(column -> column % groups).toArray();
    List<int[]> shifts = new ArrayList<>();
    for (int slope = 0; slope < groups && shifts.size() < wanted; slope++) {
      int own = slope;
      int[] shift = Arrays.stream(columns).map(column -> ring.times(column, own)).toArray();
      if (shifts.stream()
          .allMatch(
              earlier ->
                  IntStream.range(0, size)
                          .map(column -> ring.plus(shift[column], ring.negated(earlier[column])))
                          .distinct()
                          .count()
                      == size)) {
        shifts.add(shift);
      }
    }
    return shifts.stream()
        .map(
            shift ->
                IntStream.range(0, groups * size)
                    .map(point -> ring.plus(point % groups, shift[point / groups]))
                    .toArray())
        .toList();
  }
}
