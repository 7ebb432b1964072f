package org.divpart.solver.twoway;

import java.util.Arrays;
import org.divpart.solver.model.Work;
import org.divpart.support.Effort;
import org.divpart.support.Tolerances;

/**
 * For two parts near a base split: the least that the types from some point on must add to w·(the
 * first part's Σx²) + (1 − w)·(the second's), by the members that they still owe the first part,
 * for several weights w. Only <em>shifts</em> from the base that fit in the slack are kept.
 */
final class SuffixBounds {
  private static final int WEIGHTS = 9;
  private static final int MAX_ENTRIES = 4_000_000;

  private final long[] first;
  private final long[] second;
  private final double[] weights = new double[WEIGHTS];

  /** By type: the shifts allowed, the cheapest first. */
  private final int[][] shifts;

  private final int[] leastOwed;
  private final double[][] tables;
  private double price;
  private double slack;
  private double margin;

  /** The base must be the split of these sizes that is nearest to the whole's proportions. */
  SuffixBounds(long[] first, long[] second, double firstShare) {
    this.first = first;
    this.second = second;
    shifts = new int[first.length][];
    leastOwed = new int[first.length + 1];
    tables = new double[first.length + 1][];
    // At the middle weight the mix is the squared distance from the proportions. A tilt of w by δ
    // moves the best count of a type by δ·b, so rarer suffixes need wider tilts.
    weights[0] = 1 - firstShare;
    double tilt = 0.4 / (first[0] + second[0]);
    double growth = StrictMath.pow(0.5 / tilt, 1.0 / (WEIGHTS / 2));
    for (int i = 1; i < WEIGHTS; i += 2, tilt *= growth) {
      weights[i] = Math.max(0, weights[0] - tilt);
      weights[i + 1] = Math.min(1, weights[0] + tilt);
    }
  }

  long firstIncrease(int type, int shift) {
    return shift * (2 * first[type] + shift);
  }

  long secondIncrease(int type, int shift) {
    return shift * (shift - 2 * second[type]);
  }

  int[] shifts(int type) {
    return shifts[type];
  }

  /** Whether the base leaves any slack under the caps, which are this far above its sums. */
  boolean hasSlack(long firstRoom, long secondRoom, long members) {
    margin =
        Tolerances.COMPUTED_EDGE
            + Tolerances.SUM_OF_SQUARES
                * (Math.abs(firstRoom) + Math.abs(secondRoom) + (double) members * first.length);
    slack = weights[0] * firstRoom + (1 - weights[0]) * secondRoom + margin;
    return slack >= 0;
  }

  /** Fills the tables; false if they would be too large or the effort ran out. */
  boolean build(Effort effort) {
    if (slack > 1e6) {
      return false;
    }
    // A price per member at which no shift is cheaper than the base.
    double low = Double.NEGATIVE_INFINITY;
    double high = Double.POSITIVE_INFINITY;
    for (int type = 0; type < first.length; type++) {
      low = Math.max(low, -increase(type, -1, 0));
      high = Math.min(high, increase(type, 1, 0));
    }
    price = (low + high) / 2;
    tables[first.length] = new double[WEIGHTS];
    long entries = 0;
    for (int type = first.length - 1; type >= 0; type--) {
      shifts[type] = affordableShifts(type);
      entries += tables[type + 1].length;
      long work = 100 + (long) shifts[type].length * tables[type + 1].length;
      if (entries > MAX_ENTRIES || !effort.spend(Work.tabulateSuffix(work))) {
        return false;
      }
      extend(type);
    }
    return true;
  }

  /** Whether the types from this one on might settle what is owed within both rooms. */
  boolean mayFit(int type, int owed, long firstRoom, long secondRoom) {
    double[] table = tables[type];
    int start = (owed - leastOwed[type]) * WEIGHTS;
    if (start < 0 || start >= table.length) {
      return false;
    }
    for (int w = 0; w < WEIGHTS; w++) {
      if (table[start + w] > secondRoom + weights[w] * (firstRoom - secondRoom) + margin) {
        return false;
      }
    }
    return true;
  }

  private double increase(int type, int shift, int w) {
    return weights[w] * firstIncrease(type, shift) + (1 - weights[w]) * secondIncrease(type, shift);
  }

  private int[] affordableShifts(int type) {
    int[] allowed = new int[2 * (int) Math.sqrt(slack) + 5];
    int count = 1;
    for (int up = 1, down = -1; ; ) {
      double upCost = up <= second[type] ? increase(type, up, 0) - price * up : slack + 1;
      double downCost = -down <= first[type] ? increase(type, down, 0) - price * down : slack + 1;
      if (Math.min(upCost, downCost) > slack) {
        return Arrays.copyOf(allowed, count);
      }
      allowed[count++] = upCost <= downCost ? up++ : down--;
    }
  }

  private void extend(int type) {
    int leastShift = 0;
    for (int shift : shifts[type]) {
      leastShift = Math.min(leastShift, shift);
    }
    double[] later = tables[type + 1];
    double[] table = new double[later.length + (shifts[type].length - 1) * WEIGHTS];
    Arrays.fill(table, Double.POSITIVE_INFINITY);
    for (int shift : shifts[type]) {
      int offset = (shift - leastShift) * WEIGHTS;
      for (int w = 0; w < WEIGHTS; w++) {
        double increase = increase(type, shift, w);
        for (int at = w; at < later.length; at += WEIGHTS) {
          if (later[at] + increase < table[offset + at]) {
            table[offset + at] = later[at] + increase;
          }
        }
      }
    }
    int base = leastOwed[type + 1] + leastShift;
    int from = 0;
    int to = table.length / WEIGHTS - 1;
    while (table[from * WEIGHTS] - price * (base + from) > slack) {
      from++;
    }
    while (table[to * WEIGHTS] - price * (base + to) > slack) {
      to--;
    }
    leastOwed[type] = base + from;
    tables[type] = Arrays.copyOfRange(table, from * WEIGHTS, (to + 1) * WEIGHTS);
  }
}
