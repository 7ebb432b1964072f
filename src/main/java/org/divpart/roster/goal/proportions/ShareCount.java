package org.divpart.roster.goal.proportions;

import java.util.Optional;
import org.divpart.roster.model.Feature;
import org.divpart.roster.model.Grouping;
import org.divpart.roster.model.Recount;
import org.divpart.roster.model.Shares;
import org.divpart.support.SparseCounter;
import org.jspecify.annotations.Nullable;

/**
 * How far one feature's counts are from their shares. It costs a pass over the counts that are not
 * 0.
 */
public final class ShareCount {
  /**
   * One group's members of one category.
   *
   * @param group the group
   * @param label the category
   * @param count how many it has
   * @param share how many it should have
   */
  public record Cell(int group, int label, long count, double share) {}

  private final long[] totals;
  private final Shares shares;
  private final int[] heaviestFirst;

  /** By label: how many groups in a row have it, from the heaviest. */
  private final int[] heldByTheFirst;

  private long filled;
  private long scaledGap = -1;
  private @Nullable Cell furthest;
  private @Nullable Cell missing;

  private ShareCount(Feature feature, Shares shares) {
    totals = feature.counts();
    this.shares = shares;
    heaviestFirst = shares.heaviestFirst();
    heldByTheFirst = new int[totals.length];
  }

  /** Counts afresh from the rows. */
  public static ShareCount of(Feature feature, Recount rows, Shares shares) {
    ShareCount counted = new ShareCount(feature, shares);
    rows.showCounts(feature, counted.heaviestFirst, counted::add);
    return counted.finished();
  }

  /** Reads a grouping's running counts. */
  static ShareCount of(Feature feature, Grouping grouping, Shares shares) {
    ShareCount counted = new ShareCount(feature, shares);
    int index = grouping.units().features().indexOf(feature);
    SparseCounter scratch = new SparseCounter(feature.categories());
    for (int group : counted.heaviestFirst) {
      grouping.showCounts(group, index, scratch, counted::add);
    }
    return counted.finished();
  }

  private void add(int group, int label, int count) {
    filled++;
    heldByTheFirst[label] += heaviestFirst[heldByTheFirst[label]] == group ? 1 : 0;
    measure(group, label, count);
  }

  private void measure(int group, int label, long count) {
    long distance = Math.abs(count * shares.total() - totals[label] * shares.weight(group));
    if (distance > scaledGap) {
      scaledGap = distance;
      furthest = new Cell(group, label, count, shares.of(group, totals[label]));
    }
  }

  /** Of the groups that lack a category, the heaviest is the furthest from its share. */
  private ShareCount finished() {
    for (int label = 0; label < totals.length; label++) {
      if (heldByTheFirst[label] < heaviestFirst.length) {
        int group = heaviestFirst[heldByTheFirst[label]];
        measure(group, label, 0);
        double share = shares.of(group, totals[label]);
        if (share >= 1 && (missing == null || share > missing.share)) {
          missing = new Cell(group, label, 0, share);
        }
      }
    }
    return this;
  }

  public ShareFit fit() {
    return new ShareFit(
        (long) shares.openGroups() * totals.length - filled,
        Math.max(0, scaledGap),
        shares.total());
  }

  /** The count that is furthest from its share, if there is a category. */
  public Optional<Cell> furthest() {
    return Optional.ofNullable(furthest);
  }

  /** The greatest share, of at least one member, that a group has none of. */
  public Optional<Cell> missing() {
    return Optional.ofNullable(missing);
  }
}
