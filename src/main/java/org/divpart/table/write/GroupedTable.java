package org.divpart.table.write;

import java.io.IOException;
import java.io.OutputStream;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import org.divpart.table.Dialect;
import org.divpart.table.Limits;
import org.divpart.table.Row;
import org.divpart.table.Table;
import org.divpart.table.TableException;
import org.divpart.table.columns.RosterFile;
import org.divpart.table.xlsx.WorkbookSheet;

/**
 * The user's table with one more column. Its rows are read again as they are written.
 *
 * @param roster the roster, already read
 * @param name the new column's name
 * @param groupOf each member's group, from 0
 */
public record GroupedTable(RosterFile roster, String name, IntUnaryOperator groupOf) {
  /**
   * Takes each row with the text of its new cell, which is empty unless it is the header or a
   * member.
   */
  interface Visitor {
    void visit(Row row, String added) throws IOException;
  }

  /**
   * "group" or, if the table has such a column, the first of group_2, group_3, … that it has not.
   */
  public static String freeName(Table table) {
    String name = "group";
    for (int suffix = 2; table.has(name); suffix++) {
      name = "group_" + suffix;
    }
    return name;
  }

  /** Refuses a roster that no workbook can hold. */
  public static void requireFitsWorkbook(RosterFile roster) {
    if (roster.members() + roster.table().header().number() > Limits.XLSX_ROWS
        || roster.table().width() >= Limits.COLUMNS) {
      throw new TableException(
          "an xlsx sheet has a limit of "
              + Limits.XLSX_ROWS
              + " rows and "
              + Limits.COLUMNS
              + " columns; write this table as CSV");
    }
  }

  /** How the input is written as text. */
  public Dialect dialect() {
    return roster.table().sheet().dialect();
  }

  public boolean isFromWorkbook() {
    return roster.table().sheet() instanceof WorkbookSheet;
  }

  public void writeText(OutputStream out, Dialect dialect, Consumer<String> notes)
      throws IOException {
    TextWriter.write(this, out, dialect, notes);
  }

  /** A workbook keeps everything that it had; a text file becomes one sheet of text cells. */
  public void writeWorkbook(OutputStream out) throws IOException {
    if (roster.table().sheet() instanceof WorkbookSheet sheet) {
      WorkbookEditor.write(this, sheet, out);
    } else {
      WorkbookWriter.write(this, out);
    }
  }

  /** The place of the new column. */
  int column() {
    return roster.table().width();
  }

  boolean isHeader(Row row) {
    return row.number() == roster.table().header().number();
  }

  void read(Visitor visitor) throws IOException {
    Table table = roster.table();
    int[] dataRows = {0};
    table
        .sheet()
        .read(
            row -> {
              int member = table.isData(row) ? dataRows[0]++ : Integer.MAX_VALUE;
              String group =
                  member < roster.members() ? Integer.toString(groupOf.applyAsInt(member) + 1) : "";
              visitor.visit(row, isHeader(row) ? name : group);
              return true;
            });
    if (dataRows[0] < roster.members() || dataRows[0] > roster.members() + 1) {
      throw new TableException("the input changed while it was being read; try again");
    }
  }
}
