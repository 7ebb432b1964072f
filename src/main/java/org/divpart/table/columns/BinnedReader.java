package org.divpart.table.columns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.divpart.Attribute;
import org.divpart.table.Labels;
import org.divpart.table.Numeral;
import org.divpart.table.ReadOptions;
import org.divpart.table.Row;
import org.divpart.table.Table;
import org.divpart.table.TableException;

/**
 * Reads a column of measurements and cuts it into bins. A word for "no value" stays its own
 * category.
 */
final class BinnedReader implements ColumnReader {
  private static final Set<String> NO_VALUE =
      Set.of(
          "na", "n/a", "n.a.", "#n/a", "nan", "null", "none", "nil", "missing", "unknown", "?", "-",
          "--", "\u2013", "\u2014", ".");

  /** A cell that is no number is kept as a NaN that carries its category. */
  private static final long NOT_A_NUMBER = Double.doubleToLongBits(Double.NaN);

  private final Table table;
  private final int column;
  private final int bins;
  private final DecimalMark decimalMark;
  private final Categories words;

  /** The values if the decimal mark is a point, and the rows where a comma would change that. */
  private final IntList values = new IntList();

  private final BitSet largerWithComma = new BitSet();
  private final BitSet smallerWithComma = new BitSet();

  BinnedReader(Table table, int column, int bins, ReadOptions options) {
    this.table = table;
    this.column = column;
    this.bins = bins;
    decimalMark = new DecimalMark(options.decimalMark());
    words = new Categories(options.exactLabels());
  }

  @Override
  public void add(Row row) {
    String cell = row.cell(column);
    Numeral numeral = Numeral.of(cell);
    if (numeral == null) {
      String key = Labels.key(cell);
      if (!key.isEmpty() && !NO_VALUE.contains(key)) {
        throw new TableException(
            table.describe(row, column) + ", but a column with --bins must hold numbers");
      }
      values.addLong(NOT_A_NUMBER + 1 + (key.isEmpty() ? -1 : words.code(cell)));
      return;
    }
    decimalMark.observe(numeral, table, row, column);
    if (numeral.isAmbiguous()) {
      (numeral.ambiguousMark() == '.' ? largerWithComma : smallerWithComma).set(values.size() / 2);
    }
    values.addLong(Double.doubleToLongBits(numeral.value('.').doubleValue()));
  }

  @Override
  public Attribute finish(Consumer<String> notes) {
    char mark = decimalMark.settled();
    Attribute binned = binned(mark == 0 ? '.' : mark);
    if (mark == 0 && !sameBins(binned, binned(','))) {
      // Only a file that separates cells by commas cannot well use them as its decimal mark.
      if (table.sheet().dialect().delimiter() != ',') {
        throw decimalMark.ambiguity();
      }
      if (!smallerWithComma.isEmpty()) {
        notes.accept(
            "In "
                + Labels.quoted(table.name(column))
                + ", commas were read as thousands; --decimal comma overrides that.");
      }
    }
    words.noteMerges(table.name(column), notes);
    List<String> labels = new ArrayList<>(binned.categories());
    labels.addAll(words.labels());
    Attribute attribute =
        Attribute.ofCodes(binned.name(), binned.members(), row -> code(binned, row), labels);
    values.clear();
    return attribute;
  }

  private int code(Attribute binned, int row) {
    long bits = values.getLong(row);
    if (bits < NOT_A_NUMBER) {
      return binned.categoryOf(row);
    }
    return bits == NOT_A_NUMBER ? -1 : binned.categories().size() + (int) (bits - NOT_A_NUMBER - 1);
  }

  private Attribute binned(char mark) {
    double[] numbers = new double[values.size() / 2];
    Arrays.setAll(numbers, row -> Double.longBitsToDouble(values.getLong(row)));
    if (mark == ',') {
      largerWithComma.stream().forEach(row -> numbers[row] = Math.rint(numbers[row] * 1000));
      smallerWithComma.stream().forEach(row -> numbers[row] /= 1000);
    }
    return Attribute.binned(table.name(column), numbers, bins);
  }

  private static boolean sameBins(Attribute one, Attribute other) {
    for (int row = 0; row < one.members(); row++) {
      if (one.categoryOf(row) != other.categoryOf(row)) {
        return false;
      }
    }
    return true;
  }
}
