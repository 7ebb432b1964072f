package org.divpart;

import java.math.BigInteger;
import java.util.Optional;
import org.divpart.index.Diversity;
import org.divpart.support.Refusal;

/**
 * An exact, non-negative fraction, kept in lowest terms.
 *
 * @param numerator at least zero
 * @param denominator at least one
 */
public record Fraction(BigInteger numerator, BigInteger denominator)
    implements Comparable<Fraction> {
  /**
   * Reduces the fraction.
   *
   * @throws IllegalArgumentException if the numerator is negative or the denominator is not
   *     positive
   */
  public Fraction {
    if (numerator.signum() < 0 || denominator.signum() <= 0) {
      throw Refusal.of(
          "the fraction is %s/%s; it must be at least 0 over at least 1", numerator, denominator);
    }
    BigInteger gcd = numerator.gcd(denominator);
    numerator = numerator.divide(gcd);
    denominator = denominator.divide(gcd);
  }

  static Optional<Fraction> of(Diversity level) {
    return level.isExact()
        ? Optional.of(new Fraction(level.numerator(), level.denominator()))
        : Optional.empty();
  }

  static Fraction parse(String text) {
    int slash = text.indexOf('/');
    return new Fraction(
        new BigInteger(text.substring(0, slash)), new BigInteger(text.substring(slash + 1)));
  }

  @Override
  public int compareTo(Fraction other) {
    return numerator.multiply(other.denominator).compareTo(other.numerator.multiply(denominator));
  }

  /** The fraction as in {@code 361/145}, with a denominator even where that is 1. */
  @Override
  public String toString() {
    return numerator + "/" + denominator;
  }
}
