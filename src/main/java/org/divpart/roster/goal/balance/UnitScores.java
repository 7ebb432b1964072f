package org.divpart.roster.goal.balance;

import java.util.List;
import java.util.stream.IntStream;
import org.divpart.roster.model.Measurement;
import org.divpart.roster.model.Units;
import org.divpart.support.Effort;
import org.divpart.support.Memory;

/**
 * What {@link ScoreSums} holds for each kind of unit, as floats, and with nothing stored that can
 * be worked out. It only steers: whatever it leads to is judged by the exact sums.
 */
final class UnitScores {
  /** Rows are filled so many at a time, which then stay in the cache for all the columns. */
  private static final int ROWS_PER_TILE = 256;

  final int columns;

  /** Kind after kind, the sum of its members' scores in each column. */
  final float[] sums;

  /** By kind: the sum of the squares of those. */
  final float[] squaredLengths;

  /** Empty if every unit is one member. */
  private final float[] squares;

  /** Empty if, beside that, no value is missing. */
  private final float[] counts;

  UnitScores(Units units, List<Measurement> numbers, Effort effort) {
    columns = numbers.size();
    boolean hasBlocks = units.hasBlocks();
    boolean lacksValues = numbers.stream().anyMatch(each -> each.present() < each.members());
    int cells =
        Memory.requireArray(
            (long) units.kinds() * columns, Float.BYTES, "the scores of the numbers");
    sums = new float[cells];
    squares = new float[hasBlocks ? cells : 0];
    counts = new float[hasBlocks || lacksValues ? cells : 0];
    squaredLengths = new float[units.kinds()];
    for (int from = 0; from < units.kinds() && !effort.mustStop(); from += ROWS_PER_TILE) {
      int[][] rows =
          IntStream.range(from, Math.min(units.kinds(), from + ROWS_PER_TILE))
              .mapToObj(units::exampleRows)
              .toArray(int[][]::new);
      for (int column = 0; column < columns; column++) {
        add(numbers.get(column), rows, from * columns + column);
      }
      for (int kind = from; kind < from + rows.length; kind++) {
        squaredLengths[kind] = dot(sums, kind * columns, sums, kind * columns, columns);
      }
    }
  }

  private void add(Measurement number, int[][] rowsOfKinds, int firstCell) {
    int cell = firstCell;
    for (int[] rows : rowsOfKinds) {
      for (int row : rows) {
        float score = (float) number.score(row);
        if (!Float.isNaN(score)) {
          sums[cell] += score;
          if (squares.length > 0) {
            squares[cell] += score * score;
          }
          if (counts.length > 0) {
            counts[cell]++;
          }
        }
      }
      cell += columns;
    }
  }

  float square(int cell) {
    return squares.length > 0 ? squares[cell] : sums[cell] * sums[cell];
  }

  float count(int cell) {
    return counts.length > 0 ? counts[cell] : 1;
  }

  /** Four sums side by side keep the processor busy while each waits for its last addition. */
  static float dot(float[] one, int oneStart, float[] other, int otherStart, int length) {
    float first = 0;
    float second = 0;
    float third = 0;
    float fourth = 0;
    int at = 0;
    for (; at + 3 < length; at += 4) {
      first += one[oneStart + at] * other[otherStart + at];
      second += one[oneStart + at + 1] * other[otherStart + at + 1];
      third += one[oneStart + at + 2] * other[otherStart + at + 2];
      fourth += one[oneStart + at + 3] * other[otherStart + at + 3];
    }
    for (; at < length; at++) {
      first += one[oneStart + at] * other[otherStart + at];
    }
    return (first + second) + (third + fourth);
  }
}
