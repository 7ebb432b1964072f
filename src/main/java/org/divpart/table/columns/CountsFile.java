package org.divpart.table.columns;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.divpart.Attribute;
import org.divpart.Similarity;
import org.divpart.request.Ranks;
import org.divpart.support.Labels;
import org.divpart.support.Numeral;
import org.divpart.table.ReadOptions;
import org.divpart.table.Row;
import org.divpart.table.Table;
import org.divpart.table.TableException;
import org.jspecify.annotations.Nullable;

/**
 * Reads counts: from a column beside the types, whose equal ones are added up, or from a matrix
 * with a row for each site and a column for each type.
 */
public final class CountsFile {
  private static final List<String> COUNT_NAMES =
      List.of("count", "counts", "n", "frequency", "freq", "abundance", "members", "number");
  private static final List<String> TYPE_NAMES =
      List.of("type", "species", "label", "category", "class", "name");

  /** Columns of numbers that say where or when, and not how many. */
  private static final Pattern NO_COUNTS =
      Pattern.compile(
          "(|site|plot|sample|quadrat|station|transect|trap|replicate|group|year|month|day|week|row|lat|lon|latitude|longitude)[ _.]?(id|no|number)?\\.?(?<!^number)");

  private static final int MAX_ROWS = 2_000_000;
  private static final int ROWS_SAMPLED = 200;

  /**
   * What the file holds.
   *
   * @param types the names of the types
   * @param counts the members of each
   */
  public record Population(List<String> types, long[] counts) {}

  /**
   * What the user has said about the columns.
   *
   * @param types the column of types, or null
   * @param counts the column of counts, or null
   * @param matrix whether every column of numbers is a type
   */
  public record Columns(@Nullable String types, @Nullable String counts, boolean matrix) {}

  /**
   * A table of labels and counts.
   *
   * @param attributes the labels of each row
   * @param counts its members
   */
  public record Counted(List<Attribute> attributes, long[] counts) {}

  private final Table table;
  private final ReadOptions options;
  private final Consumer<String> notes;
  private final List<Row> rows = new ArrayList<>();
  private final CountCells cells;

  /** One for a column of counts; several, or one named for its type, for a matrix. */
  private final List<Integer> countColumns;

  private final boolean isMatrix;

  /** The column that names each row, or −1. */
  private final int nameColumn;

  /** Reads the columns that are named or, failing that, the ones that plainly hold the counts. */
  public CountsFile(Input input, ReadOptions options, Columns given, Consumer<String> notes)
      throws IOException {
    this.options = options;
    this.notes = notes;
    table = open(input, options, given, notes);
    table.sift(false, this::add);
    if (rows.isEmpty()) {
      throw table.noRows();
    }
    cells = new CountCells(table, options, notes);
    List<Integer> numeric = usedColumns().stream().filter(this::isMostlyNumbers).toList();
    List<Integer> ofTypes = numeric.stream().filter(column -> !isNoCounts(column)).toList();
    Optional<String> countName =
        Optional.ofNullable(given.counts)
            .or(() -> COUNT_NAMES.stream().filter(table::has).findFirst());
    boolean rowsAreTypes =
        given.types != null
            || TYPE_NAMES.stream().anyMatch(name -> table.has(name) && !name.equals("name"));
    boolean pairs = usedColumns().size() == 2 && rows.size() > 1;
    isMatrix =
        given.matrix
            ? !ofTypes.isEmpty()
            : countName.isEmpty() && !rowsAreTypes && ofTypes.size() > 1 && !pairs;
    countColumns =
        new ArrayList<>(
            isMatrix
                ? ofTypes
                : List.of(
                    countName
                        .map(name -> table.column(name, "--count-column"))
                        .orElseGet(() -> guessCounts(numeric, ofTypes))));
    nameColumn = given.types != null ? table.column(given.types, "--type-column") : findNames();
    if (options.guessesRows()) {
      new Totals(table, cells, notes).remove(rows, countColumns, nameColumn);
    }
    tellColumns(given, ofTypes.size() > 2 && !rowsAreTypes);
  }

