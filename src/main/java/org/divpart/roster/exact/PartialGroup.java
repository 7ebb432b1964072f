package org.divpart.roster.exact;

import java.util.Arrays;
import org.divpart.roster.model.Features;
import org.divpart.roster.model.Units;

/** A group that an exact search is filling. The last to join it is the first to leave. */
public final class PartialGroup {
  private final Units units;
  private final long[][] counts;

  /** By feature: the labels that it holds, and how many those are. */
  private final int[][] held;

  private final int[] heldCounts;
  private int number;
  private int mostMembers;
  private int size;

  PartialGroup(Units units) {
    this.units = units;
    Features features = units.features();
    counts = new long[features.size() + 1][];
    Arrays.setAll(
        counts, each -> new long[each == kinds() ? units.kinds() : features.categories(each)]);
    held = Arrays.stream(counts).map(each -> new int[each.length]).toArray(int[][]::new);
    heldCounts = new int[counts.length];
  }

  /** Makes it stand for this group, at up to this size. */
  PartialGroup as(int group, int most) {
    number = group;
    mostMembers = most;
    return this;
  }

  /** Adds units of a kind or, if the number is negative, takes them back. */
  void add(int kind, int copies) {
    size += copies * units.size(kind);
    count(kinds(), kind, copies);
    Features features = units.features();
    for (int entry = features.start(kind), end = features.end(kind); entry < end; entry++) {
      count(features.feature(entry), features.label(entry), (long) copies * features.count(entry));
    }
  }

  private void count(int feature, int label, long change) {
    long[] ofFeature = counts[feature];
    if (ofFeature[label] == 0) {
      held[feature][heldCounts[feature]++] = label;
    }
    ofFeature[label] += change;
    heldCounts[feature] -= ofFeature[label] == 0 ? 1 : 0;
  }

  public int number() {
    return number;
  }

  /** Its members so far. */
  public int size() {
    return size;
  }

  /** The greatest size that it can reach. */
  public int mostMembers() {
    return mostMembers;
  }

  /** Its members so far, by feature and label. */
  public long[][] counts() {
    return counts;
  }

  /** The number of one further feature, which counts its units by their kinds. */
  public int kinds() {
    return counts.length - 1;
  }

  /** How many of a feature's labels it holds. A small group has few of them. */
  public int labels(int feature) {
    return heldCounts[feature];
  }

  public int label(int feature, int place) {
    return held[feature][place];
  }
}
