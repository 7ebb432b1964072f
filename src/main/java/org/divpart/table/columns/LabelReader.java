package org.divpart.table.columns;

import java.util.function.Consumer;
import org.divpart.Attribute;
import org.divpart.table.ReadOptions;
import org.divpart.table.Row;
import org.divpart.table.Table;

/** Reads a column of labels. An empty cell is missing; any text, such as NA, is a category. */
final class LabelReader implements ColumnReader {
  private final String name;
  private final int column;
  private final Categories categories;
  private final IntList codes = new IntList();

  LabelReader(Table table, int column, ReadOptions options) {
    this.column = column;
    name = table.name(column);
    categories = new Categories(options.exactLabels());
  }

  @Override
  public void add(Row row) {
    codes.add(categories.code(row.cell(column)));
  }

  @Override
  public Attribute finish(Consumer<String> notes) {
    categories.noteMerges(name, notes);
    Attribute attribute = Attribute.ofCodes(name, codes.size(), codes::get, categories.labels());
    codes.clear();
    return attribute;
  }
}
