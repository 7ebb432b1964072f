package org.divpart.bridge;

import java.util.Arrays;
import org.divpart.Numbers;
import org.divpart.support.Refusal;

/** Reads a declared matrix of numbers in place, since it may hold gigabytes. */
final class DeclaredMatrices {
  private DeclaredMatrices() {}

  /** The reals are the rows, one after another. */
  static Numbers held(Declaration given, int members) {
    int columns = given.realCount() / Math.max(1, members);
    if (columns * members != given.realCount()) {
      throw Refusal.of(
          "the matrix '%s' has %s values; it must have as many for each of the %s members",
          given.name(), given.realCount(), members);
    }
    return Numbers.matrix(
        given.name(),
        members,
        columns,
        (member, column) -> given.realAt(member * columns + column));
  }

  /**
   * The longs are the address of the caller's own array, its columns, and the bytes from row to
   * row, from column to column, and of a value: a float's or a double's.
   */
  static Numbers borrowed(Declaration given, int members) {
    long[] layout = Arrays.copyOf(given.longs(), 5);
    Declaration.Bytes memory = given.memoryAt(layout[0]);
    long rowStep = layout[2];
    long columnStep = layout[3];
    boolean floats = layout[4] == Float.BYTES;
    return Numbers.matrix(
        given.name(),
        members,
        (int) layout[1],
        (member, column) -> {
          long offset = member * rowStep + column * columnStep;
          return floats
              ? Float.intBitsToFloat(memory.intAt(offset))
              : Double.longBitsToDouble(memory.longAt(offset));
        });
  }
}
