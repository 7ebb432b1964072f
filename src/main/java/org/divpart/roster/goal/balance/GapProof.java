package org.divpart.roster.goal.balance;

import java.util.function.BiPredicate;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.divpart.roster.exact.ExactSearch;
import org.divpart.roster.exact.Pruner;
import org.divpart.roster.model.Units;
import org.divpart.roster.objective.Prover;
import org.divpart.roster.objective.Task;
import org.divpart.support.Tolerances;

/** Exact searches of a small roster, each for a grouping with smaller gaps than the last. */
final class GapProof {
  private static final long WORK_PER_QUESTION = 30_000_000;
  private static final int TIMES_LONGER_WHEN_TIMED = 100;

  /** Less than this is surely smaller, and no more than this is surely as good. */
  private static final double MARGIN = Tolerances.EQUAL_GAPS / 2;

  private final Task task;
  private final RunningSums sums;
  private final NumberProfiles profiles;
  private final Units units;
  private final BiPredicate<Gaps, Gaps> beats;
  private Gaps best;

  GapProof(Task task, RunningSums sums, NumberProfiles profiles, BiPredicate<Gaps, Gaps> beats) {
    this.task = task;
    this.beats = beats;
    this.sums = sums;
    this.profiles = profiles;
    units = task.grouping().units();
    best = sums.recount();
  }

  /** Leaves the best grouping that it finds, and returns what it has proved beyond the given. */
  GapBound run(double known) {
    if (task.holdsMoreThanGoals()) {
      settle(leastMean(known, task::exactSearchHoldingAll), task::exactSearchHoldingAll);
    }
    GapBound means = boundOnMeans(known);
    return settle(means.mean(), task::exactSearch)
        ? new GapBound(means.anyMean(), means.mean(), best)
        : means;
  }

  /** The same for the mean gap alone. */
  GapBound ofMeans(double known) {
    if (task.holdsMoreThanGoals()) {
      leastMean(known, task::exactSearchHoldingAll);
    }
    return boundOnMeans(known);
  }

  private GapBound boundOnMeans(double known) {
    double mean = leastMean(known, task::exactSearch);
    double anyMean = task.isFirst() ? mean : leastMean(known, task::exactSearchUnderRulesAlone);
    return GapBound.of(anyMean, Math.max(mean, anyMean));
  }

  /** Beside this least mean gap, lowers the larger gap; true once nothing is better. */
  private boolean settle(double mean, Function<Pruner, ExactSearch> searchWith) {
    boolean meansSettled = best.meansAreClose() || best.mean() <= mean + Tolerances.EQUAL_GAPS;
    if (meansSettled
        && noneIsWithin(
            searchWith,
            () ->
                new Gaps(
                    Math.min(best.meanAllowed() + MARGIN, best.larger() - 3 * MARGIN),
                    best.larger() - 3 * MARGIN))) {
      noneIsWithin(searchWith, () -> new Gaps(best.mean() - 3 * MARGIN, best.larger() + MARGIN));
      return true;
    }
    return false;
  }

  private double leastMean(double known, Function<Pruner, ExactSearch> searchWith) {
    // The least of all counts for the bound, even if an earlier criterion forbids taking it.
    double[] least = {best.mean()};
    boolean proved =
        prove(
            () -> least[0] <= known + MARGIN,
            () -> searchWith.apply(profiles.pruner(units, least[0] - MARGIN, SwapSearch.ANY)),
            found -> {
              least[0] = sums.gapsOf(found).mean();
              adopt(found);
              return true;
            });
    return proved && least[0] > known + MARGIN ? least[0] : known;
  }

  /** Takes each grouping within the limits, which follow the best; true once there is none. */
  private boolean noneIsWithin(Function<Pruner, ExactSearch> searchWith, Supplier<Gaps> limits) {
    return prove(
        () -> false,
        () -> searchWith.apply(profiles.pruner(units, limits.get().mean(), limits.get().sd())),
        this::adopt);
  }

  private boolean prove(
      BooleanSupplier isAtBound, Supplier<ExactSearch> forBetter, Predicate<int[]> adopt) {
    long work = WORK_PER_QUESTION * (task.effort().isTimed() ? TIMES_LONGER_WHEN_TIMED : 1);
    return task.effort().within(work, () -> Prover.improveUntilProved(isAtBound, forBetter, adopt));
  }

  private boolean adopt(int[] found) {
    if (!beats.test(sums.gapsOf(found), best) || !task.adopt(found)) {
      return false;
    }
    best = sums.recount();
    return true;
  }
}
