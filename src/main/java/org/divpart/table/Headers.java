package org.divpart.table;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.divpart.support.Labels;
import org.jspecify.annotations.Nullable;

/** Finds the header among a file's first rows, below any titles. */
public final class Headers {
  private static final int MAX_TITLE_ROWS = 50;

  /**
   * Where a table starts.
   *
   * @param header its header
   * @param sample its first rows, and perhaps some above them
   * @param listed the spreadsheet's own table, if it is one
   * @param hasTitles whether there is text above the header
   */
  record Found(Row header, List<Row> sample, Sheet.@Nullable Listed listed, boolean hasTitles) {}

  private Headers() {}

  /** The header in a given row or, with 0, the likeliest; a spreadsheet's own table comes first. */
  static Found locate(Sheet sheet, ReadOptions options, List<String> wanted) throws IOException {
    if (options.table() != 0) {
      return ofTable(sheet, options.table());
    }
    long given =
        options.headerRow() == ReadOptions.FIRST_ROW
            ? sheet.sample().stream()
                .filter(row -> row.width() > 0)
                .mapToLong(Row::number)
                .findFirst()
                .orElse(0)
            : options.headerRow();
    List<Row> sample = sheet.sampleFrom(Math.max(1, given));
    Row header = given == 0 ? find(sample, wanted) : rowAt(sample, given);
    Found best = null;
    for (Sheet.Listed listed : sheet.tables()) {
      Area area = listed.area();
      List<Row> rows = sheet.sampleFrom(area.top());
      if (!rows.isEmpty()
          && rows.get(0).number() == area.top()
          && (given == 0 || given == area.top())) {
        Row own = rows.get(0).only(area.left(), area.right());
        int found = matches(own, wanted);
        boolean hasThem =
            found >= matches(header, wanted)
                && (found > 0 || area.hasRow(header.number()) || sheet.tables().size() == 1);
        best =
            hasThem && own.width() > 0 && (best == null || found > matches(best.header, wanted))
                ? new Found(own, rows, listed, false)
                : best;
      }
    }
    long top = header.number();
    return best != null
        ? best
        : new Found(
            joined(header, sample),
            sample,
            null,
            sample.stream()
                .anyMatch(
                    row -> row.number() < top && row.width() > 0 && !header.look().joinsAbove()));
  }

  private static Found ofTable(Sheet sheet, int number) throws IOException {
    if (number < 1 || number > sheet.tables().size()) {
      throw new TableException(
          "--table is %s, but %s",
          number,
          sheet.tables().isEmpty()
              ? "there is no Excel table"
              : "the tables are " + areasOf(sheet));
    }
    Sheet.Listed listed = sheet.tables().get(number - 1);
    Area area = listed.area();
    List<Row> rows = sheet.sampleFrom(area.top());
    return new Found(rowAt(rows, area.top()).only(area.left(), area.right()), rows, listed, false);
  }

  /** As in "1 (A1:B9), 2 (E1:F5)". */
  static String areasOf(Sheet sheet) {
    List<Sheet.Listed> tables = sheet.tables();
    return IntStream.range(0, tables.size())
        .mapToObj(place -> (place + 1) + " (" + tables.get(place).area() + ")")
        .collect(Collectors.joining(", "));
  }

  private static Row rowAt(List<Row> sample, long number) {
    return sample.stream()
        .filter(row -> row.number() == number && row.width() > 0)
        .findFirst()
        .orElseThrow(() -> new TableException("--header-row is %s, but that row is empty", number));
  }

  /** A header whose cells are merged downwards ends in the last such row, which has the names. */
  private static Row joined(Row header, List<Row> sample) {
    Row joined = header;
    for (Row row : sample) {
      if (row.number() == joined.number() + 1 && row.look().joinsAbove()) {
        Row above = joined;
        joined = row;
        for (int column = 0; column < above.width(); column++) {
          joined =
              Labels.isBlank(row.cell(column)) ? joined.with(column, above.cell(column)) : joined;
        }
      }
    }
    return joined;
  }

  /** Whether every row has one cell more than the header, and a first cell of its own. */
  static boolean lacksRowNames(Row header, List<Row> sample) {
    List<Row> rows =
        sample.stream().filter(row -> row.number() > header.number() && row.width() > 0).toList();
    return rows.size() > 1
        && rows.stream().allMatch(row -> row.cells().size() == header.cells().size() + 1)
        && rows.stream().anyMatch(row -> row.width() > header.cells().size())
        && rows.stream().map(row -> row.cell(0)).distinct().count() == rows.size();
  }

  /**
   * The row with the most wanted names or, if none has any, the first that is as wide as the data.
   */
  public static Row find(List<Row> sample, List<String> wanted) {
    Titles titles = Titles.of(sample);
    List<Row> rows = titles.rows();
    Row named = null;
    int toBeat = 0;
    Row wide = null;
    for (Row row : rows.subList(0, Math.min(rows.size(), MAX_TITLE_ROWS))) {
      boolean isWide = titles.isWide(row);
      int matched = matches(row, wanted);
      int found = matched > 0 && wide != null && isDataUnder(wide, row, rows) ? 0 : matched;
      if (found > toBeat || (found == toBeat && named != null && isWide && !titles.isWide(named))) {
        named = row;
        toBeat = found;
      }
      wide = wide == null && isWide ? row : wide;
    }
    if (named == null
        && rows.get(0).width() > 1
        && !rows.get(0).hasNumber()
        && lacksRowNames(rows.get(0), rows)
        && rows.get(1).hasNumber()) {
      return rows.get(0);
    }
    return named != null ? named : titles.headerFrom(wide != null ? wide : rows.get(0));
  }

  /**
   * A row can hold a wanted word and still be data: it then has numbers, or values that come again.
   */
  private static boolean isDataUnder(Row header, Row row, List<Row> rows) {
    boolean repeats =
        rows.stream()
            .filter(other -> other.number() > header.number() && other != row)
            .anyMatch(
                other ->
                    IntStream.range(0, row.width())
                        .anyMatch(
                            column ->
                                !row.cell(column).isBlank()
                                    && row.cell(column).equals(other.cell(column))));
    return header.filled() >= row.filled() && (repeats || (row.hasNumber() && !header.hasNumber()));
  }

  public static int matches(Row row, List<String> wanted) {
    Set<String> names = row.cells().stream().map(Labels::key).collect(Collectors.toSet());
    return (int) wanted.stream().map(Labels::key).distinct().filter(names::contains).count();
  }
}
