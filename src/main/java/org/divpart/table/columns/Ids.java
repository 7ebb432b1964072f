package org.divpart.table.columns;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.ObjIntConsumer;
import org.divpart.support.Labels;
import org.divpart.table.Row;
import org.divpart.table.Table;
import org.divpart.table.TableException;

/** What a roster's members are called: by an id column, or else by their rows. */
final class Ids {
  /** Further names are looked up in the file when a message needs them. */
  private static final int MAX_KEPT = 100_000;

  /** A row is found in fewer steps than this, for one bit of memory for each member. */
  private static final int STRIDE = Integer.SIZE;

  private final Table table;
  private final Map<Integer, String> kept = new HashMap<>();

  /** The rows that hold members, as bits, since ten million numbers would take 40 MB. */
  private final BitSet rows = new BitSet();

  /** Ten million ids do not fit in memory, but their hashes do. */
  private final IntList hashes = new IntList();

  /** The row of every member whose place is a multiple of the stride. */
  private final IntList landmarks = new IntList();

  private int members;
  private int column = -1;
  private boolean mustDiffer;

  Ids(Table table) {
    this.table = table;
  }

  void use(int ids, boolean allDiffer) {
    column = ids;
    mustDiffer = allDiffer;
  }

  int members() {
    return members;
  }

  void add(Row row) {
    if (column >= 0) {
      String id = idIn(row);
      if (id.isEmpty() && mustDiffer) {
        throw new TableException(
            "%s (%s) is empty, but every member needs an id",
            Row.place(row.number(), column), table.name(column));
      }
      hashes.addLong(hash(id));
      if (members() < MAX_KEPT) {
        kept.put(members(), Labels.trim(row.cell(column)));
      }
    }
    rows.set((int) row.number());
    if (members++ % STRIDE == 0) {
      landmarks.add((int) row.number());
    }
  }

  /** Refuses an id that two rows share. */
  void requireUnique() {
    long[] sorted = mustDiffer ? hashes.toLongs() : new long[0];
    hashes.clear();
    Arrays.sort(sorted);
    Set<Long> repeated = new HashSet<>();
    for (int i = 1; i < sorted.length && repeated.size() < MAX_KEPT; i++) {
      if (sorted[i] == sorted[i - 1]) {
        repeated.add(sorted[i]);
      }
    }
    Map<String, Long> firstRows = new HashMap<>();
    if (!repeated.isEmpty()) {
      readRows(
          (row, member) -> {
            Long first =
                repeated.contains(hash(idIn(row))) ? firstRows.put(idIn(row), row.number()) : null;
            if (first != null) {
              throw new TableException(
                  "%s, a duplicate of the id in row %s; to keep the rows of one id in one group, give --together in place of --id",
                  table.describe(row, column), first);
            }
          });
    }
  }

  String rowName(int member) {
    int row = landmarks.get(member / STRIDE);
    for (int step = 0; step < member % STRIDE; step++) {
      row = rows.nextSetBit(row + 1);
    }
    return "row " + row;
  }

  String nameOf(int member) {
    if (column >= 0 && !kept.containsKey(member)) {
      BitSet one = new BitSet();
      one.set(member);
      recall(one);
    }
    return column < 0 || kept.get(member).isEmpty() ? rowName(member) : kept.get(member);
  }

  /** Looks up all of these names in one reading of the file. */
  void recall(BitSet members) {
    if (column >= 0 && members.stream().anyMatch(member -> !kept.containsKey(member))) {
      readRows(
          (row, member) -> {
            if (members.get(member)) {
              kept.put(member, Labels.trim(row.cell(column)));
            }
          });
    }
  }

  /** Shows each member's row again. */
  void readRows(ObjIntConsumer<Row> visitor) {
    int[] member = {0};
    try {
      table.readData(
          row -> {
            visitor.accept(row, member[0]);
            return ++member[0] < members();
          });
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }

  private String idIn(Row row) {
    return Labels.asId(table.value(row, column));
  }

  /** FNV-1a. */
  private static long hash(String id) {
    long hash = 0xcbf29ce484222325L;
    for (int i = 0; i < id.length(); i++) {
      hash = (hash ^ id.charAt(i)) * 0x100000001b3L;
    }
    return hash;
  }
}
