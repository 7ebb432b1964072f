package org.divpart.roster.goal.balance;

import java.util.List;
import org.divpart.roster.exact.Pruner;
import org.divpart.roster.local.Guard;
import org.divpart.roster.model.Feature;
import org.divpart.roster.model.Grouping;
import org.divpart.roster.model.Recount;
import org.divpart.roster.model.Units;
import org.divpart.roster.objective.Criterion;
import org.divpart.roster.objective.Standing;
import org.divpart.roster.objective.Task;
import org.divpart.roster.objective.Tracker;
import org.divpart.roster.objective.Value;
import org.divpart.support.Tolerances;
import org.jspecify.annotations.Nullable;

/**
 * {@link Balance} with a level that is enough: only the mean gap counts, and only down to there.
 *
 * @param balance the whole criterion
 * @param enough the level
 */
record NearMeans(Balance balance, double enough) implements Criterion {
  /** A mean gap that is at least the level. */
  private record MeanGap(double gap) implements Value {
    @Override
    public int compare(Value other) {
      return Gaps.order(gap, ((MeanGap) other).gap);
    }
  }

  private MeanGap value(Gaps gaps) {
    return new MeanGap(Math.max(enough, gaps.mean()));
  }

  @Override
  public Value value(Recount rows) {
    return value(balance.value(rows));
  }

  @Override
  public List<Feature> features() {
    return balance.features();
  }

  @Override
  public boolean isGoal() {
    return true;
  }

  @Override
  public Value bound() {
    return balance.bound();
  }

  @Override
  public Standing standing(Recount rows, @Nullable Value bound) {
    return balance.standing(rows, bound);
  }

  @Override
  public Pruner pruner(Units units, Value target, boolean strict) {
    double allowed = ((MeanGap) target).gap + 2 * Tolerances.EQUAL_GAPS;
    return balance.columns.isEmpty()
        ? Pruner.NONE
        : balance.profiles.pruner(units, allowed, SwapSearch.ANY);
  }

  @Override
  public Tracker track(Grouping grouping) {
    RunningSums sums = balance.follow(grouping);
    return new Tracker() {
      @Override
      public MeanGap value() {
        return NearMeans.this.value(sums.recount());
      }

      @Override
      public Value improve(Task task) {
        if (!balance.isOpen(task) || sums.recount().mean() <= enough) {
          return bound();
        }
        balance.search(task, sums, Gaps::hasNearerMeans).lowerMeansTo(enough);
        return balance.profiles.hasCategories() && sums.recount().mean() > enough
            ? new GapProof(task, sums, balance.profiles, Gaps::hasNearerMeans)
                .ofMeans(balance.leastMean)
            : bound();
      }

      @Override
      public Guard guard() {
        double allowed = value().gap + Tolerances.EQUAL_GAPS / 2;
        return (home, away) ->
            sums.ofGroups.gaps(home).mean() <= allowed
                && sums.ofGroups.gaps(away).mean() <= allowed;
      }

      @Override
      public void stop() {
        sums.leave();
      }
    };
  }
}
