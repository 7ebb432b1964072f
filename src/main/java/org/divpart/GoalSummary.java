package org.divpart;

/**
 * How good a grouping is by one goal.
 *
 * @param name "diversity", whose figure is the least retention; "proportions" or "tags", whose
 *     figure is the share gap of the columns that the goal covers; "balance", the mean gap;
 *     "repeats"; "wishes", how many are met; or a column that has become a goal of its own
 * @param value the grouping's figure
 * @param bound the figure that no grouping beats, unless it is worse in an earlier goal
 * @param optimal whether it is proved that no such grouping is better in this goal. For "balance"
 *     that covers both gaps; the mean gap alone is proved least if it equals its bound.
 */
public record GoalSummary(String name, double value, double bound, boolean optimal) {}
