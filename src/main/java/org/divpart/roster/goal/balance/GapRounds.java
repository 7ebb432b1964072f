package org.divpart.roster.goal.balance;

import java.util.function.BiPredicate;
import java.util.function.ToDoubleFunction;
import org.divpart.roster.objective.Task;
import org.divpart.support.Tolerances;

/**
 * Lowers the gaps in rounds of {@link SwapSearch}, each aimed a little below the best so far and
 * undone if it ends worse: first the means, then the larger gap, and last the means again as far as
 * that is free.
 */
final class GapRounds implements GapSearch {

  /** In setting, how far from the floor to the best gap a round aims, and how hot it starts. */
  private static final double[] AIMS = {0, 0.6, 0.3, 0.8, 0, 0.6, 0.9};

  private static final double[] HEATS = {0, 0.6, 2, 2, 1, 0.2, 0.6};

  /** A round counts as progress if the gap falls to this share. */
  private static final double PROGRESS = 0.99;

  private static final int ROUNDS_WITHOUT_PROGRESS = 7;
  private static final long STEPS_PER_UNIT = 500;
  private static final long MOST_STEPS_IN_A_ROUND = 120_000;

  /** Many groups need this many steps each, however long that makes a round. */
  private static final long STEPS_PER_GROUP = 100;

  private static final int ROUNDS_FOR_MEANS = 14;
  private static final int ROUNDS_FOR_SPREADS = 8;
  private static final int ROUNDS_FOR_POLISH = 2;

  /** So few groups have close means at once, which leaves twice the rounds for the spreads. */
  private static final int FEW_GROUPS = 4;

  /** Under a time limit, rounds are this much longer. */
  private static final int TIMES_LONGER_WHEN_TIMED = 20;

  private static final double SHARE_FOR_MEANS = 0.6;

  private final Task task;
  private final RunningSums sums;
  private final SwapSearch search;
  private final double leastMean;
  private final BiPredicate<Gaps, Gaps> beats;

  /** Units that differ in more than their numbers swap only while a gap is at least this. */
  private double notable = Gaps.CLOSE;

  private long steps;
  private Gaps best;

  GapRounds(
      Task task,
      RunningSums sums,
      int numbersFeature,
      double leastMean,
      BiPredicate<Gaps, Gaps> beats) {
    this.task = task;
    this.beats = beats;
    this.sums = sums;
    this.leastMean = leastMean + Tolerances.EQUAL_GAPS / 2;
    search = new SwapSearch(task, sums, numbersFeature);
    steps =
        Math.max(
            Math.min(MOST_STEPS_IN_A_ROUND, STEPS_PER_UNIT * task.grouping().units().count()),
            STEPS_PER_GROUP * task.grouping().groups());
    best = sums.recount();
  }

  @Override
  public void run() {
    lowerAll();
    if (task.effort().isTimed()) {
      steps *= TIMES_LONGER_WHEN_TIMED;
      lowerAll();
    }
  }

  @Override
  public void lowerMeansTo(double level) {
    notable = Math.min(notable, level);
    Gaps anyGaps = new Gaps(SwapSearch.ANY, SwapSearch.ANY);
    lower(Gaps::mean, Math.max(leastMean, level), ROUNDS_FOR_MEANS, anyGaps, false);
    if (task.effort().isTimed()) {
      steps *= TIMES_LONGER_WHEN_TIMED;
      lower(Gaps::mean, Math.max(leastMean, level), ROUNDS_FOR_MEANS, anyGaps, false);
    }
  }

  private void lowerAll() {
    task.effort()
        .withShare(
            SHARE_FOR_MEANS,
            () ->
                lower(
                    Gaps::mean,
                    Math.max(leastMean, Gaps.JUST_CLOSE),
                    ROUNDS_FOR_MEANS,
                    new Gaps(SwapSearch.ANY, SwapSearch.ANY),
                    false));
    double slack = Tolerances.EQUAL_GAPS / 4;
    lower(
        Gaps::larger,
        Math.max(best.meansAreClose() ? leastMean : best.mean() + slack, Gaps.NEGLIGIBLE),
        task.grouping().groups() <= FEW_GROUPS ? 2 * ROUNDS_FOR_SPREADS : ROUNDS_FOR_SPREADS,
        new Gaps(best.meanAllowed() + slack, SwapSearch.ANY),
        true);
    if (best.meansAreClose()) {
      lower(
          Gaps::mean,
          Math.max(leastMean, Gaps.NEGLIGIBLE),
          ROUNDS_FOR_POLISH,
          new Gaps(best.mean() + slack, best.larger() + slack),
          false);
    }
  }

  private Gaps lower(ToDoubleFunction<Gaps> gap, double floor, int rounds, Gaps cap, boolean sds) {
    int failures = 0;
    for (int round = 0; round < rounds && failures < ROUNDS_WITHOUT_PROGRESS; round++) {
      double before = gap.applyAsDouble(best);
      if (before <= floor || task.effort().exhausted()) {
        break;
      }
      int setting = round == 0 ? 0 : 1 + (round - 1) % (AIMS.length - 1);
      double target = floor + AIMS[setting] * (before - floor);
      // Like units cost the tie-breaks nothing, so others swap only while the gap is of note.
      boolean unlike = round > 0 && before >= notable && search.hasUnlikeUnits();
      int[] snapshot = task.grouping().snapshot();
      search.run(
          new SwapSearch.Targets(new Gaps(target, sds ? target : SwapSearch.ANY), cap, unlike),
          HEATS[setting] * (before - target) * (before - target),
          steps);
      Gaps reached = sums.recount();
      if (beats.test(best, reached)) {
        task.restore(snapshot);
      } else {
        best = reached;
      }
      task.publish(best.mean(), leastMean);
      failures = gap.applyAsDouble(best) < PROGRESS * before ? 0 : failures + 1;
    }
    return best;
  }
}
