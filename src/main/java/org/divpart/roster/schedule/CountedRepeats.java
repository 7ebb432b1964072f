package org.divpart.roster.schedule;

import java.util.List;
import org.divpart.roster.model.Feature;
import org.divpart.roster.model.Grouping;
import org.divpart.roster.model.Recount;
import org.divpart.roster.objective.Costs;
import org.divpart.roster.objective.Criterion;
import org.divpart.roster.objective.Standing;
import org.divpart.roster.objective.Tracker;
import org.divpart.roster.objective.Value;
import org.jspecify.annotations.Nullable;

/**
 * A finished round's repeats as {@link Meetings} counted them, for its report. Counting them from
 * the earlier teams would take time quadratic in the rounds.
 */
public record CountedRepeats(long repeats, @Override Value bound) implements Criterion {
  @Override
  public List<Feature> features() {
    return List.of();
  }

  @Override
  public Value value(Recount rows) {
    return new Costs(repeats);
  }

  @Override
  public Tracker track(Grouping grouping) {
    throw new UnsupportedOperationException("a finished round is not searched");
  }

  @Override
  public Standing standing(Recount rows, @Nullable Value ofASearch) {
    return Standing.ofCount(repeats, (long) ((Costs) bound).get(0), null);
  }
}
