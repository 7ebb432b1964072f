package org.divpart.roster.goal.balance;

/** Lowers the widest gaps of a grouping, and never leaves it worse. */
interface GapSearch {
  /** Lowers both gaps, in the order of {@link Gaps}. */
  void run();

  /** Lowers the mean gap alone, as far as a level. */
  void lowerMeansTo(double level);
}
