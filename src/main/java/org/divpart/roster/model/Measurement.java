package org.divpart.roster.model;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * One numeric column of a roster, in which NaN is a missing value. A value's <em>score</em> is its
 * distance from the mean in standard deviations (SDs), which divide by n.
 */
public final class Measurement {
  private static final double LARGEST_WHOLE = 0x1p53;

  /** Values are best read so many at a time. */
  public static final int CHUNK = 512;

  /** One of the two is empty. Floats take half the memory, where they lose nothing. */
  private final double[] doubles;

  private final float[] floats;
  private final Frame whole;

  /**
   * The means and SDs of groups; NaN for a group with no value.
   *
   * @param means each group's mean
   * @param sds each group's SD
   * @param meanGap the largest distance of a group's mean from the whole's, in SDs of the whole
   * @param sdGap the largest distance of a group's SD from the whole's, likewise
   * @param worstGroup the first group with that mean gap
   */
  public record Moments(
      double[] means, double[] sds, double meanGap, double sdGap, int worstGroup) {}

  /** What one pass over the values finds. */
  private enum Pass {
    SCALE,
    MEAN,
    SD
  }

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

    void finish(Pass pass) {
      switch (pass) {
        case SCALE ->
            scale = Math.scalb(1.0, -Math.max(Double.MIN_EXPONENT, Math.getExponent(largest)));
        case MEAN -> offset /= present;
        default -> spread = Math.sqrt(spread / present);
      }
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
    this(values, new float[0]);
  }

  /** The same for floats. */
  public Measurement(float[] values) {
    this(new double[0], values);
  }

  private Measurement(double[] doubles, float[] floats) {
    this.doubles = doubles;
    this.floats = floats;
    whole = frames(new int[0], 1)[0];
  }

  /**
   * Each group has a frame of its own, or one huge value would round the other groups away. A
   * single group needs no list of its rows.
   */
  private Frame[] frames(int[] groupOfRow, int groups) {
    Frame[] frames = new Frame[groups];
    Arrays.setAll(frames, group -> new Frame());
    double[] chunk = new double[Math.min(CHUNK, members())];
    for (Pass pass : Pass.values()) {
      for (int from = 0; from < members(); from += chunk.length) {
        for (int at = 0, count = values(from, chunk); at < count; at++) {
          double value = chunk[at];
          Frame frame = frames[groups == 1 ? 0 : groupOfRow[from + at]];
          if (Double.isNaN(value)) {
            continue;
          }
          if (pass == Pass.SCALE) {
            frame.first = frame.present++ == 0 ? value : frame.first;
            frame.largest = Math.abs(value) > frame.largest ? Math.abs(value) : frame.largest;
          } else if (pass == Pass.MEAN) {
            frame.offset += frame.centred(value);
          } else {
            double deviation = frame.centred(value) - frame.offset;
            frame.spread += deviation * deviation;
          }
        }
      }
      Arrays.stream(frames).forEach(frame -> frame.finish(pass));
    }
    return frames;
  }

  public Moments byGroup(Recount rows) {
    Frame[] frames = frames(rows.groupOfRow(), rows.groups());
    double meanGap = 0;
    double sdGap = 0;
    int worstGroup = 0;
    for (int group = 0; group < frames.length; group++) {
      Frame frame = frames[group];
      if (varies() && frame.present > 0) {
        double toWhole = whole.scale / frame.scale;
        double centredMean = whole.centred(frame.first) + frame.offset * toWhole;
        double gap = Math.abs(centredMean - whole.offset) / whole.spread;
        worstGroup = gap > meanGap ? group : worstGroup;
        meanGap = Math.max(meanGap, gap);
        sdGap = Math.max(sdGap, Math.abs(frame.spread * toWhole / whole.spread - 1));
      }
    }
    return new Moments(
        Arrays.stream(frames).mapToDouble(Frame::mean).toArray(),
        Arrays.stream(frames).mapToDouble(Frame::sd).toArray(),
        meanGap,
        sdGap,
        worstGroup);
  }

  public Measurement among(int[] rows) {
    return new Measurement(Arrays.stream(rows).mapToDouble(this::value).toArray());
  }

  public int members() {
    return doubles.length + floats.length;
  }

  /** How many members have a value. */
  public int present() {
    return whole.present;
  }

  public double value(int row) {
    return floats.length > 0 ? floats[row] : doubles[row];
  }

  public boolean isMissing(int row) {
    return Double.isNaN(value(row));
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

  /** Fills the array with the scores from a row on, and returns how many there were. */
  public int scores(int from, double[] into) {
    int count = values(from, into);
    double scale = whole.scale;
    double first = whole.first * scale;
    for (int at = 0; at < count; at++) {
      into[at] = (into[at] * scale - first - whole.offset) / whole.spread;
    }
    return count;
  }

  /** A call for each value would take a native image several times as long. */
  private int values(int from, double[] into) {
    int count = Math.min(into.length, members() - from);
    if (floats.length == 0) {
      System.arraycopy(doubles, from, into, 0, count);
    }
    for (int at = 0; at < count && floats.length > 0; at++) {
      into[at] = floats[from + at];
    }
    return count;
  }

  /** NaN if the value is missing. */
  public double score(int row) {
    return scoreOf(value(row));
  }

  public double scoreOf(double value) {
    return (whole.centred(value) - whole.offset) / whole.spread;
  }

  /** Whether every value times a factor is a whole number that a double holds exactly. */
  public boolean isWholeTimes(double factor) {
    return IntStream.range(0, members())
        .mapToDouble(this::value)
        .allMatch(
            value ->
                Math.abs(value * factor) < LARGEST_WHOLE
                    && Math.rint(value * factor) / factor == value);
  }
}
