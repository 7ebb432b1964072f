package org.divpart.roster.goal.diversity;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.divpart.roster.local.Aim;
import org.divpart.roster.local.Guard;
import org.divpart.roster.model.Column;
import org.divpart.roster.model.Grouping;
import org.divpart.roster.model.Recount;
import org.divpart.roster.objective.Costs;
import org.divpart.roster.objective.Criterion;
import org.divpart.roster.objective.Task;
import org.divpart.roster.objective.Tracker;
import org.divpart.roster.objective.Value;

/**
 * A tie-break for {@link Retention}: the other groups should be diverse too, and the poorer a group
 * is, the more it weighs. The cost is the sum of (least diversity / a group's diversity)⁸.
 *
 * @param retention the criterion whose ties it breaks
 */
public record PoorerGroups(Retention retention) implements Criterion {
  /** It may take this share of what the retentions after the least may. */
  private static final int WORK_DIVISOR = 8;

  @Override
  public List<Column> features() {
    return retention.features();
  }

  @Override
  public Value value(Recount rows) {
    double cost = 0;
    for (Column column : features()) {
      Tabulation counted = Tabulation.of(column, rows, retention.measure());
      cost +=
          Arrays.stream(counted.diversities())
              .map(each -> weight(counted.least().value(), each))
              .sum();
    }
    return new Costs(cost);
  }

  private static double weight(double least, double diversity) {
    double ratio = least / diversity;
    double squared = ratio * ratio;
    return squared * squared * squared * squared;
  }

  @Override
  public Tracker track(Grouping grouping) {
    Retention.Running shared = retention.track(grouping);
    Diversities diversities = shared.diversities();
    return new Tracker() {
      @Override
      public Value value() {
        return new Costs(
            IntStream.range(0, grouping.groups()).mapToDouble(aim(shared)::penalty).sum());
      }

      @Override
      public Value improve(Task task) {
        if (shared.finished().filter(LeximinSearch::hasOwnOptima).isEmpty()
            && !task.effort().exhausted()) {
          long patience = LeximinSearch.patience(grouping);
          task.effort()
              .runWithin(
                  LeximinSearch.workForLaterRetentions(grouping) / WORK_DIVISOR,
                  () -> {
                    task.effort()
                        .spend(shared.finished().map(LeximinSearch::workOfReturning).orElse(0L));
                    task.within(task.limits().narrowedTo(grouping.sizes()))
                        .pursue(aim(shared), 0, patience);
                  });
          task.effort().spend(diversities.workOfLeast());
        }
        return bound();
      }

      @Override
      public Guard guard() {
        return new NoGroupPoorer(diversities);
      }

      @Override
      public void stop() {
        shared.stop();
      }
    };
  }

  private static Aim aim(Retention.Running shared) {
    double[] least =
        Arrays.stream(shared.reached()).mapToDouble(each -> each.diversity().value()).toArray();
    return new DiversityAim(shared.diversities()) {
      @Override
      double penalty(int group, int attribute) {
        return weight(least[attribute], diversities.of(group, attribute));
      }
    };
  }
}
