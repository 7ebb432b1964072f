package org.divpart.solver.model;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The groups that remain to be filled with a given number of members, in classes of one size rule.
 * Either every class has one fixed size, in rising order, or a single class has a range of sizes.
 */
public final class SizeClasses {
  private final long members;
  private final long groups;
  private final long[] counts;
  private final long[] smallest;
  private final long[] largest;

  private SizeClasses(long members, long groups, long[] counts, long[] smallest, long[] largest) {
    this.members = members;
    this.groups = groups;
    this.counts = counts;
    this.smallest = smallest;
    this.largest = largest;
  }

  public static SizeClasses free(long members, long groups) {
    return between(members, groups, 1, members);
  }

  public static SizeClasses even(long members, long groups) {
    long size = members / groups;
    long larger = members % groups;
    long[] sizes = larger == 0 ? new long[] {size} : new long[] {size, size + 1};
    long[] counts = larger == 0 ? new long[] {groups} : new long[] {groups - larger, larger};
    return new SizeClasses(members, groups, counts, sizes, sizes);
  }

  /** Whether this many members can fill this many groups of sizes in the range. */
  public static boolean canFill(long members, long groups, long min, long max) {
    return min <= members / groups && max > (members - 1) / groups;
  }

  /** A range that {@link #canFill}, narrowed to the sizes that the other groups leave possible. */
  public static SizeClasses between(long members, long groups, long min, long max) {
    long others = groups - 1;
    long least = others > 0 && max > members / others ? min : Math.max(min, members - others * max);
    long most = Math.min(max, members - others * min);
    if (most - least <= 1) {
      return even(members, groups);
    }
    return new SizeClasses(
        members, groups, new long[] {groups}, new long[] {least}, new long[] {most});
  }

  /** One group of each of these sizes. */
  public static SizeClasses exactly(long[] sizes) {
    Map<Long, Long> repeats = new TreeMap<>();
    long members = 0;
    for (long size : sizes) {
      repeats.merge(size, 1L, Long::sum);
      members += size;
    }
    long[] distinct = repeats.keySet().stream().mapToLong(Long::longValue).toArray();
    long[] counts = repeats.values().stream().mapToLong(Long::longValue).toArray();
    return new SizeClasses(members, sizes.length, counts, distinct, distinct);
  }

  public long members() {
    return members;
  }

  public long groups() {
    return groups;
  }

  public int classes() {
    return counts.length;
  }

  /** The number of groups in a class. */
  public long count(int sizeClass) {
    return counts[sizeClass];
  }

  public long min(int sizeClass) {
    return smallest[sizeClass];
  }

  public long max(int sizeClass) {
    return largest[sizeClass];
  }

  public long smallestSize() {
    return smallest[0];
  }

  public long largestSize() {
    return largest[largest.length - 1];
  }

  /** Whether every group's size is settled. */
  public boolean isFixed() {
    return smallest[0] == largest[0];
  }

  /** Whether the sizes are open, and any non-empty groups will do. */
  public boolean isFree() {
    return !isFixed() && smallestSize() == 1 && largestSize() == members - groups + 1;
  }

  public boolean isEven() {
    return largestSize() - smallestSize() <= 1;
  }

  /** The class that takes a part of this size, or a negative number. */
  public int classOf(long size) {
    if (isFixed()) {
      return Arrays.binarySearch(smallest, size);
    }
    return size >= smallest[0] && size <= largest[0] ? 0 : -1;
  }

  /** Whether parts that hold all the members fill exactly these groups. */
  public boolean fit(List<EqualParts> parts) {
    long[] filled = new long[counts.length];
    for (EqualParts part : parts) {
      int sizeClass = classOf(part.size());
      if (sizeClass < 0) {
        return false;
      }
      filled[sizeClass] += part.repeat();
    }
    return Arrays.equals(filled, counts);
  }

  /** Whether some groups remain, and can be filled, after giving these many parts this size. */
  public boolean canTake(long copies, long size) {
    int sizeClass = classOf(size);
    if (sizeClass < 0 || copies > counts[sizeClass] || copies >= groups) {
      return false;
    }
    return isFixed()
        || (copies <= (members - 1) / size
            && canFill(members - copies * size, groups - copies, smallest[0], largest[0]));
  }

  /** What remains after a step that {@link #canTake} allows. */
  public SizeClasses take(long copies, long size) {
    long membersLeft = members - copies * size;
    if (!isFixed()) {
      return between(membersLeft, groups - copies, smallest[0], largest[0]);
    }
    int taken = classOf(size);
    long[] countsLeft = counts.clone();
    countsLeft[taken] -= copies;
    long[] sizes = smallest;
    if (countsLeft[taken] == 0) {
      countsLeft = without(countsLeft, taken);
      sizes = without(sizes, taken);
    }
    return new SizeClasses(membersLeft, groups - copies, countsLeft, sizes, sizes);
  }

  /** The sizes that two of the groups may take when they share their members anew. */
  public SizeClasses pair(long firstSize, long secondSize) {
    long both = firstSize + secondSize;
    if (!isFixed()) {
      return between(both, 2, smallest[0], largest[0]);
    }
    if (firstSize == secondSize) {
      return even(both, 2);
    }
    long[] sizes = {Math.min(firstSize, secondSize), Math.max(firstSize, secondSize)};
    return new SizeClasses(both, 2, new long[] {1, 1}, sizes, sizes);
  }

  /**
   * Whether two of the groups may change sizes by passing this many from the first to the second.
   */
  public boolean canPass(long fromSize, long toSize, long passed) {
    if (isFixed()) {
      return passed == 0 || fromSize - passed == toSize;
    }
    return classOf(fromSize - passed) == 0 && classOf(toSize + passed) == 0;
  }

  private static long[] without(long[] values, int index) {
    long[] rest = Arrays.copyOf(values, values.length - 1);
    System.arraycopy(values, index + 1, rest, index, rest.length - index);
    return rest;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof SizeClasses sizeClasses
        && Arrays.equals(counts, sizeClasses.counts)
        && Arrays.equals(smallest, sizeClasses.smallest)
        && Arrays.equals(largest, sizeClasses.largest);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(counts) + Arrays.hashCode(smallest);
  }
}
