package org.divpart.roster.goal.homogeneous;

import java.util.Arrays;
import java.util.Optional;
import org.divpart.roster.model.SizeLimits;

/**
 * The best grouping by one number alone. Its groups are runs of the sorted values (Fisher, 1958),
 * so dynamic programming finds where to cut.
 *
 * @param sizes the length of each run, from the lowest values
 * @param variationLeft the sum of the squared distances from the runs' means
 */
record Runs(int[] sizes, double variationLeft) {
  /**
   * Members who have no value may fill any seats, so the runs may be shorter by that many. There is
   * none if it would take more than so many steps.
   */
  static Optional<Runs> best(double[] sorted, SizeLimits limits, long work) {
    int count = sorted.length;
    int groups = limits.groups();
    long least =
        limits.mayClose() ? 0 : Math.max(0, limits.smallest() - (limits.members() - count));
    long most = Math.min(count, limits.largest());
    // After so many runs, the next value is between these places.
    int[] from = new int[groups + 1];
    int[] to = new int[groups + 1];
    double steps = 0;
    for (int runs = 0; runs <= groups; runs++) {
      from[runs] = (int) Math.max(runs * least, count - (groups - runs) * most);
      to[runs] = (int) Math.min(runs * most, count - (groups - runs) * least);
      steps += (to[runs] - from[runs] + 1.0) * (most - least + 1);
    }
    if (steps > work) {
      return Optional.empty();
    }
    double[] sums = new double[count + 1];
    double squares = 0;
    for (int place = 0; place < count; place++) {
      sums[place + 1] = sums[place] + sorted[place];
      squares += sorted[place] * sorted[place];
    }
    int[][] lastSize = new int[groups + 1][];
    double[] explained = {0};
    for (int runs = 1; runs <= groups; runs++) {
      double[] before = explained;
      explained = new double[to[runs] - from[runs] + 1];
      Arrays.fill(explained, -1);
      lastSize[runs] = new int[explained.length];
      for (int end = from[runs]; end <= to[runs]; end++) {
        long last = Math.min(to[runs - 1], end - least);
        for (int start = (int) Math.max(from[runs - 1], end - most); start <= last; start++) {
          double sum = sums[end] - sums[start];
          double total = before[start - from[runs - 1]] + sum * sum / Math.max(1, end - start);
          if (total > explained[end - from[runs]]) {
            explained[end - from[runs]] = total;
            lastSize[runs][end - from[runs]] = end - start;
          }
        }
      }
    }
    int[] sizes = new int[groups];
    for (int runs = groups, end = count; runs > 0; end -= sizes[--runs]) {
      sizes[runs - 1] = lastSize[runs][end - from[runs]];
    }
    return Optional.of(new Runs(sizes, Math.max(0, squares - explained[0])));
  }

  /** The group of each unit, given the units in rising order. */
  int[] groupsOf(int[] rising) {
    int[] groupOfUnit = new int[rising.length];
    for (int group = 0, place = 0; group < sizes.length; group++) {
      for (int end = place + sizes[group]; place < end; place++) {
        groupOfUnit[rising[place]] = group;
      }
    }
    return groupOfUnit;
  }
}
