package org.divpart.roster.rule;

import java.util.Arrays;
import java.util.Collection;
import java.util.Map;
import java.util.TreeMap;

/**
 * One hard rule.
 *
 * @param kind what it demands
 * @param members the rows that it binds, rising and distinct
 * @param group the group that it names, if its kind names one
 * @param name what to call its members as a whole, if its kind does
 */
public record Rule(Constraint kind, int[] members, int group, String name) {
  /** The groups that hold any of its members, with how many each holds. */
  Collection<Integer> countsIn(int[] groupOfRow) {
    Map<Integer, Integer> counts = new TreeMap<>();
    Arrays.stream(members).forEach(row -> counts.merge(groupOfRow[row], 1, Integer::sum));
    return counts.values();
  }
}
