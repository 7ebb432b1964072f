package org.divpart.solver.catalogue;

import java.util.function.Predicate;

/** Lists the parts of one size that are above a threshold, and whose rest may still be split. */
interface PartLister {
  /**
   * Shows each such part, in an array that is reused, until the visitor returns false.
   *
   * @return whether every part was shown
   */
  boolean visit(long size, Predicate<long[]> visitor);
}
