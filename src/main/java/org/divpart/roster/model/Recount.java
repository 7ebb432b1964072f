package org.divpart.roster.model;

import java.util.HashMap;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.divpart.support.Buckets;
import org.divpart.support.SparseCounter;
import org.jspecify.annotations.Nullable;

/**
 * A grouping of the rows, counted afresh. Each feature costs one pass, however often it is read.
 */
public final class Recount {
  /**
   * A table of every group and category is quicker than sorting the rows while it is this small.
   */
  private static final int MAX_TABLE = 1 << 22;

  private static final long MAX_TABLE_PER_ROW = 8;

  private final int[] groupOfRow;
  private final int groups;
  private final Map<Feature, int[]> tables = new HashMap<>();
  private @Nullable Buckets rowsByGroup;
  private int @Nullable [] sizes;

  public Recount(int[] groupOfRow, int groups) {
    this.groupOfRow = groupOfRow;
    this.groups = groups;
  }

  public int groups() {
    return groups;
  }

  public int groupOf(int row) {
    return groupOfRow[row];
  }

  /** The array is shared. */
  public int[] groupOfRow() {
    return groupOfRow;
  }

  /** The array is shared. */
  public int[] sizes() {
    if (sizes == null) {
      sizes = SizeLimits.sizesIn(groupOfRow, groups);
    }
    return sizes;
  }

  /** The same from a column's counts, which spares a pass if those are wanted anyway. */
  public int[] sizesBy(Column column) {
    int[] sums = new int[groups];
    showCounts(
        column,
        IntStream.range(0, groups).toArray(),
        (group, label, count) -> sums[group] += count);
    return sums;
  }

  /** Shows each count of a feature that is not 0, group by group in the given order. */
  public void showCounts(Feature feature, int[] order, Grouping.CountVisitor visitor) {
    int categories = feature.categories();
    if ((long) groups * categories <= Math.min(MAX_TABLE, MAX_TABLE_PER_ROW * groupOfRow.length)) {
      int[] table = tables.computeIfAbsent(feature, fresh -> feature.tabulate(groupOfRow, groups));
      for (int group : order) {
        for (int label = 0; label < categories; label++) {
          if (table[group * categories + label] > 0) {
            visitor.visit(group, label, table[group * categories + label]);
          }
        }
      }
      return;
    }
    Buckets rows =
        rowsByGroup != null
            ? rowsByGroup
            : Buckets.of(groupOfRow.length, groups, row -> groupOfRow[row]);
    rowsByGroup = rows;
    SparseCounter counter = new SparseCounter(categories);
    IntConsumer count = label -> counter.add(label, 1);
    for (int group : order) {
      for (int i = 0; i < rows.size(group); i++) {
        feature.forEachLabel(rows.get(group, i), count);
      }
      counter.drain((label, members) -> visitor.visit(group, label, members));
    }
  }
}
