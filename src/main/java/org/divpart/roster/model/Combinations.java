package org.divpart.roster.model;

import java.util.List;
import java.util.function.IntConsumer;

/**
 * The combinations of several attributes' labels, as a feature. Unlike a column, it is no attribute
 * in its own right.
 *
 * @param column a label for each combination
 */
public record Combinations(Column column) implements Feature {
  public static Combinations of(List<Column> columns) {
    int[] labels = new int[columns.get(0).labels().length];
    Profiles profiles = new Profiles(labels.length, columns);
    long[] counts = new long[profiles.limit()];
    for (int row = 0; row < labels.length; row++) {
      labels[row] = profiles.of(row);
      counts[labels[row]]++;
    }
    return new Combinations(new Column(labels, counts));
  }

  @Override
  public long[] counts() {
    return column.counts();
  }

  @Override
  public void forEachLabel(int row, IntConsumer action) {
    column.forEachLabel(row, action);
  }

  @Override
  public int[] tabulate(int[] groupOfRow, int groups) {
    return column.tabulate(groupOfRow, groups);
  }

  @Override
  public void refine(Profiles profiles) {
    column.refine(profiles);
  }
}
