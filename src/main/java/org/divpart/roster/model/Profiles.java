package org.divpart.roster.model;

import java.util.List;
import org.divpart.roster.constraints.Rule;
import org.divpart.support.LongIntMap;

/**
 * Numbers the distinct combinations of labels, and of categories that are never alone. Members of
 * one profile are interchangeable unless a rule names them.
 *
 * @param ofRow each member's profile
 * @param limit a number above every profile
 */
public record Profiles(int[] ofRow, int limit) {
  private static final int MAX_TABLE = 1 << 22;

  static Profiles of(int members, List<Column> columns, List<Rule> rules) {
    int[] ofRow = new int[members];
    int limit = 1;
    for (Column column : columns) {
      limit = refine(ofRow, limit, column);
    }
    for (Rule rule : rules) {
      if (rule.kind() == Rule.Kind.NEVER_ALONE) {
        LongIntMap inside = new LongIntMap();
        for (int row : rule.members()) {
          if (inside.get(ofRow[row]) == 0) {
            inside.put(ofRow[row], limit++);
          }
          ofRow[row] = inside.get(ofRow[row]);
        }
      }
    }
    return new Profiles(ofRow, limit);
  }

  private static int refine(int[] ofRow, int limit, Column column) {
    long combinations = (long) limit * column.categories();
    int[] table =
        new int[combinations <= Math.min(MAX_TABLE, 64L * ofRow.length) ? (int) combinations : 0];
    LongIntMap map = new LongIntMap();
    int found = 0;
    for (int row = 0; row < ofRow.length; row++) {
      long key = (long) ofRow[row] * column.categories() + column.labels()[row];
      int number = table.length > 0 ? table[(int) key] : map.get(key);
      if (number == 0) {
        number = ++found;
        if (table.length > 0) {
          table[(int) key] = number;
        } else {
          map.put(key, number);
        }
      }
      ofRow[row] = number - 1;
    }
    return found;
  }
}
