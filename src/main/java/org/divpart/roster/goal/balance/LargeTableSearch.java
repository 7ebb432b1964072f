package org.divpart.roster.goal.balance;

import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Supplier;
import org.divpart.roster.model.LikeUnits;
import org.divpart.roster.model.Units;
import org.divpart.roster.objective.Task;
import org.divpart.support.Effort;
import org.divpart.support.Tolerances;
import org.jspecify.annotations.Nullable;

/**
 * The search for many rows or columns. An {@link AssignedStart} and {@link CyclicExchanges} bring
 * all the means near at once, and only then are the {@link WidestGaps} narrowed.
 */
final class LargeTableSearch implements GapSearch {
  /** The work has a base, and a part for each value that grows with the groups up to a limit. */
  private static final long WORK = 400_000_000;

  private static final long LEAST_WORK_PER_VALUE = 10;
  private static final long MOST_WORK_PER_VALUE = 45;
  private static final int GROUPS_PER_WORK = 200;
  private static final double SHARE_FOR_THE_START = 0.6;
  private static final double SHARE_FOR_EXCHANGES = 0.25;
  private static final double SHARE_FOR_NARROWING = 0.1;
  private static final double SHARE_FOR_THE_SDS = 0.3;
  private static final int TIMES_LONGER_WHEN_NARROW = 3;
  private static final int TIMES_LONGER_WHEN_TIMED = 20;

  /** Once the means are close, an SD gap counts as a mean gap of about half its size. */
  private static final double SD_WEIGHT_OF_THE_SWEEP = 0.3;

  /**
   * From this many columns, the widest gap says little of a group, and a narrower one is not worth
   * moving its centroid much further off.
   */
  static final int LEAST_COLUMNS_OF_A_WIDE_TABLE = 10;

  /**
   * In more columns, random swaps do not narrow the widest mean gap of a small table any further.
   */
  private static final int MOST_COLUMNS_FOR_RANDOM_SWAPS = 24;

  /** Narrowing a wide table's gaps may raise its distance by this share, at least and at most. */
  private static final double LEAST_RISE = 0.005;

  private static final double MOST_RISE = 0.25;

  /** A wide table's SDs can be made close, and so be worth a wider mean gap, from about here. */
  private static final double PROMISING_SD_GAP = 0.15;

  private final Task task;
  private final Effort effort;
  private final RunningSums sums;
  private final double leastMean;
  private final BiPredicate<Gaps, Gaps> beats;
  private final @Nullable Supplier<GapSearch> randomSwaps;
  private final UnitScores scores;
  private final SwapDescent descent;
  private final WidestGaps widest;
  private final boolean isWide;
  private final boolean isSmall;
  private long work;

  LargeTableSearch(
      Task task,
      RunningSums sums,
      int numbersFeature,
      double leastMean,
      BiPredicate<Gaps, Gaps> beats,
      @Nullable Supplier<GapSearch> randomSwaps,
      boolean isSmall) {
    this.isSmall = isSmall;
    this.task = task;
    this.randomSwaps = randomSwaps;
    this.sums = sums;
    this.leastMean = leastMean + Tolerances.EQUAL_GAPS / 2;
    this.beats = beats;
    effort = task.effort();
    Units units = task.grouping().units();
    scores = sums.scores(effort);
    descent = new SwapDescent(task, sums.ofGroups, scores, LikeUnits.butFor(units, numbersFeature));
    widest = new WidestGaps(task, sums.ofGroups, scores, descent);
    isWide = sums.columns() >= LEAST_COLUMNS_OF_A_WIDE_TABLE;
    long perValue =
        Math.min(
            MOST_WORK_PER_VALUE, LEAST_WORK_PER_VALUE + task.grouping().groups() / GROUPS_PER_WORK);
    work = WORK + perValue * units.count() * sums.columns();
  }

  @Override
  public void run() {
    repeatedly(
        () -> {
          lowerMeans(Gaps.NEGLIGIBLE, isWide);
          lowerSds();
        });
    randomSwapsAbove(Gaps.CLOSE).ifPresent(GapSearch::run);
  }

  @Override
  public void lowerMeansTo(double level) {
    repeatedly(() -> lowerMeans(level, false));
    randomSwapsAbove(level).ifPresent(search -> search.lowerMeansTo(level));
  }

