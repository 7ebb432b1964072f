package org.divpart.support;

import java.util.Arrays;

/** Seeded random numbers (SplitMix64) that, unlike the JDK's, cannot change with the runtime. */
public final class SplitMix {
  private static final double[] EXPONENTIAL_QUANTILES = new double[1024];

  static {
    for (int i = 0; i < EXPONENTIAL_QUANTILES.length; i++) {
      EXPONENTIAL_QUANTILES[i] = -StrictMath.log((i + 0.5) / EXPONENTIAL_QUANTILES.length);
    }
  }

  private long state;

  public SplitMix(long seed) {
    state = scramble(seed);
  }

  /** A well-mixed one-to-one function of the bits. */
  public static long scramble(long bits) {
    long mixed = (bits ^ (bits >>> 30)) * 0xbf58476d1ce4e5b9L;
    mixed = (mixed ^ (mixed >>> 27)) * 0x94d049bb133111ebL;
    return mixed ^ (mixed >>> 31);
  }

  public long next() {
    state += 0x9e3779b97f4a7c15L;
    return scramble(state);
  }

  /** Uniform from 0 to {@code bound − 1}, with a bias below 2^-32. */
  public int below(int bound) {
    return (int) Math.multiplyHigh(next() >>> 1, 2L * bound);
  }

  /** Roughly exponential with mean 1: how much worse a step annealing accepts, per temperature. */
  public double exponential() {
    return EXPONENTIAL_QUANTILES[(int) (next() >>> 54)];
  }

  /** The numbers below a limit, in any order. */
  public int[] permutation(int limit) {
    int[] values = new int[limit];
    Arrays.setAll(values, index -> index);
    shuffle(values, 0, limit);
    return values;
  }

  /** Shuffles {@code values[from..to)}. */
  public void shuffle(int[] values, int from, int to) {
    for (int i = to - 1; i > from; i--) {
      int other = from + below(i - from + 1);
      int held = values[i];
      values[i] = values[other];
      values[other] = held;
    }
  }

  /** A permutation that takes each index to one with the same key. */
  public int[] permutationAmongEquals(long[] keys) {
    int[] alike = Argsort.rising(keys);
    int[] shuffled = alike.clone();
    for (int from = 0, to = 1; from < keys.length; to++) {
      if (to == keys.length || keys[alike[to]] != keys[alike[from]]) {
        shuffle(shuffled, from, to);
        from = to;
      }
    }
    int[] images = new int[keys.length];
    for (int i = 0; i < keys.length; i++) {
      images[alike[i]] = shuffled[i];
    }
    return images;
  }

  /** From 0 up to 1. */
  public double uniform() {
    return (next() >>> 11) * 0x1p-53;
  }
}
