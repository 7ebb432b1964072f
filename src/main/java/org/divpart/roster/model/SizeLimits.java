package org.divpart.roster.model;

import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.divpart.solver.model.EqualParts;
import org.divpart.solver.model.SizeClasses;
import org.divpart.support.SplitMix;
import org.jspecify.annotations.Nullable;

/** The least and the greatest size of each group, and each group's share of the members. */
public final class SizeLimits {
  private final int members;
  private final int groups;

  /** One value for each group, or a single one for all. */
  private final int[] least;

  private final int[] most;

  /** Null if the sizes are open, so that the shares follow whatever they come to be. */
  private final @Nullable Shares shares;

  public SizeLimits(int members, int groups, int[] least, int[] most) {
    this(members, groups, least, most, null);
  }

  private SizeLimits(int members, int groups, int[] least, int[] most, @Nullable Shares shares) {
    this.shares = shares;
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
    return between(members, groups, members / groups, (members - 1) / groups + 1)
        .withShares(Shares.even(groups));
  }

  public static SizeLimits free(int members, int groups) {
    return between(members, groups, 1, members - groups + 1);
  }

  public static SizeLimits exactly(int[] sizes) {
    return new SizeLimits(
        Arrays.stream(sizes).sum(), sizes.length, sizes, sizes, Shares.ofSizes(sizes));
  }

  /** A range for each group, which the members fit. The shares follow the sizes. */
  public static SizeLimits ranges(int members, int[] least, int[] most) {
    int[] forced =
        least.length == 1
            ? new int[] {members}
            : Arrays.stream(least).sum() == members
                ? least
                : Arrays.stream(most).asLongStream().sum() == members ? most : new int[0];
    return forced.length > 0
        ? exactly(forced).withShares(Shares.ofGroups(forced))
        : new SizeLimits(members, least.length, least, most);
  }

  /** Whether each group has a range of its own, and no share. */
  public boolean areOwnRanges() {
    return !isUniform() && shares == null;
  }

  /** Sizes that are as even as the limits allow. */
  public int[] nearestToEven() {
    int level = 0;
    for (int step = Integer.highestOneBit(members); step > 0; step /= 2) {
      level += Arrays.stream(sizesAt(level + step)).asLongStream().sum() <= members ? step : 0;
    }
    int[] sizes = sizesAt(level);
    for (int group = 0, over = members - Arrays.stream(sizes).sum(); over > 0; group++) {
      int more = sizes[group] == level && level < max(group) ? 1 : 0;
      sizes[group] += more;
      over -= more;
    }
    return sizes;
  }

  private int[] sizesAt(int level) {
    return IntStream.range(0, groups)
        .map(group -> Math.max(min(group), Math.min(level, max(group))))
        .toArray();
  }

  /** The size of each group in a grouping of the rows. */
  public static int[] sizesIn(int[] groupOfRow, int groups) {
    int[] sizes = new int[groups];
    for (int group : groupOfRow) {
      sizes[group]++;
    }
    return sizes;
  }

  public SizeLimits withShares(Shares planned) {
    return new SizeLimits(members, groups, least, most, planned);
  }

  public Optional<Shares> shares() {
    return Optional.ofNullable(shares);
  }

  /** The shares that a grouping of the rows is measured against. */
  public Shares sharesIn(Recount rows) {
    return shares().orElseGet(() -> Shares.ofGroups(rows.sizes()));
  }

  /** Sizes that keep the limits, and are each group's share of the members if they can be. */
  public int[] plannedSizes() {
    Shares planned = shares().orElseThrow();
    int[] sizes = new int[groups];
    Arrays.setAll(
        sizes,
        group ->
            isUniform() ? (int) (members * planned.weight(group) / planned.total()) : min(group));
    for (int group = 0, over = members - Arrays.stream(sizes).sum(); group < over; group++) {
      sizes[group]++;
    }
    return sizes;
  }

  /** What is the same for groups that neither their limits nor their shares tell apart. */
  public List<Long> likenessOf(int group) {
    return List.of((long) min(group), (long) max(group), shares == null ? 0 : shares.weight(group));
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

  /** Whether all groups have the same limits. */
  public boolean isUniform() {
    return least.length == 1;
  }

  /** How far a size is outside a group's limits. */
  public int distance(int group, int size) {
    return Math.max(0, Math.max(min(group) - size, size - max(group)));
  }

  /** These limits, with no size outside the range of the given ones. */
  public SizeLimits narrowedTo(int[] sizes) {
    IntSummaryStatistics range = Arrays.stream(sizes).summaryStatistics();
    return isUniform() ? between(members, groups, range.getMin(), range.getMax()) : this;
  }

  /** A partition with these sizes, put in the order of the groups. */
  public List<EqualParts> inGroupOrder(List<EqualParts> parts) {
    return EqualParts.inOrderOfSizes(
        parts, isUniform() ? new long[0] : Arrays.stream(least).asLongStream().toArray());
  }

  /**
   * New numbers for the groups, so that no number is always the poorest. A group trades numbers
   * only with those that have its limits and share, and a named one keeps its own.
   */
  public int[] shuffledGroups(IntStream named, SplitMix random) {
    long[] keys = new long[groups];
    Arrays.setAll(
        keys,
        group ->
            (long) min(group) << Integer.SIZE
                | (shares == null || shares.isEven() ? max(group) : shares.weight(group)));
    named.forEach(group -> keys[group] = -1L - group);
    return random.permutationAmongEquals(keys);
  }

  /** The solver's size rule that allows everything that these limits do. */
  public SizeClasses sizeClasses() {
    if (!isUniform() && Arrays.equals(least, most)) {
      return SizeClasses.exactly(Arrays.stream(least).asLongStream().toArray());
    }
    return SizeClasses.between(
        members, groups, Arrays.stream(least).min().orElseThrow(), largest());
  }
}
