package org.divpart.roster.model;

import org.divpart.support.LongIntMap;

/** One column's count of each label in each group, in the smallest form that is still quick. */
public final class CountTable {
  private static final long DENSE_BYTES_PER_MEMBER = 24;
  private static final long DENSE_BYTES_ANYWAY = 1 << 24;

  private final int categories;
  private final byte[] narrow;
  private final int[] wide;
  private final LongIntMap sparse = new LongIntMap();

  /** {@code largest} is the largest size expected; a count that outgrows a byte goes to the map. */
  CountTable(int groups, int categories, int members, int largest) {
    this.categories = categories;
    long cells = (long) groups * categories;
    long affordable = Math.min(1 << 30, DENSE_BYTES_ANYWAY + DENSE_BYTES_PER_MEMBER * members);
    narrow = new byte[largest <= Byte.MAX_VALUE && cells <= affordable ? (int) cells : 0];
    wide = new int[narrow.length == 0 && Integer.BYTES * cells <= affordable ? (int) cells : 0];
  }

  int get(int group, int label) {
    if (narrow.length > 0) {
      int count = narrow[group * categories + label];
      return count < Byte.MAX_VALUE ? count : sparse.get(key(group, label));
    }
    return wide.length > 0 ? wide[group * categories + label] : sparse.get(key(group, label));
  }

  void set(int group, int label, int count) {
    if (wide.length > 0) {
      wide[group * categories + label] = count;
      return;
    }
    if (narrow.length > 0) {
      narrow[group * categories + label] = (byte) Math.min(count, Byte.MAX_VALUE);
    }
    if (narrow.length == 0 || count >= Byte.MAX_VALUE) {
      sparse.put(key(group, label), count);
    }
  }

  private long key(int group, int label) {
    return (long) group * categories + label;
  }
}
