package org.divpart.roster.run;

import java.util.List;
import org.divpart.index.Measure;
import org.divpart.roster.model.SizeLimits;
import org.divpart.roster.rule.Naming;
import org.divpart.roster.rule.Rule;

/**
 * A roster to be grouped, already checked for bad input.
 *
 * @param goals the goals
 * @param rules the hard rules
 * @param naming the words for members and groups in a conflict
 * @param limits the sizes of the groups
 * @param sizesAsked false if the limits are only a plan, which blocks may widen
 * @param measure the diversity to preserve, or to report
 * @param seed decides between like members, and between equally good proportions
 * @param start the group of each row in a grouping to start from, or nothing
 */
record Request(
    GoalList goals,
    List<Rule> rules,
    Naming naming,
    SizeLimits limits,
    boolean sizesAsked,
    Measure measure,
    long seed,
    int[] start) {}
