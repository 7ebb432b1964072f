package org.divpart.table.write;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.divpart.table.Limits;
import org.divpart.table.Row;
import org.divpart.table.Table;
import org.divpart.table.TableException;
import org.divpart.table.columns.RosterFile;
import org.divpart.table.xlsx.WorkbookSheet;
import org.divpart.table.xlsx.Workbooks;

/**
 * The user's table with one more column. Its rows are read again as they are written.
 *
 * @param roster the roster, already read
 * @param name the new column's name
 * @param groupOf what to write for each member
 */
public record GroupedTable(RosterFile roster, String name, IntFunction<String> groupOf) {
  /** Takes each row with the text of its new cell, which only the header and the members have. */
  interface Visitor {
    void visit(Row row, String added) throws IOException;
  }

  /** What runs call their new columns, one after another: group, group_2, group_3, and so on. */
  public static Stream<String> usualNames() {
    return Stream.iterate(1, run -> run + 1).map(run -> run == 1 ? "group" : "group_" + run);
  }

  /** Refuses a roster that no workbook can hold. */
  public static void requireFitsWorkbook(RosterFile roster) {
    if (roster.members() + roster.table().header().number() > Limits.XLSX_ROWS
        || roster.table().width() >= Limits.COLUMNS) {
      throw Limits.sheetTooLarge();
    }
  }

  public void print(OutputStream out, NewFile text) throws IOException {
    text.write(writer -> writeTo(writer, true), out);
  }

  /** A workbook keeps everything that it had; a text file becomes one sheet of text cells. */
  public void write(Path file, OutputFormat format, NewFile fresh) throws IOException {
    if (format.isWorkbook() && roster.table().sheet() instanceof WorkbookSheet sheet) {
      Digest written = new Digest();
      AtomicFile.write(
          file,
          out -> WorkbookEditor.write(this, sheet, format, out, written, fresh.notes()),
          draft -> written.requireIn(Workbooks.sheetAt(draft, sheet.index()), true));
    } else {
      fresh.write(writer -> writeTo(writer, !format.isWorkbook()), file, format);
    }
  }

  private void writeTo(RowWriter writer, boolean asText) throws IOException {
    Table table = roster.table();
    boolean fromText = table.sheet().isText();
    int[] widest = {table.width()};
    if (!fromText) {
      read(
          (row, added) ->
              widest[0] =
                  added.isEmpty()
                      ? widest[0]
                      : Math.max(widest[0], Math.max(row.width(), row.marked().length())));
    }
    read(
        (row, added) -> {
          boolean isHeader = isHeader(row);
          // R's short header stays short in text, so that R reads it again.
          boolean shortHeader = isHeader && table.hasRowNames();
          Row own = shortHeader && !asText ? row.shifted() : row;
          int column = widest[0] - (shortHeader && asText ? 1 : 0);
          // A full row that is no member gets an empty cell, or the text could not be read again.
          boolean isFull =
              fromText
                  && asText
                  && own.cells().size() == column
                  && column > 1
                  && row.number() > table.header().number();
          List<String> cells =
              added.isEmpty() && !isFull
                  ? own.cells()
                  : own.with(column, added).cells().subList(0, column + 1);
          writer.write(
              new RowWriter.Line(
                  row.number(),
                  cells,
                  fromText ? row : null,
                  isHeader,
                  added.isEmpty() ? Integer.MAX_VALUE : column));
        });
  }

  private boolean isHeader(Row row) {
    return row.number() == roster.table().header().number() && !roster.table().isHeaderless();
  }

  void read(Visitor visitor) throws IOException {
    Table table = roster.table();
    int[] members = {0};
    table
        .sheet()
        .read(
            row -> {
              int member = table.isData(row) ? members[0]++ : Integer.MAX_VALUE;
              String group = member < roster.members() ? groupOf.apply(member) : "";
              visitor.visit(row, isHeader(row) ? name : group);
              return true;
            });
    if (members[0] != roster.members()) {
      throw new TableException("the input changed while it was being read; try again");
    }
  }
}
