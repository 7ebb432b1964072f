package org.divpart.solver.model;

import org.divpart.index.Measure;

/**
 * What to split, into what, by which measure.
 *
 * @param counts the members of each type: positive, the most common type first
 * @param sizeClasses the groups to fill
 * @param measure the diversity to preserve
 */
public record Problem(long[] counts, SizeClasses sizeClasses, Measure measure) {
  public int types() {
    return counts.length;
  }

  public long members() {
    return sizeClasses.members();
  }

  public long groups() {
    return sizeClasses.groups();
  }

  public Problem with(SizeClasses otherSizes) {
    return new Problem(counts, otherSizes, measure);
  }
}
