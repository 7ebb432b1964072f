package org.divpart.table.columns;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.divpart.support.Labels;
import org.divpart.table.Row;
import org.divpart.table.Table;
import org.divpart.table.TableException;

/** What a roster's members are called: by an id column, or else by their rows. */
public final class Ids {
  /** Further names are looked up in the file when a message needs one. */
  private static final int MAX_KEPT = 100_000;

  private final Table table;
  private final int column;
  private final List<String> kept = new ArrayList<>();

  /** Ten million ids do not fit in memory, but their hashes do. */
  private final IntList hashes = new IntList();

  private int members;

  /** The column is −1 if there is none. */
  Ids(Table table, int column) {
    this.table = table;
    this.column = column;
  }

  void add(Row row) {
    if (members++ < MAX_KEPT) {
      kept.add(nameIn(row));
    }
    if (column >= 0) {
      String id = idIn(row);
      if (id.isEmpty()) {
        throw new TableException(
            Row.place(row.number(), column)
                + " ("
                + table.name(column)
                + ") is empty, but every member needs an id");
      }
      hashes.addLong(hash(id));
    }
  }

  /** Refuses an id that two rows share. */
  void requireUnique() throws IOException {
    long[] sorted = hashes.toLongs();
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
      table.readData(
          row -> {
            Long first =
                repeated.contains(hash(idIn(row))) ? firstRows.put(idIn(row), row.number()) : null;
            if (first != null) {
              throw new TableException(
                  table.describe(row, column)
                      + ", a duplicate of the id in row "
                      + first
                      + "; to keep the rows of one id in one group, give --together in place of --id");
            }
            return true;
          });
    }
  }

  public boolean hasColumn() {
    return column >= 0;
  }

  public String nameOf(int member) {
    if (member < kept.size()) {
      return kept.get(member);
    }
    int[] seen = {0};
    String[] name = {""};
    try {
      table.readData(
          row -> {
            name[0] = seen[0] == member ? nameIn(row) : "";
            return seen[0]++ < member;
          });
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
    return name[0];
  }

  /**
   * The members whom each of these texts names: by their id, exactly or in any letter case; failing
   * that, as in "row 12".
   */
  Map<String, List<Integer>> find(Set<String> texts) throws IOException {
    Map<String, List<Integer>> byKey = new HashMap<>();
    Map<String, Integer> exact = new HashMap<>();
    Map<String, Integer> byRow = new HashMap<>();
    texts.forEach(text -> byKey.put(Labels.key(text), new ArrayList<>()));
    int[] member = {0};
    table.readData(
        row -> {
          if (byKey.containsKey(placeOf(row))) {
            byRow.put(placeOf(row), member[0]);
          }
          List<Integer> alike = column < 0 ? null : byKey.get(Labels.key(row.cell(column)));
          if (alike != null) {
            alike.add(member[0]);
            exact.put(idIn(row), member[0]);
          }
          return ++member[0] < members;
        });
    Map<String, List<Integer>> found = new HashMap<>();
    for (String text : texts) {
      Integer same = exact.get(normal(text));
      List<Integer> alike = byKey.get(Labels.key(text));
      Integer only = same == null && alike.isEmpty() ? byRow.get(Labels.key(text)) : same;
      found.put(text, only != null ? List.of(only) : alike);
    }
    return found;
  }

  /** A question that names a known id, if one is a slip away from the text. */
  String suggestion(String text) {
    return Labels.suggestion(text, kept);
  }

  private String nameIn(Row row) {
    return column < 0 ? placeOf(row) : Labels.trim(row.cell(column));
  }

  private static String placeOf(Row row) {
    return "row " + row.number();
  }

  private String idIn(Row row) {
    return normal(table.value(row, column));
  }

  private static String normal(String text) {
    return Labels.normalised(Labels.trim(text), Normalizer.Form.NFC);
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
