package org.divpart.table;

import org.divpart.support.Prose;

/** A file that cannot be read or written as asked. The message is a sentence for the user. */
public final class TableException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  public TableException(String template, Object... values) {
    super(Prose.fill(template, values));
  }
}
