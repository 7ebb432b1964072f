package org.divpart.table;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** A sheet with a header: names for its columns, and data rows that are checked against it. */
public final class Table {
  private static final Set<String> TOTALS =
      Set.of("total", "totals", "grand total", "sum", "total:");

  private final Sheet sheet;
  private final Row header;
  private final Map<String, Integer> columnsByKey = new HashMap<>();
  private final boolean headerIsData;

  /** The columns that any row uses, as far as the rows have been read. */
  private int width;

  private Table(Sheet sheet, Row header, boolean headerIsData) {
    this.sheet = sheet;
    this.header = header;
    this.headerIsData = headerIsData;
    width = header.width();
  }

  /** Finds the header, helped by the names of the columns that are wanted. */
  public static Table of(Sheet sheet, List<String> wanted, Consumer<String> notes)
      throws IOException {
    List<Row> sample = sheet.sample();
    Row header = Headers.find(sample, wanted);
    long titles =
        sample.stream().filter(row -> row.number() < header.number() && row.width() > 0).count();
    if (titles > 0) {
      notes.accept(
          "The table starts in row "
              + header.number()
              + "; the text above it was taken as a title.");
    }
    return new Table(sheet, header, false);
  }

  /** The same table, for a file whose first row turns out to be data. */
  public Table withoutHeader() {
    return new Table(sheet, header, true);
  }

  /** Refuses two columns of one name; call it before looking any up. */
  public Table withUniqueNames() {
    for (int column = 0; column < header.width(); column++) {
      String key = Labels.key(header.cell(column));
      Integer earlier = key.isEmpty() ? null : columnsByKey.put(key, column);
      if (earlier != null && earlier != column) {
        throw new TableException(
            Row.place(header.number(), column)
                + " repeats the name "
                + Labels.quoted(name(column))
                + " of column "
                + Row.letters(earlier)
                + "; every column needs its own name");
      }
    }
    return this;
  }

  public Sheet sheet() {
    return sheet;
  }

  public Row header() {
    return header;
  }

  public int width() {
    return width;
  }

  public String name(int column) {
    return Labels.trim(header.cell(column));
  }

  /** The names of the columns, as a list in a message. */
  public String listedNames() {
    return Labels.listed(names(), 60);
  }

  private List<String> names() {
    return header.cells().stream().map(Labels::trim).filter(name -> !name.isEmpty()).toList();
  }

  public boolean has(String name) {
    return columnsByKey.containsKey(Labels.key(name));
  }

  /** The place of a column that an option names, in any letter case. */
  public int column(String name, String option) {
    Integer column = columnsByKey.get(Labels.key(name));
    if (column == null) {
      throw new TableException(
          option
              + " names "
              + Labels.quoted(name)
              + ", but there is no such column. Did you mean "
              + Labels.quoted(Labels.nearest(name, names()).orElse(""))
              + "? The columns are "
              + listedNames());
    }
    return column;
  }

  /** A cell's place and text, to begin a message with. */
  public String describe(Row row, int column) {
    String name = headerIsData || name(column).isEmpty() ? "" : " (" + name(column) + ")";
    return Row.place(row.number(), column)
        + name
        + " holds "
        + Labels.quoted(Labels.trim(row.cell(column)));
  }

  /**
   * Whether a row is data; with one column, a quoted empty cell is a missing value, not an empty
   * row.
   */
  public boolean isData(Row row) {
    boolean quotedEmpty = header.cells().size() == 1 && row.marked().get(0);
    return row.number() >= header.number() + (headerIsData ? 0 : 1)
        && (quotedEmpty || row.width() > 0);
  }

  /** Whether the row's first text calls it a row of totals. */
  public static boolean isCalledTotal(Row row) {
    return row.cells().stream()
        .filter(cell -> !Labels.isBlank(cell) && Numeral.of(cell) == null)
        .map(Labels::key)
        .findFirst()
        .filter(TOTALS::contains)
        .isPresent();
  }

  /** Shows each data row, after refusing any that does not fit the header. */
  public void readData(Sheet.Visitor visitor) throws IOException {
    boolean isText = sheet.isText();
    int named = header.width();
    sheet.read(
        row -> {
          if (!isText && row.number() >= header.number()) {
            width =
                Math.max(width, row.marked().length()); // a formula fills a cell even with no text
          }
          if (!isData(row)) {
            return true;
          }
          width = Math.max(width, row.width());
          if (isText && (row.cells().size() < named || row.width() > header.cells().size())) {
            throw ragged(row, named);
          }
          return visitor.visit(row);
        });
  }

  public TableException noRows() {
    return new TableException(
        "the table has a header in row " + header.number() + ", but no rows below it");
  }

  private TableException ragged(Row row, int named) {
    int cells = row.cells().size();
    String counts =
        "row "
            + row.number()
            + " has "
            + cells
            + (cells == 1 ? " cell" : " cells")
            + ", but the header has "
            + named;
    return new TableException(
        cells < named
            ? counts + ": column " + Row.letters(cells) + " (" + name(cells) + ") is missing"
            : counts
                + ": "
                + describe(row, row.width() - 1)
                + ". Put quotes around a cell that holds the delimiter");
  }
}
