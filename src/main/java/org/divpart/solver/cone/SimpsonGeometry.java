package org.divpart.solver.cone;

import java.math.BigInteger;
import java.util.Arrays;
import org.divpart.index.Counts;
import org.divpart.index.Diversity;
import org.divpart.solver.exact.Remainder;
import org.jspecify.annotations.Nullable;

/** The geometry of the inverse Simpson index, where Z is the identity. */
final class SimpsonGeometry implements Geometry {
  private final long[] whole;
  private final long members;
  private final int[] present;
  private final BigInteger squares;
  private final double slack;
  private BigInteger @Nullable [] largeWhole;

  SimpsonGeometry(Remainder remainder, int[] present, Diversity threshold) {
    whole = remainder.counts();
    members = remainder.sizeClasses().members();
    this.present = present;
    squares = Counts.sumOfSquares(whole);
    slack = Geometry.slack(members, squares, 1, threshold);
  }

  @Override
  public double slack() {
    return slack;
  }

  /** One reflection does it. */
  @Override
  public void straighten(double[] offsets) {
    double shift = offsets[0] / (Math.sqrt(offsets.length) + 1);
    for (int i = 1; i < offsets.length; i++) {
      offsets[i] -= shift;
    }
  }

  @Override
  public double[] slope() {
    double[] slope = new double[present.length];
    for (int i = 0; i < slope.length; i++) {
      slope[i] = Geometry.difference(slope.length, whole[present[i]], members, 1) / slope.length;
    }
    straighten(slope);
    return slope;
  }

  @Override
  public double alongWhole(long[] vector, long size, double[] offsets) {
    long product = 0;
    long magnitudes = members;
    for (int type : present) {
      product += whole[type] * vector[type];
      magnitudes |= Math.abs(vector[type]);
    }
    if (magnitudes >= 0 && magnitudes < Counts.SMALL_TOTAL) {
      return Geometry.difference(members, product, size, squares.longValue()) * (1.0 / members);
    }
    if (largeWhole == null) {
      largeWhole = Arrays.stream(whole).mapToObj(BigInteger::valueOf).toArray(BigInteger[]::new);
    }
    return Geometry.largeProduct(largeWhole, squares, members, present, vector, size)
        * (1.0 / members);
  }
}
