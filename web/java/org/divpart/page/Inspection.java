package org.divpart.page;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.divpart.support.Labels;
import org.divpart.support.Prose;
import org.divpart.table.HeaderSigns;
import org.divpart.table.Row;
import org.divpart.table.Table;
import org.divpart.table.TableException;
import org.divpart.table.columns.RosterFile;
import org.divpart.table.write.CanvasExport;
import org.divpart.table.xlsx.WorkbookSheet;

/**
 * A table as it was read, with the shape of each column. {@code Table} in web/src/core/protocol.ts
 * has the same shape.
 */
public final class Inspection {
  /** The page holds every cell, and a browser gives a tab only so much memory. */
  private static final int MAX_CELLS = 5_000_000;

  private static final int MAX_LABELS = 60;

  private final Table table;
  private final boolean isHeaderGiven;
  private final List<Row> rows = new ArrayList<>();

  public Inspection(RosterFile roster, boolean isHeaderGiven) throws IOException {
    table = roster.table();
    this.isHeaderGiven = isHeaderGiven;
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
            .filter(
                column ->
                    !column.heading().isEmpty()
                        || column.cells().stream().anyMatch(cell -> !cell.isEmpty()))
            .toList();
    NameColumns names = new NameColumns(columns);
    Map<String, Object> json = new HashMap<>();
    if (table.sheet() instanceof WorkbookSheet sheet) {
      json.put("sheets", sheet.workbook().sheets().stream().map(WorkbookSheet::name).toList());
      json.putAll(Map.of("sheet", sheet.name(), "delimiter", ""));
    } else {
      json.put("delimiter", String.valueOf(table.sheet().dialect().delimiter()));
      json.putAll(Map.of("sheet", "", "sheets", List.of()));
    }
    json.put("headerRow", table.header().number());
    json.put("hasHeader", !table.isHeaderless());
    json.put("doubtfulHeader", isHeaderInDoubt() ? table.header().cells() : List.of());
    json.put("hasCanvasIds", CanvasExport.idsIn(table).isPresent());
    json.put("rows", rows.stream().mapToInt(row -> (int) row.number()).toArray());
    json.put("columns", columns.stream().map(column -> json(column, names)).toList());
    json.put("fields", new Shapes(columns, names).fields().stream().map(Inspection::json).toList());
    json.put("names", names.ways().stream().map(Inspection::letters).toList());
    json.put("areNamesSure", names.isSure());
    return json;
  }

  private boolean isHeaderInDoubt() {
    return !isHeaderGiven
        && (table.isHeaderless() || table.judgeHeader(true) != HeaderSigns.Verdict.HEADER);
  }

  private static List<String> letters(List<PageColumn> columns) {
    return columns.stream().map(PageColumn::letter).toList();
  }

  private static Map<String, Object> json(Shapes.Field field) {
    return Map.of(
        "shape", field.shape().name().toLowerCase(Locale.ROOT),
        "question", field.columns().size() > 1 ? Shapes.question(field.columns().get(0)) : "",
        "letters", letters(field.columns()));
  }

  /** A formula that has no value is refused only if its column is used. */
  private String cell(Row row, int column) {
    return row.look().uncomputed().get(column) ? "" : Labels.trim(table.value(row, column));
  }

  private Map<String, Object> json(PageColumn column, NameColumns names) {
    String letter = column.letter();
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
        "namesBy",
        letters(names.namedIn(column)),
        "labels",
        column.tags().size() > MAX_LABELS
                || column.isMostlyDifferent() && column.tags().size() >= column.keys().size()
            ? List.of()
            : column.tags(),
        "cells",
        column.cells());
  }
}
