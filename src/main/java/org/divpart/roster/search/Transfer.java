package org.divpart.roster.search;

import org.divpart.roster.model.Features;
import org.divpart.roster.model.Grouping;
import org.divpart.roster.model.RosterWork;
import org.divpart.roster.model.Units;

/** How many members with each label of one feature an {@link Exchange} brings to its home group. */
public final class Transfer {
  private final Units units;
  private final Features features;
  private final int feature;
  private final int[] labels;
  private final int[] gains;
  private final boolean[] isListed;
  private int count;
  private long edition = -1;

  Transfer(Units units, int feature) {
    this.units = units;
    this.feature = feature;
    features = units.features();
    labels = new int[features.categories(feature)];
    gains = new int[labels.length];
    isListed = new boolean[labels.length];
  }

  Transfer of(Exchange move, Grouping grouping) {
    if (edition == move.edition()) {
      return this;
    }
    edition = move.edition();
    while (count > 0) {
      gains[labels[--count]] = 0;
      isListed[labels[count]] = false;
    }
    for (int place = 0; place < move.count(); place++) {
      int kind = units.kindOf(move.unit(place));
      int sign = -move.side(grouping.groupOf(move.unit(place)));
      for (int entry = features.start(kind, feature), end = features.start(kind, feature + 1);
          entry < end;
          entry++) {
        int label = features.label(entry);
        gains[label] += sign * features.count(entry);
        if (!isListed[label]) {
          isListed[label] = true;
          labels[count++] = label;
        }
      }
    }
    move.charge((long) RosterWork.WEIGH_LABEL * count);
    return this;
  }

  /** How many labels the units that move have between them. */
  public int count() {
    return count;
  }

  public int label(int place) {
    return labels[place];
  }

  /** Negative if the home group loses some. */
  public int gain(int label) {
    return gains[label];
  }
}
