package org.divpart.roster.goal.balance;

import java.util.List;
import java.util.function.Function;
import org.divpart.roster.exact.ExactSearch;
import org.divpart.roster.exact.ExactSearch.Verdict;
import org.divpart.roster.exact.Pruner;
import org.divpart.roster.objective.Task;
import org.divpart.support.Tolerances;

/**
 * Exact searches of a small roster, each for a grouping with smaller gaps than the last.
 *
 * @param task the task
 * @param sums the running sums of its grouping
 * @param balance its criterion
 */
record GapProof(Task task, RunningSums sums, Balance balance) {
  /** Less than this is surely smaller, and no more than this is surely as good. */
  private static final double MARGIN = Tolerances.EQUAL_GAPS / 2;

  /** The search for each bound on the mean gap may take this share of what is left. */
  private static final double SHARE_FOR_A_BOUND = 0.5;

  /**
   * Leaves the best grouping that it finds, tightens the bound, and says whether none is better.
   */
  boolean settles() {
    GapBound known = (GapBound) task.bound();
    double mean = leastMean(known.mean(), task::exactSearch);
    double anyMean =
        task.isFirst()
            ? mean
            : !balance.profiles.hasCategories()
                ? known.anyMean()
                : leastMean(known.anyMean(), task::exactSearchUnderRulesAlone);
    task.tighten(GapBound.of(anyMean, Math.max(mean, anyMean)));
    Gaps best = sums.recount();
    boolean meansAreLeast = best.mean() <= mean + Tolerances.EQUAL_GAPS;
    if (balance.hasLevel()) {
      return meansAreLeast || best.mean() <= balance.enough;
    }
    if (!(meansAreLeast || best.meansAreClose())
        || !task.improveUntil(() -> false, this::forALesserLargerGap)) {
      return false;
    }
    // Close means are all equal to the criterion, but the nearest are the ones to report.
    leastMean(mean, task::exactSearch, sums.recount().larger() + MARGIN);
    task.tighten(new GapBound(anyMean, Math.max(mean, anyMean), sums.recount()));
    return true;
  }

  private Pruner forALesserLargerGap() {
    Gaps best = sums.recount();
    double larger = best.larger() - 3 * MARGIN;
    return pruner(Math.min(best.meanAllowed() + MARGIN, larger), larger);
  }

  private Pruner pruner(double meanGap, double sdGap) {
    return balance.profiles.pruner(sums.grouping.units(), meanGap, sdGap);
  }

  private double leastMean(double known, Function<List<Pruner>, ExactSearch> searchWith) {
    return leastMean(known, searchWith, Gaps.ANY.sd());
  }

  /**
   * The least mean gap that a search lets by, even if that grouping cannot be taken; or else a
   * bound on it. After each gain it asks for a gap halfway to the bound, and otherwise for any
   * gain.
   */
  private double leastMean(
      double known, Function<List<Pruner>, ExactSearch> searchWith, double sdGap) {
    return task.effort()
        .withShare(
            SHARE_FOR_A_BOUND,
            () -> {
              double bound = known;
              boolean bisects = false;
              for (double least = sums.recount().mean(); least > bound + MARGIN; ) {
                double below = bisects ? (bound + least) / 2 : least;
                ExactSearch search = searchWith.apply(List.of(pruner(below - MARGIN, sdGap)));
                Verdict verdict = search.run();
                bisects = verdict == Verdict.FOUND;
                if (verdict == Verdict.UNKNOWN) {
                  break;
                } else if (verdict == Verdict.IMPOSSIBLE) {
                  bound = below;
                } else {
                  least = sums.gapsOf(search.found()).mean();
                  task.offer(search.found());
                }
              }
              return bound;
            });
  }
}
