package org.divpart.roster.objective;

/**
 * How good a grouping is by one goal, in that goal's own figure.
 *
 * @param value the grouping's figure
 * @param bound what no grouping beats without losing in an earlier goal
 * @param anyBound what no grouping beats, whatever becomes of the earlier goals
 * @param proved whether no grouping is better without losing in an earlier goal
 */
public record Standing(double value, double bound, double anyBound, boolean proved) {}
