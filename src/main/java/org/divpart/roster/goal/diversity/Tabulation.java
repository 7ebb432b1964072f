package org.divpart.roster.goal.diversity;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.divpart.index.Diversity;
import org.divpart.index.Measure;
import org.divpart.roster.model.Column;
import org.divpart.roster.model.Recount;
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
  /** The diversity of a closed group is NaN. */
  public static Tabulation of(Column column, Recount rows, Measure ofRoster) {
    Measure measure = column.measure(ofRoster);
    LeastDiverse leastDiverse = new LeastDiverse(measure);
    double[] diversities = new double[rows.groups()];
    SparseCounter counter = new SparseCounter(column.categories());
    Arrays.fill(diversities, Double.NaN);
    int[] current = {-1};
    rows.showCounts(
        column,
        IntStream.range(0, rows.groups()).toArray(),
        (group, label, count) -> {
          if (group != current[0] && current[0] >= 0) {
            diversities[current[0]] = leastDiverse.add(current[0], counter);
          }
          current[0] = group;
          counter.add(label, count);
        });
    diversities[current[0]] = leastDiverse.add(current[0], counter);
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
