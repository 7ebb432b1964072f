package org.divpart.table;

import java.util.BitSet;
import java.util.List;

/**
 * One row of a file, exactly as it was written.
 *
 * @param number its line in a text file or its row in a sheet, from 1
 * @param cells the text of each cell
 * @param marked the cells that were quoted in a text file, or that hold a formula in a sheet
 */
public record Row(long number, List<String> cells, BitSet marked) {
  /** The text of a cell; past the end of the row, nothing. */
  public String cell(int column) {
    return column < cells.size() ? cells.get(column) : "";
  }

  /** The number of cells up to the last that holds more than spaces. */
  public int width() {
    int width = cells.size();
    while (width > 0 && Labels.isBlank(cells.get(width - 1))) {
      width--;
    }
    return width;
  }

  int filled() {
    return (int) cells.stream().filter(cell -> !Labels.isBlank(cell)).count();
  }

  /** A place in words, with the column as a spreadsheet's letters. */
  public static String place(long row, int column) {
    return "row " + row + ", column " + letters(column);
  }

  public static String letters(int column) {
    return (column < 26 ? "" : letters(column / 26 - 1)) + (char) ('A' + column % 26);
  }
}
