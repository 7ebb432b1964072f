package org.divpart.table.columns;

import org.divpart.support.Numeral;
import org.divpart.table.Row;
import org.divpart.table.Table;
import org.divpart.table.TableException;
import org.jspecify.annotations.Nullable;

/** What one column's numbers show about its decimal mark. */
final class DecimalMark {
  private final @Nullable Character chosen;
  private boolean pointSeen;
  private boolean commaSeen;
  private @Nullable Numeral doubtful;
  private String doubtfulPlace = "";

  DecimalMark(@Nullable Character chosen) {
    this.chosen = chosen;
  }

  void observe(Numeral numeral, Table table, Row row, int column) {
    pointSeen |= numeral.evidence() == '.';
    commaSeen |= numeral.evidence() == ',';
    if (doubtful == null && numeral.isAmbiguous()) {
      doubtful = numeral;
      doubtfulPlace = table.describe(row, column);
    }
  }

  /** The mark if the user or the numbers settle it, or if it does not matter; otherwise 0. */
  char settled() {
    if (chosen != null) {
      return chosen;
    }
    if (doubtful == null) {
      return '.';
    }
    if (pointSeen && commaSeen) {
      throw ambiguity();
    }
    return pointSeen ? '.' : commaSeen ? ',' : 0;
  }

  /** The mark in the first number that has two readings. */
  char doubtfulMark() {
    return doubtful == null ? '.' : doubtful.ambiguousMark();
  }

  TableException ambiguity() {
    String readings =
        doubtful == null
            ? ""
            : doubtful.value('.').toPlainString() + " or " + doubtful.value(',').toPlainString();
    return new TableException(
        "%s, which is ambiguous: it may be %s. Say with --decimal whether the mark is a point or a comma",
        doubtfulPlace, readings);
  }
}
