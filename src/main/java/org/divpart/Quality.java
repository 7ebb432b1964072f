package org.divpart;

import java.util.List;
import java.util.Optional;

/** How good a grouping is: the figures that an {@link Assignment} and a {@link Plan} share. */
public interface Quality {
  /**
   * Whether it is proved that no grouping with these sizes and rules is better in the first goal.
   */
  boolean optimal();

  /** Whether every goal is proved to be the best, or has reached the level that is enough. */
  default boolean allProved() {
    return optimal() && firstUnproved().isEmpty();
  }

  /** The name of the first goal of which that is not so. */
  default Optional<String> firstUnproved() {
    return goals().stream().filter(goal -> !goal.optimal()).map(GoalSummary::name).findFirst();
  }

  /** Each goal that was asked for, from the first, with its own bound and proof. */
  List<GoalSummary> goals();

  /** The least retention of any attribute; 1 if there is none. */
  double retention();

  /** The same as a fraction, at the orders where it is one: 0, 2 and infinity. */
  Optional<Fraction> retentionExact();

  /** A least retention that no grouping with these sizes and rules exceeds. */
  double upperBound();

  /**
   * The largest distance of any group's count of a category or tag from its share, in members.
   * Below 1 it is perfect: every count is its share, rounded up or down.
   */
  double shareGap();

  /**
   * A share gap that no grouping with these sizes and rules is below. From 1 up, none is perfect.
   */
  double shareGapBound();

  /** How many pairs of a group and a category or tag have no member. */
  long emptyPairs();

  /** Each attribute's figures, in the order given. */
  List<AttributeSummary> byAttribute();

  /**
   * A sentence on where the goal of diversity has left a category out of a group, or two members
   * from its share. {@link Keep#PROPORTIONS} is the goal that avoids both.
   */
  Optional<String> departure();
}
