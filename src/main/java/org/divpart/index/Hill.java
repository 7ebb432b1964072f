package org.divpart.index;

import org.divpart.support.Refusal;

/**
 * Hill numbers in floating point: D = (Σp^q)^(1/(1−q)), with its limits at orders 0, 1 and ∞.
 *
 * <p>{@link StrictMath} keeps every bit the same on the JVM and in the native image.
 */
public final class Hill {
  /** Orders this near to 1 need a formula of their own. */
  static final double NEAR_ONE = 0.25;

  private Hill() {}

  /** Refuses an order outside 0 to infinity. */
  public static double requireOrder(double order) {
    if (!(order >= 0)) {
      throw Refusal.of("order is %s; it must be a number from 0 to infinity", order);
    }
    return order + 0.0; // turns -0.0 into 0.0
  }

  /** Refuses shares that describe no population. */
  public static void requireAbundances(double[] shares) {
    boolean populated = false;
    for (int i = 0; i < shares.length; i++) {
      if (!(shares[i] >= 0 && shares[i] < Double.POSITIVE_INFINITY)) {
        throw Refusal.of("counts[%s] is %s; shares must be finite and not negative", i, shares[i]);
      }
      populated |= shares[i] > 0;
    }
    if (!populated) {
      throw new IllegalArgumentException(
          shares.length == 0
              ? "counts is empty; give at least one count"
              : "counts are all zero; at least one must be positive");
    }
  }

  /** The Hill number of counts that are non-negative and not all zero. */
  public static double of(long[] counts, double order) {
    double[] abundances = new double[counts.length];
    for (int i = 0; i < counts.length; i++) {
      abundances[i] = counts[i];
    }
    return of(abundances, order);
  }

  /** The Hill number of abundances that are finite, non-negative and not all zero. */
  public static double of(double[] abundances, double order) {
    double largest = 0;
    int present = 0;
    for (double abundance : abundances) {
      largest = Math.max(largest, abundance);
      present += abundance > 0 ? 1 : 0;
    }
    if (order == 0) {
      return present;
    }
    // With w = abundance / largest, D = Σw / (the w-weighted power mean of w, of exponent q − 1).
    Sum total = new Sum();
    for (double abundance : abundances) {
      total.add(abundance / largest);
    }
    double value = total.value();
    if (order != Double.POSITIVE_INFINITY) {
      value *= StrictMath.exp(-logPowerMean(abundances, largest, value, order));
    }
    return Math.max(1, Math.min(present, value));
  }

  private static double logPowerMean(
      double[] abundances, double largest, double totalWeight, double order) {
    double exponent = order - 1;
    // Near order 1 the mean is 1 + O(q − 1): summing its distance from 1 avoids cancellation.
    boolean nearOne = Math.abs(exponent) < NEAR_ONE;
    Sum sum = new Sum();
    for (double abundance : abundances) {
      if (abundance == 0) {
        continue;
      }
      double weight = abundance / largest;
      double log =
          weight >= Double.MIN_NORMAL
              ? StrictMath.log(weight)
              : StrictMath.log(abundance) - StrictMath.log(largest);
      if (!nearOne) {
        sum.add(StrictMath.exp(order * log));
      } else {
        sum.add(weight * (exponent == 0 ? log : StrictMath.expm1(exponent * log)));
      }
    }
    double mean = sum.value() / totalWeight;
    if (exponent == 0) {
      return mean;
    }
    return (nearOne ? StrictMath.log1p(mean) : StrictMath.log(mean)) / exponent;
  }

  /** A compensated sum, whose error does not grow with the number of types. */
  private static final class Sum {
    private double sum;
    private double lost;

    void add(double term) {
      double next = sum + term;
      lost += Math.abs(sum) >= Math.abs(term) ? (sum - next) + term : (term - next) + sum;
      sum = next;
    }

    double value() {
      return sum + lost;
    }
  }
}
