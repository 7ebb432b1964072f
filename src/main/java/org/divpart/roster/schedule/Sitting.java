package org.divpart.roster.schedule;

import java.util.Arrays;
import org.divpart.roster.search.GuardedSwaps;
import org.divpart.support.Buckets;
import org.jspecify.annotations.Nullable;

/** One round of one section, as {@link Rematching} sees it: units of points, in groups. */
public final class Sitting {
  final int[][] pointsOf;
  final int[] groupOf;

  /** What keeps the swaps to the rules and the earlier goals; null if there are none. */
  private final @Nullable GuardedSwaps guard;

  /** By group: its points, in no order. */
  final int[][] points;

  /** Takes over the array of groups. */
  public Sitting(
      int[][] pointsOfUnit, int[] groupOfUnit, int groups, @Nullable GuardedSwaps guard) {
    pointsOf = pointsOfUnit;
    groupOf = groupOfUnit;
    this.guard = guard;
    Buckets units = Buckets.of(groupOf.length, groups, unit -> groupOf[unit]);
    points = new int[groups][];
    Arrays.setAll(
        points,
        group ->
            Arrays.stream(units.all(group))
                .flatMap(unit -> Arrays.stream(pointsOf[unit]))
                .toArray());
  }

  boolean allows(int unit, int other) {
    return guard == null || guard.allows(unit, other);
  }

  /** Two units of one size, in different groups, make a swap that is allowed. */
  void swap(int unit, int other) {
    if (guard != null) {
      guard.swap(unit, other);
    }
    replace(points[groupOf[unit]], pointsOf[unit], pointsOf[other]);
    replace(points[groupOf[other]], pointsOf[other], pointsOf[unit]);
    int home = groupOf[unit];
    groupOf[unit] = groupOf[other];
    groupOf[other] = home;
  }

  private static void replace(int[] group, int[] leaving, int[] coming) {
    for (int place = 0; place < group.length; place++) {
      for (int each = 0; each < leaving.length; each++) {
        if (group[place] == leaving[each]) {
          group[place] = coming[each];
          break;
        }
      }
    }
  }
}
