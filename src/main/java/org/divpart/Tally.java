package org.divpart;

import java.util.List;
import java.util.Optional;
import org.divpart.index.Diversity;

/**
 * An answer's figures.
 *
 * @param sizes the size of each group
 * @param retention the least retention
 * @param retentionBound what that cannot exceed
 * @param shareGap the largest share gap
 * @param shareGapBound what that cannot be below
 * @param emptyPairs the pairs of a group and a category that have no member
 * @param meanGapBound what the mean gap cannot be below, whatever becomes of earlier goals
 * @param missingGap the share gap of the members who lack a number
 * @param goals each goal's standing
 * @param byAttribute the figures of the attributes
 * @param byTags those of the tags
 * @param byNumber those of the numbers
 * @param unmetWishes the wishes that are not met
 * @param departure where diversity has departed from the proportions, or nothing
 * @param note what to tell the user about the sizes, or nothing
 */
record Tally(
    int[] sizes,
    Diversity retention,
    Diversity retentionBound,
    double shareGap,
    double shareGapBound,
    long emptyPairs,
    double meanGapBound,
    double missingGap,
    List<GoalSummary> goals,
    List<AttributeSummary> byAttribute,
    List<TagSummary> byTags,
    List<NumberSummary> byNumber,
    List<Wish> unmetWishes,
    String departure,
    String note) {
  static GoalSummary ofDiversity(Diversity retention, Diversity bound) {
    double value = retention.asRetention();
    boolean open = bound.exceeds(retention);
    return new GoalSummary("diversity", value, open ? bound.roundedUp() : value, !open);
  }

  static List<Wish> unmet(Goals goals, int[] groupOfRow) {
    return goals.wishes().stream().filter(wish -> !wish.isMetBy(groupOfRow)).toList();
  }

  Optional<GoalSummary> goal(String name) {
    return goals.stream().filter(goal -> goal.name().equals(name)).findFirst();
  }
}
