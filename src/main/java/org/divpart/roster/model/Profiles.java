package org.divpart.roster.model;

import java.util.Arrays;
import java.util.List;
import org.divpart.support.LongIntMap;

/** Numbers the <em>profiles</em> of a roster: the classes of rows that no feature tells apart. */
public final class Profiles {
  /** A table of every combination is quicker than a map while it is this small. */
  private static final int MAX_TABLE = 1 << 22;

  private static final long MAX_TABLE_PER_ROW = 64;

  private final int[] ofRow;
  private int limit = 1;

  public Profiles(int members, List<? extends Feature> features) {
    ofRow = new int[members];
    features.forEach(feature -> feature.refine(this));
  }

  public int of(int row) {
    return ofRow[row];
  }

  /** A number above every profile. */
  public int limit() {
    return limit;
  }

  /** Gives every row a profile of its own. */
  public void splitAll() {
    Arrays.setAll(ofRow, row -> row);
    limit = ofRow.length;
  }

  /** Gives these rows profiles that no other row has. */
  void splitOff(int[] rows) {
    LongIntMap inside = new LongIntMap();
    for (int row : rows) {
      if (inside.get(ofRow[row]) == 0) {
        inside.put(ofRow[row], limit++);
      }
      ofRow[row] = inside.get(ofRow[row]);
    }
  }

  /** Splits every profile by a label for each row. */
  void splitBy(int[] labels, int categories) {
    long combinations = (long) limit * categories;
    boolean tabulated = combinations <= Math.min(MAX_TABLE, MAX_TABLE_PER_ROW * ofRow.length);
    int[] table = new int[tabulated ? (int) combinations : 0];
    LongIntMap map = new LongIntMap();
    int found = 0;
    for (int row = 0; row < ofRow.length; row++) {
      long key = (long) ofRow[row] * categories + labels[row];
      int number = tabulated ? table[(int) key] : map.get(key);
      if (number == 0) {
        number = ++found;
        if (tabulated) {
          table[(int) key] = number;
        } else {
          map.put(key, number);
        }
      }
      ofRow[row] = number - 1;
    }
    limit = found;
  }
}
