package org.divpart.table.columns;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.divpart.Attribute;
import org.divpart.Numbers;
import org.divpart.Similarity;
import org.divpart.Tags;
import org.divpart.request.Entry;
import org.divpart.request.Kind;
import org.divpart.request.Option;
import org.divpart.request.Source;
import org.divpart.support.Labels;
import org.divpart.support.Numeral;
import org.divpart.support.Prose;
import org.divpart.table.Limits;
import org.divpart.table.Moment;
import org.divpart.table.ReadOptions;
import org.divpart.table.Row;
import org.divpart.table.Table;
import org.divpart.table.TableException;

/**
 * Reads the columns of a roster that are wanted, in one pass, and keeps nothing else of its rows.
 */
public final class RosterFile implements Source {
  private static final int MAX_LISTED = 20;
  private static final int ROWS_PER_REPORT = 1 << 16;

  /** A column with no value at all would only seem to meet these. */
  private static final Set<Option> NEED_VALUES =
      Set.of(
          Option.BY, Option.TAGS, Option.AVOID, Option.PREVIOUS, Option.WITHIN, Option.HOMOGENEOUS);

  private final Table table;
  private final ReadOptions options;
  private final Consumer<String> notes;
  private final IntConsumer rowsRead;
  private final Map<Integer, ColumnReader> readers = new LinkedHashMap<>();
  private final Map<Integer, Attribute> attributes = new HashMap<>();
  private final Map<Integer, NumberReader> numberReaders = new LinkedHashMap<>();
  private final Map<Integer, Numbers> numbers = new HashMap<>();
  private final Map<Integer, Path> similarities = new HashMap<>();
  private final Ids ids;
  private boolean countsTags;

  /** The listener hears now and then how many rows have been read. */
  public RosterFile(
      Table table, ReadOptions options, Consumer<String> notes, IntConsumer rowsRead) {
    this.table = table;
    this.options = options;
    this.notes = notes;
    this.rowsRead = rowsRead;
    ids = new Ids(table);
  }

  public Table table() {
    return table;
  }

  @Override
  public List<String> headings() {
    return IntStream.range(0, table.sampledWidth()).mapToObj(table::name).toList();
  }

  @Override
  public boolean has(String name) {
    return table.has(name);
  }

  @Override
  public List<Integer> find(String text, String origin, boolean isList) {
    return isList ? table.columns(List.of(text), origin) : List.of(table.column(text, origin));
  }

  @Override
  public String title(int column) {
    return table.title(column);
  }

  @Override
  public void want(Entry entry) {
    Option option = entry.option();
    int column = entry.at();
    if (option.kind == Kind.NUMBERS || option == Option.OUTCOME || option == Option.WEIGHTS) {
      numberReaders.put(column, new NumberReader(table, column, option.flag, options));
    } else if (option == Option.BINS) {
      readers.put(column, new BinnedReader(table, column, entry.count(1), options));
    } else if (option == Option.SIMILARITY) {
      similarities.put(column, Path.of(entry.values().get(1)));
    } else if (option.kind != Kind.NAMES
        && option != Option.ID
        && option != Option.PINNED
        && !attributes.containsKey(column)) {
      readers.computeIfAbsent(column, fresh -> new LabelReader(table, column, options));
    }
  }

  /** Adds a column that is not in the file, and returns its place. */
  public int add(Attribute column) {
    int place = Limits.COLUMNS + attributes.size();
    attributes.put(place, column);
    return place;
  }

  /** Says that a tag counts as often as a cell repeats it. */
  public void countTags(boolean counts) {
    countsTags = counts;
  }

  @Override
  public void nameBy(int column) {
    if (column < Limits.COLUMNS) {
      ids.use(column, true);
    }
  }

  /** Names the members in messages by a column in which two may be the same. */
  public void callBy(int column) {
    ids.use(column, false);
  }

