package org.divpart.table.write;

import java.io.IOException;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.divpart.support.Labels;
import org.divpart.table.Area;
import org.divpart.table.Limits;
import org.divpart.table.Row;
import org.divpart.table.Sheet;
import org.divpart.table.Table;
import org.divpart.table.TableException;
import org.divpart.table.xlsx.WorkbookSheet;

/**
 * Where the new column goes in a sheet: next to the spreadsheet's own table if there is room, and
 * otherwise past every value, formula and merged cell of the table's rows.
 *
 * @param area the header and the members, with the new column as the last
 * @param tablePart the part of the spreadsheet's table that takes the column in, or nothing
 */
record Placement(Area area, String tablePart) {
  static Placement of(Table table, WorkbookSheet sheet, Consumer<String> notes) throws IOException {
    Optional<Sheet.Listed> own = table.listed();
    Area rows = own.map(Sheet.Listed::area).orElse(table.area());
    BitSet used = new BitSet();
    used.set(0, rows.right() + 1);
    sheet.read(
        row -> {
          if (rows.hasRow(row.number())) {
            used.or(row.marked());
            IntStream.range(rows.right(), row.cells().size())
                .filter(column -> !Labels.isBlank(row.cell(column)))
                .forEach(used::set);
          }
          return true;
        });
    Stream.concat(sheet.merges().stream(), sheet.tables().stream().map(Sheet.Listed::area))
        .filter(rows::meetsRows)
        .forEach(area -> used.set(area.left(), Math.max(area.left(), area.right()) + 1));
    boolean fits = own.isPresent() && !used.get(rows.right() + 1);
    int column = fits ? rows.right() + 1 : used.length();
    if (column >= Limits.COLUMNS) {
      throw new TableException(
          "the sheet has no free column for the groups; write this table as CSV");
    }
    String part = fits ? own.get().part() : "";
    if (own.isPresent() && part.isEmpty()) {
      notes.accept(
          "The sheet's table cannot take another column, so the groups are beside it, in column "
              + Row.letters(column)
              + ".");
    }
    return new Placement(rows.widenedTo(column), part);
  }
}
