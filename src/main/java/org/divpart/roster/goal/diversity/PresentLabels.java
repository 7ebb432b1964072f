package org.divpart.roster.goal.diversity;

import java.util.Arrays;
import org.divpart.roster.model.Grouping;

/** The labels of one attribute that each group has. */
final class PresentLabels implements Grouping.Listener {
  private static final int[] NONE = {};

  private final int[][] labels;
  private final int[] lengths;

  PresentLabels(int groups) {
    labels = new int[groups][];
    Arrays.fill(labels, NONE);
    lengths = new int[groups];
  }

  @Override
  public void counted(int group, int label, int before, int after) {
    if (before == 0) {
      if (lengths[group] == labels[group].length) {
        labels[group] = Arrays.copyOf(labels[group], 2 * lengths[group] + 2);
      }
      labels[group][lengths[group]++] = label;
    } else if (after == 0) {
      int place = 0;
      while (labels[group][place] != label) {
        place++;
      }
      labels[group][place] = labels[group][--lengths[group]];
    }
  }

  /** Rising, so that equal groups round alike. */
  int[] of(int group) {
    int[] present = Arrays.copyOf(labels[group], lengths[group]);
    Arrays.sort(present);
    return present;
  }
}
