package org.divpart.roster.goal.balance;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.divpart.roster.model.Measurement;
import org.divpart.roster.model.Units;
import org.divpart.support.Memory;
import org.divpart.support.Tolerances;

/**
 * For each of several sets of members and each column: how many have a value, the sum of their
 * scores, and the sum of the squares. The sets are kinds of unit, or groups.
 */
final class ScoreSums {
  static final int FIELDS = 3;

  /** A set's figures are {@code width} neighbours. */
  final double[] cells;

  final int width;

  ScoreSums(int sets, int columns) {
    width = FIELDS * columns;
    cells =
        new double
            [Memory.requireArray((long) sets * width, Double.BYTES, "the sums of the numbers")];
  }

  /** The sums of one unit of each kind. */
  static ScoreSums ofKinds(Units units, List<Measurement> columns) {
    ScoreSums sums = new ScoreSums(units.kinds(), columns.size());
    for (int kind = 0; kind < units.kinds(); kind++) {
      for (int row : units.exampleRows(kind)) {
        sums.addRow(kind, columns, row, 1);
      }
    }
    return sums;
  }

  /** With a sign of −1, it takes the row away. */
  void addRow(int set, List<Measurement> columns, int row, int sign) {
    for (int column = 0; column < columns.size(); column++) {
      double score = columns.get(column).score(row);
      int cell = set * width + FIELDS * column;
      if (!Double.isNaN(score)) {
        cells[cell] += sign;
        cells[cell + 1] += sign * score;
        cells[cell + 2] += sign * score * score;
      }
    }
  }

  /** Adds up a grouping of the rows. One column at a time keeps its sums in the cache. */
  void setTo(List<Measurement> columns, int[] setOfRow) {
    double[] own = new double[cells.length / Math.max(1, columns.size())];
    double[] scores = new double[Math.min(Measurement.CHUNK, setOfRow.length)];
    for (int column = 0; column < columns.size(); column++) {
      Measurement numbers = columns.get(column);
      Arrays.fill(own, 0);
      for (int from = 0; from < setOfRow.length; from += scores.length) {
        for (int at = 0, count = numbers.scores(from, scores); at < count; at++) {
          double score = scores[at];
          int cell = FIELDS * setOfRow[from + at];
          if (!Double.isNaN(score)) {
            own[cell]++;
            own[cell + 1] += score;
            own[cell + 2] += score * score;
          }
        }
      }
      for (int set = 0; FIELDS * set < own.length; set++) {
        System.arraycopy(own, FIELDS * set, cells, set * width + FIELDS * column, FIELDS);
      }
    }
  }

  void add(int set, ScoreSums other, int otherSet, double times) {
    for (int field = 0; field < width; field++) {
      cells[set * width + field] += times * other.cells[otherSet * width + field];
    }
  }

  /** The squared distance of a set's centroid from the whole's. */
  double distance(int set) {
    double total = 0;
    for (int cell = set * width; cell < (set + 1) * width; cell += FIELDS) {
      double mean = cells[cell] > 0 ? cells[cell + 1] / cells[cell] : 0;
      total += mean * mean;
    }
    return total;
  }

  /** The sum of those. */
  double distance() {
    return IntStream.range(0, cells.length / width).mapToDouble(this::distance).sum();
  }

  double cost(GapCost cost) {
    return IntStream.range(0, cells.length / width).mapToDouble(set -> cost(set, cost)).sum();
  }

  double cost(int set, GapCost cost) {
    double total = 0;
    for (int cell = set * width; cell < (set + 1) * width; cell += FIELDS) {
      total += cost.of(cells[cell], cells[cell + 1], cells[cell + 2]);
    }
    return total;
  }

  void clear() {
    Arrays.fill(cells, 0);
  }

  static double sd(double count, double mean, double squares) {
    return sdOf(squares / count - mean * mean);
  }

  static double sdOf(double variance) {
    return variance < Tolerances.NO_VARIANCE ? 0 : Math.sqrt(variance);
  }

  /** The gaps over all of the sets. */
  Gaps gaps() {
    double meanGap = 0;
    double sdGap = 0;
    for (int cell = 0; cell < cells.length; cell += FIELDS) {
      if (cells[cell] > 0) {
        double mean = cells[cell + 1] / cells[cell];
        meanGap = Math.max(meanGap, Math.abs(mean));
        sdGap = Math.max(sdGap, Math.abs(sd(cells[cell], mean, cells[cell + 2]) - 1));
      }
    }
    return new Gaps(meanGap, sdGap);
  }
}
