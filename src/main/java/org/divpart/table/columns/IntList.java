package org.divpart.table.columns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A growing list of ints in chunks, so that ten million rows never need twice their memory. */
final class IntList {
  private static final int CHUNK_BITS = 16;
  private static final int CHUNK_MASK = (1 << CHUNK_BITS) - 1;

  private final List<int[]> chunks = new ArrayList<>();
  private int size;

  void add(int value) {
    if ((size & CHUNK_MASK) == 0) {
      chunks.add(new int[CHUNK_MASK + 1]);
    }
    chunks.get(size >>> CHUNK_BITS)[size++ & CHUNK_MASK] = value;
  }

  int get(int index) {
    return chunks.get(index >>> CHUNK_BITS)[index & CHUNK_MASK];
  }

  int size() {
    return size;
  }

  /** Adds a long as two ints. */
  void addLong(long value) {
    add((int) (value >>> 32));
    add((int) value);
  }

  /** The values of a list that only {@link #addLong} has filled. */
  long[] toLongs() {
    long[] values = new long[size / 2];
    Arrays.setAll(values, this::getLong);
    return values;
  }

  long getLong(int index) {
    return (long) get(2 * index) << 32 | (get(2 * index + 1) & 0xffffffffL);
  }

  void clear() {
    chunks.clear();
    size = 0;
  }
}
