package org.divpart.index;

import java.math.BigInteger;
import java.util.Arrays;
import org.divpart.support.Tolerances;

/**
 * How alike each two types are: the symmetric matrix Z of Leinster and Cobbold (2012). Its entries
 * are whole <em>weights</em> over one {@link #unit}, so that diversities of order 2 are fractions.
 */
public abstract sealed class SimilarityMatrix permits DenseSimilarity, RankTree {
  /** In {@link #among}, a type that is like no other. */
  public static final int UNLIKE_ANY = -1;

  private static final int MOST_TYPES_BY_PAIRS = 32;
  private static final int BISECTIONS = 12;
  private static final int MOST_TYPES_TO_SHRINK = 300;

  SimilarityMatrix() {}

  public abstract int types();

  /** The weight of a similarity of 1; at most 2^60. */
  public abstract long unit();

  public abstract long weight(int type, int other);

  public double at(int type, int other) {
    return (double) weight(type, other) / unit();
  }

  /** The product, in weights, of two types' differences from a third. */
  public long differenceWeight(int base, int type, int other) {
    return weight(type, other) - weight(type, base) - weight(base, other) + unit();
  }

  /** The matrix of these types, in this order. */
  public abstract SimilarityMatrix among(int[] types);

  /** Zx. */
  public abstract double[] times(double[] vector);

  /** xᵀZx, in floating point. */
  public abstract double squares(long[] counts);

  /** xᵀZy times the unit, exactly, for any integers. */
  public abstract BigInteger form(long[] one, long[] other);

  public abstract boolean isIdentity();

  /** The work of {@link #times} for each type. */
  abstract int workPerType();

  abstract Curvature curvature();

  /**
   * A large α for which I + α(Z − I) is certainly convex. That matrix is nowhere above this one.
   */
  public double convexShare() {
    if (curvature() != Curvature.UNKNOWN) {
      return 1;
    }
    double convex = 0;
    double tooLarge = 1;
    for (int i = 0; i < BISECTIONS && types() <= MOST_TYPES_TO_SHRINK; i++) {
      double middle = (convex + tooLarge) / 2;
      if (Curvature.exceeds(this, middle, Tolerances.CERTAIN_CURVATURE)) {
        convex = middle;
      } else {
        tooLarge = middle;
      }
    }
    return convex;
  }

  /** The diversity (Σ pᵢ (Zp)ᵢ^(q−1))^(1/(1−q)) of abundances that describe a population. */
  public double diversity(double[] abundances, double order) {
    double largest = Arrays.stream(abundances).max().orElseThrow();
    double[] shares = new double[abundances.length];
    double total = 0;
    for (int type = 0; type < shares.length; type++) {
      shares[type] = abundances[type] / largest;
      total += shares[type];
    }
    double[] ordinariness = times(shares);
    return Math.max(1, total / powerMean(ordinariness, shares, total, order - 1));
  }

  /** The same for the counts of some of the types, to within rounding. */
  public double diversity(int[] present, long[] counts, double order) {
    if (order != 2 || present.length > MOST_TYPES_BY_PAIRS) {
      return among(present).diversity(Arrays.stream(counts).asDoubleStream().toArray(), order);
    }
    double size = 0;
    double squares = 0;
    for (int i = 0; i < present.length; i++) {
      double earlier = 0;
      for (int j = 0; j < i; j++) {
        earlier += at(present[i], present[j]) * counts[j];
      }
      size += counts[i];
      squares += counts[i] * (2 * earlier + counts[i]);
    }
    return size * size / squares;
  }

  /** The mean of the values that have a weight. It is scaled so that no power overflows. */
  public static double powerMean(double[] values, double[] weights, double total, double exponent) {
    double extreme = exponent >= 0 ? 0 : Double.POSITIVE_INFINITY;
    for (int i = 0; i < values.length; i++) {
      if (weights[i] > 0) {
        extreme = exponent >= 0 ? Math.max(extreme, values[i]) : Math.min(extreme, values[i]);
      }
    }
    if (exponent == Double.POSITIVE_INFINITY) {
      return extreme;
    }
    // Near order 1 the mean is 1 + O(q − 1): summing its distance from 1 avoids cancellation.
    boolean nearOne = Math.abs(exponent) < Hill.NEAR_ONE;
    double scale = nearOne ? total : extreme;
    double sum = 0;
    for (int i = 0; i < values.length; i++) {
      if (weights[i] > 0) {
        double log = StrictMath.log(values[i] / scale);
        double term =
            exponent == 0
                ? log
                : nearOne ? StrictMath.expm1(exponent * log) : StrictMath.exp(exponent * log);
        sum += weights[i] / total * term;
      }
    }
    double logMean =
        exponent == 0 ? sum : (nearOne ? StrictMath.log1p(sum) : StrictMath.log(sum)) / exponent;
    return scale * StrictMath.exp(logMean);
  }
}
