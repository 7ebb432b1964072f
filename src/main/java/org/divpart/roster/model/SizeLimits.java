package org.divpart.roster.model;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.divpart.solver.model.EqualParts;
import org.divpart.solver.model.SizeClasses;
import org.divpart.support.Argsort;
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

  private final boolean mayClose;

  public SizeLimits(int members, int groups, int[] least, int[] most) {
    this(members, groups, least, most, null, false);
  }

  private SizeLimits(
      int members, int groups, int[] least, int[] most, @Nullable Shares shares, boolean mayClose) {
    this.mayClose = mayClose;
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
        Arrays.stream(sizes).sum(), sizes.length, sizes, sizes, Shares.ofSizes(sizes), false);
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

  /** A range for each group, which may stay empty instead. The shares follow the sizes. */
  public static SizeLimits closing(int members, int[] least, int[] most) {
    return new SizeLimits(members, least.length, least, most, null, true);
  }

  public boolean mayClose() {
    return mayClose;
  }

  /** Whether each group has a range of its own, and no share. */
  public boolean areOwnRanges() {
    return (mayClose || !isUniform()) && shares == null;
  }

  /**
   * Sizes that are as even as the limits allow. Where groups may close, as many stay open as the
   * members can fill, and those may have too little room for all.
   */
  public int[] nearestToEven() {
    return mayClose ? withMostOpen().levelled() : levelled();
  }

  private SizeLimits withMostOpen() {
    int[] openLeast = new int[groups];
    int[] openMost = new int[groups];
    int left = members;
    for (int group : Argsort.rising(Arrays.stream(least).asLongStream().toArray())) {
      if (least[group] <= left) {
        left -= least[group];
        openLeast[group] = least[group];
        openMost[group] = most[group];
      }
    }
    return new SizeLimits(members, groups, openLeast, openMost);
  }

  private int[] levelled() {
    int level = 0;
    for (int step = Integer.highestOneBit(members); step > 0; step /= 2) {
      level += Arrays.stream(sizesAt(level + step)).asLongStream().sum() <= members ? step : 0;
    }
    int[] sizes = sizesAt(level);
    for (int group = 0, over = members - Arrays.stream(sizes).sum();
        over > 0 && group < groups;
        group++) {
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
    return new SizeLimits(members, groups, least, most, planned, mayClose);
  }

  public Optional<Shares> shares() {
    return Optional.ofNullable(shares);
  }

  /** The shares that a grouping of the rows is measured against. */
  public Shares sharesIn(Recount rows) {
    return shares().orElseGet(() -> Shares.ofGroups(rows.sizes()));
  }

  public Shares sharesAt(int[] sizes) {
    return shares().orElseGet(() -> Shares.ofGroups(sizes));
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

  /** The least size of a group that is open. */
  public int min(int group) {
    return least[least.length == 1 ? 0 : group];
  }

  /** The least size of a group, open or not. */
  public int fewestIn(int group) {
    return mayClose ? 0 : min(group);
  }

  public int max(int group) {
    return most[most.length == 1 ? 0 : group];
  }

  public int smallest() {
    return Arrays.stream(least).min().orElseThrow();
  }

  public int largest() {
    return Arrays.stream(most).max().orElseThrow();
  }

  /** Whether all groups have the same limits. */
  public boolean isUniform() {
    return least.length == 1;
  }

  /** Whether each group can have only one size. */
  public boolean areExact() {
    return !mayClose && Arrays.equals(least, most);
  }

  /** How far a size is outside a group's limits. */
  public int distance(int group, int size) {
    int outside = Math.max(0, Math.max(min(group) - size, size - max(group)));
    return mayClose ? Math.min(size, outside) : outside;
  }

  /** The sizes to prefer: each group's share rounded up or down, or else even ones, all open. */
  public SizeLimits preferred() {
    if (mayClose) {
      return new SizeLimits(members, groups, least, most);
    }
    if (shares == null ? isUniform() : shares.isEven()) {
      return even(members, groups);
    }
    return exactly(shares == null ? nearestToEven() : plannedSizes());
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

  /**
   * The solver's size rule that allows everything that these limits do. Where groups may close, it
   * allows what any grouping becomes if its groups are merged into as few as could stay open.
   */
  public SizeClasses sizeClasses() {
    if (mayClose) {
      return SizeClasses.between(members, (members - 1) / largest() + 1, 1, members);
    }
    if (!isUniform() && areExact()) {
      return SizeClasses.exactly(Arrays.stream(least).asLongStream().toArray());
    }
    return SizeClasses.between(members, groups, smallest(), largest());
  }
}
