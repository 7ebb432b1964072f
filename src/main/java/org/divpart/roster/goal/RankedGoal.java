package org.divpart.roster.goal;

import java.util.OptionalDouble;

/**
 * A goal in the user's order.
 *
 * @param goal the goal
 * @param enough the level of its figure past which it asks for nothing more, if any
 */
public record RankedGoal(Goal goal, OptionalDouble enough) {
  public String name() {
    return goal.name();
  }

  /** Whether it has a level, and this figure reaches it. */
  public boolean isContentWith(double value) {
    return enough.isPresent() && goal.scale().reaches(value, enough.getAsDouble());
  }
}
