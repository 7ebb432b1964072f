package org.divpart;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.divpart.roster.goal.balance.NumberColumn;
import org.divpart.roster.model.Matrices;
import org.divpart.roster.model.Measurement;
import org.divpart.support.Memory;
import org.divpart.support.Refusal;

/** One or more numeric columns of a roster: to balance, to match like with like, or as weights. */
public final class Numbers {
  private final String name;
  private final List<NumberColumn> columns;

  /** Gives the values of a matrix. */
  public interface Cells {
    /** A member's value in one column; NaN is a missing one. */
    double at(int member, int column);
  }

  private Numbers(String name, List<NumberColumn> columns) {
    this.name = Objects.requireNonNull(name, "name");
    this.columns = columns;
  }

  /**
   * A value for each member; NaN is a missing one.
   *
   * @throws IllegalArgumentException if a value is infinite, or all are missing
   */
  public static Numbers of(String name, double[] values) {
    Memory.require((double) Double.BYTES * values.length, "the numbers '" + name + "'");
    return new Numbers(
        name, List.of(NumberColumn.checked(name, name, new Measurement(values.clone()))));
  }

  /**
   * A vector for each member, such as an embedding. Its columns are reported as {@code name[0]},
   * {@code name[1]} and so on, and go by the one name in a priority or a level.
   *
   * @throws IllegalArgumentException if the vectors differ in length, or as for one column
   */
  public static Numbers matrix(String name, double[][] vectors) {
    int columns = vectors.length == 0 ? 0 : vectors[0].length;
    for (int row = 0; row < vectors.length; row++) {
      if (vectors[row].length != columns) {
        throw Refusal.of(
            "'%s' has %s values in row %s, but %s in row 0",
            name, vectors[row].length, row, columns);
      }
    }
    return matrix(name, vectors.length, columns, (member, column) -> vectors[member][column]);
  }

  /**
   * The same from a function, which spares a large table one copy. It is not called again later.
   */
  public static Numbers matrix(String name, int members, int columns, Cells cells) {
    if (members < 1 || columns < 1) {
      throw Refusal.of(
          "'%s' has %s rows and %s columns; it needs at least one of each", name, members, columns);
    }
    List<Measurement> read =
        Matrices.columns(members, columns, cells::at, "the numbers '" + name + "'");
    return new Numbers(
        name,
        IntStream.range(0, columns)
            .mapToObj(each -> NumberColumn.checked(name, name + "[" + each + "]", read.get(each)))
            .toList());
  }

  /** The name that it was given. */
  public String name() {
    return name;
  }

  /** The number of members. */
  public int members() {
    return columns.get(0).values().members();
  }

  /** The values of its first column, which is the only one unless it is a matrix. */
  public double[] values() {
    return IntStream.range(0, members()).mapToDouble(columns.get(0).values()::value).toArray();
  }

  List<NumberColumn> columns() {
    return columns;
  }

  @Override
  public String toString() {
    return "Numbers[" + name + ", members=" + members() + "]";
  }
}
