package org.divpart.table.columns;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.divpart.Attribute;
import org.divpart.Numbers;
import org.divpart.Tags;
import org.divpart.table.Labels;
import org.divpart.table.Limits;
import org.divpart.table.Numeral;
import org.divpart.table.ReadOptions;
import org.divpart.table.Row;
import org.divpart.table.Table;
import org.divpart.table.TableException;

/**
 * Reads the columns of a roster that are asked for, in one pass, and keeps nothing else of its
 * rows.
 */
public final class RosterFile {
  private static final int ROWS_PER_REPORT = 1 << 16;

  private final Table table;
  private final ReadOptions options;
  private final Map<Integer, ColumnReader> readers = new LinkedHashMap<>();
  private final Map<Integer, Attribute> attributes = new HashMap<>();
  private final Map<Integer, Integer> pins = new TreeMap<>();
  private final Map<Integer, NumberReader> numberReaders = new LinkedHashMap<>();
  private final Map<Integer, Numbers> numbers = new HashMap<>();
  private Ids ids;
  private int pinColumn = -1;
  private int members;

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

  public void wantNumbers(int column) {
    numberReaders.put(column, new NumberReader(table, column, "--balance", options));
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
    table.sift(
        true,
        row -> {
          add(row);
          if (members % ROWS_PER_REPORT == 0) {
            rowsRead.accept(members);
          }
          return true;
        });
    if (members == 0) {
      throw table.noRows();
    }
    ids.requireUnique();
    readers.forEach((column, reader) -> attributes.put(column, reader.finish(notes)));
    readers.clear();
    numberReaders.forEach((column, reader) -> numbers.put(column, finish(column, reader, notes)));
    numberReaders.clear();
  }

  private Numbers finish(int column, NumberReader reader, Consumer<String> notes) {
    double[] values = reader.finish(Arrays::equals, notes);
    reader.clear();
    if (Arrays.stream(values).allMatch(Double::isNaN)) {
      throw table.noValues(column);
    }
    return Numbers.of(table.title(column), values);
  }

  private void add(Row row) {
    if (members == Limits.ROWS) {
      throw new TableException("the table has more than the limit of " + Limits.ROWS + " rows");
    }
    for (ColumnReader reader : readers.values()) {
      reader.add(row);
    }
    for (NumberReader reader : numberReaders.values()) {
      reader.add(row);
    }
    ids.add(row);
    if (pinColumn >= 0 && !Labels.isBlank(table.value(row, pinColumn))) {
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

  /** The same for a goal, which a column with no value at all would only seem to meet. */
  public Attribute filledAttribute(int column) {
    Attribute attribute = attribute(column);
    if (attribute.missing() == attribute.members()) {
      throw table.noValues(column);
    }
    return attribute;
  }

  /** The numbers in a column that was asked for. */
  public Numbers numbers(int column) {
    return Objects.requireNonNull(numbers.get(column));
  }

  /** The categories that a text names: one, or several that count as one, as in "B+H". */
  public List<String> minority(Attribute attribute, String text) {
    boolean isOneLabel = attribute.categories().contains(category(attribute, text));
    return (isOneLabel ? Stream.of(text) : Arrays.stream(text.split("\\+", -1)))
        .map(label -> category(attribute, label))
        .toList();
  }

  /** The tags in a column that was asked for. */
  public Tags tags(int column, Consumer<String> notes) {
    return TagColumns.of(filledAttribute(column), options.exactLabels(), notes);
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
