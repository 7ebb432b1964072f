package org.divpart.roster;

import java.util.ArrayList;
import java.util.List;
import org.divpart.roster.criteria.diversity.Retentions;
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

  /** Another grouping with the same sizes, beside the bounds that hold for any. */
  public Answer about(int[] other) {
    return new Answer(
        other, objective, bounds.subList(0, Math.min(1, bounds.size())), retentionBound, "");
  }
}
