package org.divpart.roster.goal.proportions;

import java.util.Arrays;
import java.util.List;
import org.divpart.index.Counts;
import org.divpart.roster.model.CategoryNumbers;
import org.divpart.roster.model.Feature;
import org.divpart.roster.model.Features;
import org.divpart.roster.model.Units;

/** The categories of a criterion's features, and how a roster's units hold them. */
final class CategoryIndex extends CategoryNumbers {
  private final Units units;
  private final long[] totals;

  /** By category: how many units hold it, the most in one, and the gcd of their counts. */
  private final int[] holders;

  private final int[] largestHolding;
  private final int[] step;

  CategoryIndex(List<? extends Feature> features, Units units) {
    super(features, units.features());
    this.units = units;
    Features all = units.features();
    totals = features.stream().flatMapToLong(feature -> Arrays.stream(feature.counts())).toArray();
    holders = new int[totals.length];
    largestHolding = new int[totals.length];
    step = new int[totals.length];
    for (int kind = 0; kind < units.kinds(); kind++) {
      for (int entry = all.start(kind); entry < all.end(kind); entry++) {
        int category = of(all.feature(entry), all.label(entry));
        if (category >= 0) {
          holders[category] += units.copies(kind);
          largestHolding[category] = Math.max(largestHolding[category], all.count(entry));
          step[category] = (int) Counts.gcd(step[category], all.count(entry));
        }
      }
    }
  }

  Units units() {
    return units;
  }

  long total(int category) {
    return totals[category];
  }

  int holders(int category) {
    return holders[category];
  }

  int largestHolding(int category) {
    return largestHolding[category];
  }

  /** Every group's count of the category is a multiple of this. */
  int step(int category) {
    return step[category];
  }
}