  @Override
  public void load() {
    try {
      table.sift(true, this::add);
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
    if (members() == 0) {
      throw table.noRows();
    }
    ids.requireUnique();
    readers.forEach((column, reader) -> attributes.put(column, reader.finish(notes)));
    readers.clear();
    numberReaders.forEach((column, reader) -> numbers.put(column, finish(column, reader)));
    numberReaders.clear();
  }

  private Numbers finish(int column, NumberReader reader) {
    double[] values = reader.finish(Arrays::equals, notes);
    reader.clear();
    if (Arrays.stream(values).allMatch(Double::isNaN)) {
      throw table.noValues(column);
    }
    return Numbers.of(table.title(column), values);
  }

  private boolean add(Row row) {
    if (members() == Limits.ROWS) {
      throw new TableException("the table has more than the limit of %s rows", Limits.ROWS);
    }
    for (ColumnReader reader : readers.values()) {
      reader.add(row);
    }
    for (NumberReader reader : numberReaders.values()) {
      reader.add(row);
    }
    ids.add(row);
    if (members() % ROWS_PER_REPORT == 0) {
      rowsRead.accept(members());
    }
    return true;
  }

  @Override
  public int members() {
    return ids.members();
  }

  @Override
  public Attribute labels(Entry entry) {
    Attribute column = Objects.requireNonNull(attributes.get(entry.at()));
    if (NEED_VALUES.contains(entry.option()) && column.missing() == column.members()) {
      throw table.noValues(entry.at());
    }
    Path file = entry.option() == Option.BY ? similarities.get(entry.at()) : null;
    if (file == null) {
      return column;
    }
    Similarity similarity = SimilarityFile.read(file, column.categories());
    if (similarity.names().isEmpty()) {
      throw new TableException("%s needs a header that names the categories", file);
    }
    return column.withSimilarity(similarity);
  }

  /** The column was cut as it was read, since its bins are named by its dates or its times. */
  @Override
  public Attribute binned(Entry entry, int bins) {
    return labels(entry);
  }

  @Override
  public boolean holdsNumbers(Entry entry) {
    return numbers.containsKey(entry.at())
        || Source.areMostly(
            labels(entry), label -> Numeral.ofQuantity(label) != null || Moment.of(label) != null);
  }

  /** A column that only turned out to hold numbers takes a second pass. */
  @Override
  public Numbers numbers(Entry entry) {
    return numbers.computeIfAbsent(
        entry.at(),
        column -> {
          NumberReader reader = new NumberReader(table, column, entry.origin(), options);
          ids.readRows((row, member) -> reader.add(row));
          return finish(column, reader);
        });
  }

  @Override
  public Tags tags(Entry entry) {
    Tags tags =
        TagColumns.of(
            labels(entry), options, entry.option().kind == Kind.QUOTA ? note -> {} : notes);
    String name = Labels.quoted(tags.name());
    if (entry.option() == Option.TAGS) {
      notes.accept(
          Prose.fill(
              "The tags in %s are %s%s",
              name,
              Labels.listed(tags.labels(), MAX_LISTED),
              options.tagSeparator() == null ? "; --tag-separator says how to cut them." : "."));
      if (tags.hasRepeats() && !countsTags) {
        notes.accept(
            "In " + name + ", a tag that a cell repeats counts once; --count-tags counts each.");
      }
    }
    return tags;
  }

  @Override
  public void readCells(int column, ObjIntConsumer<String> visitor) {
    if (column < Limits.COLUMNS) {
      ids.readRows((row, member) -> visitor.accept(Labels.trim(table.value(row, column)), member));
    } else {
      Attribute added = Objects.requireNonNull(attributes.get(column));
      IntStream.range(0, members())
          .forEach(
              member -> visitor.accept(added.categories().get(added.categoryOf(member)), member));
    }
  }

  @Override
  public String key(String label) {
    return options.exactLabels() ? label : Labels.key(label);
  }

  @Override
  public String nameOf(int member) {
    return ids.nameOf(member);
  }

  @Override
  public void recall(BitSet members) {
    ids.recall(members);
  }

  @Override
  public String rowName(int member) {
    return ids.rowName(member);
  }

  @Override
  public String place(int member, int column) {
    return rowName(member) + ", column " + Row.letters(column);
  }
}
