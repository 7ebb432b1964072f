package org.divpart.roster.randomise;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.divpart.support.SplitMix;

/**
 * Rounds a table at random so that each cell keeps its mean, each row its sum, and each column its
 * sum to within one (dependent rounding; Gandhi and others, 2006). Fractional cells always lie on a
 * cycle, which is shifted one way or the other until one of them is whole.
 */
final class RandomRounding {
  /** A cell this near to a whole number is one. */
  private static final double WHOLE = 1e-7;

  private final int columns;
  private final int[][] floors;

  /** The last row makes the columns' sums whole. */
  private final double[][] fractions;

  private final int[] fractionalRows;

  RandomRounding(double[][] table) {
    columns = table[0].length;
    floors =
        Arrays.stream(table)
            .map(row -> Arrays.stream(row).mapToInt(cell -> (int) (cell + WHOLE)).toArray())
            .toArray(int[][]::new);
    fractions = new double[table.length + 1][columns];
    for (int column = 0; column < columns; column++) {
      double sum = 0;
      for (int row = 0; row < table.length; row++) {
        fractions[row][column] = table[row][column] - floors[row][column];
        sum += fractions[row][column];
      }
      fractions[table.length][column] = Math.ceil(sum) - sum;
    }
    fractionalRows =
        IntStream.range(0, fractions.length)
            .filter(row -> Arrays.stream(fractions[row]).anyMatch(RandomRounding::isFractional))
            .toArray();
  }

  private static boolean isFractional(double cell) {
    return cell > WHOLE && cell < 1 - WHOLE;
  }

  int fractionalRows() {
    return fractionalRows.length;
  }

  /** The result must not be changed. */
  int[][] draw(SplitMix random) {
    if (fractionalRows.length == 0) {
      return floors;
    }
    int[] rows = fractionalRows.clone();
    random.shuffle(rows, 0, rows.length);
    int[] order = random.permutation(columns);
    double[][] cells = new double[rows.length][columns];
    for (int row = 0; row < rows.length; row++) {
      for (int column = 0; column < columns; column++) {
        cells[row][column] = fractions[rows[row]][order[column]];
      }
    }
    for (int first = 0; first < rows.length; ) {
      first += shiftACycle(cells, first, random) ? 0 : 1;
    }
    int[][] rounded = floors.clone();
    for (int row = 0; row < rows.length; row++) {
      if (rows[row] < floors.length) {
        rounded[rows[row]] = floors[rows[row]].clone();
        for (int column = 0; column < columns; column++) {
          rounded[rows[row]][order[column]] += cells[row][column] > 0.5 ? 1 : 0;
        }
      }
    }
    return rounded;
  }

  /**
   * Walks from a row, by columns and rows in turn, until it is back at a column. False if the row
   * is whole.
   */
  private boolean shiftACycle(double[][] cells, int first, SplitMix random) {
    int[] rowAt = new int[columns + 1];
    int[] columnAt = new int[columns + 1];
    int[] stepOf = new int[columns];
    rowAt[0] = first;
    for (int step = 0; ; step++) {
      int column = 0;
      while (column < columns
          && (!isFractional(cells[rowAt[step]][column])
              || step > 0 && column == columnAt[step - 1])) {
        column++;
      }
      if (column == columns) {
        return step > 0 && settle(cells[rowAt[step]], columnAt[step - 1]);
      }
      columnAt[step] = column;
      if (stepOf[column] > 0) {
        return shift(cells, rowAt, columnAt, stepOf[column], step, random);
      }
      stepOf[column] = step + 1;
      int row = first;
      while (row < cells.length && (!isFractional(cells[row][column]) || row == rowAt[step])) {
        row++;
      }
      if (row == cells.length) {
        return settle(cells[rowAt[step]], column);
      }
      rowAt[step + 1] = row;
      for (int earlier = 0; earlier < step; earlier++) {
        if (rowAt[earlier] == row) {
          columnAt[step + 1] = columnAt[earlier];
          return shift(cells, rowAt, columnAt, earlier + 1, step + 1, random);
        }
      }
    }
  }

  /** A lone fraction in its row or column is only a rounding error. */
  private static boolean settle(double[] row, int column) {
    row[column] = row[column] > 0.5 ? 1 : 0;
    return true;
  }

  /**
   * At each of these steps, the row gains in its own column what it loses in that of the step
   * before.
   */
  private static boolean shift(
      double[][] cells, int[] rowAt, int[] columnAt, int from, int to, SplitMix random) {
    double up = 1;
    double down = 1;
    for (int step = from; step <= to; step++) {
      double gaining = cells[rowAt[step]][columnAt[step]];
      double losing = cells[rowAt[step]][columnAt[step - 1]];
      up = Math.min(up, Math.min(1 - gaining, losing));
      down = Math.min(down, Math.min(gaining, 1 - losing));
    }
    double change = random.uniform() * (up + down) < down ? up : -down;
    for (int step = from; step <= to; step++) {
      cells[rowAt[step]][columnAt[step]] += change;
      cells[rowAt[step]][columnAt[step - 1]] -= change;
    }
    return true;
  }
}
