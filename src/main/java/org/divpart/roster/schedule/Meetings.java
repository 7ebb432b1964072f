package org.divpart.roster.schedule;

import java.util.Arrays;
import org.divpart.support.Memory;

/**
 * How often each pair of points meets. A meeting costs as many repeats as came before it. Under a
 * symmetry, all the pairs that it maps to each other share one count.
 */
public final class Meetings {
  private final int points;

  /** By ordered pair, the place of its count; empty without a symmetry. */
  private final int[] placeOf;

  private final short[] counts;

  /** No one has met. */
  public Meetings(int points) {
    this(
        points,
        new int[0],
        new short[Memory.requireArray((long) points * points, Short.BYTES, "the meetings")]);
  }

  Meetings(int points, int[] placeOf, short[] counts) {
    this.points = points;
    this.placeOf = placeOf;
    this.counts = counts;
  }

  boolean haveSymmetry() {
    return placeOf.length > 0;
  }

  private int place(int one, int other) {
    return placeOf.length > 0
        ? placeOf[one * points + other]
        : one < other ? one * points + other : other * points + one;
  }

  int count(int one, int other) {
    return counts[place(one, other)];
  }

  /** Lets a group meet, and returns the repeats. With a sign of −1, it takes the meeting back. */
  public long add(int[] group, int sign) {
    // In rising order, a point's pairs lie side by side.
    int[] rising = group.clone();
    Arrays.sort(rising);
    long repeats = 0;
    for (int one = 0; one < rising.length; one++) {
      int row = rising[one] * points;
      for (int other = one + 1; other < rising.length; other++) {
        int place = haveSymmetry() ? placeOf[row + rising[other]] : row + rising[other];
        repeats += counts[place];
        counts[place] += (short) sign;
      }
    }
    return repeats;
  }

  /** The repeats that are added if, beside the rest of a group, one point takes another's place. */
  int replace(int[] group, int skipped, int leaving, int coming) {
    int change = 0;
    for (int point : group) {
      if (point != skipped) {
        change += counts[place(coming, point)]++ - --counts[place(leaving, point)];
      }
    }
    return change;
  }

  /** The same without making the change, and so only without a symmetry. */
  int price(int[] group, int[] leaving, int[] coming) {
    int change = 0;
    for (int point : group) {
      for (int each = 0; each < leaving.length && !isAmong(point, leaving); each++) {
        change += counts[place(coming[each], point)] - counts[place(leaving[each], point)] + 1;
      }
    }
    return change;
  }

  /** Makes the change for units of any size, and returns it. */
  int replace(int[] group, int[] leaving, int[] coming) {
    int change = 0;
    for (int point : group) {
      for (int each = 0; each < leaving.length && !isAmong(point, leaving); each++) {
        change += counts[place(coming[each], point)]++ - --counts[place(leaving[each], point)];
      }
    }
    return change;
  }

  static boolean isAmong(int point, int[] unit) {
    for (int each : unit) {
      if (each == point) {
        return true;
      }
    }
    return false;
  }

  /** The most that any pair has met. */
  public int most() {
    int most = 0;
    for (short count : counts) {
      most = Math.max(most, count);
    }
    return most;
  }
}
