package org.divpart.solver.local;

import org.divpart.index.Assumption;
import org.divpart.index.Diversity;
import org.divpart.index.Measure;
import org.divpart.support.Tolerances;

/** What a group of each size may cost if it is to pass a threshold, remembered for recent sizes. */
public final class Target {
  private static final int CACHED = 64;

  private final Measure measure;
  private final Diversity threshold;
  private final long[] sizes = new long[CACHED];
  private final double[] caps = new double[CACHED];
  private final double[] weights = new double[CACHED];

  public Target(Measure measure, Diversity threshold) {
    this.measure = measure;
    this.threshold = threshold;
  }

  /** The target of being strictly more diverse than a group of this size and cost. */
  public static Target above(Measure measure, long size, double cost) {
    boolean exact = measure.isSimpson() && size < 1L << 26;
    return new Target(
        measure,
        exact
            ? Diversity.exact(size * size, (long) cost + size)
            : Diversity.exact(measure.diversityAt(size, cost) * (1 + Tolerances.NEXT_TARGET)));
  }

  /**
   * How far a group is over its cap, in a unit that adds up across sizes; at most 0 if it passes.
   */
  public double excess(long size, double cost) {
    int slot = slot(size);
    return (cost - caps[slot]) * weights[slot];
  }

  /** What one unit of cost counts for in {@link #excess}. */
  public double weight(long size) {
    return weights[slot(size)];
  }

  private int slot(long size) {
    int slot = (int) size & (CACHED - 1);
    if (sizes[slot] != size) {
      sizes[slot] = size;
      caps[slot] = measure.costCap(size, threshold);
      weights[slot] =
          measure.has(Assumption.QUADRATIC)
              ? 1.0 / size
              : StrictMath.pow(size, 1 - measure.costOrder());
    }
    return slot;
  }
}
