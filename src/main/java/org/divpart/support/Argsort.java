package org.divpart.support;

import java.util.Arrays;

/** Sorts indices by a key without boxing them. */
public final class Argsort {
  private static final int INSERTION_LIMIT = 24;

  private Argsort() {}

  /** The indices from the least key to the greatest; equal keys keep their order. */
  public static int[] rising(long[] keys) {
    int[] order = new int[keys.length];
    if (keys.length <= INSERTION_LIMIT) {
      for (int i = 0; i < keys.length; i++) {
        int at = i;
        for (; at > 0 && keys[order[at - 1]] > keys[i]; at--) {
          order[at] = order[at - 1];
        }
        order[at] = i;
      }
      return order;
    }
    long[] sorted = keys.clone();
    Arrays.sort(sorted);
    int[] placed = new int[keys.length];
    for (int i = 0; i < keys.length; i++) {
      int first = firstAtLeast(sorted, keys[i]);
      order[first + placed[first]++] = i;
    }
    return order;
  }

  /** The indices from the least key to the greatest; equal keys keep their order. */
  public static int[] rising(double[] keys) {
    long[] ordered = new long[keys.length];
    for (int i = 0; i < keys.length; i++) {
      long bits = Double.doubleToLongBits(keys[i]);
      ordered[i] = bits < 0 ? bits ^ Long.MAX_VALUE : bits;
    }
    return rising(ordered);
  }

  /** The indices from the greatest key to the least; equal keys keep their order. */
  public static int[] falling(long[] keys) {
    long[] flipped = new long[keys.length];
    for (int i = 0; i < keys.length; i++) {
      flipped[i] = ~keys[i];
    }
    return rising(flipped);
  }

  /** The first place in a rising array whose value is at least the key, or the array's length. */
  public static int firstAtLeast(long[] sorted, long key) {
    int low = 0;
    int high = sorted.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (sorted[middle] < key) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
