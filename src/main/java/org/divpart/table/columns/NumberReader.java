package org.divpart.table.columns;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.divpart.Attribute;
import org.divpart.support.Labels;
import org.divpart.support.Numeral;
import org.divpart.support.Prose;
import org.divpart.table.Moment;
import org.divpart.table.ReadOptions;
import org.divpart.table.Row;
import org.divpart.table.Table;
import org.divpart.table.TableException;
import org.jspecify.annotations.Nullable;

/**
 * Reads a column of measurements: numbers, percentages, dates, times or durations. A word for "no
 * value" is remembered, and an empty cell or an error is missing.
 */
final class NumberReader {
  /** A cell that is no number is kept as a NaN that carries its word. */
  private static final long NOT_A_NUMBER = Double.doubleToLongBits(Double.NaN);

  /** From here on, doubles skip whole numbers. */
  private static final double EXACT_WHOLE_NUMBERS = 0x1p53;

  /** Such numbers need at least this many doubles between the least and the greatest. */
  private static final int LEAST_STEPS = 1_000;

  private final Table table;
  private final int column;
  private final String option;
  private final ReadOptions options;
  private final DecimalMark decimalMark;
  private final Categories words;
  private final ErrorCells errors = new ErrorCells();

  /** The values if the decimal mark is a point, and the rows where a comma would change that. */
  private final IntList values = new IntList();

  private final BitSet largerWithComma = new BitSet();
  private final BitSet smallerWithComma = new BitSet();

  /** The rows whose day and month could be swapped; they are kept as if the month came first. */
  private final BitSet swappable = new BitSet();

  private String firstSwappable = "";
  private String provesDayFirst = "";
  private String provesMonthFirst = "";

  /** The first time with one colon, and whether any has two. */
  private String withoutSeconds = "";

  private boolean hasSeconds;
  private boolean dotted;
  private boolean hasNumbers;

  /** The first number past the exact ones, and where the first that differs from it is. */
  private @Nullable BigDecimal firstHuge;

  private String otherHuge = "";
  private @Nullable Moment anyMoment;

  /** The option is the one that asked for numbers. */
  NumberReader(Table table, int column, String option, ReadOptions options) {
    this.table = table;
    this.column = column;
    this.option = option;
    this.options = options;
    decimalMark = new DecimalMark(options.decimalMark());
    words = new Categories(options.exactLabels());
  }

  void add(Row row) {
    String cell = table.value(row, column);
    Numeral numeral = Numeral.ofQuantity(cell);
    Moment moment = numeral == null ? Moment.of(cell) : null;
    if (numeral != null && anyMoment == null) {
      hasNumbers = true;
      decimalMark.observe(numeral, table, row, column);
      if (numeral.isAmbiguous()) {
        (numeral.ambiguousMark() == '.' ? largerWithComma : smallerWithComma).set(size());
      }
      BigDecimal exact = numeral.value('.');
      double value = exact.doubleValue();
      if (Double.isInfinite(value)) {
        throw new TableException(
            "%s, which is too large a number for %s", table.describe(row, column), option);
      }
      if (Math.abs(value) >= EXACT_WHOLE_NUMBERS) {
        firstHuge = firstHuge == null ? exact : firstHuge;
        if (otherHuge.isEmpty() && exact.compareTo(firstHuge) != 0) {
          otherHuge = table.describe(row, column);
        }
      }
      values.addLong(Double.doubleToLongBits(value));
    } else if (moment != null && !hasNumbers) {
      add(moment, row);
    } else if (Labels.isNoValue(cell)) {
      boolean missing = Labels.isBlank(cell) || errors.found(row, cell);
      values.addLong(NOT_A_NUMBER + (missing ? 0 : 1 + words.code(cell)));
    } else {
      boolean mixed = numeral != null || moment != null;
      throw new TableException(
          "%s, but a column with %s must hold %s",
          table.describe(row, column),
          option,
          mixed
              ? "either numbers or dates, not both"
              : "numbers or dates; if it means no value, list it in --missing");
    }
  }

  private void add(Moment moment, Row row) {
    anyMoment = anyMoment != null && anyMoment.hasDate() ? anyMoment : moment;
    if (!moment.hasDate()) {
      String cell = table.value(row, column);
      boolean isShort = cell.indexOf(':') == cell.lastIndexOf(':');
      withoutSeconds = isShort && withoutSeconds.isEmpty() ? Labels.trim(cell) : withoutSeconds;
      hasSeconds |= !isShort;
    }
    if (Double.isNaN(moment.monthFirst())) {
      provesDayFirst = provesDayFirst.isEmpty() ? table.describe(row, column) : provesDayFirst;
    } else if (Double.isNaN(moment.dayFirst())) {
      provesMonthFirst =
          provesMonthFirst.isEmpty() ? table.describe(row, column) : provesMonthFirst;
    } else if (moment.dayFirst() != moment.monthFirst()) {
      swappable.set(size());
      if (firstSwappable.isEmpty()) {
        firstSwappable = Labels.trim(row.cell(column));
        dotted = firstSwappable.matches("\\d+\\..*");
      }
    }
    values.addLong(
        Double.doubleToLongBits(
            Double.isNaN(moment.monthFirst()) ? moment.dayFirst() : moment.monthFirst()));
  }

