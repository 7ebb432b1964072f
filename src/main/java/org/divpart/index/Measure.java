package org.divpart.index;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Objects;
import org.divpart.support.Tolerances;
import org.jspecify.annotations.Nullable;

/**
 * The Hill number of one order as an objective, with a similarity of the types or without.
 *
 * <p>At a fixed size s, diversity falls as the <em>cost</em> Σφ(xᵢ) rises, where φ(x) = x·(x^(q−1)
 * − 1)/(q − 1) is convex at every order. At order 2 the cost is Σx(x − 1), twice the number of
 * pairs of one type. Searches steer and prune by cost; {@link #diversity} decides.
 *
 * <p>With a similarity there is a cost only at order 2, xᵀZx − s, and every vector must have one
 * count for each of the matrix's types: see {@link #among}. Whatever rests on an {@link Assumption}
 * that does not hold throws.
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

  private final @Nullable SimilarityMatrix similarity;

  /** The same order with no similarity. */
  private final Measure plain;

  private Measure(Measure plain, SimilarityMatrix similarity) {
    this.plain = plain;
    this.similarity = similarity;
    order = plain.order;
    exponent = plain.exponent;
    smallCosts = new double[0];
  }

  private Measure(double order) {
    plain = this;
    similarity = null;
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

  /** The same order with this similarity. The identity is no similarity. */
  public Measure with(@Nullable SimilarityMatrix matrix) {
    return matrix == null || matrix.isIdentity() ? plain : new Measure(plain, matrix);
  }

  /** The measure of vectors over these of its types. */
  public Measure among(int[] types) {
    return similarity == null ? this : with(similarity.among(types));
  }

  public boolean hasSimilarity() {
    return similarity != null;
  }

  public SimilarityMatrix similarity() {
    return Objects.requireNonNull(similarity);
  }

  public boolean has(Assumption assumption) {
    return switch (assumption) {
      case INTERCHANGEABLE_TYPES -> similarity == null;
      case QUADRATIC -> order == 2;
      case CONVEX ->
          similarity == null || (order == 2 && similarity.curvature() != Curvature.UNKNOWN);
      case ROUND_CONE ->
          order == 2 && (similarity == null || similarity.curvature() == Curvature.DEFINITE);
    };
  }

  /**
   * Whether a part has a cost, as it does unless there is a similarity at an order other than 2.
   */
  public boolean hasCost() {
    return similarity == null || order == 2;
  }

  /** Stops a method that was chosen where it could make a false proof. */
  public void require(Assumption assumption) {
    if (!has(assumption)) {
      throw new IllegalStateException("a method assumes " + assumption + ", which does not hold");
    }
  }

  /** What no partition's least diversity exceeds. A similarity never raises a diversity. */
  public Diversity ceiling(long[] counts) {
    return (has(Assumption.CONVEX) ? this : plain).diversity(counts);
  }

  public double order() {
    return order;
  }

  /** Whether it is of order 2, with no similarity. */
  public boolean isSimpson() {
    return order == 2 && similarity == null;
  }

  /** The order that costs follow: the measure's own unless that is very high. */
  public double costOrder() {
    return Math.min(order, MAX_COST_ORDER);
  }

  /** The rough price of one {@link #costOfSize} in units of effort. */
  public int workPerCall() {
    return (order == 2 ? 2 : 50) + (similarity == null ? 0 : similarity.workPerType() / 2);
  }

  /** The diversity of a non-zero vector. */
  public Diversity diversity(long[] counts) {
    if (similarity != null) {
      return similarDiversity(similarity, counts);
    }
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

  private Diversity similarDiversity(SimilarityMatrix matrix, long[] counts) {
    if (counts.length != matrix.types()) {
      throw new IllegalStateException("a part does not have a count for each of the types");
    }
    if (order != 2) {
      return Diversity.inexact(
          matrix.diversity(Arrays.stream(counts).asDoubleStream().toArray(), order));
    }
    BigInteger size = BigInteger.valueOf(Counts.sum(counts));
    return Diversity.exact(
        size.multiply(size).multiply(BigInteger.valueOf(matrix.unit())),
        matrix.form(counts, counts));
  }

  /** The diversity of shares or other abundances that describe a population. */
  public double diversity(double[] abundances) {
    return similarity == null
        ? Hill.of(abundances, order)
        : similarity.diversity(abundances, order);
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
    if (order == 2) {
      squares = similarity == null ? squares : similarity.squares(counts);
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
    return diversity(new double[] {1 - rarer, rarer});
  }

  /** φ(count). */
  public double cost(long count) {
    if (isSimpson()) {
      return count * (count - 1.0);
    }
    require(Assumption.INTERCHANGEABLE_TYPES);
    return count < smallCosts.length ? smallCosts[(int) count] : count * deformedLog(count);
  }

  /** Σφ over the vector. */
  public double cost(long[] counts) {
    if (similarity != null) {
      require(Assumption.QUADRATIC);
      return similarity.squares(counts) - Counts.sum(counts);
    }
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
    if (order == 2) {
      return (double) size * size / (cost + size);
    }
    require(Assumption.INTERCHANGEABLE_TYPES);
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
      long floor =
          threshold.isExact()
              ? threshold.numerator().divide(threshold.denominator()).longValue()
              : (long) threshold.value();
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
    if (order == 2) {
      return x - 1;
    }
    require(Assumption.INTERCHANGEABLE_TYPES);
    double log = StrictMath.log(x);
    return exponent == 0 ? log : StrictMath.expm1(exponent * log) / exponent;
  }
}
