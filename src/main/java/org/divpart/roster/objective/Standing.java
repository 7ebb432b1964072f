package org.divpart.roster.objective;

/**
 * How good a grouping is by one goal, for the user.
 *
 * @param goal the goal's name
 * @param value the goal's figure
 * @param bound what no grouping that is as good in the earlier goals beats
 * @param proved whether none of those is better in this goal
 */
public record Standing(String goal, double value, double bound, boolean proved) {}
