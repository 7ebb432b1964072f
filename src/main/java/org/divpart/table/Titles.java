package org.divpart.table;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.divpart.support.Labels;
import org.divpart.support.Numeral;

/**
 * Tells the header from titles that are as wide as the table, where no column is named. It counts
 * signs: that the upper row is a title, and that the lower one is unlike the rows beneath it.
 *
 * @param rows the first rows that are not empty
 * @param usual how many cells most of them have
 */
record Titles(List<Row> rows, int usual) {
  private static final int MAX_ROWS = 12;

  /** A member may show one or two signs by chance. */
  private static final int SURE = 3;

  static Titles of(List<Row> sample) {
    List<Row> rows = sample.stream().filter(row -> row.width() > 0).toList();
    if (rows.isEmpty()) {
      throw new TableException("there is no table: the input is empty");
    }
    return new Titles(rows, rows.stream().mapToInt(Row::width).sorted().toArray()[rows.size() / 2]);
  }

  boolean isWide(Row row) {
    return row.width() >= usual
        && (2 * row.filled() > usual || row.filled() == row.width() - 1 && usual == 2);
  }

  /** The header, which is this row unless a later one surely is. */
  Row headerFrom(Row first) {
    Row header = first;
    for (int place : candidatesBelow(first)) {
      int ofATitle = signsOfATitle(header, place);
      boolean isSure =
          ofATitle > 0 && ofATitle + signsOfAHeader(place) >= SURE
              || followsAGap(place) && headsNumbers(place);
      header = isSure ? rows.get(place) : header;
    }
    return header;
  }

  /** The number of a later row that may well be the header, or 0. */
  long rivalOf(Row header) {
    for (int place : candidatesBelow(header)) {
      int ofATitle = signsOfATitle(header, place);
      boolean isNext = rows.get(place - 1).number() == header.number() || followsAGap(place);
      // In a list of names, any row that is no known heading has one sign of a title.
      if (isNext && (ofATitle > 0 && usual > 1 || ofATitle + signsOfAHeader(place) > 1)) {
        return rows.get(place).number();
      }
    }
    return 0;
  }

  /** The places of the rows that could be a header, up to the first that is plainly a member. */
  private int[] candidatesBelow(Row header) {
    return IntStream.range(1, Math.min(rows.size() - 1, MAX_ROWS))
        .filter(place -> rows.get(place).number() > header.number())
        .takeWhile(place -> !new HeaderSigns(rows.get(place), rows).sharesALabel())
        .filter(place -> followsAGap(place) ? isWide(rows.get(place)) : isFull(rows.get(place)))
        .filter(place -> !rows.get(place).hasNumber())
        .toArray();
  }

  private boolean isFull(Row row) {
    return row.cells().stream().filter(cell -> !Labels.isNoValue(cell)).count() >= usual;
  }

  private boolean followsAGap(int place) {
    return rows.get(place).number() > rows.get(place - 1).number() + 1;
  }

  private boolean headsNumbers(int place) {
    Row row = rows.get(place);
    return IntStream.range(0, row.width())
        .filter(column -> !Labels.isNoValue(row.cell(column)))
        .anyMatch(column -> Numeral.of(rows.get(place + 1).cell(column)) != null);
  }

  private int signsOfAHeader(int place) {
    HeaderSigns signs = new HeaderSigns(rows.get(place), rows);
    return signs.columnsStandingOut() + (signs.headsAList() ? 1 : 0);
  }

  /**
   * A title often has an empty row beneath it, an empty cell, or a class or a year in it. A header
   * is never a pair such as "Room:" and "B12".
   */
  private int signsOfATitle(Row row, int placeOfHeader) {
    int gap = followsAGap(placeOfHeader) ? 1 : 0;
    if (usual == 1) {
      return gap + (new HeaderSigns(row, rows).headsAList() ? 0 : 1);
    }
    IntPredicate hasAColon = column -> Labels.key(row.cell(column)).endsWith(":");
    if (hasAColon.test(row.firstFilled()) && !hasAColon.test(row.width() - 1)) {
      return gap + 2;
    }
    boolean hasAHole = row.filled() < row.width() - row.firstFilled();
    boolean hasADigit = row.cell(row.firstFilled()).chars().anyMatch(Character::isDigit);
    return gap + (hasAHole ? 1 : 0) + (hasADigit || row.hasNumber() ? 1 : 0);
  }
}
