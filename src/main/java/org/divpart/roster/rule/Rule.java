package org.divpart.roster.rule;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * One hard rule.
 *
 * @param kind what it demands
 * @param members the rows that it binds, rising and distinct
 * @param group the group that it names, if its kind names one
 * @param name what to call its members as a whole, if its kind does
 * @param limits if its kind has a number: one for every group alike, or one for each; or a
 *     section's range of sizes
 */
public record Rule(Constraint kind, int[] members, int group, String name, int[] limits) {
  public Rule(Constraint kind, int[] members, int group, String name) {
    this(kind, members, group, name, new int[0]);
  }

  int limit(int ofGroup) {
    return limits[limits.length == 1 ? 0 : ofGroup];
  }

  public boolean hasLimitsByGroup() {
    return kind instanceof Quota && limits.length > 1;
  }

  /** The same for other members, and these rising groups; nothing if it then demands nothing. */
  public Optional<Rule> among(int[] others, int[] groups) {
    int place = kind.namesAGroup() ? Arrays.binarySearch(groups, group) : 0;
    int[] own = hasLimitsByGroup() ? Arrays.stream(groups).map(this::limit).toArray() : limits;
    return Optional.of(new Rule(kind, others, place, name, own))
        .filter(rule -> place >= 0 && kind.demandsAnything(rule));
  }

  /** The groups that hold any of its members, with those that each holds. */
  Map<Integer, List<Integer>> membersIn(int[] groupOfRow) {
    Map<Integer, List<Integer>> held = new TreeMap<>();
    Arrays.stream(members)
        .forEach(row -> held.computeIfAbsent(groupOfRow[row], none -> new ArrayList<>()).add(row));
    return held;
  }
}
