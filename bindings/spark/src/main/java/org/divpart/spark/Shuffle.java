package org.divpart.spark;

import org.divpart.support.SplitMix;

/**
 * A seeded order of the numbers below a count, which takes no memory: a Feistel network on the next
 * power of two, applied again until the result is in range.
 */
final class Shuffle {
  private static final int ROUNDS = 6;

  /** A network on fewer bits is far from uniform. */
  private static final int LEAST_BITS = 6;

  private Shuffle() {}

  /** An ordinal's place in the order that the seed draws for one combination. */
  static long place(long ordinal, long count, long seed, int combination) {
    long key = SplitMix.scramble(SplitMix.scramble(seed + 1) + combination);
    int bits = Math.max(LEAST_BITS, Long.SIZE - Long.numberOfLeadingZeros(count - 1));
    int lowBits = bits / 2;
    long lowMask = (1L << lowBits) - 1;
    long highMask = (1L << (bits - lowBits)) - 1;
    long place = ordinal;
    do {
      long low = place & lowMask;
      long high = place >>> lowBits;
      for (int round = 0; round < ROUNDS; round += 2) {
        low ^= SplitMix.scramble(key + high * ROUNDS + round) & lowMask;
        high ^= SplitMix.scramble(key + low * ROUNDS + round + 1) & highMask;
      }
      place = high << lowBits | low;
    } while (place >= count);
    return place;
  }
}