  /** Reads each row's labels in some lists of columns, beside its count. */
  public static Counted combinations(
      Input input,
      ReadOptions options,
      List<String> by,
      @Nullable String countColumn,
      Consumer<String> notes)
      throws IOException {
    Table table = open(input, options, new Columns("", countColumn, false), note -> {});
    List<Integer> columns = table.columns(by, "--by");
    CountsFile file =
        new CountsFile(
            input, options, new Columns(table.name(columns.get(0)), countColumn, false), notes);
    if (columns.contains(file.countColumns.get(0))) {
      throw new TableException(
          "the counts are in a column of --by; name theirs with --count-column");
    }
    return new Counted(
        columns.stream().map(file::labelsIn).toList(),
        file.cells.read(file.rows, file.countColumns, true).stream()
            .mapToLong(row -> row[0].longValue())
            .toArray());
  }

  private static Table open(Input input, ReadOptions options, Columns given, Consumer<String> notes)
      throws IOException {
    List<String> wanted = given.counts == null ? COUNT_NAMES : List.of(given.counts);
    Table table = Table.of(input.sheet(options, wanted, notes), options, wanted, notes);
    Row header = table.header();
    boolean headerless =
        given.equals(new Columns(null, null, false))
            && options.headerRow() == 0
            && header.width() <= 2
            && header.cells().stream().anyMatch(cell -> Numeral.of(cell) != null)
            && TYPE_NAMES.stream().noneMatch(table::has);
    if (headerless) {
      notes.accept(
          "Row "
              + header.number()
              + " holds a number, so it was read as data and not as a header.");
    }
    return headerless ? table.withoutHeader() : table;
  }

  private boolean add(Row row) {
    if (rows.size() == MAX_ROWS) {
      throw new TableException(
          "a table of counts has a limit of %s rows; for a row per member, use assign", MAX_ROWS);
    }
    return rows.add(row);
  }

  private boolean isNoCounts(int column) {
    return !table.isHeaderless() && NO_COUNTS.matcher(Labels.key(table.name(column))).matches();
  }

  private int guessCounts(List<Integer> numeric, List<Integer> likely) {
    List<Integer> choices =
        likely.isEmpty()
            ? numeric.stream().filter(column -> table.name(column).isEmpty()).toList()
            : likely;
    if (choices.size() == 1 || (usedColumns().size() == 2 && !choices.isEmpty())) {
      return choices.get(choices.size() - 1);
    }
    throw new TableException(
        "%s; the columns are %s. Name one with --count-column or, for a table with a row for each member, use assign",
        choices.isEmpty()
            ? "no column holds counts"
            : "it is ambiguous which column holds the counts",
        table.listedNames());
  }

  private int findNames() {
    List<Integer> others =
        usedColumns().stream().filter(column -> !countColumns.contains(column)).toList();
    List<Integer> named =
        others.stream()
            .filter(column -> TYPE_NAMES.contains(Labels.key(table.name(column))))
            .toList();
    List<Integer> textual = others.stream().filter(column -> !isMostlyNumbers(column)).toList();
    List<Integer> candidates =
        isMatrix ? others : !named.isEmpty() ? named : !textual.isEmpty() ? textual : others;
    if (candidates.size() > 1 && !isMatrix) {
      notes.accept(
          "The types were read from "
              + Labels.quoted(table.name(candidates.get(0)))
              + "; --type-column chooses another column.");
    }
    return candidates.isEmpty() ? -1 : candidates.get(0);
  }

  private void tellColumns(Columns given, boolean mayBeAMatrix) {
    List<String> names = countColumns.stream().map(table::title).toList();
    if (isMatrix && !given.matrix) {
      notes.accept(
          "Each of the columns "
              + Labels.listed(names, 6)
              + " was read as a type; --count-column names one that holds the counts instead.");
    } else if (!isMatrix && given.counts == null) {
      notes.accept(
          "The counts were read from "
              + Labels.quoted(names.get(0))
              + "; --count-column chooses another column"
              + (mayBeAMatrix ? ", and --matrix reads every column as a type." : "."));
    }
  }

