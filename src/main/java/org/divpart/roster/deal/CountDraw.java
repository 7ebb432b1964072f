package org.divpart.roster.deal;

import java.util.Arrays;
import java.util.List;
import org.divpart.roster.model.Column;
import org.divpart.solver.model.EqualParts;
import org.divpart.support.ListDraw;
import org.divpart.support.SplitMix;

/**
 * Draws as {@link ListDraw} would, from counts of the places left in a few groups. On millions of
 * rows that is several times quicker, since it never leaves the processor's cache.
 *
 * <p>It is rejection sampling: a group and a place in it are drawn as if every group had as many
 * places left as the fullest, until the place exists.
 */
final class CountDraw {
  private static final int MAX_GROUPS = 48;
  private static final int MAX_CATEGORIES = 10_000;

  private final int groups;
  private final SplitMix random;

  /** By label and group. */
  private final int[] placesLeft;

  /** By label: a number that no group's places left exceed. */
  private final int[] ceilings;

  CountDraw(List<EqualParts> parts, int groups, Column column, SplitMix random) {
    this.groups = groups;
    this.random = random;
    placesLeft = new int[column.categories() * groups];
    ceilings = new int[column.categories()];
    int group = 0;
    for (EqualParts part : parts) {
      for (long copy = 0; copy < part.repeat(); copy++, group++) {
        for (int i = 0; i < part.types().length; i++) {
          placesLeft[part.types()[i] * groups + group] = (int) part.counts()[i];
        }
      }
    }
    Arrays.setAll(ceilings, this::mostLeft);
  }

  static boolean suit(int groups, Column column) {
    return groups <= MAX_GROUPS && column.categories() <= MAX_CATEGORIES;
  }

  int[] draw(int[] labels) {
    int[] groupOfRow = new int[labels.length];
    for (int row = 0; row < labels.length; ) {
      int label = labels[row];
      // The high half of the product picks the group, and what is left over picks the place.
      long bits = random.next() >>> 1;
      int group = (int) Math.multiplyHigh(bits, 2L * groups);
      long place = Math.multiplyHigh(bits * 2L * groups >>> 1, 2L * ceilings[label]);
      if (place < placesLeft[label * groups + group]) {
        placesLeft[label * groups + group]--;
        groupOfRow[row++] = group;
      } else {
        ceilings[label] = mostLeft(label);
      }
    }
    return groupOfRow;
  }

  private int mostLeft(int label) {
    int most = 0;
    for (int at = label * groups; at < (label + 1) * groups; at++) {
      most = Math.max(most, placesLeft[at]);
    }
    return most;
  }
}
