package org.divpart.solver.cone;

import java.math.BigInteger;
import org.divpart.index.Counts;
import org.divpart.index.Diversity;
import org.divpart.solver.exact.Remainder;
import org.divpart.support.Tolerances;

/**
 * Coordinates (τ, X) in which the parts above a Simpson threshold t form a round cone.
 *
 * <p>For a remainder b of n members in k groups, and a part x of size s, put M = n²/t − Σb², σ =
 * s/n, e = x − σb and u = b·e/M. Then D(x) &gt; t exactly when u² + |e|²/M &lt; (σ − u)². So τ = σ
 * − u, and X is e/√M, turned so that its first axis lies along b, and stretched there to take in u.
 * The map is linear, and both are scaled by k: over any partition τ averages 1 and X averages 0.
 *
 * <p>Parts of a given size are compared without the stretch; they then form a paraboloid.
 */
final class Frame {
  private final long[] whole;
  private final long members;
  private final double groups;
  private final int[] present;
  private final BigInteger squares;
  private final double slack;
  private final double scale;
  private final double skew;
  private final double stretch;

  /** The normal of the reflection that turns the whole's direction onto the first axis. */
  private final double[] mirror;

  Frame(Remainder remainder, Diversity threshold, boolean stretched) {
    whole = remainder.counts();
    members = remainder.sizeClasses().members();
    groups = remainder.groups();
    present = new int[Counts.present(whole)];
    for (int type = 0, next = 0; type < whole.length; type++) {
      if (whole[type] > 0) {
        present[next++] = type;
      }
    }
    squares = Counts.sumOfSquares(whole);
    BigInteger total = BigInteger.valueOf(members);
    slack =
        total
                .multiply(total)
                .multiply(threshold.denominator())
                .subtract(squares.multiply(threshold.numerator()))
                .doubleValue()
            / threshold.numerator().doubleValue();
    scale = groups / Math.sqrt(slack);
    mirror = new double[present.length];
    skew = aimMirror();
    stretch = stretched ? Math.sqrt(1 + skew * skew / slack) : 1;
  }

  /** The number of types present, and of coordinates. */
  int dimension() {
    return present.length;
  }

  /** The type behind one of the first {@link #dimension} indices. */
  int type(int index) {
    return present[index];
  }

  /** kσ: a size as a multiple of the mean size. */
  double relativeSize(double size) {
    return groups * size / members;
  }

  /** What |e|² stays under, with room for rounding, if a part and the rest are both in the cone. */
  double squaredReach(double share) {
    return share * (1 - share) * slack * (1 + Tolerances.RADIUS) + Tolerances.RADIUS;
  }

  /** How many members of one type a unit of X amounts to, at most. */
  double membersPerUnit() {
    return 1 / scale;
  }

  /** The coordinates of any integer vector over the types present: τ first, then X. */
  double[] embed(long[] vector) {
    double[] coordinates = new double[present.length];
    embed(vector, coordinates);
    return coordinates;
  }

  void embed(long[] vector, double[] coordinates) {
    long size = 0;
    long magnitudes = members;
    for (int type : present) {
      size += vector[type];
      magnitudes |= Math.abs(vector[type]);
    }
    // e and b·e are tiny differences of huge products, so their numerators are exact integers.
    double perMember = 1.0 / members;
    for (int i = 0; i < present.length; i++) {
      coordinates[i] = difference(members, vector[present[i]], size, whole[present[i]]) * perMember;
    }
    boolean small = magnitudes >= 0 && magnitudes < Counts.SMALL_TOTAL;
    double alongWhole =
        (small ? smallProduct(vector, size) : largeProduct(vector, size)) * perMember;
    dropSumAxis(coordinates);
    double first = skew > 0 ? alongWhole / skew : coordinates[1];
    double reflected = 0;
    for (int i = 1; i < present.length; i++) {
      reflected += mirror[i] * coordinates[i];
    }
    for (int i = 2; i < present.length; i++) {
      coordinates[i] = scale * (coordinates[i] - reflected * mirror[i]);
    }
    coordinates[1] = scale * stretch * first;
    coordinates[0] = groups * (size * perMember - alongWhole / slack);
  }

  private double smallProduct(long[] vector, long size) {
    long product = 0;
    for (int type : present) {
      product += whole[type] * vector[type];
    }
    return difference(members, product, size, squares.longValue());
  }

  private double largeProduct(long[] vector, long size) {
    BigInteger product = BigInteger.ZERO;
    BigInteger exactSize = BigInteger.ZERO;
    for (int type : present) {
      BigInteger count = BigInteger.valueOf(vector[type]);
      product = product.add(count.multiply(BigInteger.valueOf(whole[type])));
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

  /** Sets the mirror, and returns how far the whole is from equal counts. */
  private double aimMirror() {
    int types = present.length;
    for (int i = 0; i < types; i++) {
      mirror[i] = difference(types, whole[present[i]], members, 1) / types;
    }
    dropSumAxis(mirror);
    double length = 0;
    for (int i = 1; i < types; i++) {
      length += mirror[i] * mirror[i];
    }
    length = Math.sqrt(length);
    if (length > 0) {
      double norm = Math.sqrt(length * (length + Math.abs(mirror[1])));
      mirror[1] += Math.copySign(length, mirror[1]);
      for (int i = 1; i < types; i++) {
        mirror[i] /= norm;
      }
    }
    return length;
  }

  /** Reflects a vector that sums to zero so that it lies in the coordinates after the first. */
  private static void dropSumAxis(double[] vector) {
    double shift = vector[0] / (Math.sqrt(vector.length) + 1);
    for (int i = 1; i < vector.length; i++) {
      vector[i] -= shift;
    }
  }

  /** a·b − c·d, exact in 128 bits before it is rounded. */
  private static double difference(long a, long b, long c, long d) {
    long first = a * b;
    long second = c * d;
    long low = first - second;
    long high =
        Math.multiplyHigh(a, b)
            - Math.multiplyHigh(c, d)
            - (Long.compareUnsigned(first, second) < 0 ? 1 : 0);
    return (high + (low < 0 ? 1 : 0)) * 0x1p64 + low;
  }
}
