package org.divpart.table;

import java.io.IOException;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.divpart.support.Labels;
import org.divpart.support.Prose;
import org.divpart.table.RowSigns.Kind;
import org.divpart.table.RowSigns.Sign;
import org.jspecify.annotations.Nullable;

/** A sheet with a header: names for its columns, and the rows below it that hold data. */
public final class Table {
  private final Sheet sheet;
  private final ReadOptions options;
  private final Consumer<String> notes;
  private final List<Row> sample;
  private final Row header;
  private final boolean headerIsData;

  /** Whether each row starts with a name that the header has no cell for, as R writes them. */
  private final boolean hasRowNames;

  /** The spreadsheet's own table, if the header is that of one. */
  private final Sheet.@Nullable Listed listed;

  private final ColumnNames names;

  /** The rows that hold no data, once all have been read. */
  private @Nullable RowNumbers passedOver;

  /** The columns that any row uses, as far as the rows have been read. */
  private int width;

  private long lastRow;

  /** A row that may be the true header, or 0. */
  private long rival;

  private Table(
      Sheet sheet,
      ReadOptions options,
      Consumer<String> notes,
      List<Row> sample,
      Row found,
      Sheet.@Nullable Listed listed,
      boolean headerIsData) {
    this.sheet = sheet;
    this.options = options;
    this.notes = notes;
    this.sample = sample;
    this.listed = listed;
    this.headerIsData = headerIsData;
    hasRowNames = sheet.isText() && !headerIsData && Headers.lacksRowNames(found, sample);
    header = hasRowNames ? found.shifted() : within(found);
    names = new ColumnNames(header, firstColumn(), sampledWidth(), notes);
    width = header.width();
  }

  /** Finds the header, helped by the names of the columns that are wanted. */
  public static Table of(
      Sheet sheet, ReadOptions options, List<String> wanted, Consumer<String> notes)
      throws IOException {
    Headers.Found found = Headers.locate(sheet, options, wanted);
    if (found.listed() != null && sheet.tables().size() > 1 && options.table() == 0) {
      notes.accept(
          Prose.fill(
              "Of the tables %s, that in %s was read; --table with its number chooses another.",
              Headers.areasOf(sheet), found.listed().area()));
    }
    long top = found.header().number();
    if (options.headerRow() == 0 && found.hasTitles()) {
      notes.accept(
          "The table starts in row "
              + top
              + ", and the text above it was taken as a title; --header-row says otherwise.");
    }
    Table table =
        new Table(sheet, options, notes, found.sample(), found.header(), found.listed(), false);
    if (options.headerRow() == 0
        && found.listed() == null
        && Headers.matches(found.header(), wanted) == 0) {
      table.rival = Titles.of(found.sample()).rivalOf(found.header());
    }
    if (table.hasRowNames) {
      notes.accept("The header is one cell short, so each row's first cell was taken as its name.");
    }
    return table;
  }

  /** The same table, for a file whose first row turns out to be data. */
  public Table withoutHeader() {
    Table table = new Table(sheet, options, notes, sample, header, listed, true);
    table.rival = rival;
    return table;
  }

  public Sheet sheet() {
    return sheet;
  }

  public Row header() {
    return header;
  }

  public boolean hasRowNames() {
    return hasRowNames;
  }

  public Optional<Sheet.Listed> listed() {
    return Optional.ofNullable(listed);
  }

  private int firstColumn() {
    return listed == null ? 0 : listed.area().left();
  }

  /** One past the last column in use, once the rows have been read. */
  public int width() {
    return width;
  }

  /** The header and the data, once the rows have been read. */
  public Area area() {
    return new Area(header.number(), firstColumn(), Math.max(header.number(), lastRow), width - 1);
  }

  /** One past the last column that the header or the first rows use. */
  public int sampledWidth() {
    return sample.stream()
        .filter(row -> row.number() > header.number())
        .mapToInt(row -> within(row).width())
        .reduce(header.width(), Math::max);
  }

