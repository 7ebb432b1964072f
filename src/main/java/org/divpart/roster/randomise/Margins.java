package org.divpart.roster.randomise;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.divpart.support.Tolerances;

/** Scales a table until its rows and columns have given sums (iterative proportional fitting). */
final class Margins {
  private static final int MOST_PASSES = 100_000;

  /**
   * What a cell that is not positive starts from, so that it can still take what must go somewhere.
   */
  private static final double TRACE = 1e-3;

  private Margins() {}

  /** A column's sum that is negative counts as 0, and the others shrink to make up for it. */
  static double[][] fitted(double[][] table, int[] rowSums, double[] columnSums) {
    double[] columns = Arrays.stream(columnSums).map(sum -> Math.max(0, sum)).toArray();
    scale(columns, Arrays.stream(rowSums).sum());
    double[][] cells =
        Arrays.stream(table)
            .map(row -> Arrays.stream(row).map(cell -> Math.max(TRACE, cell)).toArray())
            .toArray(double[][]::new);
    double error = 1;
    for (int pass = 0; pass < MOST_PASSES && error > Tolerances.EQUAL_GAPS; pass++) {
      error = 0;
      for (int column = 0; column < columns.length; column++) {
        int own = column;
        double sum = Arrays.stream(cells).mapToDouble(row -> row[own]).sum();
        error =
            Math.max(
                error,
                Math.abs(sum - columns[own]) / Math.max(1, columns[own]) + (pass == 0 ? 1 : 0));
        Arrays.stream(cells).forEach(row -> row[own] *= sum > 0 ? columns[own] / sum : 0);
      }
      IntStream.range(0, cells.length).forEach(row -> scale(cells[row], rowSums[row]));
    }
    return cells;
  }

  private static void scale(double[] values, double sum) {
    double now = Arrays.stream(values).sum();
    Arrays.setAll(values, place -> now > 0 ? values[place] * sum / now : 0);
  }
}
