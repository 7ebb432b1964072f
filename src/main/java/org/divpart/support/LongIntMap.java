package org.divpart.support;

/** A map from longs to non-zero ints that boxes nothing; a missing key maps to 0. */
public final class LongIntMap {
  private long[] keys = new long[16];
  private int[] values = new int[16];
  private int size;

  public int get(long key) {
    return values[slotOf(key)];
  }

  /** Sets a key's value, or removes the key if that is 0. */
  public void put(long key, int value) {
    int slot = slotOf(key);
    if (value == 0) {
      remove(slot);
      return;
    }
    size += values[slot] == 0 ? 1 : 0;
    keys[slot] = key;
    values[slot] = value;
    if (size > keys.length - keys.length / 4) {
      grow();
    }
  }

  private int slotOf(long key) {
    int slot = home(key);
    while (values[slot] != 0 && keys[slot] != key) {
      slot = (slot + 1) & (keys.length - 1);
    }
    return slot;
  }

  private int home(long key) {
    return (int) SplitMix.scramble(key) & (keys.length - 1);
  }

  /** Closes the hole, so that no later key of the same probe is cut off from its home. */
  private void remove(int slot) {
    if (values[slot] == 0) {
      return;
    }
    size--;
    int mask = keys.length - 1;
    int hole = slot;
    for (int next = (hole + 1) & mask; values[next] != 0; next = (next + 1) & mask) {
      if (((next - home(keys[next])) & mask) >= ((next - hole) & mask)) {
        keys[hole] = keys[next];
        values[hole] = values[next];
        hole = next;
      }
    }
    values[hole] = 0;
  }

  private void grow() {
    long[] oldKeys = keys;
    int[] oldValues = values;
    keys = new long[2 * oldKeys.length];
    values = new int[keys.length];
    for (int i = 0; i < oldKeys.length; i++) {
      if (oldValues[i] != 0) {
        int slot = slotOf(oldKeys[i]);
        keys[slot] = oldKeys[i];
        values[slot] = oldValues[i];
      }
    }
  }
}
