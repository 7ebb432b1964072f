package org.divpart.roster.goal.balance;

import org.divpart.roster.model.Grouping;
import org.divpart.roster.model.RosterWork;
import org.divpart.support.SplitMix;

/**
 * Chooses the units of a group that a step of {@link SwapDescent} weighs. In a large group, any
 * units will do while the gaps are wide, but the last corrections are finer than a swap of two of
 * those. Central units make such fine swaps, so it lists whichever sort has lately gained more.
 */
final class Shortlist {
  static final int LONGEST = 32;

  /** A central unit is the nearest to the whole's centroid of so many; fewer are no help. */
  private static final int LEAST_RIVALS = 8;

  private static final int MOST_RIVALS = 16;

  /** Gains are averaged over about so many steps, of which one tries the other sort. */
  private static final int STEPS_REMEMBERED = 8;

  private final Grouping grouping;
  private final UnitScores scores;
  private final SplitMix random;
  private boolean wantsCentral;
  private double gainOfCentral;
  private double gainOfAny;
  private long steps;

  Shortlist(Grouping grouping, UnitScores scores, SplitMix random) {
    this.grouping = grouping;
    this.scores = scores;
    this.random = random;
  }

  int[] of(int group) {
    int held = grouping.unitsIn(group);
    int rivals = rivals(group);
    int[] listed = new int[Math.min(held, LONGEST)];
    for (int each = 0, place = random.below(held); each < listed.length; each++) {
      listed[each] = grouping.unitAt(group, place++ % held);
      for (int left = rivals - 1; left > 0; left--) {
        int rival = grouping.unitAt(group, place++ % held);
        listed[each] = squaredLength(rival) < squaredLength(listed[each]) ? rival : listed[each];
      }
    }
    return listed;
  }

  /** The work of listing a group. */
  long work(int group) {
    return (long) RosterWork.COMPARE_LENGTHS * LONGEST * (rivals(group) - 1);
  }

  /** Hears what the last step gained. */
  void learn(double gain) {
    if (wantsCentral) {
      gainOfCentral += (gain - gainOfCentral) / STEPS_REMEMBERED;
    } else {
      gainOfAny += (gain - gainOfAny) / STEPS_REMEMBERED;
    }
    boolean triesTheOther = ++steps % STEPS_REMEMBERED == 0;
    wantsCentral = (gainOfCentral > gainOfAny) != triesTheOther;
  }

  private int rivals(int group) {
    int available = grouping.unitsIn(group) / LONGEST;
    return wantsCentral && available >= LEAST_RIVALS ? Math.min(MOST_RIVALS, available) : 1;
  }

  private float squaredLength(int unit) {
    return scores.squaredLengths[grouping.units().kindOf(unit)];
  }
}
