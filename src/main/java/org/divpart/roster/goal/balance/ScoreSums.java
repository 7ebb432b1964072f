package org.divpart.roster.goal.balance;

import java.util.Arrays;
import java.util.List;
import org.divpart.roster.model.Measurement;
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
    Memory.require((double) Double.BYTES * sets * width, "the sums of the numbers");
    cells = new double[Math.multiplyExact(sets, width)];
  }

  void addRow(int set, List<Measurement> columns, int row) {
    for (int column = 0; column < columns.size(); column++) {
      if (!columns.get(column).isMissing(row)) {
        double score = columns.get(column).score(row);
        int cell = set * width + FIELDS * column;
        cells[cell]++;
        cells[cell + 1] += score;
        cells[cell + 2] += score * score;
      }
    }
  }

  void add(int set, ScoreSums other, int otherSet, double times) {
    for (int field = 0; field < width; field++) {
      cells[set * width + field] += times * other.cells[otherSet * width + field];
    }
  }

  double sum(int set, int column) {
    return cells[set * width + FIELDS * column + 1];
  }

  void clear() {
    Arrays.fill(cells, 0);
  }

  static double sd(double count, double mean, double squares) {
    double variance = squares / count - mean * mean;
    return variance < Tolerances.NO_VARIANCE ? 0 : Math.sqrt(variance);
  }

  /** The gaps over all of the sets. */
  Gaps gaps() {
    return gapsOfCells(0, cells.length);
  }

  Gaps gaps(int set) {
    return gapsOfCells(set * width, (set + 1) * width);
  }

  private Gaps gapsOfCells(int from, int to) {
    double meanGap = 0;
    double sdGap = 0;
    for (int cell = from; cell < to; cell += FIELDS) {
      if (cells[cell] > 0) {
        double mean = cells[cell + 1] / cells[cell];
        meanGap = Math.max(meanGap, Math.abs(mean));
        sdGap = Math.max(sdGap, Math.abs(sd(cells[cell], mean, cells[cell + 2]) - 1));
      }
    }
    return new Gaps(meanGap, sdGap);
  }
}
