package org.divpart.roster.schedule;

import java.util.stream.IntStream;

/**
 * Arithmetic on the numbers below an order: the finite field if that is a power of a prime, and
 * otherwise the remainders. A field's number is a polynomial, whose coefficients are its digits.
 */
final class FiniteRing {
  private final int order;

  /** The prime; or the order, whose numbers then have one digit. */
  private final int base;

  /** In a field with several digits: the powers of x, and their exponents. */
  private final int[] powers;

  private final int[] exponents;

  FiniteRing(int order) {
    this.order = order;
    int prime =
        IntStream.rangeClosed(2, order)
            .filter(factor -> order % factor == 0)
            .findFirst()
            .orElse(order);
    int power = prime;
    while (power < order) {
      power *= prime;
    }
    base = power == order ? prime : order;
    powers = new int[base < order ? order - 1 : 0];
    exponents = new int[order];
    for (int rest = 1; base < order && !isPrimitive(rest); ) {
      rest++;
    }
  }

  /** Whether the powers of x are all the numbers but 0, if the power that overflows equals this. */
  private boolean isPrimitive(int rest) {
    int value = 1;
    for (int exponent = 0; exponent < powers.length; exponent++) {
      if (exponent > 0 && value == 1) {
        return false;
      }
      powers[exponent] = value;
      exponents[value] = exponent;
      int overflow = value * base / order;
      value = value * base % order;
      for (; overflow > 0; overflow--) {
        value = plus(value, rest);
      }
    }
    return value == 1;
  }

  int plus(int one, int other) {
    int sum = 0;
    for (int digit = 1; digit < order; digit *= base) {
      sum += (one / digit + other / digit) % base * digit;
    }
    return sum;
  }

  int negated(int value) {
    return times(value, base - 1);
  }

  int times(int one, int other) {
    return base == order || one == 0 || other == 0
        ? one * other % order
        : powers[(exponents[one] + exponents[other]) % powers.length];
  }
}
