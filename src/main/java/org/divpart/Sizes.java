package org.divpart;

import java.math.BigInteger;
import java.util.Arrays;
import org.divpart.solver.model.SizeClasses;

/** A rule for the sizes of the groups. No rule allows an empty group. */
public final class Sizes {
  private enum Kind {
    FREE,
    EVEN,
    RANGE,
    LIST
  }

  private static final Sizes FREE = new Sizes(Kind.FREE);
  private static final Sizes EVEN = new Sizes(Kind.EVEN);

  private final Kind kind;

  /** The least and the greatest size of a range, or the size of each group. */
  private final long[] values;

  private Sizes(Kind kind, long... values) {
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
      throw new IllegalArgumentException("the minimum size is " + min + "; it must be at least 1");
    }
    if (max < min) {
      throw new IllegalArgumentException(
          "the maximum size is " + max + "; it must be at least the minimum size, " + min);
    }
    return new Sizes(Kind.RANGE, min, max);
  }

  /**
   * One size for each group, in the order of the groups.
   *
   * @throws IllegalArgumentException if there is no size, or one below 1
   */
  public static Sizes exactly(long... sizes) {
    long[] copy = sizes.clone();
    if (copy.length == 0) {
      throw new IllegalArgumentException("sizes is empty; give one size for each group");
    }
    for (int i = 0; i < copy.length; i++) {
      if (copy[i] < 1) {
        throw new IllegalArgumentException(
            "sizes contains " + copy[i] + "; every size must be at least 1");
      }
    }
    return new Sizes(Kind.LIST, copy);
  }

  boolean isFree() {
    return kind == Kind.FREE;
  }

  /** The size of each group, or none unless the rule is a list. */
  long[] listed() {
    return kind == Kind.LIST ? values : new long[0];
  }

  /** The groups that the rule makes of this many members, or the reason why there are none. */
  SizeClasses sizeClasses(long members, long groups) {
    if (groups < 1 || groups > members) {
      throw new IllegalArgumentException(
          "groups is " + groups + "; it must be from 1 to the number of members, " + members);
    }
    return switch (kind) {
      case FREE -> SizeClasses.free(members, groups);
      case EVEN -> SizeClasses.even(members, groups);
      case RANGE -> classesOfRange(members, groups);
      case LIST -> classesOfList(members, groups);
    };
  }

  private SizeClasses classesOfRange(long members, long groups) {
    if (SizeClasses.canFill(members, groups, values[0], values[1])) {
      return SizeClasses.between(members, groups, values[0], values[1]);
    }
    boolean tooFew = values[0] > members / groups;
    long limit = values[tooFew ? 0 : 1];
    throw new IllegalArgumentException(
        (tooFew ? "the minimum size is " : "the maximum size is ")
            + limit
            + ", so "
            + groups
            + (tooFew ? " groups need at least " : " groups hold at most ")
            + BigInteger.valueOf(limit).multiply(BigInteger.valueOf(groups))
            + " members, but there are "
            + members);
  }

  private SizeClasses classesOfList(long members, long groups) {
    if (values.length != groups) {
      throw new IllegalArgumentException(
          "sizes lists "
              + values.length
              + " sizes, but groups is "
              + groups
              + "; give one for each group");
    }
    BigInteger sum = BigInteger.ZERO;
    for (long size : values) {
      sum = sum.add(BigInteger.valueOf(size));
    }
    if (!sum.equals(BigInteger.valueOf(members))) {
      throw new IllegalArgumentException(
          "sizes add up to " + sum + "; they must add up to the number of members, " + members);
    }
    return SizeClasses.exactly(values);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Sizes that && kind == that.kind && Arrays.equals(values, that.values);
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
      case RANGE -> "from " + values[0] + " to " + values[1];
      case LIST -> Arrays.toString(values);
    };
  }
}
