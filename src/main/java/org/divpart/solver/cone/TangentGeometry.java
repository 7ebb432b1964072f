package org.divpart.solver.cone;

import org.divpart.index.Diversity;
import org.divpart.index.Measure;
import org.divpart.solver.exact.Remainder;
import org.divpart.solver.exact.Simplex;
import org.divpart.support.Cholesky;
import org.divpart.support.Tolerances;

/**
 * At other orders, the quadratic that fits the cost at the whole's proportions. The good parts are
 * then only nearly a round cone, so this steers the linear programme and bounds nothing.
 */
final class TangentGeometry implements Geometry {
  private final double[] pulls;
  private final Cholesky factor;
  private final double slack;

  TangentGeometry(Measure measure, Remainder remainder, int[] present, Diversity threshold) {
    double members = remainder.sizeClasses().members();
    double order = measure.order();
    pulls = new double[present.length];
    double[] bends = new double[present.length];
    double concentration = 0;
    for (int i = 0; i < present.length; i++) {
      double share = remainder.counts()[present[i]] / members;
      double log = measure.deformedLog(share);
      concentration += share * log;
      pulls[i] = members * order * log / 2;
      bends[i] = order * StrictMath.pow(share, order - 2) / 2;
    }
    for (int i = present.length - 1; i >= 0; i--) {
      pulls[i] -= pulls[0];
    }
    double room = measure.deformedLog(1 / threshold.value()) - concentration;
    slack = members * members * Math.max(room, Tolerances.EQUAL_DIVERSITIES);
    // A share so small that it hardly bends would make the factor fail.
    double least = Tolerances.LEAST_CURVATURE * bends[0];
    factor =
        Cholesky.of(
                present.length - 1,
                (row, column) -> bends[0] + (row == column ? Math.max(least, bends[row + 1]) : 0))
            .orElseThrow();
  }

  @Override
  public double slack() {
    return slack;
  }

  @Override
  public void straighten(double[] offsets) {
    factor.multiplyTransposed(offsets, 1);
  }

  @Override
  public double[] slope() {
    double[] slope = pulls.clone();
    factor.divide(slope, 1);
    return slope;
  }

  @Override
  public double alongWhole(long[] vector, long size, double[] offsets) {
    return Simplex.dot(pulls, offsets);
  }
}
