package org.divpart.roster.run;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.divpart.roster.goal.diversity.Retentions;
import org.divpart.roster.model.Recount;
import org.divpart.roster.objective.Objective;
import org.divpart.roster.objective.Standing;
import org.divpart.roster.objective.Value;
import org.jspecify.annotations.Nullable;

/**
 * A grouping, and what no other can beat.
 *
 * @param groupOfRow the group of each member
 * @param order the criteria that it was made for
 * @param bounds for each of the first criteria, what no grouping that is as good so far beats
 * @param retentionBound the bound on the retentions, or null if there is no attribute
 * @param note what to tell the user about the sizes, or nothing
 */
record Answer(
    int[] groupOfRow,
    GoalOrder order,
    List<Value> bounds,
    @Nullable Retentions retentionBound,
    String note) {
  Objective objective() {
    return order.objective();
  }

  /** Nothing if it lacks that goal. Without the search's bound, it rests on no earlier goal. */
  Optional<Standing> standing(String goal, Recount rows, boolean withSearchBound) {
    return Optional.ofNullable(order.placeOfGoal().get(goal))
        .map(
            place ->
                objective()
                    .criteria()
                    .get(place)
                    .standing(
                        rows, withSearchBound && place < bounds.size() ? bounds.get(place) : null));
  }

  /** This answer, with no standing in any goal. */
  Answer withoutGoals() {
    return new Answer(
        groupOfRow,
        new GoalOrder(order.request(), order.rules(), objective(), Map.of(), 0),
        List.of(),
        null,
        note);
  }

  Answer noting(String other) {
    return new Answer(groupOfRow, order, bounds, retentionBound, other);
  }

  /**
   * Another grouping with the same sizes. A goal's bound assumes that the earlier goals reach this
   * answer's values, so it is kept only if the other grouping reaches them too.
   */
  Answer about(int[] other) {
    int holding = Math.min(1, bounds.size());
    if (holding < bounds.size()) {
      List<Value> own = objective().values(groupOfRow);
      List<Value> others = objective().values(other);
      while (holding < bounds.size()
          && others.get(holding - 1).compare(own.get(holding - 1)) >= 0) {
        holding++;
      }
    }
    return new Answer(other, order, bounds.subList(0, holding), retentionBound, note);
  }
}