  public String name(int column) {
    return names.name(column);
  }

  /** What to call a column in an answer: its name or, if it has none of its own, its letter too. */
  public String title(int column) {
    return headerIsData || name(column).isEmpty()
        ? Row.letters(column)
        : names.isRepeated(column) ? name(column) + " (" + Row.letters(column) + ")" : name(column);
  }

  /** Whether the header may be a member. A list of names, for one, need not have a heading. */
  public HeaderSigns.Verdict judgeHeader(boolean mayBeAList) {
    HeaderSigns signs = new HeaderSigns(header, sample);
    if (mayBeAList && header.width() == 1) {
      return signs.verdictOnAList();
    }
    HeaderSigns.Verdict verdict = listed == null ? signs.verdict() : HeaderSigns.Verdict.HEADER;
    boolean mayBeNames = mayBeAList && listed == null && verdict != HeaderSigns.Verdict.MEMBER;
    return mayBeNames && signs.headsOnlyNames() ? HeaderSigns.Verdict.LIKE_A_NAME : verdict;
  }

  public boolean isHeaderless() {
    return headerIsData;
  }

  /** The names of the columns, as a list in a message. */
  public String listedNames() {
    return names.listed();
  }

  /** Whether a column has just this name, in any letter case. */
  public boolean has(String name) {
    return names.has(name);
  }

  /** The column that an option means: by its name, its letter, or words that only it has. */
  public int column(String text, String option) {
    return names.find(text, option);
  }

  /** The same for lists of columns with commas. */
  public List<Integer> columns(List<String> lists, String option) {
    return lists.stream().flatMap(list -> names.findAll(list, option).stream()).toList();
  }

  /** A cell's place and text, to begin a message with. */
  public String describe(Row row, int column) {
    String name = headerIsData || name(column).isEmpty() ? "" : " (" + name(column) + ")";
    return Row.place(row.number(), column)
        + name
        + " holds "
        + Labels.quoted(Labels.trim(row.cell(column)));
  }

  /** A cell's text, or none if it means no value. A formula that has no value is refused. */
  public String value(Row row, int column) {
    if (row.look().uncomputed().get(column)) {
      throw new TableException(
          "%s (%s) is a formula that has no value yet; open the workbook in a spreadsheet, and save it first",
          Row.place(row.number(), column), name(column));
    }
    String cell = row.cell(column);
    return !options.missing().isEmpty() && options.missing().contains(Labels.key(cell)) ? "" : cell;
  }

  /** With one column, a quoted empty cell is a missing value, not an empty row. */
  private boolean isBelowAndFilled(Row row) {
    boolean quotedEmpty = sheet.isText() && header.cells().size() == 1 && row.marked().get(0);
    return row.number() >= header.number() + (headerIsData ? 0 : 1)
        && (quotedEmpty || row.width() > 0);
  }

  /** Whether a row holds data; only once all have been read. */
  public boolean isData(Row row) {
    return isBelowAndFilled(within(row))
        && !Objects.requireNonNull(passedOver).contains(row.number());
  }

  /** The row without what is beside the spreadsheet's own table. */
  private Row within(Row row) {
    return listed == null ? row : row.only(listed.area().left(), listed.area().right());
  }

  /** Shows each data row again, until the visitor has seen enough. */
  public void readData(Sheet.Visitor visitor) throws IOException {
    sheet.read(row -> !isData(row) || visitor.visit(spread(within(row))));
  }

