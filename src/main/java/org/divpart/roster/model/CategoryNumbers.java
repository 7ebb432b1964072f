package org.divpart.roster.model;

import java.util.Arrays;
import java.util.List;

/** The categories of some of the units' features, numbered through in the features' order. */
public class CategoryNumbers {
  private final int[] features;
  private final int[] featureOf;

  /** By a feature's number in the units: the number of its first category, or −1. */
  private final int[] firstOfFeature;

  public CategoryNumbers(List<? extends Feature> counted, Features all) {
    features = counted.stream().mapToInt(all::indexOf).toArray();
    featureOf = new int[Arrays.stream(features).map(all::categories).sum()];
    firstOfFeature = new int[all.size()];
    Arrays.fill(firstOfFeature, -1);
    int first = 0;
    for (int feature : features) {
      firstOfFeature[feature] = first;
      Arrays.fill(featureOf, first, first + all.categories(feature), feature);
      first += all.categories(feature);
    }
  }

  public final int size() {
    return featureOf.length;
  }

  /** The number of a label's category, or −1 if its feature is not among these. */
  public final int of(int feature, int label) {
    return firstOfFeature[feature] < 0 ? -1 : firstOfFeature[feature] + label;
  }

  /** The features' numbers in the units. */
  public final int[] features() {
    return features.clone();
  }

  public final int feature(int category) {
    return featureOf[category];
  }

  public final int label(int category) {
    return category - firstOfFeature[featureOf[category]];
  }
}
