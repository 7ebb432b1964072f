package org.divpart.roster.model;

import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.stream.IntStream;
import org.divpart.support.Buckets;

/**
 * How much of every category each group should have: its weight over the total of the weights.
 * Groups of one weight form a <em>class</em>.
 */
public final class Shares {
  private final int groups;

  /** The distinct weights, falling. */
  private final long[] weights;

  /** Empty if there is one class. */
  private final int[] classOfGroup;

  private final int[] groupsInClass;
  private final long total;

  private Shares(int groups, long[] weights, int[] classOfGroup, int[] groupsInClass) {
    this.groups = groups;
    this.weights = weights;
    this.classOfGroup = classOfGroup;
    this.groupsInClass = groupsInClass;
    total =
        IntStream.range(0, weights.length)
            .mapToLong(each -> weights[each] * groupsInClass[each])
            .sum();
  }

  public static Shares even(int groups) {
    return new Shares(groups, new long[] {1}, new int[0], new int[] {groups});
  }

  /** Shares in proportion to these sizes. */
  public static Shares ofSizes(int[] sizes) {
    int[] rising = Arrays.stream(sizes).sorted().distinct().toArray();
    if (rising.length == 1) {
      return even(sizes.length);
    }
    long[] weights = new long[rising.length];
    Arrays.setAll(weights, each -> rising[rising.length - 1 - each]);
    int[] classOfGroup =
        Arrays.stream(sizes)
            .map(size -> rising.length - 1 - Arrays.binarySearch(rising, size))
            .toArray();
    int[] groupsInClass = new int[rising.length];
    Arrays.stream(classOfGroup).forEach(each -> groupsInClass[each]++);
    return new Shares(sizes.length, weights, classOfGroup, groupsInClass);
  }

  /**
   * The shares of groups that exist: even if the open ones are within one in size, and otherwise by
   * size.
   */
  public static Shares ofGroups(int[] sizes) {
    IntSummaryStatistics open = Arrays.stream(sizes).filter(size -> size > 0).summaryStatistics();
    return ofSizes(
        open.getMax() - open.getMin() > 1
            ? sizes
            : Arrays.stream(sizes).map(Integer::signum).toArray());
  }

  /** The groups that have a share. */
  public int openGroups() {
    int lightest = weights.length - 1;
    return groups - (weights[lightest] == 0 ? groupsInClass[lightest] : 0);
  }

  public int groups() {
    return groups;
  }

  public boolean isEven() {
    return weights.length == 1;
  }

  public long total() {
    return total;
  }

  public long weight(int group) {
    return weights[classOf(group)];
  }

  /** How many members of a category a group should have. */
  public double of(int group, long members) {
    return (double) members * weight(group) / total;
  }

  public int classes() {
    return weights.length;
  }

  /** Classes are numbered from the heaviest. */
  public int classOf(int group) {
    return isEven() ? 0 : classOfGroup[group];
  }

  public long weightOfClass(int weightClass) {
    return weights[weightClass];
  }

  public int groupsInClass(int weightClass) {
    return groupsInClass[weightClass];
  }

  /** The groups, by class. */
  public int[] heaviestFirst() {
    return Buckets.of(groups, classes(), this::classOf).items();
  }
}
