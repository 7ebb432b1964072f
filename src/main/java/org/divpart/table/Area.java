package org.divpart.table;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A rectangle of cells, with both ends included.
 *
 * @param top its first row, from 1
 * @param left its first column, from 0
 * @param bottom its last row
 * @param right its last column
 */
public record Area(long top, int left, long bottom, int right) {
  private static final Pattern RANGE =
      Pattern.compile("\\$?([A-Za-z]{1,3})\\$?(\\d{1,9})(?::\\$?([A-Za-z]{1,3})\\$?(\\d{1,9}))?");

  /** A range such as A1:C7, or one cell; nothing for any other text. */
  public static Optional<Area> of(@Nullable String reference) {
    Matcher range = RANGE.matcher(reference == null ? "" : reference.strip());
    if (!range.matches()) {
      return Optional.empty();
    }
    int last = range.group(3) == null ? 1 : 3;
    return Optional.of(
        new Area(
            Long.parseLong(range.group(2)),
            Row.columnOf(range.group(1)),
            Long.parseLong(range.group(last + 1)),
            Row.columnOf(range.group(last))));
  }

  public boolean hasRow(long row) {
    return top <= row && row <= bottom;
  }

  public boolean meetsRows(Area other) {
    return top <= other.bottom && other.top <= bottom;
  }

  public Area widenedTo(int column) {
    return new Area(top, left, bottom, Math.max(right, column));
  }

  @Override
  public String toString() {
    return Row.letters(left) + top + ":" + Row.letters(right) + bottom;
  }
}
