package org.divpart.index;

import java.math.BigInteger;
import org.divpart.support.Tolerances;
import org.jspecify.annotations.Nullable;

/**
 * An amount of diversity, or a ratio of two: an exact fraction at orders 0, 2 and ∞, and otherwise
 * a double that counts as equal to any other within {@link Tolerances#EQUAL_DIVERSITIES}.
 */
public final class Diversity {

  private static final int DOUBLE_BITS = 53;

  private final double value;
  private final @Nullable BigInteger numerator;
  private final BigInteger denominator;

  private Diversity(double value, @Nullable BigInteger numerator, BigInteger denominator) {
    this.value = value;
    this.numerator = numerator;
    this.denominator = denominator;
  }

  /** The fraction of two positive integers. */
  public static Diversity exact(BigInteger numerator, BigInteger denominator) {
    return new Diversity(
        numerator.doubleValue() / denominator.doubleValue(), numerator, denominator);
  }

  /** The fraction of two positive integers. */
  public static Diversity exact(long numerator, long denominator) {
    return exact(BigInteger.valueOf(numerator), BigInteger.valueOf(denominator));
  }

  /** The fraction that a positive double below 2^52 stands for. */
  public static Diversity exact(double value) {
    int shift = DOUBLE_BITS - 1 - Math.getExponent(value);
    return exact(
        BigInteger.valueOf((long) Math.scalb(value, shift)), BigInteger.ONE.shiftLeft(shift));
  }

  /** A value that is not known as a fraction. */
  public static Diversity inexact(double value) {
    return new Diversity(value, null, BigInteger.ONE);
  }

  /** The value to within a few units in the last place. */
  public double value() {
    return value;
  }

  /** The double nearest to the value, so that equal fractions give equal doubles. */
  public double rounded() {
    if (numerator == null
        || Math.max(numerator.bitLength(), denominator.bitLength()) <= DOUBLE_BITS) {
      return value;
    }
    int shift = DOUBLE_BITS + 4 + denominator.bitLength() - numerator.bitLength();
    BigInteger[] quotient = numerator.shiftLeft(shift).divideAndRemainder(denominator);
    return Math.scalb((double) (quotient[0].longValue() | quotient[1].signum()), -shift);
  }

  /** A double that is not below the value. */
  public double roundedUp() {
    double nearest = rounded();
    return isExact() && exceeds(exact(nearest)) ? Math.nextUp(nearest) : nearest;
  }

  /** 1 minus a ratio, without the cancellation that would hide a tiny loss. */
  public double shortOfOne() {
    if (numerator == null) {
      boolean isOne =
          value > 1 - Tolerances.ERROR_PER_TERM && value < 1 + Tolerances.EQUAL_DIVERSITIES;
      return isOne ? 0 : 1 - value;
    }
    BigInteger loss = denominator.subtract(numerator);
    return loss.signum() == 0 ? 0 : loss.signum() * exact(loss.abs(), denominator).rounded();
  }

  /** A ratio as a double, which passes 1 only if the ratio truly does. */
  public double asRetention() {
    return shortOfOne() < 0 ? rounded() : Math.min(1, rounded());
  }

  /** In lowest terms, as in {@code 361/145}; or null if it is not exact. */
  public @Nullable String asFraction() {
    if (!isExact()) {
      return null;
    }
    BigInteger gcd = numerator().gcd(denominator());
    return numerator().divide(gcd) + "/" + denominator().divide(gcd);
  }

  public boolean isExact() {
    return numerator != null;
  }

  /** The numerator of an exact value, not in lowest terms. */
  public BigInteger numerator() {
    if (numerator == null) {
      throw new IllegalStateException("the value is not a fraction");
    }
    return numerator;
  }

  public BigInteger denominator() {
    return denominator;
  }

  /** The sign of this value minus the other. */
  public int compare(Diversity other) {
    boolean exact = isExact() && other.isExact();
    double gap = value - other.value;
    if (Math.abs(gap) > value * (exact ? Tolerances.CLEAR_GAP : Tolerances.EQUAL_DIVERSITIES)) {
      return gap > 0 ? 1 : -1;
    }
    if (!exact) {
      return 0;
    }
    return numerator()
        .multiply(other.denominator)
        .compareTo(other.numerator().multiply(denominator));
  }

  /** An order to sort by: unlike {@link #compare} it has no tolerance, so it is transitive. */
  public static int order(Diversity one, Diversity other) {
    return one.isExact() ? one.compare(other) : Double.compare(one.value, other.value);
  }

  public boolean exceeds(Diversity other) {
    return compare(other) > 0;
  }

  public Diversity min(Diversity other) {
    return exceeds(other) ? other : this;
  }

  public Diversity over(Diversity divisor) {
    return isExact() && divisor.isExact()
        ? exact(
            numerator().multiply(divisor.denominator), denominator.multiply(divisor.numerator()))
        : inexact(value / divisor.value);
  }

  public Diversity times(Diversity factor) {
    return isExact() && factor.isExact()
        ? exact(numerator().multiply(factor.numerator()), denominator.multiply(factor.denominator))
        : inexact(value * factor.value);
  }

  /** A value that a part of at most {@code size} members exceeds just when it reaches this one. */
  public Diversity justBelow(long size) {
    if (numerator == null) {
      return inexact(value * (1 - 1.5 * Tolerances.EQUAL_DIVERSITIES));
    }
    // Such a part's denominator is at most size², which bounds how near it can come from below.
    BigInteger scale = BigInteger.valueOf(size).pow(2).shiftLeft(1);
    return exact(numerator.multiply(scale).subtract(BigInteger.ONE), denominator.multiply(scale));
  }

  @Override
  public String toString() {
    return numerator == null ? Double.toString(value) : numerator + "/" + denominator;
  }
}
