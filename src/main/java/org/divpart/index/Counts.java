package org.divpart.index;

import java.math.BigInteger;
import org.divpart.support.Refusal;

/** Overflow-free arithmetic on vectors of counts whose total is at most {@link #MAX_TOTAL}. */
public final class Counts {
  /** The largest population: 2^62. */
  public static final long MAX_TOTAL = 1L << 62;

  /** Below this total, a product of two counts and a sum of squares fit a long. */
  public static final long SMALL_TOTAL = 1L << 31;

  private Counts() {}

  /** The total of a caller's counts, after refusing anything that is not a population. */
  public static long requirePopulation(long[] counts) {
    if (counts.length == 0) {
      throw Refusal.of("counts is empty; give at least one count");
    }
    long total = 0;
    for (int i = 0; i < counts.length; i++) {
      if (counts[i] < 0) {
        throw Refusal.of("counts[%s] is %s; counts must not be negative", i, counts[i]);
      }
      if (counts[i] > MAX_TOTAL - total) {
        throw Refusal.of(
            "counts add up to more than the limit of 2^62 = %s (at the count %s)",
            MAX_TOTAL, counts[i]);
      }
      total += counts[i];
    }
    if (total == 0) {
      throw Refusal.of("counts are all zero; at least one must be positive");
    }
    return total;
  }

  public static long sum(long[] counts) {
    long sum = 0;
    for (long count : counts) {
      sum += count;
    }
    return sum;
  }

  public static long max(long[] counts) {
    long max = 0;
    for (long count : counts) {
      max = Math.max(max, count);
    }
    return max;
  }

  /** How many counts are not zero. */
  public static int present(long[] counts) {
    int present = 0;
    for (long count : counts) {
      present += count != 0 ? 1 : 0;
    }
    return present;
  }

  public static BigInteger sumOfSquares(long[] counts) {
    long high = 0;
    long low = 0;
    for (long count : counts) {
      long square = count * count;
      low += square;
      high += Math.multiplyHigh(count, count) + (Long.compareUnsigned(low, square) < 0 ? 1 : 0);
    }
    if (high == 0 && low >= 0) {
      return BigInteger.valueOf(low);
    }
    return BigInteger.valueOf(high + (low < 0 ? 1 : 0)).shiftLeft(64).add(BigInteger.valueOf(low));
  }

  /** The inner product of any integers. */
  public static BigInteger dot(long[] one, long[] other) {
    BigInteger large = BigInteger.ZERO;
    long small = 0;
    for (int i = 0; i < one.length; i++) {
      if (Math.abs((double) one[i] * other[i]) + Math.abs((double) small) < 0x1p62) {
        small += one[i] * other[i];
      } else {
        large = large.add(BigInteger.valueOf(one[i]).multiply(BigInteger.valueOf(other[i])));
      }
    }
    return large.add(BigInteger.valueOf(small));
  }

  public static long gcd(long[] counts) {
    long gcd = 0;
    for (int i = 0; i < counts.length && gcd != 1; i++) {
      gcd = gcd(gcd, counts[i]);
    }
    return gcd;
  }

  public static long gcd(long one, long other) {
    return other == 0 ? one : gcd(other, one % other);
  }

  /** The vector {@code base + copies · step}. */
  public static long[] plus(long[] base, long copies, long[] step) {
    long[] result = new long[base.length];
    for (int i = 0; i < base.length; i++) {
      result[i] = base[i] + copies * step[i];
    }
    return result;
  }

  /** How many copies of a non-zero part fit inside the whole. */
  public static long copiesIn(long[] whole, long[] part) {
    long copies = Long.MAX_VALUE;
    for (int i = 0; i < whole.length; i++) {
      if (part[i] > 0) {
        copies = Math.min(copies, whole[i] / part[i]);
      }
    }
    return copies;
  }

  /** Whether {@code 0 <= part <= whole} in every type. */
  public static boolean contains(long[] whole, long[] part) {
    for (int i = 0; i < whole.length; i++) {
      if (part[i] < 0 || part[i] > whole[i]) {
        return false;
      }
    }
    return true;
  }

  /** The floor of {@code a · b / divisor} for non-negative numbers, where the result fits. */
  public static long multiplyDivide(long a, long b, long divisor) {
    if (Math.multiplyHigh(a, b) == 0 && a * b >= 0) {
      return a * b / divisor;
    }
    return BigInteger.valueOf(a)
        .multiply(BigInteger.valueOf(b))
        .divide(BigInteger.valueOf(divisor))
        .longValue();
  }
}
