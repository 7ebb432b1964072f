package org.divpart.table;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds the header among a file's first rows, below any titles. */
public final class Headers {
  private static final int MAX_TITLE_ROWS = 50;

  private Headers() {}

  /**
   * The row with the most wanted names or, if none has any, the first that is as wide as the data.
   */
  public static Row find(List<Row> sample, List<String> wanted) {
    List<Row> rows = sample.stream().filter(row -> row.width() > 0).toList();
    if (rows.isEmpty()) {
      throw new TableException("there is no table: the input is empty");
    }
    int usual =
        rows.stream().mapToInt(Row::width).sorted().skip(rows.size() / 2).findFirst().orElseThrow();
    Row named = null;
    Row wide = null;
    for (Row row : rows.subList(0, Math.min(rows.size(), MAX_TITLE_ROWS))) {
      boolean isWide = isWide(row, usual);
      int found = wide != null && isDataUnder(wide, row, rows) ? 0 : matches(row, wanted);
      int toBeat = named == null ? 0 : matches(named, wanted);
      if (found > toBeat || (found == toBeat && named != null && isWide && !isWide(named, usual))) {
        named = row;
      }
      wide = wide == null && isWide ? row : wide;
    }
    return named != null ? named : belowDetails(rows, wide != null ? wide : rows.get(0), usual);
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
    return header.filled() >= row.filled() && (repeats || (hasNumber(row) && !hasNumber(header)));
  }

  /** Details of an export can be as wide as a narrow table, but an empty row parts them from it. */
  private static Row belowDetails(List<Row> rows, Row firstWide, int usual) {
    for (int i = rows.indexOf(firstWide) + 1; i + 1 < Math.min(rows.size(), 12); i++) {
      Row row = rows.get(i);
      if (row.number() > rows.get(i - 1).number() + 1) {
        return isWide(row, usual) && !hasNumber(row) && hasNumber(rows.get(i + 1))
            ? row
            : firstWide;
      }
    }
    return firstWide;
  }

  public static int matches(Row row, List<String> wanted) {
    Set<String> names = row.cells().stream().map(Labels::key).collect(Collectors.toSet());
    return (int) wanted.stream().map(Labels::key).distinct().filter(names::contains).count();
  }

  private static boolean isWide(Row row, int usual) {
    return row.width() >= usual
        && (2 * row.filled() > usual || row.filled() == row.width() - 1 && usual == 2);
  }

  private static boolean hasNumber(Row row) {
    return row.cells().stream().anyMatch(cell -> Numeral.of(cell) != null);
  }
}
