package org.divpart.solver.cone;

import java.math.BigInteger;
import org.divpart.index.Diversity;
import org.divpart.index.SimilarityMatrix;
import org.divpart.solver.exact.Remainder;
import org.divpart.support.Cholesky;

/** The geometry of a definite similarity, straightened by its Cholesky factor. */
final class SimilarGeometry implements Geometry {
  private final long members;
  private final int[] present;
  private final long unit;
  private final Cholesky factor;

  /** Zb by type, and bᵀZb, both times the unit. */
  private final BigInteger[] pulls;

  private final long[] smallPulls;
  private final BigInteger squares;
  private final double slack;

  SimilarGeometry(
      SimilarityMatrix matrix, Remainder remainder, int[] present, Diversity threshold) {
    long[] whole = remainder.counts();
    members = remainder.sizeClasses().members();
    this.present = present;
    unit = matrix.unit();
    factor = factor(matrix, present);
    pulls = new BigInteger[whole.length];
    smallPulls = new long[whole.length];
    long[] single = new long[whole.length];
    BigInteger sum = BigInteger.ZERO;
    for (int type : present) {
      single[type] = 1;
      pulls[type] = matrix.form(single, whole);
      single[type] = 0;
      smallPulls[type] = pulls[type].longValue();
      sum = sum.add(pulls[type].multiply(BigInteger.valueOf(whole[type])));
    }
    squares = sum;
    slack = Geometry.slack(members, squares, unit, threshold);
  }

  /** The factor of eᵀZe as a function of the offsets of all these types but the first. */
  static Cholesky factor(SimilarityMatrix matrix, int[] types) {
    return Cholesky.of(
            types.length - 1,
            (row, column) ->
                (double) matrix.differenceWeight(types[0], types[row + 1], types[column + 1])
                    / matrix.unit())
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
    double[] slope = new double[present.length];
    for (int i = 1; i < slope.length; i++) {
      slope[i] = pulls[present[i]].subtract(pulls[present[0]]).doubleValue() / unit;
    }
    factor.divide(slope, 1);
    return slope;
  }

  @Override
  public double alongWhole(long[] vector, long size, double[] offsets) {
    long product = 0;
    double length = members;
    for (int type : present) {
      product += smallPulls[type] * vector[type];
      length += Math.abs((double) vector[type]);
    }
    double numerator =
        length * members * unit < 0x1p62
            ? Geometry.difference(members, product, size, squares.longValue())
            : Geometry.largeProduct(pulls, squares, members, present, vector, size);
    return numerator / members / unit;
  }
}
