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
  private final boolean isCalledSo;
  private final Map<Integer, DoubleSummaryStatistics> byColumn = new LinkedHashMap<>();

  /** A row that is called a total or a mean needs less to show that it is one. */
  ColumnSums(Row candidate, boolean isCalledSo) {
    this.isCalledSo = isCalledSo;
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
    long matching = byColumn.keySet().stream().filter(this::matches).count();
    return matching > 0 && (isCalledSo || matching == byColumn.size());
  }

  private boolean matches(int column) {
    DoubleSummaryStatistics seen = byColumn.get(column);
    BigDecimal figure =
        Objects.requireNonNull(Numeral.ofQuantity(candidate.cell(column))).value('.');
    double lastDigit = figure.ulp().doubleValue() / 2;
    boolean isSum =
        Math.abs(figure.doubleValue() - seen.getSum()) <= lastDigit
            && seen.getSum() > seen.getMax();
    boolean isMean = Math.abs(figure.doubleValue() - seen.getAverage()) <= lastDigit;
    if (isCalledSo) {
      // A total that is out of date is still far above any member.
      return isSum || isMean || figure.doubleValue() > 2 * Math.abs(seen.getMax());
    }
    return seen.getCount() >= LEAST_MEMBERS
        && (isSum || (isMean && figure.scale() > 1 && seen.getMin() < seen.getMax()));
  }
}
