package org.divpart.roster.goal.diversity;

import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import org.divpart.roster.local.Guard;
import org.divpart.roster.model.Feature;
import org.divpart.roster.model.Grouping;
import org.divpart.roster.model.Recount;
import org.divpart.roster.model.SizeLimits;
import org.divpart.roster.objective.Costs;
import org.divpart.roster.objective.Criterion;
import org.divpart.roster.objective.Task;
import org.divpart.roster.objective.Tracker;
import org.divpart.roster.objective.Value;

/**
 * A tie-break: the least difference between the largest and the smallest group. It makes no moves
 * of its own, since the search tries even sizes first wherever they are allowed.
 *
 * @param groups how many groups there are
 */
public record SizeSpread(int groups) implements Criterion {
  @Override
  public List<Feature> features() {
    return List.of();
  }

  @Override
  public Value value(Recount rows) {
    return spread(rows.sizes());
  }

  private static Costs spread(int[] sizes) {
    IntSummaryStatistics range = Arrays.stream(sizes).summaryStatistics();
    return new Costs(range.getMax() - range.getMin());
  }

  @Override
  public Tracker track(Grouping grouping) {
    return new Tracker() {
      @Override
      public Value value() {
        return spread(grouping.sizes());
      }

      @Override
      public Value improve(Task task) {
        return bound();
      }

      @Override
      public Guard guard() {
        SizeLimits range =
            SizeLimits.free(grouping.units().members(), groups).narrowedTo(grouping.sizes());
        return (home, away) ->
            range.distance(home, grouping.size(home)) == 0
                && range.distance(away, grouping.size(away)) == 0;
      }
    };
  }
}
