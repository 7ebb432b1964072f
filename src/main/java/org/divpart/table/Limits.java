package org.divpart.table;

/** How large an input may be. docs/files.md states the same figures. */
public final class Limits {
  public static final long FILE_BYTES = 4L << 30;
  public static final long UNPACKED_BYTES = 1L << 30;

  /** Real workbooks unpack to a few dozen times their size. */
  public static final int UNPACKING_RATIO = 200;

  public static final long UNPACKED_BYTES_AT_ANY_RATIO = 64L << 20;
  public static final int CELL_CHARACTERS = 1_000_000;
  public static final int ROW_CHARACTERS = 16_000_000;
  public static final int COLUMNS = 16_384;
  public static final int ROWS = 100_000_000;

  public static final int XLSX_ROWS = 1_048_576;
  public static final int XLSX_CELL_CHARACTERS = 32_767;

  private Limits() {}

  public static TableException sheetTooLarge() {
    return new TableException(
        "an xlsx sheet has a limit of %s rows and %s columns; write this table as CSV",
        XLSX_ROWS, COLUMNS);
  }

  public static TableException cellTooLong(long row, int column) {
    return new TableException(
        "%s has more than %s characters, which is the limit for a cell",
        Row.place(row, column), CELL_CHARACTERS);
  }
}