  /**
   * Small groups in a few columns get stuck where only swaps that lose something lead on. In a
   * small table those can also bring the SDs close.
   */
  private Optional<GapSearch> randomSwapsAbove(double level) {
    Gaps reached = sums.recount();
    boolean mayGain =
        isSmall
            ? sums.columns() <= MOST_COLUMNS_FOR_RANDOM_SWAPS || reached.meansAreClose()
            : !isWide && reached.mean() > Math.max(level, leastMean);
    return randomSwaps == null || effort.exhausted() || !mayGain
        ? Optional.empty()
        : Optional.of(randomSwaps.get());
  }

  /** Once or, under a time limit, again for longer. */
  private void repeatedly(Runnable search) {
    for (int left = effort.isTimed() ? 2 : 1; left > 0 && !effort.mustStop(); left--) {
      Gaps before = sums.recount();
      int[] snapshot = task.grouping().snapshot();
      search.run();
      if (beats.test(before, sums.recount())) {
        unwatched(() -> task.restore(snapshot));
      }
      task.publish(sums.recount().mean(), leastMean);
      work *= TIMES_LONGER_WHEN_TIMED;
    }
  }

  private void lowerMeans(double level, boolean mindsTheDistance) {
    unwatched(
        () ->
            task.adopt(
                new AssignedStart(task, scores, descent.classes())
                    .deal(share(SHARE_FOR_THE_START))));
    double started = sums.ofGroups.distance();
    CyclicExchanges exchanges = new CyclicExchanges(task, sums.ofGroups, scores, descent.classes());
    unwatched(() -> effort.runWithin(share(SHARE_FOR_EXCHANGES), () -> exchanges.run(started)));
    task.publish(sums.recount().mean(), leastMean);
    // Half of what the exchanges gained may go again, and more once the means are close anyway.
    double distance = sums.ofGroups.distance();
    double rise =
        Math.max(
            LEAST_RISE * distance,
            Math.min(
                MOST_RISE * distance,
                sums.recount().meansAreClose() ? distance : (started - distance) / 2));
    narrow(
        false,
        Math.max(leastMean, level),
        Gaps.ANY,
        mindsTheDistance ? distance + rise : Double.POSITIVE_INFINITY);
  }

  private void lowerSds() {
    Gaps reached = sums.recount();
    boolean meansGiveWay = reached.meansAreClose() && (!isWide || reached.sd() < PROMISING_SD_GAP);
    double floor = Math.max(Gaps.NEGLIGIBLE, meansGiveWay ? leastMean : reached.mean());
    if (!meansGiveWay) {
      narrow(
          true,
          floor,
          reached,
          isWide ? (1 + LEAST_RISE) * sums.ofGroups.distance() : Double.POSITIVE_INFINITY);
      return;
    }
    Gaps cap = new Gaps(Math.min(reached.meanAllowed(), reached.larger()), reached.larger());
    effort.runWithin(
        share(SHARE_FOR_THE_SDS),
        () -> descent.sweep(GapCost.within(cap, SD_WEIGHT_OF_THE_SWEEP), false));
    narrow(true, floor, cap, Double.POSITIVE_INFINITY);
    // What the SDs took from the means is won back where that is free, however little it was.
    narrow(
        false,
        Math.max(leastMean, Math.min(Gaps.NEGLIGIBLE, reached.mean())),
        new Gaps(cap.mean(), sums.recount().larger()),
        Double.POSITIVE_INFINITY);
  }

  private void narrow(boolean sds, double floor, Gaps cap, double mostDistance) {
    effort.runWithin(
        share(SHARE_FOR_NARROWING * (isWide ? 1 : TIMES_LONGER_WHEN_NARROW)),
        () -> widest.narrow(sds, floor, cap, mostDistance));
  }

  /** Under a short time limit, the steps after it keep their parts too. */
  private long share(double fraction) {
    return Math.min((long) (fraction * work), effort.share(fraction));
  }

  /** For steps that move most units: adding up afresh is quicker than following them. */
  private void unwatched(Runnable step) {
    sums.pause();
    step.run();
    sums.resume();
  }
}
