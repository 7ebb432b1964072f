package org.divpart.roster.goal.balance;

import java.util.Arrays;
import org.divpart.roster.model.Features;
import org.divpart.roster.model.Units;
import org.divpart.support.Buckets;
import org.divpart.support.Effort;
import org.divpart.support.LongIntMap;
import org.divpart.support.SplitMix;

/** Finds a unit to swap with by its value: each class of units is sorted by each column. */
final class Partners {
  static final int NONE = -1;

  private final int[] classOf;
  private final int[] classStarts;

  /**
   * By column: the units, class after class and rising within each; and each unit's place there.
   */
  private final int[][] sorted;

  private final int[][] places;

  Partners(int[][] risingByColumn, int[] classOf) {
    this.classOf = classOf;
    int classes = Arrays.stream(classOf).max().orElseThrow() + 1;
    classStarts = Buckets.of(classOf.length, classes, unit -> classOf[unit]).starts();
    sorted = new int[risingByColumn.length][];
    places = new int[sorted.length][classOf.length];
    for (int column = 0; column < sorted.length; column++) {
      sorted[column] = Buckets.sorted(risingByColumn[column], classes, unit -> classOf[unit]);
      for (int place = 0; place < classOf.length; place++) {
        places[column][sorted[column][place]] = place;
      }
    }
  }

  /**
   * By column, the units from the least sum of scores to the greatest; in any order once time is
   * up.
   */
  static int[][] rising(RunningSums sums, Effort effort) {
    Units units = sums.grouping.units();
    int[][] rising = new int[sums.columns()][];
    long[] keys = new long[units.count()];
    for (int column = 0; column < rising.length; column++) {
      // A float's digits are plenty for choosing partners, and leave room for the unit in one key.
      for (int unit = 0; unit < keys.length; unit++) {
        int bits = Float.floatToIntBits((float) sums.ofKinds.sum(units.kindOf(unit), column));
        keys[unit] = (long) (bits < 0 ? bits ^ Integer.MAX_VALUE : bits) << Integer.SIZE | unit;
      }
      if (!effort.mustStop()) {
        Arrays.sort(keys);
      }
      rising[column] = Arrays.stream(keys).mapToInt(key -> (int) key).toArray();
    }
    return rising;
  }

  /** Numbers the classes of units that nothing but their numbers tells apart. */
  static int[] likeClasses(Units units, int numbersFeature) {
    Features features = units.features();
    LongIntMap classes = new LongIntMap();
    int[] classOf = new int[units.count()];
    for (int unit = 0, found = 0; unit < classOf.length; unit++) {
      int kind = units.kindOf(unit);
      long signature = SplitMix.scramble((long) units.pin(kind) << Integer.SIZE | units.size(kind));
      for (int entry = features.start(kind); entry < features.end(kind); entry++) {
        if (features.feature(entry) != numbersFeature) {
          long label = (long) features.feature(entry) << Integer.SIZE | features.label(entry);
          signature =
              SplitMix.scramble(SplitMix.scramble(signature + label) + features.count(entry));
        }
      }
      if (classes.get(signature) == 0) {
        classes.put(signature, ++found);
      }
      classOf[unit] = classes.get(signature) - 1;
    }
    return classOf;
  }

  int classes() {
    return classStarts.length - 1;
  }

  boolean areAlike(int unit, int other) {
    return classOf[unit] == classOf[other];
  }

  /** A unit of the same class that is lower, or higher, in a column; near ones are likelier. */
  int beside(int unit, int column, boolean lower, SplitMix random) {
    int place = places[column][unit];
    int room =
        lower ? place - classStarts[classOf[unit]] : classStarts[classOf[unit] + 1] - 1 - place;
    if (room == 0) {
      return NONE;
    }
    int distance = 1 + random.below(1 + random.below(room));
    return sorted[column][lower ? place - distance : place + distance];
  }
}
