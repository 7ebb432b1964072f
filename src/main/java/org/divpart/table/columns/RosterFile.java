package org.divpart.table.columns;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.divpart.Attribute;
import org.divpart.Tags;
import org.divpart.table.Labels;
import org.divpart.table.Limits;
import org.divpart.table.Numeral;
import org.divpart.table.ReadOptions;
import org.divpart.table.Row;
import org.divpart.table.Table;
import org.divpart.table.TableException;
import org.jspecify.annotations.Nullable;

/**
 * Reads the columns of a roster that are asked for, in one pass, and keeps nothing else of its
 * rows.
 */
public final class RosterFile {
  private static final int ROWS_PER_REPORT = 1 << 16;
  private static final String UNIT_OR_NOTHING = "-?|\\(.*\\)|\\[.*]";

  private final Table table;
  private final ReadOptions options;
  private final Map<Integer, ColumnReader> readers = new LinkedHashMap<>();
  private final Map<Integer, Attribute> attributes = new HashMap<>();
  private final Map<Integer, Integer> pins = new TreeMap<>();
  private Ids ids;
  private int pinColumn = -1;
  private int members;

  /** The row before the one being read, which is a member unless it turns out to be the last. */
  private @Nullable Row held;

  public RosterFile(Table table, ReadOptions options) {
    this.table = table;
    this.options = options;
    ids = new Ids(table, -1);
  }

  /** Asks for a column of labels, unless it was asked for in bins. */
  public void wantLabels(int column) {
    readers.computeIfAbsent(column, fresh -> new LabelReader(table, column, options));
  }

  public void wantBins(int column, int bins) {
    readers.put(column, new BinnedReader(table, column, bins, options));
  }

  public void wantIds(int column) {
    ids = new Ids(table, column);
  }

  /** Asks for a column that holds a group's number, from 1, for each pinned member. */
  public void wantPins(int column) {
    pinColumn = column;
  }

  /** Reads the rows, and tells the listener now and then how many it has read. */
  public void read(Consumer<String> notes, IntConsumer rowsRead) throws IOException {
    table.readData(
        row -> {
          if (held != null) {
            add(held);
          } else if (row.cells().stream()
              .allMatch(cell -> Labels.trim(cell).matches(UNIT_OR_NOTHING))) {
            notes.accept(
                "Row "
                    + row.number()
                    + " looks like a row of units, but was read as a member; remove it if it is none.");
          }
          held = row;
          if (members % ROWS_PER_REPORT == ROWS_PER_REPORT - 1) {
            rowsRead.accept(members);
          }
          return true;
        });
    if (held == null) {
      throw table.noRows();
    }
    if (members > 0 && isTotals(held)) {
      notes.accept("Row " + held.number() + " was taken as a row of totals, not as a member.");
    } else {
      add(held);
    }
    ids.requireUnique();
    readers.forEach((column, reader) -> attributes.put(column, reader.finish(notes)));
    readers.clear();
  }

  /** A member has text of its own; a row of totals has that word and numbers. */
  private static boolean isTotals(Row row) {
    long texts =
        row.cells().stream()
            .filter(cell -> !Labels.isBlank(cell) && Numeral.of(cell) == null)
            .count();
    return Table.isCalledTotal(row) && texts == 1 && row.cells().size() > 1;
  }

  private void add(Row row) {
    if (members == Limits.ROWS) {
      throw new TableException("the table has more than the limit of " + Limits.ROWS + " rows");
    }
    for (ColumnReader reader : readers.values()) {
      reader.add(row);
    }
    ids.add(row);
    if (pinColumn >= 0 && !Labels.isBlank(row.cell(pinColumn))) {
      pins.put(members, groupNumber(row.cell(pinColumn), table.describe(row, pinColumn)));
    }
    members++;
  }

  /** A group that the text numbers from 1, counted from 0. */
  static int groupNumber(String text, String place) {
    Numeral numeral = Numeral.of(text);
    BigDecimal number = numeral == null ? BigDecimal.ZERO : numeral.value('.').stripTrailingZeros();
    if (number.signum() <= 0 || number.scale() > 0 || number.doubleValue() > Limits.ROWS) {
      throw new TableException(place + ", but a pin must be a group's number, from 1");
    }
    return number.intValue() - 1;
  }

  public Table table() {
    return table;
  }

  public int members() {
    return members;
  }

  public Ids ids() {
    return ids;
  }

  /** A column that was asked for. */
  public Attribute attribute(int column) {
    return Objects.requireNonNull(attributes.get(column));
  }

  /** The tags in a column that was asked for. */
  public Tags tags(int column, Consumer<String> notes) {
    return TagColumns.of(attribute(column), options.exactLabels(), notes);
  }

  /** The group, from 0, of each pinned member. */
  public Map<Integer, Integer> pins() {
    return pins;
  }

  /** The category that a text names, as labels are merged. */
  public String category(Attribute attribute, String text) {
    return attribute.categories().stream()
        .filter(
            known ->
                known.equals(text)
                    || (!options.exactLabels() && Labels.key(known).equals(Labels.key(text))))
        .findFirst()
        .orElse(text);
  }
}
