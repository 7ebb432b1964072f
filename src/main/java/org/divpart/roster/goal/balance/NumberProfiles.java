package org.divpart.roster.goal.balance;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import org.divpart.roster.exact.OpenGroups;
import org.divpart.roster.exact.PartialGroup;
import org.divpart.roster.exact.Pruner;
import org.divpart.roster.model.Column;
import org.divpart.roster.model.Feature;
import org.divpart.roster.model.Measurement;
import org.divpart.roster.model.Profiles;
import org.divpart.roster.model.Units;

/**
 * Tells members with different numbers apart. In a small roster, each distinct row of numbers is a
 * category, which an exact search can count. In a large one there is no category, and every member
 * is a kind of their own.
 */
final class NumberProfiles implements Feature {
  private static final int MAX_MEMBERS_WITH_CATEGORIES = 24;

  private final List<Measurement> columns;
  private final Column labels;
  private final ScoreSums ofLabels;

  NumberProfiles(List<Measurement> columns, int members) {
    this.columns = columns;
    int[] labelOfRow = new int[members <= MAX_MEMBERS_WITH_CATEGORIES ? members : 0];
    ofLabels = new ScoreSums(labelOfRow.length, columns.size());
    Map<List<Double>, Integer> seen = new HashMap<>();
    long[] counts = new long[labelOfRow.length];
    for (int row = 0; row < labelOfRow.length; row++) {
      int member = row;
      labelOfRow[row] =
          seen.computeIfAbsent(
              columns.stream().map(column -> column.value(member)).toList(), fresh -> seen.size());
      if (counts[labelOfRow[row]]++ == 0) {
        ofLabels.addRow(labelOfRow[row], columns, row, 1);
      }
    }
    labels = new Column(labelOfRow, Arrays.copyOf(counts, seen.size()));
  }

  boolean hasCategories() {
    return categories() > 0;
  }

  /** Accepts the groups whose gaps are at most these. */
  Pruner pruner(Units units, double meanGap, double sdGap) {
    if (!hasCategories()) {
      return Pruner.NONE;
    }
    int feature = units.features().indexOf(this);
    ScoreSums sums = new ScoreSums(1, columns.size());
    return new Pruner() {
      @Override
      public double difficulty(int ofFeature, int label) {
        return ofFeature == feature ? ofLabels.gaps(label).mean() : 0;
      }

      @Override
      public boolean restMayWork(long[][] rest, int members, OpenGroups open) {
        return gaps(rest).mean() <= meanGap; // the mean of the rest lies among those of its groups
      }

      @Override
      public boolean accepts(PartialGroup group) {
        Gaps gaps = gaps(group.counts());
        return gaps.mean() <= meanGap && gaps.sd() <= sdGap;
      }

      private Gaps gaps(long[][] counts) {
        sums.clear();
        for (int label = 0; label < counts[feature].length; label++) {
          if (counts[feature][label] > 0) {
            sums.add(0, ofLabels, label, (double) counts[feature][label]);
          }
        }
        return sums.gaps();
      }
    };
  }

  @Override
  public long[] counts() {
    return labels.counts();
  }

  @Override
  public int[] tabulate(int[] groupOfRow, int groups) {
    return labels.tabulate(groupOfRow, groups);
  }

  @Override
  public void forEachLabel(int row, IntConsumer action) {
    if (hasCategories()) {
      labels.forEachLabel(row, action);
    }
  }

  @Override
  public void refine(Profiles profiles) {
    if (hasCategories()) {
      labels.refine(profiles);
    } else {
      profiles.splitAll();
    }
  }
}
