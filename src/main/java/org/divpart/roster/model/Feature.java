package org.divpart.roster.model;

import java.util.function.IntConsumer;

/**
 * Something about members that a goal or a rule counts in each group. A member has any number of
 * its categories, each named by a <em>label</em> from 0.
 */
public interface Feature {
  /** How many members have each category; at least one does. The array is shared. */
  long[] counts();

  default int categories() {
    return counts().length;
  }

  /** The count of each category in each group, group after group. */
  default int[] tabulate(int[] groupOfRow, int groups) {
    int[] table = new int[groups * categories()];
    for (int row = 0; row < groupOfRow.length; row++) {
      int first = groupOfRow[row] * categories();
      forEachLabel(row, label -> table[first + label]++);
    }
    return table;
  }

  /** Shows each of a row's labels once. */
  void forEachLabel(int row, IntConsumer action);

  /** Splits the profiles, so that rows whose labels differ are no longer in the same one. */
  void refine(Profiles profiles);
}
