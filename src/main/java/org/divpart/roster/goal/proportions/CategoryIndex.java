package org.divpart.roster.goal.proportions;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.divpart.roster.model.Feature;
import org.divpart.roster.model.Features;
import org.divpart.roster.model.Units;

/** The categories of a criterion's features, numbered through, in a roster's units. */
final class CategoryIndex {
  private final Units units;

  /** By a feature's number in the units: the number of its first category, or −1. */
  private final int[] firstOfFeature;

  private final int[] featureOf;
  private final long[] totals;

  /** By category: how many units hold it, the most in one, and the gcd of their counts. */
  private final int[] holders;

  private final int[] largestHolding;
  private final int[] step;

  CategoryIndex(List<? extends Feature> features, Units units) {
    this.units = units;
    Features all = units.features();
    totals = features.stream().flatMapToLong(feature -> Arrays.stream(feature.counts())).toArray();
    featureOf = new int[totals.length];
    firstOfFeature = new int[all.size()];
    Arrays.fill(firstOfFeature, -1);
    int first = 0;
    for (Feature feature : features) {
      firstOfFeature[all.indexOf(feature)] = first;
      Arrays.fill(featureOf, first, first + feature.categories(), all.indexOf(feature));
      first += feature.categories();
    }
    holders = new int[totals.length];
    largestHolding = new int[totals.length];
    step = new int[totals.length];
    for (int kind = 0; kind < units.kinds(); kind++) {
      for (int entry = all.start(kind); entry < all.end(kind); entry++) {
        int category = of(all.feature(entry), all.label(entry));
        if (category >= 0) {
          holders[category] += units.copies(kind);
          largestHolding[category] = Math.max(largestHolding[category], all.count(entry));
          step[category] = gcd(step[category], all.count(entry));
        }
      }
    }
  }

  private static int gcd(int one, int other) {
    return one == 0 ? other : gcd(other % one, one);
  }

  Units units() {
    return units;
  }

  int size() {
    return totals.length;
  }

  /** The number of a label's category, or −1 if the criterion does not count its feature. */
  int of(int feature, int label) {
    return firstOfFeature[feature] < 0 ? -1 : firstOfFeature[feature] + label;
  }

  /** The numbers, in the units, of the criterion's features. */
  int[] features() {
    return IntStream.range(0, firstOfFeature.length)
        .filter(feature -> firstOfFeature[feature] >= 0)
        .toArray();
  }

  int feature(int category) {
    return featureOf[category];
  }

  int label(int category) {
    return category - firstOfFeature[featureOf[category]];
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
