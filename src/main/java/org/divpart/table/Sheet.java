package org.divpart.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Rows that can be read any number of times, so that none has to be kept in memory. */
public interface Sheet {
  /** Takes rows one by one. */
  interface Visitor {
    /** Returns false to stop. */
    boolean visit(Row row) throws IOException;
  }

  /** Shows every row in order, empty ones too. */
  void read(Visitor visitor) throws IOException;

  /** How the rows are written as text; for a workbook, how they would be. */
  Dialect dialect();

  /** Whether it is a text file, whose rows can have too many or too few cells. */
  boolean isText();

  /**
   * The first rows, from which the layout is worked out. A fault after the first few is left for
   * later.
   */
  default List<Row> sample() throws IOException {
    List<Row> rows = new ArrayList<>();
    long[] characters = {0};
    try {
      read(
          row -> {
            rows.add(row);
            characters[0] += row.cells().stream().mapToLong(cell -> cell.length() + 8).sum();
            return rows.size() < 200 && characters[0] < Limits.ROW_CHARACTERS;
          });
    } catch (TableException fault) {
      if (rows.stream().allMatch(row -> row.width() == 0)) {
        throw fault;
      }
    }
    return rows;
  }
}
