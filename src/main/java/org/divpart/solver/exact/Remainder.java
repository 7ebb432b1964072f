package org.divpart.solver.exact;

import java.util.Arrays;
import org.divpart.index.Counts;
import org.divpart.solver.model.PartKey;
import org.divpart.solver.model.SizeClasses;

/**
 * What is left to split after some parts were set aside.
 *
 * @param counts the members of each type, of which some may be used up
 * @param sizeClasses the groups still to fill
 */
public record Remainder(long[] counts, SizeClasses sizeClasses) {
  public long groups() {
    return sizeClasses.groups();
  }

  /** Whether at least one group and a way to size it remain after these copies of the part. */
  public boolean canTake(long copies, long[] part) {
    return copies <= Counts.copiesIn(counts, part) && sizeClasses.canTake(copies, Counts.sum(part));
  }

  /** What remains after a step that {@link #canTake} allows. */
  public Remainder take(long copies, long[] part) {
    return new Remainder(
        Counts.plus(counts, -copies, part), sizeClasses.take(copies, Counts.sum(part)));
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Remainder that
        && Arrays.equals(counts, that.counts)
        && sizeClasses.equals(that.sizeClasses);
  }

  @Override
  public int hashCode() {
    return 31 * PartKey.hash(counts) + sizeClasses.hashCode();
  }
}
