package org.divpart.roster.goal.balance;

import java.util.List;
import java.util.stream.IntStream;
import org.divpart.roster.local.Guard;
import org.divpart.roster.model.Feature;
import org.divpart.roster.model.Grouping;
import org.divpart.roster.model.LikeUnits;
import org.divpart.roster.model.Recount;
import org.divpart.roster.model.Units;
import org.divpart.roster.objective.Costs;
import org.divpart.roster.objective.Criterion;
import org.divpart.roster.objective.Task;
import org.divpart.roster.objective.Tracker;
import org.divpart.roster.objective.Value;
import org.divpart.support.Tolerances;

/**
 * A tie-break for {@link Balance}: under the widest gap, every other column and group should be as
 * near to the whole as it can be. The cost is the sum of the squared gaps.
 *
 * @param balance the criterion whose ties it breaks
 */
record AllGaps(Balance balance) implements Criterion {
  private static final GapCost SQUARES = GapCost.within(Gaps.ANY, GapCost.USUAL_SD_WEIGHT);
  private static final long WORK = 50_000_000;
  private static final long WORK_PER_VALUE = 3;

  @Override
  public List<Feature> features() {
    return balance.features();
  }

  @Override
  public Value value(Recount rows) {
    return value(balance.sums(rows), rows.groups());
  }

  /** Costs are compared by their ratio, so 1 is added to keep rounding near 0 from counting. */
  private static Costs value(ScoreSums sums, int groups) {
    return new Costs(
        1 + IntStream.range(0, groups).mapToDouble(group -> sums.cost(group, SQUARES)).sum());
  }

  @Override
  public Tracker track(Grouping grouping) {
    RunningSums sums = balance.follow(grouping);
    return new Tracker() {
      @Override
      public Value value() {
        sums.recount();
        return AllGaps.value(sums.ofGroups, grouping.groups());
      }

      @Override
      public Value improve(Task task) {
        if (balance.isOpen(task)) {
          Gaps reached = sums.recount();
          Units units = grouping.units();
          SwapDescent descent =
              new SwapDescent(
                  task.withSizesHeld(),
                  sums.ofGroups,
                  sums.scores(task.effort()),
                  LikeUnits.butFor(units, units.features().indexOf(balance.profiles)));
          GapCost cost =
              GapCost.within(new Gaps(reached.mean(), reached.larger()), SQUARES.sdWeight());
          task.effort()
              .runWithin(
                  WORK + WORK_PER_VALUE * units.count() * sums.columns(),
                  () -> descent.sweep(cost, true));
        }
        return bound();
      }

      @Override
      public Guard guard() {
        double[] held = IntStream.range(0, grouping.groups()).mapToDouble(this::cost).toArray();
        return new Guard() {
          @Override
          public boolean holds(int home, int away) {
            return cost(home) + cost(away) <= held[home] + held[away] + Tolerances.CANCELLATION;
          }

          @Override
          public void moved(int group) {
            held[group] = cost(group);
          }
        };
      }

      private double cost(int group) {
        return sums.ofGroups.cost(group, SQUARES);
      }

      @Override
      public void stop() {
        sums.leave();
      }
    };
  }
}
