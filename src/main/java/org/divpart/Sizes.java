package org.divpart;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.divpart.roster.model.SizeLimits;
import org.divpart.roster.run.SizeRule;
import org.divpart.solver.model.SizeClasses;
import org.divpart.support.Prose;
import org.divpart.support.Refusal;

/** A rule for the sizes of the groups. Only {@link #mayClose} allows an empty group. */
public final class Sizes {
  private enum Kind {
    FREE,
    EVEN,
    RANGE,
    RANGES,
    EVEN_WITHIN,
    LIST,
    SHARES
  }

  private static final Sizes FREE = new Sizes(Kind.FREE);
  private static final Sizes EVEN = new Sizes(Kind.EVEN);

  private final Kind kind;

  /**
   * The least and the greatest size of a range or of each group in turn, the size of each group, or
   * the bits of its share.
   */
  private final long[] values;

  private final boolean mayClose;

  private Sizes(Kind kind, long... values) {
    this(kind, false, values);
  }

  private Sizes(Kind kind, boolean mayClose, long[] values) {
    this.mayClose = mayClose;
    this.kind = kind;
    this.values = values;
  }

  /** Any sizes; among equally good answers, the most even. */
  public static Sizes free() {
    return FREE;
  }

  /** Sizes that differ by at most one. */
  public static Sizes even() {
    return EVEN;
  }

  /**
   * Sizes in a range, both ends included; use {@link Long#MAX_VALUE} for no maximum.
   *
   * @throws IllegalArgumentException unless {@code 1 <= min <= max}
   */
  public static Sizes between(long min, long max) {
    if (min < 1) {
      throw Refusal.of(
          "the minimum size is %s; it must be at least 1, though may_close lets a roster's group stay empty",
          min);
    }
    if (max < min) {
      throw Refusal.of(
          "the maximum size is %s; it must be at least the minimum size, %s", max, min);
    }
    return new Sizes(Kind.RANGE, min, max);
  }

  /**
   * Sizes that are even unless members must stay together, but never outside a range. Unlike a
   * roster's default sizes, they are even under weights too.
   *
   * @throws IllegalArgumentException unless {@code 1 <= min <= max}
   */
  public static Sizes evenWithin(long min, long max) {
    return new Sizes(Kind.EVEN_WITHIN, between(min, max).values);
  }

  /**
   * A range for each group of a roster, both ends included.
   *
   * @throws IllegalArgumentException unless each group has {@code 1 <= min <= max}
   */
  public static Sizes ranges(long[] min, long[] max) {
    if (min.length != max.length || min.length == 0) {
      throw Refusal.of(
          "there are %s least and %s greatest sizes; give one of each for each group",
          min.length, max.length);
    }
    return new Sizes(
        Kind.RANGES,
        IntStream.range(0, min.length)
            .mapToObj(group -> between(min[group], max[group]).values)
            .flatMapToLong(Arrays::stream)
            .toArray());
  }

  /**
   * The same sizes, but a roster's group may stay empty in place of reaching its least size.
   *
   * @throws IllegalArgumentException unless the sizes are listed, or are ranges
   */
  public Sizes mayClose() {
    if (kind != Kind.RANGE && kind != Kind.RANGES && kind != Kind.LIST) {
      throw Refusal.of(
          "may_close needs a size or a range for the groups that stay open, but the sizes are %s",
          this);
    }
    return new Sizes(kind, true, values);
  }

  /**
   * One size for each group, in the order of the groups.
   *
   * @throws IllegalArgumentException if there is no size, or one below 1
   */
  public static Sizes exactly(long... sizes) {
    long[] copy = sizes.clone();
    if (copy.length == 0) {
      throw Refusal.of("sizes is empty; give one size for each group");
    }
    for (int i = 0; i < copy.length; i++) {
      if (copy[i] < 1) {
        throw Refusal.of("sizes contains %s; every size must be at least 1", copy[i]);
      }
    }
    return new Sizes(Kind.LIST, copy);
  }

  /**
   * Sizes in proportion to these numbers, such as 0.8, 0.1 and 0.1, rounded by largest remainders.
   * Unlike listed sizes, they give way to members who must stay together. Under weights they are
   * shares of the weight.
   *
   * @throws IllegalArgumentException if there is no share, or one that is not positive and finite
   */
  public static Sizes shares(double... shares) {
    if (shares.length == 0) {
      throw Refusal.of("sizes is empty; give one share for each group");
    }
    long[] bits = new long[shares.length];
    for (int group = 0; group < bits.length; group++) {
      double share = shares[group];
      if (!(share > 0) || Double.isInfinite(share)) {
        throw Refusal.of(
            "sizes contains the share %s; every share must be a number above 0", share);
      }
      bits[group] = Double.doubleToLongBits(share);
    }
    return new Sizes(Kind.SHARES, bits);
  }