  /**
   * Reads the rows for the first time: shows each that holds data, refuses one that does not fit
   * the header, and tells of those that were passed over. Totals may be left for the caller to
   * find.
   */
  public void sift(boolean findsSummaries, Sheet.Visitor visitor) throws IOException {
    List<Row> below = sample.stream().map(this::within).filter(this::isBelowAndFilled).toList();
    RowNumbers hidden = new RowNumbers();
    Sheet.Visitor accept =
        row -> {
          requireFit(row);
          width = Math.max(width, row.width());
          lastRow = Math.max(lastRow, row.number());
          if (row.look().hidden()) {
            hidden.add(row.number(), row.number());
          }
          return visitor.visit(spread(row));
        };
    RowSieve sieve =
        new RowSieve(
            new RowSigns(header, firstColumn(), sheet.isText(), below),
            findsSummaries,
            this::sumsUp,
            accept);
    boolean guesses = options.guessesRows() && !headerIsData;
    RowNumbers skipped = new RowNumbers();
    boolean[] gap = {false};
    long[] last = {header.number()};
    sheet.read(
        whole -> {
          Row row = within(whole);
          boolean afterAGap = gap[0] || (!sheet.isText() && row.number() > last[0] + 1);
          gap[0] = row.width() == 0;
          last[0] = row.number();
          if (!isBelowAndFilled(row)) {
            return true;
          } else if (options.skippedRows().contains(row.number())) {
            skipped.add(row.number(), row.number());
            sieve.passedOver().add(row.number(), row.number());
          } else if (listed != null && row.number() > listed.lastDataRow()) {
            sieve.keeps(
                row,
                new Sign(listed.area().hasRow(row.number()) ? Kind.SUMMARY : Kind.OUTSIDE, true));
          } else if (guesses && row.width() > 0) {
            sieve.add(row, afterAGap);
          } else {
            sieve.flush();
            accept.visit(row);
          }
          return true;
        });
    sieve.finish();
    passedOver = sieve.passedOver();
    sieve.tell(notes);
    if (rival > 0 && options.guessesRows() && !passedOver.contains(rival)) {
      notes.accept(
          Prose.fill(
              "The text above row %s may be a title, but was kept; --header-row or --skip-rows leaves it out.",
              rival));
    }
    if (!skipped.isEmpty()) {
      notes.accept(skipped.sentence("was passed over, as asked.", "were passed over, as asked."));
    }
    if (!hidden.isEmpty()) {
      notes.accept(
          hidden.sentence("is hidden, but was read", "are hidden, but were read")
              + "; --skip-rows leaves rows out.");
    }
  }

  private boolean sumsUp(ColumnSums sums, long lastMember) throws IOException {
    sheet.read(
        row -> {
          if (isBelowAndFilled(row)
              && row.number() <= lastMember
              && !options.skippedRows().contains(row.number())) {
            sums.add(row);
          }
          return row.number() < lastMember;
        });
    return sums.match();
  }

  /** A cell that is merged across columns with names of their own is the value of each. */
  private Row spread(Row row) {
    Row spread = row;
    BitSet spanned = row.look().spanned();
    for (int column = spanned.nextSetBit(1);
        column > 0 && column < header.width();
        column = spanned.nextSetBit(column + 1)) {
      spread =
          name(column).isEmpty()
              ? spread
              : spread.with(column, spread.cell(spanned.previousClearBit(column)));
    }
    return spread;
  }

  public TableException noValues(int column) {
    return new TableException(
        "the column %q has no value in any row, so there is nothing to keep of it", title(column));
  }

  public TableException noRows() {
    return new TableException(
        "the table has a header in row %s, but no rows below it", header.number());
  }

  private void requireFit(Row row) {
    int cells = row.cells().size();
    int named = header.width();
    if (sheet.isText() && (cells < named || row.width() > header.cells().size())) {
      String counts =
          Prose.fill(
              "row %s has %s%s, but the header has %s",
              row.number(), cells, cells == 1 ? " cell" : " cells", named);
      throw new TableException(
          "%s. --skip-rows leaves out a row that holds no data",
          cells < named
              ? counts + ": column " + Row.letters(cells) + " (" + name(cells) + ") is missing"
              : counts
                  + ": "
                  + describe(row, row.width() - 1)
                  + ". Put quotes around a cell that holds the delimiter");
    }
  }
}
