package org.divpart.roster.goal.balance;

import java.util.Arrays;
import org.divpart.roster.model.RosterWork;
import org.divpart.support.Effort;
import org.divpart.support.LinearAssignment;

/**
 * Some groups that are each to take one of as many units, so that the sum of the squared distances
 * of their centroids from the whole's is least.
 *
 * <p>Most of the time goes on the dot product of every unit with every group. A native image has no
 * vector instructions, so four units' scores are rounded and packed into one long, which a single
 * multiplication then serves.
 */
final class Batch {
  private static final int LANES = 4;
  private static final int LANE_BITS = Long.SIZE / LANES;

  /** Vectors are scaled to this length, whose square fits a lane. */
  private static final float PACKED_LENGTH = 170;

  /** With fewer columns or groups, packing saves nothing. */
  private static final int LEAST_TO_PACK = 12;

  private final int columns;

  /** By place: the unit's scores, and the sums that the group has without it. */
  final float[][] given;

  final float[][] held;
  private final double[] weights;
  private final double[][] costs;
  private final float[] squaredLengths;
  private final long[][] packedGiven;
  private final long[][] roundedHeld;
  private final float[] givenScales;
  private final float[] heldScales;
  private int count;

  Batch(int capacity, int columns) {
    this.columns = columns;
    int padded = capacity + LANES;
    given = new float[capacity][columns];
    held = new float[capacity][columns];
    weights = new double[capacity];
    costs = new double[padded][padded];
    squaredLengths = new float[padded];
    packedGiven = new long[padded / LANES][columns];
    roundedHeld = new long[padded][columns];
    givenScales = new float[padded];
    heldScales = new float[padded];
  }

  /** Returns the next place, whose scores and sums the caller fills in. */
  int add(int groupSize) {
    weights[count] = 1 / ((double) groupSize * groupSize);
    return count++;
  }

  int size() {
    return count;
  }

  void clear() {
    count = 0;
  }

  /** What a group's squared distance is with a unit, less what it is with none. */
  double cost(int place, int unit) {
    return weights[place] * (squaredLengths[unit] + 2 * dot(held[place], given[unit]));
  }

  /** Its rows are the groups and its columns the units, both by place. */
  LinearAssignment solve(Effort effort) {
    for (int unit = 0; unit < count; unit++) {
      squaredLengths[unit] = dot(given[unit], given[unit]);
    }
    boolean packs = Math.min(count, columns) >= LEAST_TO_PACK;
    if (packs) {
      pricePacked();
    } else {
      for (int place = 0; place < count; place++) {
        for (int unit = 0; unit < count; unit++) {
          costs[place][unit] = cost(place, unit);
        }
      }
    }
    LinearAssignment best = new LinearAssignment(costs, count);
    effort.spend(RosterWork.assignBatch(count, columns, packs, best.cellsRead()));
    return best;
  }

  private float dot(float[] one, float[] other) {
    return UnitScores.dot(one, 0, other, 0, columns);
  }

  private void pricePacked() {
    for (int place = 0; place < count; place++) {
      if (place % LANES == 0) {
        Arrays.fill(packedGiven[place / LANES], 0);
      }
      Arrays.fill(roundedHeld[place], 0);
      givenScales[place] = round(given[place], packedGiven[place / LANES], place % LANES);
      heldScales[place] = round(held[place], roundedHeld[place], 0);
    }
    for (int place = 0; place < count; place += LANES) {
      for (int unit = 0; unit < count; unit += LANES) {
        priceSquare(place, unit);
      }
    }
  }

  /** Adds a vector to one lane, and returns what its rounded values must be multiplied by. */
  private float round(float[] vector, long[] packed, int lane) {
    float scale = (float) Math.sqrt(dot(vector, vector)) / PACKED_LENGTH;
    float inverse = scale > Float.MIN_NORMAL ? 1 / scale : 0;
    // A cast rounds towards 0, so the value is made positive first.
    int lift = 2 * (int) PACKED_LENGTH;
    for (int column = 0; column < vector.length; column++) {
      packed[column] +=
          (long) ((int) (vector[column] * inverse + (lift + 0.5f)) - lift) << LANE_BITS * lane;
    }
    return scale;
  }

  /** Prices four units in four groups. */
  private void priceSquare(int place, int unit) {
    long[] packed = packedGiven[unit / LANES];
    long[] first = roundedHeld[place];
    long[] second = roundedHeld[place + 1];
    long[] third = roundedHeld[place + 2];
    long[] fourth = roundedHeld[place + 3];
    long firstDots = 0;
    long secondDots = 0;
    long thirdDots = 0;
    long fourthDots = 0;
    for (int column = 0; column < packed.length; column++) {
      long scores = packed[column];
      firstDots += scores * first[column];
      secondDots += scores * second[column];
      thirdDots += scores * third[column];
      fourthDots += scores * fourth[column];
    }
    unpack(firstDots, place, unit);
    unpack(secondDots, place + 1, unit);
    unpack(thirdDots, place + 2, unit);
    unpack(fourthDots, place + 3, unit);
  }

  private void unpack(long dots, int place, int firstUnit) {
    if (place < count) {
      double[] own = costs[place];
      double weight = weights[place];
      float scale = 2 * heldScales[place];
      long rest = dots;
      for (int unit = firstUnit; unit < firstUnit + LANES; unit++) {
        int dot = (short) rest;
        rest = (rest - dot) >> LANE_BITS;
        own[unit] = weight * (squaredLengths[unit] + scale * givenScales[unit] * dot);
      }
    }
  }
}
