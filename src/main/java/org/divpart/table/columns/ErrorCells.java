package org.divpart.table.columns;

import java.util.function.Consumer;
import org.divpart.support.Labels;
import org.divpart.table.Row;
import org.divpart.table.RowNumbers;

/** The cells of one column that hold a spreadsheet's error, such as #DIV/0!, and so are missing. */
final class ErrorCells {
  private final RowNumbers rows = new RowNumbers();
  private String example = "";

  boolean found(Row row, String cell) {
    boolean isError = Labels.isError(cell);
    if (isError) {
      rows.add(row.number(), row.number());
      example = example.isEmpty() ? Labels.trim(cell) : example;
    }
    return isError;
  }

  void tell(String column, Consumer<String> notes) {
    if (!rows.isEmpty()) {
      notes.accept(
          rows.sentence("has the error ", "have errors such as ")
              + example
              + " in "
              + Labels.quoted(column)
              + ", which counts as missing.");
    }
  }
}
