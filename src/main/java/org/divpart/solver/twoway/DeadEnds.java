package org.divpart.solver.twoway;

import org.divpart.support.SplitMix;

/**
 * A cache of search states that failed, with the most room that each had. It forgets on collision.
 */
final class DeadEnds {
  private static final int FIRST_CAPACITY = 1 << 8;
  private static final int MAX_CAPACITY = 1 << 19;
  private static final int FIELDS = 3;

  private long[] entries = new long[FIRST_CAPACITY * FIELDS];
  private int capacity = FIRST_CAPACITY;
  private long added;

  /** Whether the state has failed before with at least as much room in both parts. */
  boolean covers(int type, int owed, long firstRoom, long secondRoom) {
    long place = place(type, owed);
    int at = slot(place, firstRoom - secondRoom);
    return entries[at] == place
        && entries[at + 1] == firstRoom - secondRoom
        && entries[at + 2] >= firstRoom;
  }

  void add(int type, int owed, long firstRoom, long secondRoom) {
    if (++added > capacity / 2 && capacity < MAX_CAPACITY) {
      long[] old = entries;
      capacity = Math.min(MAX_CAPACITY, 4 * capacity);
      entries = new long[capacity * FIELDS];
      for (int at = 0; at < old.length; at += FIELDS) {
        put(old[at], old[at + 1], old[at + 2]);
      }
    }
    put(place(type, owed), firstRoom - secondRoom, firstRoom);
  }

  private void put(long place, long lead, long firstRoom) {
    int at = slot(place, lead);
    entries[at] = place;
    entries[at + 1] = lead;
    entries[at + 2] = firstRoom;
  }

  /** Never zero, which marks an empty entry. */
  private static long place(int type, int owed) {
    return (type + 1L) << 32 | (owed & 0xffffffffL);
  }

  private int slot(long place, long lead) {
    return (int) (SplitMix.scramble(place * 0x9e3779b97f4a7c15L + lead) & (capacity - 1)) * FIELDS;
  }
}
