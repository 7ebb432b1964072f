package org.divpart.roster.goal.placement;

import java.util.List;
import java.util.stream.IntStream;
import org.divpart.roster.goal.Goal;
import org.divpart.roster.goal.GoalInput;

/** A goal about who is in which group, which therefore tells the groups apart. */
public interface PlacementGoal extends Goal, GoalInput {
  Rankings rankings();

  @Override
  default List<Goal> goals() {
    return rankings().choices().isEmpty() ? List.of() : List.of(this);
  }

  @Override
  default int width() {
    return rankings().choices().size();
  }

  @Override
  default IntStream namedGroups() {
    return rankings().named();
  }
}
