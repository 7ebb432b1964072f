package org.divpart.table.columns;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.divpart.Attribute;
import org.divpart.Numbers;
import org.divpart.Rules;
import org.divpart.Tags;
import org.divpart.support.Labels;
import org.divpart.table.Limits;
import org.divpart.table.ReadOptions;
import org.divpart.table.Row;
import org.divpart.table.Table;
import org.divpart.table.TableException;

/**
 * Reads the columns of a roster that are asked for, in one pass, and keeps nothing else of its
 * rows.
 */
public final class RosterFile {
  private static final int MAX_LISTED = 20;
  private static final int ROWS_PER_REPORT = 1 << 16;

  private final Table table;
  private final ReadOptions options;
  private final Map<Integer, ColumnReader> readers = new LinkedHashMap<>();
  private final Map<Integer, Attribute> attributes = new HashMap<>();
  private final Map<Integer, Pin> pins = new TreeMap<>();
  private final Map<Integer, NumberReader> numberReaders = new LinkedHashMap<>();
  private final Map<Integer, Numbers> numbers = new HashMap<>();
  private Ids ids;
  private boolean idsMustDiffer = true;
  private int pinColumn = -1;
  private int members;

  /** A cell that names a group, and its place for a message. */
  private record Pin(String text, String place) {}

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

  public void wantNumbers(int column, String option) {
    numberReaders.put(column, new NumberReader(table, column, option, options));
  }

  public void wantIds(int column) {
    ids = new Ids(table, column);
  }

  /** The same for names that only messages use, and that members may share. */
  public void wantNames(int column) {
    ids = new Ids(table, column);
    idsMustDiffer = false;
  }

  /** Asks for a column that holds a group for each pinned member. */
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
    if (idsMustDiffer) {
      ids.requireUnique();
    }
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
      pins.put(members, new Pin(Labels.trim(row.cell(pinColumn)), table.describe(row, pinColumn)));
    }
    members++;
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
    Tags tags = TagColumns.of(filledAttribute(column), options, notes);
    notes.accept(
        "The tags in "
            + Labels.quoted(tags.name())
            + " are "
            + Labels.listed(tags.labels(), MAX_LISTED)
            + (options.tagSeparator() == null ? "; --tag-separator says how to cut them." : "."));
    return tags;
  }

  /** The times in a column that was asked for. A day of a grid may have none. */
  public Tags times(int column, Consumer<String> notes) {
    return TagColumns.of(attribute(column), options, notes);
  }

  /** Adds the pins of the column that was asked for. */
  public void addPins(Rules.Builder rules, GroupNames groups) {
    pins.forEach((member, pin) -> rules.pinned(member, groups.ofPin(pin.text, pin.place)));
  }

  /** Adds a quota of a category or, failing that, of a tag; a cell with several tags has each. */
  public void addQuota(
      Rules.Builder rules, boolean isLeast, int column, String text, int[] limits) {
    Attribute whole = attribute(column);
    Tags tags = times(column, note -> {});
    String tag = known(tags.labels(), text);
    int[] members =
        IntStream.concat(
                Arrays.stream(whole.membersOf(category(whole, text))),
                Arrays.stream(tags.membersOf(tag)))
            .toArray();
    if (members.length == 0) {
      throw new TableException(
          "no member has "
              + Labels.quoted(text)
              + " in "
              + Labels.quoted(whole.name())
              + "."
              + Labels.suggestion(text, tags.labels())
              + " It has "
              + Labels.listed(tags.labels(), MAX_LISTED));
    }
    if (isLeast) {
      rules.atLeast(whole.name() + " = " + tag, members, limits);
    } else {
      rules.atMost(whole.name() + " = " + tag, members, limits);
    }
  }

  /** The category that a text names, as labels are merged. */
  public String category(Attribute attribute, String text) {
    return known(attribute.categories(), text);
  }

  private String known(List<String> labels, String text) {
    return labels.stream()
        .filter(
            known ->
                known.equals(text)
                    || (!options.exactLabels() && Labels.key(known).equals(Labels.key(text))))
        .findFirst()
        .orElse(text);
  }
}
