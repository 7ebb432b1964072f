package org.divpart.page.jdk;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.DoubleSummaryStatistics;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;

/** Where TeaVM rounds otherwise than the JDK. A last bit can decide between two groupings. */
public final class Arithmetic {
  private static final String DOUBLE_STREAM = "java.util.stream.doubleimpl.SimpleDoubleStreamImpl";

  /** So many bits fit a long, and leave room below a double's for the rounding. */
  private static final int KEPT_BITS = 62;

  private Arithmetic() {}

  @Replaces(value = "java.math.BigInteger", ofInstance = true)
  static double doubleValue(BigInteger value) {
    int dropped = value.bitLength() - KEPT_BITS;
    if (dropped <= 0) {
      return value.longValue();
    }
    long top =
        value.abs().shiftRight(dropped).longValue() | (value.getLowestSetBit() < dropped ? 1 : 0);
    return value.signum() * Math.scalb((double) top, dropped);
  }

  @Replaces(value = "java.math.BigDecimal", ofInstance = true)
  static double doubleValue(BigDecimal value) {
    return Browser.nearest(value.toString());
  }

  @Replaces("java.lang.Double")
  static double parseDouble(String text) {
    double value = text.isBlank() ? Double.NaN : Browser.nearest(text);
    if (Double.isNaN(value)) {
      throw new NumberFormatException(text);
    }
    return value;
  }

  /** The JDK's sums are compensated. */
  @Replaces(value = DOUBLE_STREAM, ofInstance = true)
  static double sum(DoubleStream values) {
    return values.summaryStatistics().getSum();
  }

  @Replaces(value = DOUBLE_STREAM, ofInstance = true)
  static OptionalDouble average(DoubleStream values) {
    DoubleSummaryStatistics all = values.summaryStatistics();
    return all.getCount() == 0 ? OptionalDouble.empty() : OptionalDouble.of(all.getAverage());
  }

  @Replaces(value = DOUBLE_STREAM, ofInstance = true)
  static DoubleSummaryStatistics summaryStatistics(DoubleStream values) {
    DoubleSummaryStatistics all = new DoubleSummaryStatistics();
    values.forEach(all);
    return all;
  }
}
