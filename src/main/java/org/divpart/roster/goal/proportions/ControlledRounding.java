package org.divpart.roster.goal.proportions;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.divpart.roster.model.Shares;
import org.divpart.support.Memory;
import org.divpart.support.SplitMix;

/**
 * Rounds a sparse table of fractions up or down so that every row's sum, every column's and the
 * total are also rounded up or down, and so that each entry's mean is its fraction.
 *
 * <p>This is Cox's unbiased controlled rounding. With the sums added as entries, every line adds up
 * to a whole number, so the entries that are not whole form cycles. Shifting one cycle by turns up
 * and down makes at least one of them whole. Halves take linear time, since a cycle then ends
 * whole.
 */
public final class ControlledRounding {
  private static final int NONE = -1;
  private static final double BYTES_PER_ENTRY = 60;

  private final long denominator;
  private final SplitMix random;

  /** By entry: its fractional part over the denominator, until that is 0 or all of it. */
  private final long[] parts;

  /** Each entry has two ends, 2i at its row and 2i + 1 at its column, chained by their line. */
  private final int[] lineOfEnd;

  private final int[] nextEnd;
  private final int[] firstEnd;

  private ControlledRounding(int entries, int lines, long denominator, SplitMix random) {
    this.denominator = denominator;
    this.random = random;
    parts = new long[entries];
    lineOfEnd = new int[2 * entries];
    nextEnd = new int[2 * entries];
    firstEnd = new int[lines];
    Arrays.fill(firstEnd, NONE);
  }

  /** Shares each category's members between the classes of groups; the answer is class by class. */
  static long[] betweenClasses(long[] totals, Shares shares, SplitMix random) {
    Memory.require(
        BYTES_PER_ENTRY * shares.classes() * totals.length,
        "the shares of this many categories and sizes");
    int entries = Math.multiplyExact(shares.classes(), totals.length);
    int[] rows = IntStream.range(0, entries).map(entry -> entry / totals.length).toArray();
    int[] columns = IntStream.range(0, entries).map(entry -> entry % totals.length).toArray();
    long[] numerators = new long[entries];
    Arrays.setAll(
        numerators,
        entry ->
            totals[columns[entry]]
                * shares.weightOfClass(rows[entry])
                * shares.groupsInClass(rows[entry]));
    return round(rows, columns, numerators, shares.total(), random);
  }

  /** Rounds each numerator over the denominator; rows and columns are numbered from 0. */
  public static long[] round(
      int[] rows, int[] columns, long[] numerators, long denominator, SplitMix random) {
    int rowCount = 1 + Arrays.stream(rows).max().orElse(0);
    int columnCount = 1 + Arrays.stream(columns).max().orElse(0);
    int rowOfSums = rowCount + columnCount;
    int columnOfSums = rowOfSums + 1;
    ControlledRounding table =
        new ControlledRounding(rows.length + rowOfSums + 1, columnOfSums + 1, denominator, random);
    long[] sums = new long[columnOfSums + 1];
    for (int entry : random.permutation(rows.length)) {
      table.add(
          entry, rows[entry], rowCount + columns[entry], numerators[entry] % denominator, sums);
    }
    for (int line = 0; line <= rowOfSums; line++) {
      long lacking = Math.floorMod(-sums[line], denominator);
      boolean isColumn = line >= rowCount && line < rowOfSums;
      table.add(
          rows.length + line,
          isColumn ? rowOfSums : line,
          isColumn ? line : columnOfSums,
          lacking,
          sums);
    }
    table.cancelCycles();
    long[] rounded = new long[rows.length];
    Arrays.setAll(
        rounded, entry -> numerators[entry] / denominator + table.parts[entry] / denominator);
    return rounded;
  }

  private void add(int entry, int row, int column, long part, long[] sums) {
    parts[entry] = part;
    for (int end = 2 * entry; end < 2 * entry + 2 && part > 0; end++) {
      int line = end == 2 * entry ? row : column;
      lineOfEnd[end] = line;
      nextEnd[end] = firstEnd[line];
      firstEnd[line] = end;
      sums[line] = (sums[line] + part) % denominator;
    }
  }

  private void cancelCycles() {
    // The path is the ends by which it leaves each line; a line's place is one more than its index.
    int[] path = new int[firstEnd.length];
    int[] placeOfLine = new int[firstEnd.length];
    for (int start = 0; start < firstEnd.length; start++) {
      int length = 0;
      for (int line = start, end = leave(line, NONE);
          end != NONE;
          end = leave(line, length == 0 ? NONE : path[length - 1])) {
        path[length++] = end;
        placeOfLine[line] = length;
        line = lineOfEnd[end ^ 1];
        if (placeOfLine[line] > 0) {
          int kept = shift(path, placeOfLine[line] - 1, length);
          line = lineOfEnd[path[kept]];
          while (length > kept) {
            placeOfLine[lineOfEnd[path[--length]]] = 0;
          }
        }
      }
    }
  }

  /** An end at the line whose entry is not whole, other than the one just followed; or none. */
  private int leave(int line, int followed) {
    firstEnd[line] = skipWhole(firstEnd[line]);
    int end = firstEnd[line];
    if (end != NONE && followed != NONE && end == (followed ^ 1)) {
      nextEnd[end] = skipWhole(nextEnd[end]);
      return nextEnd[end];
    }
    return end;
  }

  private int skipWhole(int from) {
    int end = from;
    while (end != NONE && isWhole(end)) {
      end = nextEnd[end];
    }
    return end;
  }

  private boolean isWhole(int end) {
    return parts[end / 2] == 0 || parts[end / 2] == denominator;
  }

  /**
   * Shifts a cycle as far as it goes one way or the other; returns its first whole entry's place.
   */
  private int shift(int[] path, int from, int to) {
    long up = denominator;
    long down = denominator;
    for (int place = from; place < to; place++) {
      long part = parts[path[place] / 2];
      up = Math.min(up, place % 2 == 0 ? denominator - part : part);
      down = Math.min(down, place % 2 == 0 ? part : denominator - part);
    }
    // These odds make the mean shift 0.
    long change = Long.remainderUnsigned(random.next(), up + down) < down ? up : -down;
    int firstWhole = to;
    for (int place = to - 1; place >= from; place--) {
      parts[path[place] / 2] += place % 2 == 0 ? change : -change;
      firstWhole = isWhole(path[place]) ? place : firstWhole;
    }
    return firstWhole;
  }
}
