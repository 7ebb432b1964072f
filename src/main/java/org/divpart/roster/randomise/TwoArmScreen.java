package org.divpart.roster.randomise;

import java.util.Arrays;
import org.divpart.support.Memory;
import org.divpart.support.SplitMix;
import org.divpart.support.Tolerances;

/**
 * Draws two arms as bits, and rules most out in a few dozen steps. A table has the sums of every
 * subset of each eight units, rounded and packed four columns to a long. The screen never refuses a
 * draw that is acceptable, and those that it passes are judged exactly.
 */
final class TwoArmScreen {
  private static final int LANES = 4;
  private static final int LANE_BITS = Long.SIZE / LANES;
  private static final int SUBSETS = 1 << Byte.SIZE;

  /** After so many longs of columns, next to nothing is left to rule out. */
  private static final int MOST_STAGES = 2;

  /**
   * The sums of acceptable draws are scaled to this length, which leaves half a lane for rounding.
   */
  private static final double RADIUS = 1 << LANE_BITS - 2;

  /** Each table adds a rounding error of up to a half. */
  private static final int MOST_UNITS = (int) (Byte.SIZE * RADIUS * 2 - Byte.SIZE * SUBSETS);

  private final Space space;

  /** A bit for each unit, set if it is in the second arm. */
  private final long[] bits;

  /** By stage, and by byte and its value. */
  private final long[][] tables;

  private final long[] settled;
  private final int slack;

  static boolean suits(Space space, double threshold) {
    return space.arms == 2
        && !space.hasRules()
        && space.columns > 0
        && space.units() <= MOST_UNITS
        && threshold > Tolerances.EQUAL_SUMS
        && Double.isFinite(threshold);
  }

  TwoArmScreen(Space space, double threshold) {
    this.space = space;
    int bytes = (space.units() + Byte.SIZE - 1) / Byte.SIZE;
    bits = new long[space.units() / Long.SIZE + 1];
    slack = bytes / 2 + 2;
    // The imbalance is the squared sum times 1/a + 1/b, which is at least 4/(a + b).
    double scale = RADIUS / Math.sqrt(threshold * space.members() / 4);
    int stages = Math.min(MOST_STAGES, (space.columns + LANES - 1) / LANES);
    tables =
        new long[stages]
            [Memory.requireArray((long) bytes * SUBSETS, stages * Long.BYTES, "the draws")];
    settled = new long[stages];
    double[] subsets = new double[SUBSETS];
    for (int column = 0; column < Math.min(space.columns, LANES * stages); column++) {
      int shift = column % LANES * LANE_BITS;
      settled[column / LANES] +=
          nearest(scale * space.settledSums[space.columns + column]) << shift;
      for (int each = 0; each < bytes; each++) {
        for (int subset = 1; subset < SUBSETS; subset++) {
          int unit = each * Byte.SIZE + Integer.numberOfTrailingZeros(subset);
          subsets[subset] =
              subsets[subset & subset - 1]
                  + (unit < space.units() ? scale * space.sums[unit * space.columns + column] : 0);
          tables[column / LANES][each * SUBSETS + subset] += nearest(subsets[subset]) << shift;
        }
      }
    }
  }

  private static long nearest(double value) {
    return (long) Math.floor(value + 0.5);
  }

  /**
   * Draws with these counts by stratum and arm; if the draw may be acceptable, it fills the
   * assignment in.
   */
  boolean draw(int[][] counts, SplitMix random, int[] assignment) {
    for (int word = 0; word < bits.length; word++) {
      bits[word] = random.next();
    }
    for (int stratum = 0; stratum < counts.length; stratum++) {
      correct(space.starts[stratum], space.starts[stratum + 1], counts[stratum][1], random);
    }
    long squares = 0;
    for (int stage = 0; stage < tables.length; stage++) {
      squares += leastSquares(sum(tables[stage]) + settled[stage]);
      if (squares > RADIUS * RADIUS) {
        return false;
      }
    }
    Arrays.setAll(assignment, unit -> (int) (bits[unit / Long.SIZE] >>> unit & 1));
    return true;
  }

  /**
   * Flips random bits until so many are set. No unit is favoured, so every such subset is as
   * likely.
   */
  private void correct(int from, int to, int wanted, SplitMix random) {
    int surplus = -wanted;
    for (int word = from / Long.SIZE; word * Long.SIZE < to; word++) {
      long mask =
          (word == from / Long.SIZE ? -1L << from : -1L)
              & (word == to / Long.SIZE ? (1L << to) - 1 : -1L);
      surplus += Long.bitCount(bits[word] & mask);
    }
    long tooMany = surplus > 0 ? 1 : 0;
    int width = Integer.SIZE - Integer.numberOfLeadingZeros(to - from);
    for (int left = Math.abs(surplus); left > 0; ) {
      long chance = random.next();
      for (int used = width; used <= Long.SIZE && left > 0; used += width, chance >>>= width) {
        int offset = (int) chance & (1 << width) - 1;
        int inside = offset - (to - from) >>> Integer.SIZE - 1; // 1 or 0, without a branch
        int unit = from + (offset & -inside);
        long flips = (bits[unit >>> 6] >>> unit ^ ~tooMany) & inside;
        bits[unit >>> 6] ^= flips << unit;
        left -= (int) flips;
      }
    }
  }

  private long sum(long[] table) {
    long sum = 0;
    int start = 0;
    for (long word : bits) {
      int end = Math.min(table.length, start + Long.BYTES * SUBSETS);
      for (long rest = word; start < end; start += SUBSETS, rest >>>= Byte.SIZE) {
        sum += table[start + ((int) rest & SUBSETS - 1)];
      }
    }
    return sum;
  }

  /**
   * A lane that overflows belongs to a draw that is not acceptable, so what it reads as does no
   * harm.
   */
  private long leastSquares(long lanes) {
    long squares = 0;
    long rest = lanes;
    for (int lane = 0; lane < LANES; lane++) {
      int value = (short) rest;
      rest = rest - value >> LANE_BITS;
      long least = Math.max(0, Math.abs(value) - slack);
      squares += least * least;
    }
    return squares;
  }
}
