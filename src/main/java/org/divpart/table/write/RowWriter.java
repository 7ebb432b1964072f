package org.divpart.table.write;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import org.divpart.table.Row;
import org.jspecify.annotations.Nullable;

/** Writes a new table, row by row. */
interface RowWriter extends Closeable {
  /**
   * One row to write.
   *
   * @param number its row in the input, for messages
   * @param cells its cells
   * @param source the row of a text file that it begins with, whose cells keep their quotes
   * @param isHeader whether it names the columns
   * @param firstNumber the column from which on divpart made its cells, whose whole numbers are
   *     then numbers
   */
  record Line(
      long number, List<String> cells, @Nullable Row source, boolean isHeader, int firstNumber) {}

  void write(Line line) throws IOException;
}
