package org.divpart.roster.criteria.diversity;

import java.util.Arrays;
import org.divpart.index.Diversity;
import org.divpart.index.Measure;
import org.divpart.roster.model.Column;
import org.divpart.support.Buckets;
import org.divpart.support.SparseCounter;

/**
 * How much of one attribute a grouping keeps, counted afresh from the rows.
 *
 * @param diversities the diversity of each group
 * @param worstGroup the first of the least diverse groups
 * @param least its diversity
 * @param whole the diversity of the whole roster
 */
public record Tabulation(double[] diversities, int worstGroup, Diversity least, Diversity whole) {
  private static final int MAX_TABLE = 1 << 20;
  private static final long MAX_TABLE_PER_ROW = 8;

  /** Counts a grouping in which every group has a member. */
  public static Tabulation of(Column column, int[] groupOfRow, int groups, Measure measure) {
    LeastDiverse leastDiverse = new LeastDiverse(measure);
    double[] diversities = new double[groups];
    if ((long) groups * column.categories()
        <= Math.min(MAX_TABLE, MAX_TABLE_PER_ROW * groupOfRow.length)) {
      int[] table = column.tabulate(groupOfRow, groups);
      for (int group = 0, from = 0; group < groups; group++, from += column.categories()) {
        diversities[group] =
            leastDiverse.add(
                group,
                Arrays.stream(table, from, from + column.categories()).asLongStream().toArray());
      }
    } else {
      Buckets rows = Buckets.of(groupOfRow.length, groups, row -> groupOfRow[row]);
      SparseCounter counter = new SparseCounter(column.categories());
      for (int group = 0; group < groups; group++) {
        for (int i = 0; i < rows.size(group); i++) {
          counter.add(column.labels()[rows.get(group, i)], 1);
        }
        diversities[group] = leastDiverse.add(group, counter.drain());
      }
    }
    return new Tabulation(
        diversities,
        leastDiverse.group(),
        leastDiverse.diversity(),
        measure.diversity(column.counts()));
  }

  public Diversity retention() {
    return least.over(whole);
  }
}
