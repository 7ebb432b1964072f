package org.divpart.table.columns;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.divpart.Attribute;
import org.divpart.table.Labels;
import org.divpart.table.Numeral;
import org.divpart.table.ReadOptions;
import org.divpart.table.Row;
import org.divpart.table.Table;
import org.divpart.table.TableException;
import org.jspecify.annotations.Nullable;

/** Reads a table of type and count. Rows of one type are added up. */
public final class CountsFile {
  private static final List<String> COUNT_NAMES =
      List.of("count", "counts", "n", "frequency", "freq", "abundance", "members", "number");
  private static final List<String> TYPE_NAMES =
      List.of("type", "species", "label", "category", "class", "name");
  private static final BigDecimal MAX_COUNT = BigDecimal.valueOf(1L << 62);
  private static final int MAX_ROWS = 2_000_000;

  /**
   * What the file holds.
   *
   * @param types the names of the types
   * @param counts the members of each
   */
  public record Population(List<String> types, long[] counts) {}

  private final Table table;
  private final ReadOptions options;
  private final Consumer<String> notes;
  private final List<Row> rows = new ArrayList<>();

  private CountsFile(Table table, ReadOptions options, Consumer<String> notes) throws IOException {
    this.table = table;
    this.options = options;
    this.notes = notes;
    table.readData(
        row -> {
          if (rows.size() == MAX_ROWS) {
            throw new TableException(
                "a table of counts has a limit of "
                    + MAX_ROWS
                    + " rows; for a row per member, use assign");
          }
          return rows.add(row);
        });
    if (rows.isEmpty()) {
      throw table.noRows();
    }
  }

  /**
   * Reads the columns that are named or, failing that, the ones that plainly hold types and counts.
   */
  public static Population read(
      Input input,
      ReadOptions options,
      @Nullable String typeName,
      @Nullable String countName,
      Consumer<String> notes)
      throws IOException {
    List<String> wanted = countName == null ? COUNT_NAMES : List.of(countName);
    Table table = Table.of(input.sheet(options, wanted, notes), wanted, notes);
    Row header = table.header();
    boolean headerless =
        countName == null
            && typeName == null
            && header.width() <= 2
            && header.cells().stream().anyMatch(cell -> Numeral.of(cell) != null)
            && IntStream.range(0, header.width())
                .noneMatch(column -> TYPE_NAMES.contains(Labels.key(header.cell(column))));
    if (headerless) {
      notes.accept(
          "Row "
              + header.number()
              + " holds a number, so it was read as data and not as a header.");
    }
    CountsFile file =
        new CountsFile(
            headerless ? table.withoutHeader() : table.withUniqueNames(), options, notes);
    int countColumn =
        countName != null ? table.column(countName, "--count-column") : file.findCounts();
    int typeColumn =
        typeName != null ? table.column(typeName, "--type-column") : file.findTypes(countColumn);
    return file.population(typeColumn, countColumn);
  }

  private int findCounts() {
    for (String name : COUNT_NAMES) {
      if (table.has(name)) {
        return table.column(name, "");
      }
    }
    List<Integer> used = usedColumns();
    List<Integer> numeric = used.stream().filter(this::isMostlyNumbers).toList();
    if (numeric.size() == 1 || (used.size() == 2 && !numeric.isEmpty())) {
      return numeric.get(numeric.size() - 1);
    }
    throw new TableException(
        (numeric.isEmpty()
                ? "no column holds counts"
                : "it is ambiguous which column holds the counts")
            + "; the columns are "
            + table.listedNames()
            + ". Name one with --count-column or, for a table with a row for each member, use assign");
  }

  /** The column of types, or −1 if the counts are all there is. */
  private int findTypes(int countColumn) {
    List<Integer> others = usedColumns().stream().filter(column -> column != countColumn).toList();
    List<Integer> named =
        others.stream()
            .filter(column -> TYPE_NAMES.contains(Labels.key(table.name(column))))
            .toList();
    List<Integer> textual = others.stream().filter(column -> !isMostlyNumbers(column)).toList();
    List<Integer> candidates = !named.isEmpty() ? named : !textual.isEmpty() ? textual : others;
    if (candidates.size() > 1) {
      notes.accept(
          "The types were read from "
              + Labels.quoted(table.name(candidates.get(0)))
              + "; --type-column chooses another column.");
    }
    return candidates.isEmpty() ? -1 : candidates.get(0);
  }

