package org.divpart.solver.cone;

import java.math.BigInteger;
import org.divpart.index.Assumption;
import org.divpart.index.Diversity;
import org.divpart.index.Measure;
import org.divpart.solver.exact.Remainder;

/**
 * The quadratic xᵀZx around one remainder b, over the types present. A {@link Frame} is made from
 * it. Vectors e that sum to zero are given by type, and <em>straightened</em> into the coordinates
 * after the first, where eᵀZe is their squared length.
 */
interface Geometry {
  static Geometry of(Measure measure, Remainder remainder, int[] present, Diversity threshold) {
    if (measure.isSimpson()) {
      return new SimpsonGeometry(remainder, present, threshold);
    }
    return measure.has(Assumption.ROUND_CONE)
        ? new SimilarGeometry(measure.similarity(), remainder, present, threshold)
        : new TangentGeometry(measure, remainder, present, threshold);
  }

  /** M = n²/t − bᵀZb. */
  double slack();

  void straighten(double[] offsets);

  /** The straightened vector whose product with a straightened e is Zb·e. */
  double[] slope();

  /** Zb·e, for e = x − σb, given with the vector x and its size. */
  double alongWhole(long[] vector, long size, double[] offsets);

  /** a·b − c·d, exact in 128 bits before it is rounded. */
  static double difference(long a, long b, long c, long d) {
    long first = a * b;
    long second = c * d;
    long low = first - second;
    long high =
        Math.multiplyHigh(a, b)
            - Math.multiplyHigh(c, d)
            - (Long.compareUnsigned(first, second) < 0 ? 1 : 0);
    return (high + (low < 0 ? 1 : 0)) * 0x1p64 + low;
  }

  /** M from the exact bᵀZb, which is given times a unit. */
  static double slack(long members, BigInteger squares, long unit, Diversity threshold) {
    BigInteger total = BigInteger.valueOf(members);
    return total
            .multiply(total)
            .multiply(BigInteger.valueOf(unit))
            .multiply(threshold.denominator())
            .subtract(squares.multiply(threshold.numerator()))
            .doubleValue()
        / threshold.numerator().doubleValue()
        / unit;
  }

  /** n·(Zb·x) − s·bᵀZb in whole numbers, for a vector that may be too long for a long's sum. */
  static double largeProduct(
      BigInteger[] pulls,
      BigInteger squares,
      long members,
      int[] present,
      long[] vector,
      long size) {
    BigInteger product = BigInteger.ZERO;
    BigInteger exactSize = BigInteger.ZERO;
    for (int type : present) {
      BigInteger count = BigInteger.valueOf(vector[type]);
      product = product.add(count.multiply(pulls[type]));
      exactSize = exactSize.add(count);
    }
    if (exactSize.longValueExact() != size) {
      throw new ArithmeticException("a lattice vector is too long");
    }
    return product
        .multiply(BigInteger.valueOf(members))
        .subtract(squares.multiply(exactSize))
        .doubleValue();
  }
}
