package org.divpart.roster.model;

import java.util.Arrays;
import org.divpart.solver.model.SizeClasses;

/** The least and the greatest size of each group. */
public final class SizeLimits {
  private final int members;
  private final int groups;

  /** One value for each group, or a single one for all. */
  private final int[] least;

  private final int[] most;

  public SizeLimits(int members, int groups, int[] least, int[] most) {
    this.members = members;
    this.groups = groups;
    this.least = least;
    this.most = most;
  }

  public static SizeLimits between(int members, int groups, long min, long max) {
    return new SizeLimits(
        members, groups, new int[] {(int) min}, new int[] {(int) Math.min(max, members)});
  }

  public static SizeLimits even(int members, int groups) {
    return between(members, groups, members / groups, (members - 1) / groups + 1);
  }

  public static SizeLimits free(int members, int groups) {
    return between(members, groups, 1, members - groups + 1);
  }

  public static SizeLimits exactly(int[] sizes) {
    return new SizeLimits(Arrays.stream(sizes).sum(), sizes.length, sizes, sizes);
  }

  public int members() {
    return members;
  }

  public int groups() {
    return groups;
  }

  public int min(int group) {
    return least[least.length == 1 ? 0 : group];
  }

  public int max(int group) {
    return most[most.length == 1 ? 0 : group];
  }

  public int largest() {
    return Arrays.stream(most).max().orElseThrow();
  }

  /** Whether all groups have the same window. */
  public boolean isUniform() {
    return least.length == 1;
  }

  /** How far a size is outside a group's window. */
  public int distance(int group, int size) {
    return Math.max(0, Math.max(min(group) - size, size - max(group)));
  }

  /** The solver's size rule that allows everything that these windows do. */
  public SizeClasses sizeClasses() {
    if (!isUniform() && Arrays.equals(least, most)) {
      return SizeClasses.exactly(Arrays.stream(least).asLongStream().toArray());
    }
    return SizeClasses.between(
        members, groups, Arrays.stream(least).min().orElseThrow(), largest());
  }
}
