package org.divpart.roster.model;

import java.util.List;
import java.util.stream.IntStream;
import org.divpart.support.Memory;

/** Copies a matrix into columns. */
public final class Matrices {
  /** Rows are read so many at a time, which is quick whether they lie by row or by column. */
  private static final int ROWS_PER_TILE = 128;

  /** Gives the values. */
  public interface Cells {
    double at(int row, int column);
  }

  private Matrices() {}

  /** The name is for the error if they do not fit the memory. */
  public static List<Measurement> columns(int rows, int columns, Cells cells, String name) {
    boolean narrow = holdsOnlyFloats(rows, columns, cells);
    Memory.require((double) (narrow ? Float.BYTES : Double.BYTES) * rows * columns, name);
    float[][] floats = new float[columns][narrow ? rows : 0];
    double[][] doubles = new double[columns][narrow ? 0 : rows];
    for (int from = 0; from < rows; from += ROWS_PER_TILE) {
      int to = (int) Math.min(rows, (long) from + ROWS_PER_TILE);
      for (int column = 0; column < columns; column++) {
        for (int row = from; row < to && narrow; row++) {
          floats[column][row] = (float) cells.at(row, column);
        }
        for (int row = from; row < to && !narrow; row++) {
          doubles[column][row] = cells.at(row, column);
        }
      }
    }
    return IntStream.range(0, columns)
        .mapToObj(each -> narrow ? new Measurement(floats[each]) : new Measurement(doubles[each]))
        .toList();
  }

  private static boolean holdsOnlyFloats(int rows, int columns, Cells cells) {
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column < columns; column++) {
        double value = cells.at(row, column);
        if ((float) value != value && !Double.isNaN(value)) {
          return false;
        }
      }
    }
    return true;
  }
}
