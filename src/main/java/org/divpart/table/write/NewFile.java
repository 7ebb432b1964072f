package org.divpart.table.write;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.divpart.table.Dialect;
import org.divpart.table.TableException;
import org.divpart.table.text.TextSheet;
import org.divpart.table.xlsx.Workbooks;

/**
 * Writes a table from its rows, and reads it back before it replaces anything.
 *
 * @param dialect how to write text
 * @param verbatim in how many of the first columns text that a spreadsheet would run as a formula
 *     stays as it is
 * @param notes takes remarks for the user
 */
public record NewFile(Dialect dialect, int verbatim, Consumer<String> notes) {
  /** Hands over a table's rows. */
  interface Rows {
    void writeTo(RowWriter writer) throws IOException;
  }

  void write(Rows rows, OutputStream out) throws IOException {
    try (RowWriter writer = new TextWriter(out, dialect, verbatim, new Digest(), notes)) {
      rows.writeTo(writer);
    }
  }

  void write(Rows rows, Path file, OutputFormat format) throws IOException {
    if (format == OutputFormat.XLSM) {
      throw new TableException("only a workbook can be written as .xlsm; name the output .xlsx");
    }
    Digest written = new Digest();
    AtomicFile.write(
        file,
        out -> {
          try (RowWriter writer =
              format.isWorkbook()
                  ? new WorkbookWriter(out, written)
                  : new TextWriter(out, dialect, verbatim, written, notes)) {
            rows.writeTo(writer);
          }
        },
        draft ->
            written.requireIn(
                format.isWorkbook()
                    ? Workbooks.sheetAt(draft, 0)
                    : new TextSheet(draft, dialect, false),
                false));
  }
}
