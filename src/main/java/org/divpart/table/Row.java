package org.divpart.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.divpart.support.Labels;
import org.divpart.support.Numeral;

/**
 * One row of a file, exactly as it was written.
 *
 * @param number its line in a text file or its row in a sheet, from 1
 * @param cells the text of each cell
 * @param marked the cells that were quoted in a text file, or that hold a formula in a sheet
 * @param look what else a sheet says of it
 */
public record Row(long number, List<String> cells, BitSet marked, Look look) {
  /**
   * What a sheet says of a row beside its values.
   *
   * @param hidden whether it is hidden, or filtered out
   * @param joinsAbove whether it has a cell that is merged with the row above
   * @param spanned the cells that are merged with the one to their left
   * @param uncomputed the cells whose formula has no value
   */
  public record Look(boolean hidden, boolean joinsAbove, BitSet spanned, BitSet uncomputed) {
    private static final Look PLAIN = new Look(false, false, new BitSet(), new BitSet());
  }

  public Row(long number, List<String> cells, BitSet marked) {
    this(number, cells, marked, Look.PLAIN);
  }

  /** The row with one cell set. */
  public Row with(int column, String text) {
    List<String> changed = new ArrayList<>(Math.max(column + 1, cells.size()));
    changed.addAll(cells);
    while (changed.size() <= column) {
      changed.add("");
    }
    changed.set(column, text);
    return new Row(number, changed, marked, look);
  }

  /** The row moved one column to the right. */
  public Row shifted() {
    return new Row(number, Stream.concat(Stream.of(""), cells.stream()).toList(), marked, look);
  }

  /** The row with only a range of its columns filled. */
  Row only(int first, int last) {
    return new Row(
        number,
        IntStream.rangeClosed(0, last)
            .mapToObj(column -> column < first ? "" : cell(column))
            .toList(),
        marked,
        look);
  }

  /** The first column that holds more than spaces, or the number of cells. */
  int firstFilled() {
    int column = 0;
    while (column < cells.size() && Labels.isBlank(cells.get(column))) {
      column++;
    }
    return column;
  }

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

  boolean hasNumber() {
    return cells.stream().anyMatch(cell -> Numeral.of(cell) != null);
  }

  int filled() {
    return (int) cells.stream().filter(cell -> !Labels.isBlank(cell)).count();
  }

  /** A place in words, with the column as a spreadsheet's letters. */
  public static String place(long row, int column) {
    return "row " + row + ", column " + letters(column);
  }

  /** The column of a reference such as C7 or AB, from 0; −1 if it has no letter. */
  public static int columnOf(String reference) {
    int column = 0;
    for (int i = 0; i < reference.length() && column <= Limits.COLUMNS; i++) {
      char letter = Character.toUpperCase(reference.charAt(i));
      column = letter >= 'A' && letter <= 'Z' ? 26 * column + letter - 'A' + 1 : column;
    }
    return column - 1;
  }

  public static String letters(int column) {
    return (column < 26 ? "" : letters(column / 26 - 1)) + (char) ('A' + column % 26);
  }
}
