package org.divpart.solver.local;

import java.util.Arrays;
import org.divpart.solver.model.EqualParts;

/**
 * Two parts side by side, over the types that either holds.
 *
 * @param types those types, rising
 * @param poorer the counts of the less diverse part
 * @param richer the counts of the other
 */
public record Pair(int[] types, long[] poorer, long[] richer) {
  static Pair of(EqualParts poorer, EqualParts richer) {
    int[] types = new int[poorer.types().length + richer.types().length];
    long[] first = new long[types.length];
    long[] second = new long[types.length];
    int count = 0;
    for (int i = 0, j = 0; i + j < types.length; count++) {
      int one = i < poorer.types().length ? poorer.types()[i] : Integer.MAX_VALUE;
      int other = j < richer.types().length ? richer.types()[j] : Integer.MAX_VALUE;
      types[count] = Math.min(one, other);
      first[count] = one <= other ? poorer.counts()[i++] : 0;
      second[count] = other <= one ? richer.counts()[j++] : 0;
    }
    return new Pair(
        Arrays.copyOf(types, count), Arrays.copyOf(first, count), Arrays.copyOf(second, count));
  }

  /** Copies of a part that is given by a count for each of the pair's types. */
  EqualParts run(long repeat, long[] part) {
    return EqualParts.of(repeat, part).renamed(types);
  }
}
