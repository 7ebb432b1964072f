package org.divpart.roster.goal.balance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.divpart.roster.model.Grouping;
import org.divpart.support.Buckets;
import org.divpart.support.Effort;
import org.divpart.support.SplitMix;

/**
 * The units in layers, each of one class and for as many different groups. A class's layers are
 * shells around its densest part: the last ones hold units that are near each other, and so can
 * make the finest corrections.
 */
final class Layers {
  /** The densest part is sought among so many units, as the mean of the share nearest to it. */
  private static final int MOST_SAMPLED = 2_000;

  private static final double NEAREST_SHARE = 0.08;
  private static final int SHIFTS = 5;

  /** Smaller groups do better to end with the most central units, and so to keep the mean. */
  private static final int LEAST_SIZE_TO_SHIFT = 8;

  /**
   * The units of a layer are a stretch of {@link #order}, and their groups that of {@link #places}.
   */
  record Layer(int start, int end, float distance) {}

  /** The units class by class, from the furthest out. */
  final int[] order;

  final int[] places;

  /** From the furthest out. */
  final List<Layer> all = new ArrayList<>();

  private final Grouping grouping;
  private final UnitScores scores;
  private final SplitMix random;
  private final int[] openPlaces;

  /** If time runs out it is incomplete. */
  Layers(Grouping grouping, UnitScores scores, int[] classOf, SplitMix random, Effort effort) {
    this.grouping = grouping;
    this.scores = scores;
    this.random = random;
    int classes = Arrays.stream(classOf).max().orElseThrow() + 1;
    Buckets byClass = Buckets.of(classOf.length, classes, unit -> classOf[unit]);
    order = byClass.items();
    places = new int[order.length];
    openPlaces = new int[grouping.groups()];
    for (int each = 0; each < classes && !effort.mustStop(); each++) {
      addClass(byClass.starts()[each], byClass.starts()[each + 1]);
    }
    all.sort(Comparator.comparingDouble(layer -> -layer.distance));
  }

  /** Every group with a place for the class is in its last layer. */
  private void addClass(int from, int to) {
    int[] groups = new int[Math.min(to - from, openPlaces.length)];
    int open = 0;
    for (int place = from; place < to; place++) {
      int group = grouping.groupOf(order[place]);
      if (openPlaces[group]++ == 0) {
        groups[open++] = group;
      }
    }
    float[] centre = centre(from, to);
    sortFromTheFurthest(order, from, to, centre);
    for (int end = to; open > 0; ) {
      int start = end - open;
      all.add(new Layer(start, end, distance(order[start], centre)));
      System.arraycopy(groups, 0, places, start, open);
      int kept = 0;
      for (int i = 0; i < open; i++) {
        groups[kept] = groups[i];
        kept += --openPlaces[groups[i]] > 0 ? 1 : 0;
      }
      open = kept;
      end = start;
    }
  }

  /** Mean shift: from the mean of a sample, again and again to that of its nearest units. */
  private float[] centre(int from, int to) {
    int[] sample = new int[Math.min(MOST_SAMPLED, to - from)];
    Arrays.setAll(
        sample, place -> order[from + (int) ((long) place * (to - from) / sample.length)]);
    float[] centre = mean(sample, 0, sample.length);
    int nearest = (int) (NEAREST_SHARE * sample.length);
    boolean shifts = nearest > 1 && to - from >= (long) LEAST_SIZE_TO_SHIFT * grouping.groups();
    for (int shift = 0; shift < SHIFTS && shifts; shift++) {
      sortFromTheFurthest(sample, 0, sample.length, centre);
      centre = mean(sample, sample.length - nearest, sample.length);
    }
    return centre;
  }

  /** The mean scores of a stretch of units. */
  float[] mean(int[] units, int from, int to) {
    double[] total = new double[scores.columns];
    for (int place = from; place < to; place++) {
      int start = grouping.units().kindOf(units[place]) * total.length;
      for (int column = 0; column < total.length; column++) {
        total[column] += scores.sums[start + column];
      }
    }
    float[] mean = new float[total.length];
    for (int column = 0; column < total.length; column++) {
      mean[column] = (float) (total[column] / (to - from));
    }
    return mean;
  }

  private float distance(int unit, float[] centre) {
    int start = grouping.units().kindOf(unit) * centre.length;
    float distance = 0;
    for (int column = 0; column < centre.length; column++) {
      float part = scores.sums[start + column] - centre[column];
      distance += part * part;
    }
    return distance;
  }

  /** A key is a distance's bits, which rise as it does, and then a place in a random order. */
  private void sortFromTheFurthest(int[] units, int from, int to, float[] centre) {
    int[] given = Arrays.copyOfRange(units, from, to);
    int[] lots = random.permutation(given.length);
    int[] byLot = new int[given.length];
    long[] keys = new long[given.length];
    for (int place = 0; place < keys.length; place++) {
      byLot[lots[place]] = given[place];
      keys[place] =
          (long) -Float.floatToIntBits(distance(given[place], centre)) << Integer.SIZE
              | lots[place];
    }
    Arrays.sort(keys);
    for (int place = 0; place < keys.length; place++) {
      units[from + place] = byLot[(int) keys[place]];
    }
  }
}
