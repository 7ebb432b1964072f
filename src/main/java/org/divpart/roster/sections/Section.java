package org.divpart.roster.sections;

import java.util.Arrays;
import java.util.List;
import org.divpart.roster.rule.Naming;
import org.divpart.roster.rule.Rule;

/**
 * One section, as a roster of its own whose members and groups count from 0.
 *
 * @param name what messages call it
 * @param rows its members in the whole roster, rising
 * @param groups the numbers of its groups in the whole roster, rising
 * @param rules what the rules demand of its members
 * @param naming the whole roster's words for its members and groups
 */
public record Section(String name, int[] rows, int[] groups, List<Rule> rules, Naming naming) {
  /** Its members' groups in a grouping of the whole roster that gives it its groups. */
  public int[] partOf(int[] groupOfRow) {
    return Arrays.stream(rows).map(row -> Arrays.binarySearch(groups, groupOfRow[row])).toArray();
  }
}
