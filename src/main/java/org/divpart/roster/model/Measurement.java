package org.divpart.roster.model;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/**
 * One numeric column of a roster, in which NaN is a missing value. A value's <em>score</em> is its
 * distance from the mean in standard deviations (SDs), which divide by n.
 */
public final class Measurement {
  private final double[] values;
  private final Frame whole;

  /**
   * The means and SDs of groups; NaN for a group with no value.
   *
   * @param means each group's mean
   * @param sds each group's SD
   * @param meanGap the largest distance of a group's mean from the whole's, in SDs of the whole
   * @param sdGap the largest distance of a group's SD from the whole's, likewise
   */
  public record Moments(double[] means, double[] sds, double meanGap, double sdGap) {}

  /** The sums of some values, scaled and centred so that they neither overflow nor lose digits. */
  private static final class Frame {
    private int present;
    private double first;
    private double largest;

    /** A power of two that brings the values near 1, so that no square overflows. */
    private double scale;

    /** The mean and the SD of the centred values. */
    private double offset;

    private double spread;

    /** The first value is taken from each, so that large values keep their last digits. */
    double centred(double value) {
      return value * scale - first * scale;
    }

    double mean() {
      return (offset + first * scale) / scale;
    }

    double sd() {
      return spread / scale;
    }
  }

  /** Keeps the array, whose values are finite or NaN. */
  public Measurement(double[] values) {
    this.values = values;
    whole = frames(row -> 0, 1)[0];
  }

  /** Each group has a frame of its own, or one huge value would round the other groups away. */
  private Frame[] frames(IntUnaryOperator groupOf, int groups) {
    Frame[] frames = new Frame[groups];
    Arrays.setAll(frames, group -> new Frame());
    for (int row = 0; row < values.length; row++) {
      if (!isMissing(row)) {
        Frame frame = frames[groupOf.applyAsInt(row)];
        frame.first = frame.present++ == 0 ? values[row] : frame.first;
        frame.largest = Math.max(frame.largest, Math.abs(values[row]));
      }
    }
    for (Frame frame : frames) {
      frame.scale =
          Math.scalb(1.0, -Math.max(Double.MIN_EXPONENT, Math.getExponent(frame.largest)));
    }
    for (int row = 0; row < values.length; row++) {
      if (!isMissing(row)) {
        Frame frame = frames[groupOf.applyAsInt(row)];
        frame.offset += frame.centred(values[row]);
      }
    }
    Arrays.stream(frames).forEach(frame -> frame.offset /= frame.present);
    for (int row = 0; row < values.length; row++) {
      if (!isMissing(row)) {
        Frame frame = frames[groupOf.applyAsInt(row)];
        double deviation = frame.centred(values[row]) - frame.offset;
        frame.spread += deviation * deviation;
      }
    }
    Arrays.stream(frames).forEach(frame -> frame.spread = Math.sqrt(frame.spread / frame.present));
    return frames;
  }

  public Moments byGroup(IntUnaryOperator groupOf, int groups) {
    Frame[] frames = frames(groupOf, groups);
    double meanGap = 0;
    double sdGap = 0;
    for (Frame frame : frames) {
      if (varies() && frame.present > 0) {
        double toWhole = whole.scale / frame.scale;
        double centredMean = whole.centred(frame.first) + frame.offset * toWhole;
        meanGap = Math.max(meanGap, Math.abs(centredMean - whole.offset) / whole.spread);
        sdGap = Math.max(sdGap, Math.abs(frame.spread * toWhole / whole.spread - 1));
      }
    }
    return new Moments(
        Arrays.stream(frames).mapToDouble(Frame::mean).toArray(),
        Arrays.stream(frames).mapToDouble(Frame::sd).toArray(),
        meanGap,
        sdGap);
  }

  public Measurement among(int[] rows) {
    return new Measurement(Arrays.stream(rows).mapToDouble(this::value).toArray());
  }

  public int members() {
    return values.length;
  }

  /** How many members have a value. */
  public int present() {
    return whole.present;
  }

  public double value(int row) {
    return values[row];
  }

  public boolean isMissing(int row) {
    return Double.isNaN(values[row]);
  }

  public double mean() {
    return whole.mean();
  }

  public double sd() {
    return whole.sd();
  }

  /** Whether two members differ. If none do, every grouping is as good as any other. */
  public boolean varies() {
    return whole.spread > 0;
  }

  public double score(int row) {
    return (whole.centred(values[row]) - whole.offset) / whole.spread;
  }
}
