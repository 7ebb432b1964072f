package org.divpart.index;

import java.math.BigInteger;
import java.util.Arrays;
import org.divpart.support.Cholesky;
import org.divpart.support.Memory;
import org.jspecify.annotations.Nullable;

/** A similarity with every entry written out. */
public final class DenseSimilarity extends SimilarityMatrix {
  /** Decimals of up to six places, and fractions such as 5/6, are taken for what they stand for. */
  private static final long LARGEST_DENOMINATOR = 1_000_000;

  private static final long LARGEST_UNIT = 1L << 60;
  private static final int HALF_BITS = 30;

  /**
   * So few types are worth a look of their own, when those that they came from had no curvature.
   */
  private static final int FEW_TYPES = 16;

  private final int types;
  private final long unit;
  private final long[] weights;
  private final double[] entries;
  private final boolean identity;

  /** Found on first use; threads that race find the same. */
  private volatile @Nullable Curvature curvature;

  private DenseSimilarity(int types, long unit, long[] weights) {
    this.types = types;
    this.unit = unit;
    this.weights = weights;
    identity = Counts.present(weights) == types;
    entries = new double[weights.length];
    for (int cell = 0; cell < entries.length; cell++) {
      entries[cell] = (double) weights[cell] / unit;
    }
  }

  /** From entries that are from 0 to 1; only those above the diagonal are read. */
  public static DenseSimilarity of(int types, Cholesky.Entries matrix) {
    long[] weights = newWeights(types);
    long unit = commonDenominator(types, matrix);
    for (int row = 0; row < types; row++) {
      weights[row * types + row] = unit;
      for (int column = row + 1; column < types; column++) {
        weights[row * types + column] = Math.round(matrix.at(row, column) * unit);
        weights[column * types + row] = weights[row * types + column];
      }
    }
    return new DenseSimilarity(types, unit, weights);
  }

  static DenseSimilarity copy(SimilarityMatrix source, int[] rows, @Nullable Curvature known) {
    long[] weights = newWeights(rows.length);
    for (int row = 0; row < rows.length; row++) {
      for (int column = 0; column < rows.length; column++) {
        boolean related = rows[row] != UNLIKE_ANY && rows[column] != UNLIKE_ANY;
        weights[row * rows.length + column] =
            row == column ? source.unit() : related ? source.weight(rows[row], rows[column]) : 0;
      }
    }
    DenseSimilarity copy = new DenseSimilarity(rows.length, source.unit(), weights);
    copy.curvature = known;
    return copy;
  }

  private static long[] newWeights(int types) {
    Memory.require(
        (double) types * types * (Long.BYTES + Double.BYTES),
        "a similarity of " + types + " types");
    return new long[Math.multiplyExact(types, types)];
  }

  private static long commonDenominator(int types, Cholesky.Entries matrix) {
    long common = 1;
    for (int row = 0; row < types; row++) {
      for (int column = row + 1; column < types; column++) {
        double entry = matrix.at(row, column);
        if (!isMultiple(entry, common)) {
          long own = denominator(entry);
          common = common / Counts.gcd(new long[] {common, own}) * own;
          if (own > LARGEST_DENOMINATOR || common > LARGEST_DENOMINATOR) {
            return LARGEST_UNIT;
          }
        }
      }
    }
    return common;
  }

  /** To within the rounding of a short sum such as 1 − 1/3. */
  private static boolean isMultiple(double entry, long denominator) {
    return Math.abs(Math.rint(entry * denominator) / denominator - entry) <= Math.ulp(1.0);
  }

  /** By continued fractions; past the largest if there is none. */
  private static long denominator(double entry) {
    long earlier = 0;
    long latest = 1;
    for (double rest = entry; !isMultiple(entry, latest); ) {
      rest = 1 / (rest - Math.floor(rest));
      double next = Math.floor(rest) * latest + earlier;
      if (!(next <= LARGEST_DENOMINATOR)) {
        return LARGEST_DENOMINATOR + 1;
      }
      earlier = latest;
      latest = (long) next;
    }
    return latest;
  }

  @Override
  public int types() {
    return types;
  }

  @Override
  public long unit() {
    return unit;
  }

  @Override
  public long weight(int type, int other) {
    return weights[type * types + other];
  }

  @Override
  public double at(int type, int other) {
    return entries[type * types + other];
  }

  @Override
  public SimilarityMatrix among(int[] rows) {
    Curvature known = curvature;
    boolean inherits =
        Arrays.stream(rows).allMatch(row -> row != UNLIKE_ANY)
            && (known == Curvature.DEFINITE || rows.length > FEW_TYPES);
    return copy(this, rows, inherits ? known : null);
  }

  @Override
  public double[] times(double[] vector) {
    double[] product = new double[types];
    for (int row = 0; row < types; row++) {
      double factor = vector[row];
      for (int column = 0; factor != 0 && column < types; column++) {
        product[column] += factor * entries[row * types + column];
      }
    }
    return product;
  }

  @Override
  public double squares(long[] counts) {
    double squares = 0;
    for (int row = 0; row < types; row++) {
      if (counts[row] != 0) {
        double earlier = 0;
        for (int column = 0; column < row; column++) {
          earlier += entries[row * types + column] * counts[column];
        }
        squares += counts[row] * (2 * earlier + counts[row]);
      }
    }
    return squares;
  }

  @Override
  public BigInteger form(long[] one, long[] other) {
    double length = length(other);
    if (length(one) * length * unit < 0x1p62) {
      long form = 0;
      for (int row = 0; row < types; row++) {
        for (int column = 0; one[row] != 0 && column < types; column++) {
          form += one[row] * weights[row * types + column] * other[column];
        }
      }
      return BigInteger.valueOf(form);
    }
    BigInteger form = BigInteger.ZERO;
    for (int row = 0; row < types; row++) {
      if (one[row] != 0) {
        BigInteger product = length < 0x1p32 ? rowInHalves(row, other) : row(row, other);
        form = form.add(product.multiply(BigInteger.valueOf(one[row])));
      }
    }
    return form;
  }

  private static double length(long[] vector) {
    double length = 0;
    for (long count : vector) {
      length += Math.abs((double) count);
    }
    return length;
  }

  private BigInteger rowInHalves(int row, long[] vector) {
    long high = 0;
    long low = 0;
    for (int column = 0; column < types; column++) {
      high += (weights[row * types + column] >>> HALF_BITS) * vector[column];
      low += (weights[row * types + column] & ((1L << HALF_BITS) - 1)) * vector[column];
    }
    return BigInteger.valueOf(high).shiftLeft(HALF_BITS).add(BigInteger.valueOf(low));
  }

  private BigInteger row(int row, long[] vector) {
    BigInteger sum = BigInteger.ZERO;
    for (int column = 0; column < types; column++) {
      sum =
          sum.add(
              BigInteger.valueOf(weight(row, column)).multiply(BigInteger.valueOf(vector[column])));
    }
    return sum;
  }

  @Override
  public boolean isIdentity() {
    return identity;
  }

  @Override
  int workPerType() {
    return 2 + types;
  }

  @Override
  Curvature curvature() {
    Curvature known = curvature;
    if (known == null) {
      known = Curvature.of(this);
      curvature = known;
    }
    return known;
  }
}
