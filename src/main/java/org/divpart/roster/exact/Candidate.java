package org.divpart.roster.exact;

import java.util.Arrays;

/**
 * A group that could be chosen: a column of the {@link Programme}.
 *
 * @param rows the rows that it takes from, rising, so that the last is its family
 * @param amounts how much it takes from each
 */
record Candidate(int[] rows, int[] amounts) {
  /** What it takes, at a price for each row: the reduced cost of linear programming. */
  double cost(double[] prices) {
    double cost = 0;
    for (int entry = 0; entry < rows.length; entry++) {
      cost += prices[rows[entry]] * amounts[entry];
    }
    return cost;
  }

  boolean takes(int row) {
    return Arrays.binarySearch(rows, row) >= 0;
  }

  boolean fits(long[] supply) {
    boolean fits = true;
    for (int entry = 0; entry < rows.length; entry++) {
      fits &= amounts[entry] <= supply[rows[entry]];
    }
    return fits;
  }

  int lastRow() {
    return rows[rows.length - 1];
  }
}
