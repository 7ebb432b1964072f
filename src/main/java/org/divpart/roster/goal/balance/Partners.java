package org.divpart.roster.goal.balance;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.divpart.roster.model.Units;
import org.divpart.roster.search.Sampler;
import org.divpart.support.Buckets;

/** Finds a unit to swap with by its value: each class of units is sorted by each column. */
final class Partners {

  private final int[] classOf;
  private final int[] classStarts;

  private final IntFunction<int[]> rising;

  /**
   * By column, once it is wanted: the units, class after class and rising within each; and each
   * unit's place there.
   */
  private final int[][] sorted;

  private final int[][] places;

  /** The function gives the units in rising order of a column. */
  Partners(int[] classOf, int columns, IntFunction<int[]> rising) {
    this.classOf = classOf;
    this.rising = rising;
    int classes = Arrays.stream(classOf).max().orElseThrow() + 1;
    classStarts = Buckets.of(classOf.length, classes, unit -> classOf[unit]).starts();
    sorted = new int[columns][0];
    places = new int[columns][0];
  }

  private void sort(int column) {
    sorted[column] = Buckets.sorted(rising.apply(column), classes(), unit -> classOf[unit]);
    places[column] = new int[classOf.length];
    for (int place = 0; place < classOf.length; place++) {
      places[column][sorted[column][place]] = place;
    }
  }

  /** The units from the least score to the greatest. */
  static int[] rising(Units units, IntToDoubleFunction scoreOfKind) {
    long[] keys = new long[units.count()];
    // A float's digits are plenty for choosing partners, and leave room for the unit in one key.
    for (int unit = 0; unit < keys.length; unit++) {
      int bits = Float.floatToIntBits((float) scoreOfKind.applyAsDouble(units.kindOf(unit)));
      keys[unit] = (long) (bits < 0 ? bits ^ Integer.MAX_VALUE : bits) << Integer.SIZE | unit;
    }
    Arrays.sort(keys);
    return Arrays.stream(keys).mapToInt(key -> (int) key).toArray();
  }

  int classes() {
    return classStarts.length - 1;
  }

  /** A unit of the same class that is lower, or higher, in a column; near ones are likelier. */
  int beside(int unit, int column, boolean lower, Sampler random) {
    if (places[column].length == 0) {
      sort(column);
    }
    int place = places[column][unit];
    int room =
        lower ? place - classStarts[classOf[unit]] : classStarts[classOf[unit] + 1] - 1 - place;
    if (room == 0) {
      return Sampler.NONE;
    }
    int distance = 1 + random.below(1 + random.below(room));
    return sorted[column][lower ? place - distance : place + distance];
  }
}
