package org.divpart;

import java.util.Arrays;
import java.util.Objects;
import org.divpart.schema.Figures;
import org.divpart.support.Prose;
import org.divpart.support.Refusal;

/** How many members of each row of a counted table go to each group. Groups count from 0. */
public final class Plan extends Reported {
  /** Row after row. */
  private final long[] counts;

  private final long[] sizes;

  /** For divpart's own front ends. */
  public Plan(Figures figures) {
    super(figures);
    counts = figures.get("counts").as(long[].class);
    sizes = figures.get("group_sizes").as(long[].class);
  }

  /** The number of rows that were given. */
  public int rows() {
    return counts.length / sizes.length;
  }

  /** One row's members in each group. */
  public long[] counts(int row) {
    return Arrays.copyOfRange(
        counts, Objects.checkIndex(row, rows()) * sizes.length, (row + 1) * sizes.length);
  }

  /** The size of each group. */
  public long[] sizes() {
    return sizes.clone();
  }

  /**
   * The group that a member joins: a row's members fill the groups in order. To have chance decide
   * who goes where, number them in a random order.
   *
   * @param ordinal how many members of that row came before it
   * @throws IllegalArgumentException if there is no such row or member
   */
  public int groupOf(int row, long ordinal) {
    if (row < 0 || row >= rows()) {
      throw Refusal.of("row is %s; it must be from 0 to %s", row, rows() - 1);
    }
    long seated = 0;
    for (int group = 0; group < sizes.length; group++) {
      seated += counts[row * sizes.length + group];
      if (ordinal >= 0 && ordinal < seated) {
        return group;
      }
    }
    throw Refusal.of(
        "ordinal is %s; it must be at least 0 and below the row's count, %s", ordinal, seated);
  }

  @Override
  public String toString() {
    return Prose.fill(
        "Plan[rows=%s, groups=%s, retention=%s, shareGap=%s%s]",
        rows(), sizes.length, retention(), shareGap(), proof());
  }
}
