package org.divpart.roster.goal.balance;

import java.util.List;
import org.divpart.roster.exact.PartialGroup;
import org.divpart.roster.exact.Pruner;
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

  NumberProfiles(List<Measurement> columns) {
    this.columns = columns;
    feature = Identities.orDistinct(columns, MAX_MEMBERS_WITH_CATEGORIES);
  }

  boolean hasCategories() {
    return feature.categories() > 0;
  }

  /** Accepts the groups whose gaps are at most these. */
  Pruner pruner(Units units, double meanGap, double sdGap) {
    ScoreSums ofKinds = ScoreSums.ofKinds(units, columns);
    ScoreSums sums = new ScoreSums(1, columns.size());
    return new Pruner() {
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