  private List<Integer> usedColumns() {
    return IntStream.range(0, table.width())
        .filter(
            column ->
                rows.stream()
                    .anyMatch(
                        row ->
                            !Labels.isBlank(row.cell(column))
                                || row.look().uncomputed().get(column)))
        .boxed()
        .toList();
  }

  private boolean isMostlyNumbers(int column) {
    List<String> some =
        rows.stream()
            .map(row -> row.cell(column))
            .filter(cell -> !Labels.isNoValue(cell))
            .limit(ROWS_SAMPLED)
            .toList();
    return 2 * some.stream().filter(cell -> Numeral.of(cell) != null).count()
        >= Math.max(1, some.size());
  }

  /** The counts of each type; of a matrix, the sums of its columns. */
  public Population population() {
    Categories categories = new Categories(options.exactLabels());
    long[] sums = new long[isMatrix ? countColumns.size() : rows.size()];
    List<BigDecimal[]> values = cells.read(rows, countColumns, true);
    for (int i = 0; i < rows.size(); i++) {
      for (int j = 0; j < countColumns.size(); j++) {
        String label = isMatrix ? table.title(countColumns.get(j)) : nameOf(i);
        int type = categories.code(Labels.isBlank(label) ? Attribute.MISSING : label);
        long count = values.get(i)[j].longValue();
        // The solver refuses a total past the limit, so it is enough not to wrap around.
        sums[type] = sums[type] + count < 0 ? Long.MAX_VALUE : sums[type] + count;
      }
    }
    categories.noteMerges(
        nameColumn < 0 || isMatrix ? "the header" : table.name(nameColumn), notes);
    if (isMatrix ? rows.size() > 1 : categories.labels().size() < rows.size()) {
      notes.accept(
          isMatrix
              ? "The counts of the " + rows.size() + " rows were added up."
              : "Some rows are of the same type; their counts were added up.");
    }
    return new Population(categories.labels(), Arrays.copyOf(sums, categories.labels().size()));
  }

  /** The names of the types, as {@link #population} or a site has them. */
  public List<String> types() {
    return isMatrix
        ? countColumns.stream().map(table::title).toList()
        : labels(this::nameOf, "").categories();
  }

  /** The similarity of the types, from a list of the columns that hold their ranks. */
  public Similarity taxonomy(String ranks) {
    Attribute types = labels(this::nameOf, "");
    if (Labels.key(ranks).equals(Ranks.GENUS) && !table.has(Ranks.GENUS)) {
      return Ranks.byGenus(types.categories(), notes);
    }
    return Ranks.of(
        types.categories(),
        types::categoryOf,
        table.columns(List.of(ranks), "--taxonomy").stream().map(this::labelsIn).toList());
  }

  private Attribute labelsIn(int column) {
    return labels(row -> table.value(rows.get(row), column), table.name(column));
  }

  private Attribute labels(IntFunction<String> cellOfRow, String name) {
    Categories categories = new Categories(options.exactLabels());
    int[] codes =
        IntStream.range(0, rows.size()).mapToObj(cellOfRow).mapToInt(categories::code).toArray();
    return Attribute.ofCodes(name, codes, categories.labels());
  }

  private String nameOf(int row) {
    return nameColumn < 0 ? Integer.toString(row + 1) : table.value(rows.get(row), nameColumn);
  }

  public boolean isMatrix() {
    return isMatrix;
  }

  /** What each row of a matrix is called. */
  public List<String> siteNames() {
    return IntStream.range(0, rows.size()).mapToObj(this::nameOf).map(Labels::trim).toList();
  }

  /** Each row of a matrix; its values, such as cover, need not be whole. */
  public List<double[]> sites() {
    return cells.read(rows, countColumns, false).stream()
        .map(row -> Arrays.stream(row).mapToDouble(BigDecimal::doubleValue).toArray())
        .toList();
  }
}