  /** The engine's view of it; sizes that were not asked for give way, and so do shares. */
  SizeRule rule(boolean asked) {
    if (kind == Kind.EVEN_WITHIN) {
      return EVEN.rule(false).within(between(values[0], values[1]).rule(true));
    }
    return new SizeRule(
        this::limits,
        this::listed,
        mayClose || kind == Kind.RANGES || kind == Kind.LIST || kind == Kind.SHARES,
        asked && kind != Kind.SHARES,
        kind == Kind.EVEN,
        mayClose,
        null);
  }

  /** What the shares of a trial's arms are in proportion to. */
  double[] armShares(int arms) {
    if (mayClose
        || kind != Kind.EVEN && kind != Kind.LIST && kind != Kind.SHARES
        || kind != Kind.EVEN && values.length != arms) {
      throw Refusal.of(
          "sizes is %s; a trial takes even sizes, or a size or a share for each of its %s arms",
          this, arms);
    }
    return kind == Kind.EVEN ? DoubleStream.generate(() -> 1).limit(arms).toArray() : proportions();
  }

  /** The sizes or the shares that were listed, or none. */
  double[] proportions() {
    return Arrays.stream(kind == Kind.LIST || kind == Kind.SHARES ? values : new long[0])
        .mapToDouble(value -> kind == Kind.LIST ? value : Double.longBitsToDouble(value))
        .toArray();
  }

  /** The sizes that were listed, or none. */
  long[] exact() {
    return kind == Kind.LIST ? values : new long[0];
  }

  /** The least and the greatest size if all groups have those and stay open, or else none. */
  long[] range() {
    return !mayClose && (kind == Kind.RANGE || kind == Kind.EVEN_WITHIN) ? values : new long[0];
  }

  boolean isFree() {
    return kind == Kind.FREE;
  }

  /** The size of each group, or none unless the rule gives each its own. */
  long[] listed(long members) {
    return kind == Kind.SHARES ? apportioned(members) : kind == Kind.LIST ? values : new long[0];
  }

  private long[] apportioned(long members) {
    BigDecimal[] shares =
        Arrays.stream(values)
            .mapToObj(bits -> BigDecimal.valueOf(Double.longBitsToDouble(bits)))
            .toArray(BigDecimal[]::new);
    BigDecimal total = Arrays.stream(shares).reduce(BigDecimal.ZERO, BigDecimal::add);
    long[] sizes = new long[shares.length];
    BigDecimal[] remainders = new BigDecimal[shares.length];
    for (int group = 0; group < sizes.length; group++) {
      BigDecimal[] divided =
          shares[group].multiply(BigDecimal.valueOf(members)).divideAndRemainder(total);
      sizes[group] = divided[0].longValue();
      // A group that would be empty has the first claim to a member.
      remainders[group] = sizes[group] == 0 ? total : divided[1];
    }
    IntStream.range(0, sizes.length)
        .boxed()
        .sorted(Comparator.comparing((Integer group) -> remainders[group]).reversed())
        .limit(members - Arrays.stream(sizes).sum())
        .forEach(group -> sizes[group]++);
    if (Arrays.stream(sizes).anyMatch(size -> size == 0)) {
      throw Refusal.of("the %s of %s members leave a group empty", this, members);
    }
    return sizes;
  }

  /** The same as {@link #sizeClasses}, group by group. */
  private SizeLimits limits(int members, int groups) {
    if (mayClose || kind == Kind.RANGES) {
      return ownRanges(members, groups);
    }
    if (kind == Kind.LIST || kind == Kind.SHARES) {
      requireGroups(members, groups);
      return SizeLimits.exactly(
          Arrays.stream(checkedList(members, groups)).mapToInt(size -> (int) size).toArray());
    }
    SizeClasses classes = sizeClasses(members, groups);
    return classes.isEven()
        ? SizeLimits.even(members, groups)
        : SizeLimits.between(members, groups, classes.smallestSize(), classes.largestSize());
  }

