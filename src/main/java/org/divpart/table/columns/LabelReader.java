package org.divpart.table.columns;

import java.util.function.Consumer;
import org.divpart.Attribute;
import org.divpart.table.ReadOptions;
import org.divpart.table.Row;
import org.divpart.table.Table;

/**
 * Reads a column of labels. An empty cell or an error is missing; any other text, such as NA, is a
 * category.
 */
final class LabelReader implements ColumnReader {
  private final Table table;
  private final ErrorCells errors = new ErrorCells();
  private final String name;
  private final int column;
  private final Categories categories;
  private final IntList codes = new IntList();

  LabelReader(Table table, int column, ReadOptions options) {
    this.column = column;
    this.table = table;
    name = table.title(column);
    categories = new Categories(options.exactLabels());
  }

  @Override
  public void add(Row row) {
    String cell = table.value(row, column);
    codes.add(errors.found(row, cell) ? -1 : categories.code(cell));
  }

  @Override
  public Attribute finish(Consumer<String> notes) {
    errors.tell(name, notes);
    categories.noteMerges(name, notes);
    Attribute attribute = Attribute.ofCodes(name, codes.size(), codes::get, categories.labels());
    codes.clear();
    return attribute;
  }
}
