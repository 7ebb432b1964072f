package org.divpart.roster.goal.balance;

import java.util.List;
import java.util.stream.IntStream;
import org.divpart.roster.exact.OpenGroups;
import org.divpart.roster.exact.PartialGroup;
import org.divpart.roster.exact.Pruner;
import org.divpart.roster.model.Column;
import org.divpart.roster.model.Feature;
import org.divpart.roster.model.Identities;
import org.divpart.roster.model.Measurement;
import org.divpart.roster.model.Units;

/**
 * Tells members with different numbers apart. In a small roster, each distinct row of numbers is a
 * category, which an exact search can count. In a large one there is no category, and every member
 * is a kind of their own.
 */
final class NumberProfiles {
  private static final int MAX_MEMBERS_WITH_CATEGORIES = 24;

  private final List<Measurement> columns;
  final Feature feature;
  private final ScoreSums ofLabels;

  NumberProfiles(List<Measurement> columns, int members) {
    this.columns = columns;
    Column distinct =
        Column.ofDistinct(
            IntStream.range(0, members <= MAX_MEMBERS_WITH_CATEGORIES ? members : 0)
                .mapToObj(row -> columns.stream().map(column -> column.value(row)).toList())
                .toList());
    feature = distinct.categories() > 0 ? distinct : new Identities();
    int[] examples = distinct.examples();
    ofLabels = new ScoreSums(examples.length, columns.size());
    IntStream.range(0, examples.length)
        .forEach(label -> ofLabels.addRow(label, columns, examples[label], 1));
  }

  boolean hasCategories() {
    return feature.categories() > 0;
  }

  /** Accepts the groups whose gaps are at most these. */
  Pruner pruner(Units units, double meanGap, double sdGap) {
    int index = units.features().indexOf(feature);
    ScoreSums ofKinds = new ScoreSums(units.kinds(), columns.size());
    for (int kind = 0; kind < units.kinds(); kind++) {
      for (int row : units.exampleRows(kind)) {
        ofKinds.addRow(kind, columns, row, 1);
      }
    }
    ScoreSums sums = new ScoreSums(1, columns.size());
    return new Pruner() {
      @Override
      public double difficulty(int ofFeature, int label) {
        return ofFeature == index ? ofLabels.gaps(label).mean() : 0;
      }

      /** The mean of the rest lies among those of its groups. */
      @Override
      public boolean restMayWork(long[][] rest, int members, OpenGroups open) {
        sums.clear();
        for (int label = 0; label < rest[index].length; label++) {
          sums.add(0, ofLabels, label, (double) rest[index][label]);
        }
        return sums.gaps().mean() <= meanGap;
      }

      @Override
      public boolean accepts(PartialGroup group) {
        sums.clear();
        for (int place = 0; place < group.labels(group.kinds()); place++) {
          int kind = group.label(group.kinds(), place);
          sums.add(0, ofKinds, kind, (double) group.counts()[group.kinds()][kind]);
        }
        Gaps gaps = sums.gaps();
        return gaps.mean() <= meanGap && gaps.sd() <= sdGap;
      }
    };
  }
}
