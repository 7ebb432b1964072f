package org.divpart.table.columns;

import java.util.function.Consumer;
import org.divpart.Attribute;
import org.divpart.table.Row;

/** Collects one column of a roster as codes, never as text. */
interface ColumnReader {
  void add(Row row);

  /** The attribute; the reader then lets go of its memory. */
  Attribute finish(Consumer<String> notes);
}