  private int size() {
    return values.size() / 2;
  }

  /**
   * The values, with NaN where there is none. Two readings of the decimal mark are refused unless
   * they come to the same for the caller.
   */
  double[] finish(BiPredicate<double[], double[]> comeToTheSame, Consumer<String> notes) {
    errors.tell(table.name(column), notes);
    words.noteMerges(table.name(column), notes);
    if (hasSeconds && !withoutSeconds.isEmpty()) {
      notes.accept(
          Prose.fill(
              "In %q, %q was read as hours and minutes. If it is minutes and seconds, write 0: before it.",
              table.name(column), withoutSeconds));
    }
    char mark = decimalMark.settled();
    double[] numbers = read(mark == 0 ? '.' : mark);
    refuseIfRoundedTogether(numbers);
    if (mark == 0 && !comeToTheSame.test(numbers, read(','))) {
      // Only a file that separates cells by commas cannot well use them as its decimal mark.
      if (table.sheet().dialect().delimiter() != ',') {
        throw decimalMark.ambiguity();
      }
      if (!smallerWithComma.isEmpty()) {
        notes.accept(
            "In "
                + Labels.quoted(table.name(column))
                + ", commas were read as thousands; --decimal overrides that.");
      }
    }
    if (!swappable.isEmpty() && isDayFirst(notes)) {
      swappable.stream().forEach(row -> numbers[row] = swapped(numbers[row]));
    }
    return numbers;
  }

  private void refuseIfRoundedTogether(double[] numbers) {
    if (otherHuge.isEmpty()) {
      return;
    }
    DoubleSummaryStatistics range =
        Arrays.stream(numbers).filter(value -> !Double.isNaN(value)).summaryStatistics();
    if (range.getMax() - range.getMin() < LEAST_STEPS * Math.ulp(range.getMax())) {
      throw new TableException(
          "%s, and the column's numbers differ only in their last digits, of which %s keeps 15; subtract %s from each first",
          otherHuge, option, firstHuge);
    }
  }

  private double[] read(char mark) {
    double[] numbers = new double[size()];
    Arrays.setAll(numbers, row -> Double.longBitsToDouble(values.getLong(row)));
    if (mark == ',') {
      largerWithComma.stream().forEach(row -> numbers[row] = Math.rint(numbers[row] * 1000));
      smallerWithComma.stream().forEach(row -> numbers[row] /= 1000);
    }
    return numbers;
  }

  private boolean isDayFirst(Consumer<String> notes) {
    Boolean chosen = options.dayFirst();
    if (chosen != null) {
      return chosen;
    }
    if (!provesDayFirst.isEmpty() && !provesMonthFirst.isEmpty()) {
      throw new TableException(
          "%s, but %s; say with --dates whether the day (dmy) or the month (mdy) comes first",
          provesDayFirst, provesMonthFirst);
    }
    if (!provesDayFirst.isEmpty() || !provesMonthFirst.isEmpty()) {
      return provesMonthFirst.isEmpty();
    }
    boolean dayFirst = dotted || table.sheet().dialect().delimiter() == ';';
    notes.accept(
        Prose.fill(
            "In %q, day and month could be swapped, as in %q. The %s was taken to come first; --dates overrides that.",
            table.name(column), firstSwappable, dayFirst ? "day" : "month"));
    return dayFirst;
  }

  private static double swapped(double days) {
    LocalDate date = LocalDate.ofEpochDay((long) Math.floor(days));
    return LocalDate.of(date.getYear(), date.getDayOfMonth(), date.getMonthValue()).toEpochDay()
        + (days - Math.floor(days));
  }

  /** The words for "no value" that the column has. */
  List<String> words() {
    return words.labels();
  }

  /** Which of those a row has, or −1. */
  int wordOf(int row) {
    return values.getLong(row) > NOT_A_NUMBER ? (int) (values.getLong(row) - NOT_A_NUMBER - 1) : -1;
  }

  /** A range of values such as "3 to 5", in dates or times if that is what the column holds. */
  String asWritten(String range) {
    Moment example = anyMoment;
    return example == null || range.equals(Attribute.MISSING)
        ? range
        : Arrays.stream(range.split(" to "))
            .map(end -> Moment.text(Double.parseDouble(end), example.hasDate()))
            .collect(Collectors.joining(" to "));
  }

  /** Lets go of its memory. */
  void clear() {
    values.clear();
  }
}
