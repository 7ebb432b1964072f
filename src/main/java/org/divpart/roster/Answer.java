package org.divpart.roster;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.divpart.roster.goal.balance.Balance;
import org.divpart.roster.goal.balance.GapBound;
import org.divpart.roster.goal.diversity.Retentions;
import org.divpart.roster.model.Recount;
import org.divpart.roster.objective.Criterion;
import org.divpart.roster.objective.Objective;
import org.divpart.roster.objective.Standing;
import org.divpart.roster.objective.Value;
import org.jspecify.annotations.Nullable;

/**
 * A grouping, and what no other can beat.
 *
 * @param groupOfRow the group of each member
 * @param objective the goals that it was made for
 * @param bounds for each of the first criteria, what no grouping that is as good so far beats
 * @param retentionBound the bound on the retentions, or null if there is no attribute
 * @param note what to tell the user about the sizes, or nothing
 */
public record Answer(
    int[] groupOfRow,
    Objective objective,
    List<Value> bounds,
    @Nullable Retentions retentionBound,
    String note) {
  /** How it does in each goal that reports on itself. */
  public List<Standing> standings(Recount rows) {
    List<Standing> standings = new ArrayList<>();
    for (int i = 0; i < objective.criteria().size(); i++) {
      Criterion criterion = objective.criteria().get(i);
      criterion.standing(rows, i < bounds.size() ? bounds.get(i) : null).ifPresent(standings::add);
    }
    return standings;
  }

  /** A mean gap that no grouping with these sizes and rules is below. */
  public double meanGapBound() {
    return Stream.concat(
            bounds.stream(),
            objective.criteria().stream().filter(Balance.class::isInstance).map(Criterion::bound))
        .mapToDouble(bound -> bound instanceof GapBound ofGaps ? ofGaps.anyMean() : 0)
        .max()
        .orElse(0);
  }

  public Answer noting(String other) {
    return new Answer(groupOfRow, objective, bounds, retentionBound, other);
  }

  /** Another grouping with the same sizes. A bound holds for it while it is as good so far. */
  public Answer about(int[] other) {
    List<Value> own = objective.values(groupOfRow);
    List<Value> others = objective.values(other);
    int holding = Math.min(1, bounds.size());
    while (holding < bounds.size() && others.get(holding - 1).compare(own.get(holding - 1)) >= 0) {
      holding++;
    }
    return new Answer(other, objective, bounds.subList(0, holding), retentionBound, note);
  }
}
