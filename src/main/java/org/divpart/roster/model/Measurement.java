package org.divpart.roster.model;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/**
 * One numeric column of a roster, in which NaN is a missing value. A value's <em>score</em> is its
 * distance from the mean in standard deviations (SDs), which divide by n.
 */
public final class Measurement {
  private final double[] values;

  /** A power of two that brings the values near 1, so that no square overflows. */
  private final double scale;

  /** Taken from each scaled value first, so that large values keep their last digits. */
  private final double origin;

  private final int present;
  private final double offset;
  private final double spread;

  /**
   * The means and SDs of groups; NaN for a group with no value.
   *
   * @param means each group's mean
   * @param sds each group's SD
   * @param meanGap the largest distance of a group's mean from the whole's, in SDs of the whole
   * @param sdGap the largest distance of a group's SD from the whole's, likewise
   */
  public record Moments(double[] means, double[] sds, double meanGap, double sdGap) {}

  /** Keeps the array, whose values are finite or NaN. */
  public Measurement(double[] values) {
    this.values = values;
    double largest = 0;
    double first = 0;
    int count = 0;
    for (double value : values) {
      if (!Double.isNaN(value)) {
        first = count++ == 0 ? value : first;
        largest = Math.max(largest, Math.abs(value));
      }
    }
    present = count;
    scale = Math.scalb(1.0, -Math.max(Double.MIN_EXPONENT, Math.getExponent(largest)));
    origin = first * scale;
    double[][] whole = centredMoments(row -> 0, 1);
    offset = whole[0][0];
    spread = whole[1][0];
  }

  private double[][] centredMoments(IntUnaryOperator groupOf, int groups) {
    double[] counts = new double[groups];
    double[] means = new double[groups];
    double[] sds = new double[groups];
    for (int row = 0; row < values.length; row++) {
      if (!isMissing(row)) {
        counts[groupOf.applyAsInt(row)]++;
        means[groupOf.applyAsInt(row)] += centred(row);
      }
    }
    Arrays.setAll(means, group -> means[group] / counts[group]);
    for (int row = 0; row < values.length; row++) {
      if (!isMissing(row)) {
        double deviation = centred(row) - means[groupOf.applyAsInt(row)];
        sds[groupOf.applyAsInt(row)] += deviation * deviation;
      }
    }
    Arrays.setAll(sds, group -> Math.sqrt(sds[group] / counts[group]));
    return new double[][] {means, sds};
  }

  private double centred(int row) {
    return values[row] * scale - origin;
  }

  public Moments byGroup(IntUnaryOperator groupOf, int groups) {
    double[][] centred = centredMoments(groupOf, groups);
    double meanGap = 0;
    double sdGap = 0;
    for (int group = 0; group < groups; group++) {
      if (varies() && !Double.isNaN(centred[0][group])) {
        meanGap = Math.max(meanGap, Math.abs(centred[0][group] - offset) / spread);
        sdGap = Math.max(sdGap, Math.abs(centred[1][group] / spread - 1));
      }
      centred[0][group] = (centred[0][group] + origin) / scale;
      centred[1][group] /= scale;
    }
    return new Moments(centred[0], centred[1], meanGap, sdGap);
  }

  public int members() {
    return values.length;
  }

  /** How many members have a value. */
  public int present() {
    return present;
  }

  public double value(int row) {
    return values[row];
  }

  public boolean isMissing(int row) {
    return Double.isNaN(values[row]);
  }

  public double mean() {
    return (offset + origin) / scale;
  }

  public double sd() {
    return spread / scale;
  }

  /** Whether two members differ. If none do, every grouping is as good as any other. */
  public boolean varies() {
    return spread > 0;
  }

  public double score(int row) {
    return (centred(row) - offset) / spread;
  }
}
