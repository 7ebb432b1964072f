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

  /**
   * A range that a spreadsheet knows as a table.
   *
   * @param area its header, its data and its totals
   * @param totalsRows how many of its last rows are totals
   * @param part the workbook's part that defines it; empty if it cannot take a new column
   */
  record Listed(Area area, int totalsRows, String part) {
    long lastDataRow() {
      return area.bottom() - totalsRows;
    }
  }

  default List<Listed> tables() {
    return List.of();
  }

  /** The ranges of merged cells. */
  default List<Area> merges() {
    return List.of();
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
    return sampleFrom(1);
  }

  /** The same from a given row on. */
  default List<Row> sampleFrom(long first) throws IOException {
    List<Row> rows = new ArrayList<>();
    long[] characters = {0};
    try {
      read(
          row -> {
            if (row.number() < first) {
              return true;
            }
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
