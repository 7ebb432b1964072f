package org.divpart.table;

import java.math.BigDecimal;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.divpart.support.Numeral;

/** Checks whether a row's figures are the sums or the means of the columns above it. */
final class ColumnSums {
  /** Of three or more members, chance seldom gives a sum or a mean. */
  private static final int LEAST_MEMBERS = 3;

  private final Row candidate;
  private final Map<Integer, DoubleSummaryStatistics> byColumn = new LinkedHashMap<>();

  ColumnSums(Row candidate) {
    this.candidate = candidate;
    IntStream.range(0, candidate.width())
        .filter(column -> Numeral.ofQuantity(candidate.cell(column)) != null)
        .forEach(column -> byColumn.put(column, new DoubleSummaryStatistics()));
  }

  void add(Row row) {
    byColumn.forEach(
        (column, seen) -> {
          Numeral numeral = Numeral.ofQuantity(row.cell(column));
          if (numeral != null) {
            seen.accept(numeral.value('.').doubleValue());
          }
        });
  }

  /** A mean is a likely value for a member, so it counts only if it has two decimals or more. */
  boolean match() {
    return !byColumn.isEmpty()
        && byColumn.entrySet().stream().allMatch(each -> matches(each.getKey(), each.getValue()));
  }

  private boolean matches(int column, DoubleSummaryStatistics seen) {
    BigDecimal figure =
        Objects.requireNonNull(Numeral.ofQuantity(candidate.cell(column))).value('.');
    double lastDigit = figure.ulp().doubleValue() / 2;
    boolean isSum =
        Math.abs(figure.doubleValue() - seen.getSum()) <= lastDigit
            && seen.getSum() > seen.getMax();
    boolean isMean = Math.abs(figure.doubleValue() - seen.getAverage()) <= lastDigit;
    return seen.getCount() >= LEAST_MEMBERS
        && (isSum || (isMean && figure.scale() > 1 && seen.getMin() < seen.getMax()));
  }
}
