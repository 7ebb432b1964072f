package org.divpart.roster.goal.balance;

import org.divpart.roster.model.Measurement;
import org.divpart.support.Refusal;

/**
 * One column of numbers.
 *
 * @param source what the user calls it, or the matrix that it is part of
 * @param name what the answer calls it
 * @param values the values
 */
public record NumberColumn(String source, String name, Measurement values) {
  /** Refuses a column that has an infinite value, or no value at all. */
  public static NumberColumn checked(String source, String name, Measurement values) {
    if (values.present() == 0) {
      throw Refusal.of("no member has a number in '%s'", name);
    }
    // An infinite value leaves the mean infinite or undefined.
    for (int row = 0; !Double.isFinite(values.mean()) && row < values.members(); row++) {
      if (Double.isInfinite(values.value(row))) {
        throw Refusal.of("'%s' is infinite in row %s; numbers must be finite", name, row);
      }
    }
    return new NumberColumn(source, name, values);
  }

  public NumberColumn among(int[] rows) {
    return new NumberColumn(source, name, values.among(rows));
  }
}