  private SizeLimits ownRanges(int members, int groups) {
    int perGroup = kind == Kind.RANGES ? 2 : 1;
    if (groups < 1 || kind != Kind.RANGE && values.length != perGroup * groups) {
      throw Refusal.of(
          "groups is %s; it must be at least 1, with a size or a range for each", groups);
    }
    IntToLongFunction leastOf = group -> values[kind == Kind.RANGE ? 0 : perGroup * group];
    IntToLongFunction mostOf =
        group -> values[kind == Kind.RANGE ? 1 : perGroup * group + perGroup - 1];
    // A group that is larger than the roster can only close.
    int[] least =
        IntStream.range(0, groups)
            .map(group -> (int) Math.min(members + 1L, leastOf.applyAsLong(group)))
            .toArray();
    int[] most =
        IntStream.range(0, groups)
            .map(
                group -> (int) Math.max(least[group], Math.min(members, mostOf.applyAsLong(group))))
            .toArray();
    long needed = Arrays.stream(least).asLongStream().sum();
    long room = Arrays.stream(most).asLongStream().sum();
    if (room < members || needed > members && !mayClose) {
      throw new IllegalArgumentException(
          room < members
              ? "the groups hold at most " + room + " members, but there are " + members
              : "the groups' least sizes add up to more than the "
                  + members
                  + " members; lower them, or let groups close");
    }
    return mayClose
        ? SizeLimits.closing(members, least, most)
        : SizeLimits.ranges(members, least, most);
  }

  private static void requireGroups(long members, long groups) {
    if (groups < 1 || groups > members) {
      throw Refusal.of(
          "groups is %s; it must be from 1 to the number of members, %s", groups, members);
    }
  }

  /** The groups that the rule makes of this many members, or the reason why there are none. */
  SizeClasses sizeClasses(long members, long groups) {
    requireGroups(members, groups);
    if (mayClose || kind == Kind.RANGES) {
      throw Refusal.of("sizes is %s, which only a roster can keep", this);
    }
    return switch (kind) {
      case FREE -> SizeClasses.free(members, groups);
      case EVEN -> SizeClasses.even(members, groups);
      case EVEN_WITHIN -> SizeClasses.even(classesOfRange(members, groups).members(), groups);
      case RANGE, RANGES -> classesOfRange(members, groups);
      case LIST, SHARES -> SizeClasses.exactly(checkedList(members, groups));
    };
  }

  private SizeClasses classesOfRange(long members, long groups) {
    if (SizeClasses.canFill(members, groups, values[0], values[1])) {
      return SizeClasses.between(members, groups, values[0], values[1]);
    }
    boolean tooFew = values[0] > members / groups;
    long limit = values[tooFew ? 0 : 1];
    throw Refusal.of(
        tooFew
            ? "the minimum size is %s, so %s groups need at least %s members, but there are %s"
            : "the maximum size is %s, so %s groups hold at most %s members, but there are %s",
        limit,
        groups,
        BigInteger.valueOf(limit).multiply(BigInteger.valueOf(groups)),
        members);
  }

  private long[] checkedList(long members, long groups) {
    if (values.length != groups) {
      throw Refusal.of(
          "sizes lists %s sizes, but groups is %s; give one for each group", values.length, groups);
    }
    long[] listed = listed(members);
    BigInteger sum = BigInteger.ZERO;
    for (long size : listed) {
      sum = sum.add(BigInteger.valueOf(size));
    }
    if (!sum.equals(BigInteger.valueOf(members))) {
      throw Refusal.of(
          "sizes add up to %s; they must add up to the number of members, %s%s",
          sum,
          members,
          sum.equals(BigInteger.valueOf(100)) ? ". For shares, give " + asShares(listed) : "");
    }
    return listed;
  }

  private static String asShares(long[] percentages) {
    return Arrays.stream(percentages)
        .mapToObj(each -> Prose.plain(each / 100.0))
        .collect(Collectors.joining(","));
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Sizes that
        && kind == that.kind
        && mayClose == that.mayClose
        && Arrays.equals(values, that.values);
  }

  @Override
  public int hashCode() {
    return 31 * kind.ordinal() + Arrays.hashCode(values);
  }

  @Override
  public String toString() {
    return switch (kind) {
          case FREE -> "free";
          case EVEN -> "even";
          case EVEN_WITHIN -> "even, from " + values[0] + " to " + values[1];
          case RANGE ->
              "from " + values[0] + (values[1] == Long.MAX_VALUE ? " up" : " to " + values[1]);
          case RANGES ->
              IntStream.range(0, values.length / 2)
                  .mapToObj(group -> values[2 * group] + " to " + values[2 * group + 1])
                  .toList()
                  .toString();
          case LIST -> Arrays.toString(values);
          case SHARES ->
              "shares " + Arrays.stream(values).mapToObj(Double::longBitsToDouble).toList();
        }
        + (mayClose ? ", or closed" : "");
  }
}
