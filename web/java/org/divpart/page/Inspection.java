package org.divpart.page;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.divpart.support.Labels;
import org.divpart.support.Prose;
import org.divpart.table.Row;
import org.divpart.table.Table;
import org.divpart.table.TableException;
import org.divpart.table.columns.RosterFile;
import org.divpart.table.xlsx.WorkbookSheet;

/**
 * A table as it was read, with a use for each column. {@code Table} in web/src/core/protocol.ts has
 * the same shape.
 */
public final class Inspection {
  /** The page holds every cell, and a browser gives a tab only so much memory. */
  private static final int MAX_CELLS = 5_000_000;

  private static final int MAX_LABELS = 60;

  private final Table table;
  private final Consumer<String> notes;
  private final List<Row> rows = new ArrayList<>();

  public Inspection(RosterFile roster, Consumer<String> notes) throws IOException {
    table = roster.table();
    this.notes = notes;
    roster.load();
    if ((long) roster.members() * table.width() > MAX_CELLS) {
      throw new TableException(
          "the table has more than %s cells, which is the limit of this page; the divpart command takes larger ones",
          Prose.number(MAX_CELLS));
    }
    table.readData(rows::add);
  }

  public Map<String, Object> json() {
    List<PageColumn> columns =
        IntStream.range(table.area().left(), table.width())
            .mapToObj(
                column ->
                    new PageColumn(
                        column,
                        table.isHeaderless() ? "" : table.name(column),
                        rows.stream().map(row -> cell(row, column)).toList()))
            .filter(column -> !column.heading().isEmpty() || !column.filled().isEmpty())
            .toList();
    Suggestions suggestions = new Suggestions(columns);
    for (PageColumn column : columns) {
      int stray = suggestions.strayCell(column);
      if (stray >= 0) {
        notes.accept(
            table.describe(rows.get(stray), column.index())
                + " among numbers, so the column is not balanced. Correct it or, if it means no value, list it in --missing.");
      }
    }
    return Map.of(
        "sheets",
            table.sheet() instanceof WorkbookSheet sheet
                ? sheet.workbook().sheets().stream().map(WorkbookSheet::name).toList()
                : List.of(),
        "sheet", table.sheet() instanceof WorkbookSheet sheet ? sheet.name() : "",
        "delimiter",
            table.sheet().isText() ? String.valueOf(table.sheet().dialect().delimiter()) : "",
        "headerRow", table.header().number(),
        "hasHeader", !table.isHeaderless(),
        "rows", rows.stream().mapToInt(row -> (int) row.number()).toArray(),
        "columns",
            columns.stream().map(column -> json(column, suggestions.useOf(column))).toList());
  }

  /** A formula that has no value is refused only if its column is used. */
  private String cell(Row row, int column) {
    return row.look().uncomputed().get(column) ? "" : Labels.trim(table.value(row, column));
  }

  private Map<String, Object> json(PageColumn column, String use) {
    String letter = Row.letters(column.index());
    String title = table.title(column.index());
    // A name serves in an argument unless it is repeated, or could be read as a list, a label or a
    // level.
    boolean isPlain = title.equals(column.heading()) && title.matches("[^,=:]+");
    return Map.of(
        "letter",
        letter,
        "title",
        title.equals(letter) && !isPlain ? "Column " + letter : title,
        "argument",
        isPlain || table.has(letter) && !table.isHeaderless() ? title : letter,
        "use",
        use,
        "isUnique",
        column.isUnique(),
        "labels",
        column.tags().size() > MAX_LABELS ? List.of() : column.tags(),
        "cells",
        column.cells());
  }
}
