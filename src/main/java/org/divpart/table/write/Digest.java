package org.divpart.table.write;

import java.io.IOException;
import java.util.List;
import org.divpart.support.Labels;
import org.divpart.table.Sheet;
import org.divpart.table.TableException;

/** A hash of a table's rows in order, to tell whether a file holds what was written to it. */
final class Digest {
  /** FNV-1a. */
  private static final long PRIME = 0x100000001b3L;

  private long hash = 0xcbf29ce484222325L;

  /** Empty cells, and so empty rows, leave no trace; each other cell counts with its column. */
  void add(long row, List<String> cells) {
    boolean filled = false;
    for (int column = 0; column < cells.size(); column++) {
      String cell = Labels.trim(cells.get(column));
      for (int i = 0; i < cell.length(); i++) {
        hash = (hash ^ cell.charAt(i)) * PRIME;
      }
      hash = cell.isEmpty() ? hash : (hash ^ ~column) * PRIME;
      filled |= !cell.isEmpty();
    }
    hash = filled ? (hash ^ row) * PRIME + 1 : hash;
  }

  /** Reads a file back. Only a workbook that was edited has to keep its rows' numbers. */
  void requireIn(Sheet file, boolean numbered) throws IOException {
    Digest read = new Digest();
    file.read(
        row -> {
          read.add(numbered ? row.number() : 0, row.cells());
          return true;
        });
    if (read.hash != hash) {
      throw new TableException(
          "the output did not read back with every member beside its group, so nothing was changed. Try another format; another --group-column may help too");
    }
  }
}