  private List<Integer> usedColumns() {
    return IntStream.range(0, table.width())
        .filter(column -> rows.stream().anyMatch(row -> !Labels.isBlank(row.cell(column))))
        .boxed()
        .toList();
  }

  private boolean isMostlyNumbers(int column) {
    List<Row> some = rows.subList(0, Math.min(rows.size(), 200));
    return 2 * some.stream().filter(row -> Numeral.of(row.cell(column)) != null).count()
        >= some.size();
  }

  private Population population(int typeColumn, int countColumn) {
    long[] values = counts(countColumn);
    int length = values.length - (endsWithTotal(values, countColumn) ? 1 : 0);
    Categories categories = new Categories(options.exactLabels());
    long[] sums = new long[length];
    int types = 0;
    for (int i = 0; i < length; i++) {
      String label = typeColumn < 0 ? Integer.toString(i + 1) : rows.get(i).cell(typeColumn);
      int type = categories.code(Labels.isBlank(label) ? Attribute.MISSING : label);
      types = Math.max(types, type + 1);
      // The solver refuses a total past the limit, so it is enough not to wrap around.
      sums[type] = sums[type] + values[i] < 0 ? Long.MAX_VALUE : sums[type] + values[i];
    }
    categories.noteMerges(typeColumn < 0 ? "" : table.name(typeColumn), notes);
    if (types < length) {
      notes.accept("Some rows are of the same type; their counts were added up.");
    }
    return new Population(categories.labels(), Arrays.copyOf(sums, types));
  }

  private boolean endsWithTotal(long[] values, int countColumn) {
    int last = values.length - 1;
    if (last == 0 || !Table.isCalledTotal(rows.get(last))) {
      return false;
    }
    BigDecimal sum =
        IntStream.range(0, last)
            .mapToObj(i -> BigDecimal.valueOf(values[i]))
            .reduce(BigDecimal.ZERO, BigDecimal::add);
    if (sum.compareTo(BigDecimal.valueOf(values[last])) != 0) {
      throw new TableException(
          table.describe(rows.get(last), countColumn)
              + " and is called a total, but the rows above add up to "
              + sum
              + "; correct, remove or rename it");
    }
    notes.accept(
        "Row " + rows.get(last).number() + " was taken as a row of totals, not as a type.");
    return true;
  }

  private long[] counts(int column) {
    DecimalMark decimalMark = new DecimalMark(options.decimalMark());
    List<Numeral> numerals = new ArrayList<>();
    for (Row row : rows) {
      Numeral numeral = Numeral.of(row.cell(column));
      if (numeral == null) {
        throw notACount(row, column);
      }
      decimalMark.observe(numeral, table, row, column);
      numerals.add(numeral);
    }
    char mark =
        decimalMark.settled() != 0 ? decimalMark.settled() : assumeThousands(decimalMark, numerals);
    long[] counts = new long[rows.size()];
    for (int i = 0; i < counts.length; i++) {
      BigDecimal value = numerals.get(i).value(mark).stripTrailingZeros();
      if (value.signum() < 0 || value.scale() > 0 || value.compareTo(MAX_COUNT) > 0) {
        throw notACount(rows.get(i), column);
      }
      counts[i] = value.longValue();
    }
    return counts;
  }

  /** A count has no fraction, so 1,234 is thousands, unless the file's form speaks against that. */
  private char assumeThousands(DecimalMark decimalMark, List<Numeral> numerals) {
    char separator = decimalMark.doubtfulMark();
    boolean commaDelimited = table.sheet().dialect().delimiter() == ',';
    boolean mayAllBeDecimals =
        numerals.stream()
            .allMatch(
                numeral ->
                    numeral.isAmbiguous()
                        && numeral.value(separator).stripTrailingZeros().scale() <= 0);
    if (commaDelimited ? separator == '.' : mayAllBeDecimals) {
      throw decimalMark.ambiguity();
    }
    notes.accept(
        "In the counts, "
            + (separator == '.' ? "a point" : "a comma")
            + " was read as a thousands separator; --decimal overrides that.");
    return separator == '.' ? ',' : '.';
  }

  private TableException notACount(Row row, int column) {
    return new TableException(
        table.describe(row, column) + ", but a count must be a whole number from 0 to 2^62");
  }
}
