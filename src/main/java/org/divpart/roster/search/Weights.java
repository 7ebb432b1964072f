package org.divpart.roster.search;

import java.util.Arrays;

/**
 * A weight for each demand. It starts at 1, rises while the demand is unmet, and fades to a floor.
 */
final class Weights {
  private static final double FLOOR = 0.6;

  /** Beyond this many, demands share their weights, which then stay in the processor's cache. */
  private static final int MOST_KEPT = 1 << 18;

  /** Below this, the floats would lose their digits. */
  private static final double LEAST_SCALE = 1e-4;

  /** A weight is the floor plus its excess times the scale, so that fading all is one product. */
  private final float[] excesses;

  private double scale;

  Weights(long demands) {
    excesses =
        new float[2 * Integer.highestOneBit((int) Math.max(1, Math.min(demands, MOST_KEPT - 1)))];
    reset();
  }

  void reset() {
    Arrays.fill(excesses, (float) (1 - FLOOR));
    scale = 1;
  }

  double of(int demand) {
    return FLOOR + scale * excesses[demand & excesses.length - 1];
  }

  void raise(int demand, double rise) {
    excesses[demand & excesses.length - 1] += (float) (rise / scale);
  }

  /** Takes this share of what each weight has above the floor. */
  void fade(double share) {
    scale *= 1 - share;
    if (scale < LEAST_SCALE) {
      for (int demand = 0; demand < excesses.length; demand++) {
        excesses[demand] *= (float) scale;
      }
      scale = 1;
    }
  }
}
