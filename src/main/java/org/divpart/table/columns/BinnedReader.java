package org.divpart.table.columns;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.divpart.Attribute;
import org.divpart.table.ReadOptions;
import org.divpart.table.Row;
import org.divpart.table.Table;

/** Cuts a column of measurements into bins. A word for "no value" stays its own category. */
final class BinnedReader implements ColumnReader {
  private final String name;
  private final int bins;
  private final NumberReader numbers;

  BinnedReader(Table table, int column, int bins, ReadOptions options) {
    this.bins = bins;
    name = table.title(column);
    numbers = new NumberReader(table, column, "--bins", options);
  }

  @Override
  public void add(Row row) {
    numbers.add(row);
  }

  @Override
  public Attribute finish(Consumer<String> notes) {
    double[] values = numbers.finish(this::giveTheSameBins, notes);
    Attribute binned = Attribute.binned(name, values, bins);
    List<String> labels =
        new ArrayList<>(binned.categories().stream().map(numbers::asWritten).toList());
    int firstWord = labels.size();
    labels.addAll(numbers.words());
    IntUnaryOperator codeOf =
        row ->
            !Double.isNaN(values[row])
                ? binned.categoryOf(row)
                : numbers.wordOf(row) < 0 ? -1 : firstWord + numbers.wordOf(row);
    Attribute attribute = Attribute.ofCodes(name, values.length, codeOf, labels);
    numbers.clear();
    return attribute;
  }

  private boolean giveTheSameBins(double[] one, double[] other) {
    Attribute first = Attribute.binned(name, one, bins);
    Attribute second = Attribute.binned(name, other, bins);
    return IntStream.range(0, one.length)
        .allMatch(row -> first.categoryOf(row) == second.categoryOf(row));
  }
}
