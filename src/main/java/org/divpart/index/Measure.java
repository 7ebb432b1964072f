package org.divpart.index;

import java.math.BigInteger;
import org.divpart.support.Tolerances;

/**
 * The Hill number of one order, as an objective.
 *
 * <p>At a fixed size s, diversity falls as the <em>cost</em> Σφ(xᵢ) rises, where φ(x) = x·(x^(q−1)
 * − 1)/(q − 1) is convex at every order. At order 2 the cost is Σx(x − 1), twice the number of
 * pairs of one type. Searches steer and prune by cost; {@link #diversity} decides.
 */
public final class Measure {
  /** The inverse Simpson index. */
  public static final Measure SIMPSON = new Measure(2);

  /**
   * Costs would overflow at higher orders, so those use this one. Diversity never rises with the
   * order, so whatever this order rules out, they rule out too.
   */
  private static final double MAX_COST_ORDER = 12;

  private static final int TABULATED_COUNTS = 256;

  private final double order;
  private final double exponent;
  private final double[] smallCosts;

  private Measure(double order) {
    this.order = order;
    exponent = costOrder() - 1;
    smallCosts = new double[order == 2 ? 0 : TABULATED_COUNTS];
    for (int count = 1; count < smallCosts.length; count++) {
      smallCosts[count] = count * deformedLog(count);
    }
  }

  public static Measure ofOrder(double order) {
    return order == 2 ? SIMPSON : new Measure(Hill.requireOrder(order));
  }

  public double order() {
    return order;
  }

  public boolean isSimpson() {
    return order == 2;
  }

  /** The order that costs follow: the measure's own unless that is very high. */
  public double costOrder() {
    return Math.min(order, MAX_COST_ORDER);
  }

  /** The rough price of one {@link #costOfSize} in units of effort. */
  public int workPerCall() {
    return isSimpson() ? 2 : 50;
  }

  /** The diversity of a non-zero vector. */
  public Diversity diversity(long[] counts) {
    if (isSimpson()) {
      BigInteger size = BigInteger.valueOf(Counts.sum(counts));
      return Diversity.exact(size.multiply(size), Counts.sumOfSquares(counts));
    }
    if (order == 0) {
      return Diversity.exact(Counts.present(counts), 1);
    }
    if (order == Double.POSITIVE_INFINITY) {
      return Diversity.exact(Counts.sum(counts), Counts.max(counts));
    }
    return Diversity.inexact(Hill.of(counts, order));
  }

  /** Whether a non-negative vector is non-zero and strictly more diverse than the threshold. */
  public boolean exceeds(long[] counts, Diversity threshold) {
    double size = 0;
    double squares = 0;
    for (long count : counts) {
      size += count;
      squares += (double) count * count;
    }
    if (size == 0) {
      return false;
    }
    if (isSimpson()) {
      // Each operation errs by at most 2^-53, so a gap this wide has the sign of the exact one.
      double gap = size * size - threshold.value() * squares;
      if (Math.abs(gap) > size * size * (counts.length + 8) * Tolerances.ERROR_PER_TERM) {
        return gap > 0;
      }
    }
    return diversity(counts).exceeds(threshold);
  }

  /** The diversity, at this order, of the two types whose inverse Simpson index is given. */
  public double twoTypeDiversity(double simpson) {
    double rarer = (1 - Math.sqrt(Math.max(0, Math.min(1, 2 / simpson - 1)))) / 2;
    return Hill.of(new double[] {1 - rarer, rarer}, order);
  }

  /** φ(count). */
  public double cost(long count) {
    if (isSimpson()) {
      return count * (count - 1.0);
    }
    return count < smallCosts.length ? smallCosts[(int) count] : count * deformedLog(count);
  }

  /** Σφ over the vector. */
  public double cost(long[] counts) {
    double cost = 0;
    for (long count : counts) {
      cost += cost(count);
    }
    return cost;
  }

  /**
   * The least cost of sharing {@code members} of one type among some groups: as evenly as can be.
   */
  public double evenCost(long members, long groups) {
    long base = members / groups;
    long extra = members % groups;
    return (groups - extra) * cost(base) + (extra == 0 ? 0 : extra * cost(base + 1));
  }

  /** The cost at which a part of this size has exactly this diversity. */
  public double costOfSize(long size, double diversity) {
    return size * deformedLog(size / diversity);
  }

  /** The diversity of a part of this size and cost: the inverse of {@link #costOfSize}. */
  public double diversityAt(long size, double cost) {
    if (isSimpson()) {
      return (double) size * size / (cost + size);
    }
    double mean = cost / size;
    return size
        * StrictMath.exp(-(exponent == 0 ? mean : StrictMath.log1p(exponent * mean) / exponent));
  }

  /** A cost that no part of this size exceeds if it is more diverse than the threshold. */
  public double costCap(long size, Diversity threshold) {
    if (isSimpson() && size < 1L << 26) {
      return simpsonCostCap(size, threshold);
    }
    double cap = costOfSize(size, threshold.value());
    if (order == 0) {
      // Richness is a whole number, so it must pass the threshold by one.
      long floor = threshold.numerator().divide(threshold.denominator()).longValue();
      cap = size - floor - 1;
    }
    return cap + Tolerances.CAP * (Math.abs(cap) + size);
  }

  /** The greatest Simpson cost at which a part of fewer than 2^31 members exceeds the threshold. */
  public static long simpsonCostCap(long size, Diversity threshold) {
    double estimate = (double) size * size / threshold.value();
    long squares = (long) estimate;
    if (Math.min(estimate - squares, squares + 1 - estimate) < Tolerances.CLEAR_GAP * estimate) {
      squares =
          BigInteger.valueOf(size * size)
              .multiply(threshold.denominator())
              .subtract(BigInteger.ONE)
              .divide(threshold.numerator())
              .longValue();
    }
    return (squares - size) & ~1L; // every cost is even
  }

  /** A share that no type exceeds in a part more diverse than the threshold. */
  public double shareCap(Diversity threshold) {
    // Σp^q is at least the largest share to the power q.
    return order <= 1 ? 1 : StrictMath.pow(threshold.value(), 1 / order - 1) * (1 + Tolerances.CAP);
  }

  /** φ(x)/x, which is ln x at order 1. */
  public double deformedLog(double x) {
    if (isSimpson()) {
      return x - 1;
    }
    double log = StrictMath.log(x);
    return exponent == 0 ? log : StrictMath.expm1(exponent * log) / exponent;
  }
}
