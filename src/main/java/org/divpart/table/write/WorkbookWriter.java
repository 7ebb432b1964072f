package org.divpart.table.write;

import java.io.IOException;
import java.io.OutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.divpart.table.Limits;
import org.divpart.table.Row;
import org.divpart.table.TableException;
import org.divpart.table.xlsx.CellText;

/** Writes a grouped text file as a workbook. Every cell stays text, so none changes or runs. */
final class WorkbookWriter {
  private static final int ROWS_PER_FLUSH = 1_000;

  private final GroupedTable table;
  private final Worksheet sheet;
  private int rows;

  private WorkbookWriter(GroupedTable table, Worksheet sheet) {
    this.table = table;
    this.sheet = sheet;
  }

  static void write(GroupedTable table, OutputStream out) throws IOException {
    try (Workbook workbook = new Workbook(out, "divpart", null)) {
      table.read(new WorkbookWriter(table, workbook.newWorksheet("groups"))::add);
    }
  }

  private void add(Row row, String added) throws IOException {
    for (int column = 0; column < row.cells().size(); column++) {
      if (row.cell(column).length() > Limits.XLSX_CELL_CHARACTERS) {
        throw new TableException(
            Row.place(row.number(), column)
                + " has more than the "
                + Limits.XLSX_CELL_CHARACTERS
                + " characters that an xlsx cell holds; write this table as CSV");
      }
      if (!row.cell(column).isEmpty()) {
        sheet.value(rows, column, CellText.escaped(row.cell(column)));
      }
    }
    if (table.isHeader(row)) {
      sheet.value(rows, table.column(), CellText.escaped(added));
      sheet.range(rows, 0, rows, table.column()).style().bold().set();
    } else if (!added.isEmpty()) {
      sheet.value(rows, table.column(), Integer.valueOf(added));
    }
    if (++rows % ROWS_PER_FLUSH == 0) {
      sheet.flush();
    }
  }
}
