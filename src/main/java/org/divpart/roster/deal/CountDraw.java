package org.divpart.roster.deal;

import java.util.List;
import org.divpart.roster.model.Column;
import org.divpart.solver.model.EqualParts;
import org.divpart.support.ListDraw;
import org.divpart.support.SplitMix;

/**
 * Draws as {@link ListDraw} would, from counts of the places left in a few groups. On millions of
 * rows that is several times quicker, since it never leaves the processor's cache.
 */
public final class CountDraw {
  private static final int MAX_GROUPS = 48;
  private static final int MAX_LEVELS = 10_000;

  private final int groups;
  private final SplitMix random;

  /** By label and group: the places left in this group and all before it. */
  private final int[] placesUpTo;

  public CountDraw(List<EqualParts> parts, int groups, Column column, SplitMix random) {
    this.groups = groups;
    this.random = random;
    placesUpTo = new int[column.categories() * groups];
    int group = 0;
    for (EqualParts part : parts) {
      for (long copy = 0; copy < part.repeat(); copy++, group++) {
        for (int label = 0, at = group; label < column.categories(); label++, at += groups) {
          placesUpTo[at] = (group == 0 ? 0 : placesUpTo[at - 1]) + (int) part.count(label);
        }
      }
    }
  }

  public static boolean suit(int groups, Column column) {
    return groups <= MAX_GROUPS && column.categories() <= MAX_LEVELS;
  }

  public int draw(int label) {
    int start = label * groups;
    int place = random.below(placesUpTo[start + groups - 1]);
    int group = groups;
    // Arithmetic, not a branch: the outcome is random, so no branch could be predicted.
    for (int at = start; at < start + groups; at++) {
      int reached = (place - placesUpTo[at]) >> 31;
      placesUpTo[at] += reached;
      group += reached;
    }
    return group;
  }
}
