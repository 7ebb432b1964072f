package org.divpart.roster.exact;

import java.util.function.IntUnaryOperator;

/** The groups that {@link Backtracking} has yet to fill. */
public final class OpenGroups {
  private final Programme programme;
  private final long[] left;

  /** It follows what is left of the programme's supply. */
  OpenGroups(Programme programme, long[] left) {
    this.programme = programme;
    this.left = left;
  }

  /** Whether some of them may stay empty, and then keep no rule and count in no goal. */
  public boolean mayClose() {
    return programme.limits.mayClose();
  }

  /** The sum over them of a number that is the same for interchangeable groups. */
  public long total(IntUnaryOperator ofGroup) {
    long total = 0;
    for (int family = programme.firstFamily; family < left.length; family++) {
      total += left[family] * ofGroup.applyAsInt(programme.example(family));
    }
    return total;
  }
}
