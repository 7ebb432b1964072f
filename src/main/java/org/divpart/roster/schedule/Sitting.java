package org.divpart.roster.schedule;

import java.util.Arrays;
import org.divpart.support.Buckets;

/** One round of one section, as {@link Rematching} sees it: units of points, in groups. */
public final class Sitting {
  /** Says which swaps keep the rules and the earlier goals. */
  public interface Referee {
    Referee NONE = new Referee() {};

    default boolean allows(int unit, int other) {
      return true;
    }

    /** Hears of a swap that it has allowed. */
    default void swapped(int unit, int other) {}
  }

  final int[][] pointsOf;
  final int[] groupOf;
  final Referee referee;

  /** By group: its points, in no order. */
  final int[][] points;

  /** Takes over the array of groups. */
  public Sitting(int[][] pointsOfUnit, int[] groupOfUnit, int groups, Referee referee) {
    pointsOf = pointsOfUnit;
    groupOf = groupOfUnit;
    this.referee = referee;
    Buckets units = Buckets.of(groupOf.length, groups, unit -> groupOf[unit]);
    points = new int[groups][];
    Arrays.setAll(
        points,
        group ->
            Arrays.stream(units.all(group))
                .flatMap(unit -> Arrays.stream(pointsOf[unit]))
                .toArray());
  }

  /** Two units of one size, in different groups, trade places. */
  void swap(int unit, int other) {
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
