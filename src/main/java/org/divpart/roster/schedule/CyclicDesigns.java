package org.divpart.roster.schedule;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.divpart.support.Effort;
import org.divpart.support.SplitMix;

/**
 * Searches for rounds without a repeat that have a symmetry. The points are orbits of a small
 * abelian group, beside a few that stay fixed. Only some base rounds are sought, and each shift of
 * the group makes another round of each. Tight cases that a plain search never solves are then
 * small.
 */
public final class CyclicDesigns {
  private static final long FIRST_WORK = 3_000_000;
  private static final int MOST_POINTS = 200;

  /** What a pair counts as having met already, if a shift would make it meet again. */
  private static final short FORBIDDEN = 1;

  private final int groups;
  private final int size;

  /** The group is the pairs of remainders by two numbers; it is cyclic if the second is 1. */
  private final int order;

  private final int second;
  private final int fixed;
  private final int baseRounds;
  private final int points;

  private CyclicDesigns(int groups, int size, int order, int second, int fixed, int baseRounds) {
    this.groups = groups;
    this.size = size;
    this.order = order;
    this.second = second;
    this.fixed = fixed;
    this.baseRounds = baseRounds;
    points = groups * size;
  }

  /**
   * Tries every symmetry that could give so many rounds, for ever longer, until the effort ends.
   */
  public static Optional<List<int[]>> find(
      int groups, int size, int rounds, SplitMix random, Effort effort) {
    List<CyclicDesigns> symmetries = new ArrayList<>();
    for (int order = rounds + 1; order > 1 && groups * size <= MOST_POINTS; order--) {
      int baseRounds = (rounds + order - 1) / order;
      for (int second = 1; second * second <= order && baseRounds * order <= rounds + 1; second++) {
        for (int fixed = groups * size % order;
            fixed <= groups && order % (second * second) == 0;
            fixed += order) {
          symmetries.add(new CyclicDesigns(groups, size, order, second, fixed, baseRounds));
        }
      }
    }
    symmetries.removeIf(symmetry -> !symmetry.hasPairsEnough());
    for (long work = FIRST_WORK; !symmetries.isEmpty() && !effort.exhausted(); work += work / 2) {
      for (CyclicDesigns symmetry : symmetries) {
        // More base rounds leave more to search, and seldom succeed.
        Optional<List<int[]>> found =
            effort.quietlyWithin(work / symmetry.baseRounds, () -> symmetry.search(random, effort));
        if (found.isPresent()) {
          return found;
        }
      }
    }
    return Optional.empty();
  }

  private int orbits() {
    return (points - fixed) / order;
  }

  private boolean hasPairsEnough() {
    long inAnOrbit =
        IntStream.range(0, order).filter(shift -> difference(0, shift) != shift).count() / 2;
    long available = orbits() * inAnOrbit + (long) orbits() * (orbits() - 1) / 2 * order;
    return available >= baseRounds * (size - 1L) * (groups * size - 2 * fixed) / 2
        && (fixed == 0 || baseRounds * (size - 1) <= orbits());
  }

  private int difference(int one, int other) {
    return Math.floorMod(one / second - other / second, order / second) * second
        + Math.floorMod(one - other, second);
  }

  private int shifted(int point, int shift) {
    return point >= points - fixed
        ? point
        : point - point % order + difference(point % order, shift);
  }

  /** All the pairs that shifts map to each other share the count of the first of them. */
  private Meetings meetings() {
    int[] placeOf = new int[points * points];
    short[] counts = new short[placeOf.length];
    for (int one = 0; one < points; one++) {
      for (int other = 0; other < points; other++) {
        int own = Math.min(one, other) * points + Math.max(one, other);
        int first = own;
        boolean returns = false;
        for (int shift = 1; shift < order; shift++) {
          int image =
              Math.min(shifted(one, shift), shifted(other, shift)) * points
                  + Math.max(shifted(one, shift), shifted(other, shift));
          first = Math.min(first, image);
          returns |= image == own;
        }
        placeOf[one * points + other] = first;
        counts[first] = returns ? FORBIDDEN : 0;
      }
    }
    return new Meetings(points, placeOf, counts);
  }

  private Optional<List<int[]>> search(SplitMix random, Effort effort) {
    if (!effort.spend(20L * points * points * order)) {
      return Optional.empty();
    }
    int[][] units =
        IntStream.range(0, points).mapToObj(point -> new int[] {point}).toArray(int[][]::new);
    List<Sitting> sittings =
        Stream.generate(
                () -> Arrays.stream(random.permutation(points)).map(seat -> seat / size).toArray())
            .limit(baseRounds)
            .map(start -> new Sitting(units, start, groups, null))
            .toList();
    Rematching search = new Rematching(sittings, meetings(), Turns.none(), random, effort);
    search.run(0, Effort.UNLIMITED);
    if (search.leastRepeats() > 0) {
      return Optional.empty();
    }
    return Optional.of(
        IntStream.range(0, baseRounds * order)
            .mapToObj(
                round ->
                    IntStream.range(0, points)
                        .map(point -> search.groupsIn(round / order)[shifted(point, round % order)])
                        .toArray())
            .toList());
  }
}
