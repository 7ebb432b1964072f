package org.divpart.table.columns;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import org.divpart.support.Labels;
import org.divpart.support.Numeral;
import org.divpart.table.ReadOptions;
import org.divpart.table.Row;
import org.divpart.table.RowNumbers;
import org.divpart.table.Table;
import org.divpart.table.TableException;

/**
 * Reads the cells that hold counts.
 *
 * @param table the table
 * @param options what the user has said about it
 * @param notes takes remarks for the user
 */
record CountCells(Table table, ReadOptions options, Consumer<String> notes) {
  private static final BigDecimal MAX_COUNT = BigDecimal.valueOf(1L << 62);
  private static final Numeral ZERO = new Numeral(BigDecimal.ZERO, BigDecimal.ZERO);

  /** The same, for a look that the user need not hear of. */
  CountCells quietly() {
    return new CountCells(table, options, note -> {});
  }

  /** Each row's values in these columns. An empty cell or a dash is 0. */
  List<BigDecimal[]> read(List<Row> rows, List<Integer> columns, boolean whole) {
    DecimalMark decimalMark = new DecimalMark(options.decimalMark());
    List<Numeral> numerals = new ArrayList<>();
    RowNumbers withBlanks = new RowNumbers();
    for (Row row : rows) {
      for (int column : columns) {
        String cell = Labels.trim(table.value(row, column));
        Numeral numeral = cell.matches("[-\u2013.]?") ? ZERO : Numeral.of(cell);
        if (numeral == null) {
          throw notACount(row, column, whole);
        } else if (numeral == ZERO) {
          withBlanks.add(row.number(), row.number());
        }
        decimalMark.observe(numeral, table, row, column);
        numerals.add(numeral);
      }
    }
    if (!withBlanks.isEmpty()) {
      notes.accept(
          withBlanks.sentence(
              "has an empty count, which was read as zero.",
              "have empty counts, which were read as zero."));
    }
    char mark =
        decimalMark.settled() != 0
            ? decimalMark.settled()
            : assumeThousands(decimalMark, numerals, whole);
    List<BigDecimal[]> values = new ArrayList<>();
    Iterator<Numeral> next = numerals.iterator();
    for (Row row : rows) {
      values.add(
          columns.stream()
              .map(column -> checked(next.next().value(mark), row, column, whole))
              .toArray(BigDecimal[]::new));
    }
    return values;
  }

  private BigDecimal checked(BigDecimal number, Row row, int column, boolean whole) {
    BigDecimal value = number.stripTrailingZeros();
    if (value.signum() < 0 || (whole && value.scale() > 0) || value.compareTo(MAX_COUNT) > 0) {
      throw notACount(row, column, whole);
    }
    return value;
  }

  /** A count has no fraction, so 1,234 is thousands, unless the file's form speaks against that. */
  private char assumeThousands(DecimalMark decimalMark, List<Numeral> numerals, boolean whole) {
    char separator = decimalMark.doubtfulMark();
    boolean commaDelimited = table.sheet().dialect().delimiter() == ',';
    if (!whole && commaDelimited && separator == '.') {
      return '.';
    }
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

  private TableException notACount(Row row, int column, boolean whole) {
    return new TableException(
        "%s, but a count must be a %snumber from 0 to 2^62",
        table.describe(row, column), whole ? "whole " : "");
  }
}
