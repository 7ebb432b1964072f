package org.divpart.roster.goal.balance;

import java.util.Arrays;
import org.divpart.roster.model.Grouping;
import org.divpart.roster.model.RosterWork;
import org.divpart.roster.objective.Task;
import org.divpart.support.SplitMix;

/**
 * Narrows the widest gaps of a large table. Each round aims a little below the widest, and gives
 * the groups that are near it a few steps of {@link SwapDescent}. While that stalls, the price of
 * what lies beyond the aim rises, and partners are also sought by their values.
 */
final class WidestGaps {
  /** A round aims at this share of the widest gap. */
  private static final double AIM = 0.93;

  /** A round has stalled if it comes less than this share of the way to its aim. */
  private static final double PROGRESS = 0.05;

  /** The first price beyond the aim, for each column and each SD of the widest gap. */
  private static final double FIRST_STEEPNESS = 0.05;

  private static final double STEEPER_FOR_A_STALL = 4;
  private static final int MOST_STALLS = 12;

  /** From this many stalls on, any two units may swap, and partners are sought by value. */
  private static final int STALLS_FOR_ANY_PARTNER = 3;

  private static final int STEPS_FOR_A_GROUP = 4;

  private final Task task;
  private final Grouping grouping;
  private final ScoreSums sums;
  private final UnitScores scores;
  private final SwapDescent descent;
  private final Partners partners;
  private final SplitMix random;

  WidestGaps(Task task, ScoreSums sums, UnitScores scores, SwapDescent descent) {
    this.task = task;
    this.sums = sums;
    this.scores = scores;
    this.descent = descent;
    grouping = task.grouping();
    random = task.workspace().seeded();
    partners = new Partners(descent.classes(), scores.columns, this::rising);
  }

  private int[] rising(int column) {
    task.effort().spend(RosterWork.sortUnits(grouping.units().count()));
    return Partners.rising(grouping.units(), kind -> scores.sums[kind * scores.columns + column]);
  }

  /**
   * Goes on until the floor is reached, it has stalled for long, or the effort ends.
   *
   * @param sds whether the SD gaps count too
   * @param cap the gaps that no swap may exceed
   * @param mostDistance it also ends once the squared mean gaps add up to more than this
   */
  void narrow(boolean sds, double floor, Gaps cap, double mostDistance) {
    double[] gaps = new double[grouping.groups()];
    Arrays.setAll(gaps, group -> gap(group, sds));
    double distance = sums.distance();
    double widest = Arrays.stream(gaps).max().orElseThrow();
    for (int stalls = 0;
        stalls < MOST_STALLS
            && widest > floor
            && distance <= mostDistance
            && task.effort().spend(RosterWork.survey(gaps.length, 2)); ) {
      double target = Math.max(floor, AIM * widest);
      GapCost cost =
          new GapCost(
              sds && widest < Gaps.CLOSE ? 1 : GapCost.USUAL_SD_WEIGHT,
              new Gaps(target, sds ? target : Gaps.ANY.sd()),
              FIRST_STEEPNESS
                  * widest
                  * scores.columns
                  * StrictMath.pow(STEEPER_FOR_A_STALL, stalls),
              new Gaps(Math.min(cap.mean(), widest), sds ? widest : cap.sd()));
      double halfway = (widest + target) / 2;
      for (int home = 0; home < gaps.length && distance <= mostDistance; home++) {
        for (int step = 0;
            gaps[home] > halfway
                && step < STEPS_FOR_A_GROUP * (1 + stalls)
                && !task.effort().exhausted();
            step++) {
          boolean anyPartner = stalls >= STALLS_FOR_ANY_PARTNER;
          int leaver =
              anyPartner && step % 2 == 1
                  ? grouping.unitAt(home, random.below(grouping.unitsIn(home)))
                  : Partners.NONE;
          int comer = leaver == Partners.NONE ? Partners.NONE : partnerFor(leaver, sds);
          int away = comer == Partners.NONE ? descent.otherThan(home) : grouping.groupOf(comer);
          double before = sums.distance(home) + sums.distance(away);
          if (away != home && descent.step(home, away, leaver, comer, cost, anyPartner) > 0) {
            gaps[home] = gap(home, sds);
            gaps[away] = gap(away, sds);
            distance += sums.distance(home) + sums.distance(away) - before;
          }
        }
      }
      double now = Arrays.stream(gaps).max().orElseThrow();
      stalls =
          now <= halfway
              ? Math.max(0, stalls - 1)
              : now < widest - PROGRESS * (widest - target) ? stalls : stalls + 1;
      widest = now;
    }
  }

  private double gap(int group, boolean sds) {
    return sds ? sums.gaps(group).larger() : sums.gaps(group).mean();
  }

  /** A unit whose value, in this one's place, would narrow the group's widest gap. */
  private int partnerFor(int unit, boolean sds) {
    int worst = 0;
    double widest = -1;
    boolean lower = false;
    for (int column = 0; column < scores.columns; column++) {
      int cell = grouping.groupOf(unit) * sums.width + ScoreSums.FIELDS * column;
      double mean = sums.cells[cell + 1] / sums.cells[cell];
      double sd = sds ? ScoreSums.sd(sums.cells[cell], mean, sums.cells[cell + 2]) - 1 : 0;
      if (Math.max(Math.abs(mean), Math.abs(sd)) > widest) {
        widest = Math.max(Math.abs(mean), Math.abs(sd));
        worst = column;
        boolean isHigh =
            scores.sums[grouping.units().kindOf(unit) * scores.columns + column] > mean;
        lower = Math.abs(mean) == widest ? mean > 0 : (sd > 0) == isHigh;
      }
    }
    return partners.beside(unit, worst, lower, random);
  }
}
