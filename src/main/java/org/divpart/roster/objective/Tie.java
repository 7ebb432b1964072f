package org.divpart.roster.objective;

import java.util.List;
import java.util.function.Function;
import org.divpart.roster.model.Feature;
import org.divpart.roster.model.Grouping;
import org.divpart.roster.model.Recount;
import org.divpart.roster.model.SizeLimits;
import org.divpart.roster.search.Demands;
import org.divpart.roster.search.SizeDemands;

/**
 * A tie-break: the shortfalls of some demands should add up to as little as they can, where that
 * costs no goal. It has no figure, bound or proof, and no say between two finished answers.
 *
 * @param features what the demands count
 * @param demands makes them for a grouping
 */
public record Tie(List<? extends Feature> features, Function<Grouping, Demands> demands)
    implements Criterion {
  /**
   * Where the limits leave the sizes open, they should be those that are {@link
   * SizeLimits#preferred}.
   */
  public static Tie ofSizes(SizeLimits limits) {
    return new Tie(List.of(), grouping -> new SizeDemands(grouping, limits.preferred()));
  }

  @Override
  public Value value(Recount rows) {
    return new Costs();
  }

  /** Costs are compared by their ratio, so 1 is added to keep rounding near 0 from counting. */
  @Override
  public Tracker track(Grouping grouping) {
    return new SumTracker(this, demands.apply(grouping), 1, 0);
  }
}
