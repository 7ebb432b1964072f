package org.divpart.table.write;

import java.io.IOException;
import java.io.OutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.divpart.table.Limits;
import org.divpart.table.Row;
import org.divpart.table.TableException;
import org.divpart.table.xlsx.CellText;

/** Writes rows as a new workbook. The user's cells stay text, so none changes or runs. */
final class WorkbookWriter implements RowWriter {
  private static final int ROWS_PER_FLUSH = 1_000;

  /** A spreadsheet keeps no more digits of a number. */
  private static final int MAX_DIGITS = 15;

  private final Workbook workbook;
  private final Worksheet sheet;
  private final Digest written;
  private int rows;

  WorkbookWriter(OutputStream out, Digest written) {
    workbook = new Workbook(out, "divpart", null);
    sheet = workbook.newWorksheet("groups");
    this.written = written;
  }

  /** Whether a cell would read the same as a number. A group's name may be anything. */
  static boolean isWholeNumber(String cell) {
    return !cell.isEmpty()
        && cell.length() <= MAX_DIGITS
        && cell.chars().allMatch(letter -> letter >= '0' && letter <= '9')
        && (cell.length() == 1 || cell.charAt(0) != '0');
  }

  @Override
  public void write(Line line) throws IOException {
    if (rows == Limits.XLSX_ROWS || line.cells().size() > Limits.COLUMNS) {
      throw Limits.sheetTooLarge();
    }
    for (int column = 0; column < line.cells().size(); column++) {
      String cell = line.cells().get(column);
      if (cell.length() > Limits.XLSX_CELL_CHARACTERS) {
        throw new TableException(
            "%s has more than the %s characters that an xlsx cell holds; write this table as CSV",
            Row.place(line.number(), column), Limits.XLSX_CELL_CHARACTERS);
      }
      if (column >= line.firstNumber() && !line.isHeader() && isWholeNumber(cell)) {
        sheet.value(rows, column, Long.valueOf(cell));
      } else if (!cell.isEmpty()) {
        sheet.value(rows, column, CellText.escaped(cell));
      }
    }
    if (line.isHeader()) {
      sheet.range(rows, 0, rows, line.cells().size() - 1).style().bold().set();
    }
    written.add(0, line.cells());
    if (++rows % ROWS_PER_FLUSH == 0) {
      sheet.flush();
    }
  }

  @Override
  public void close() throws IOException {
    workbook.close();
  }
}
