package org.divpart.roster.constraints;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;

/**
 * Puts members, groups and rules into words.
 *
 * @param member what to call a row
 * @param group what to call a group
 */
public record Naming(IntFunction<String> member, IntFunction<String> group) {
  private static final int MAX_LISTED = 12;

  public String members(int... rows) {
    List<String> names =
        new ArrayList<>(Arrays.stream(rows).limit(MAX_LISTED).mapToObj(member).toList());
    if (rows.length > MAX_LISTED) {
      names.add(rows.length - MAX_LISTED + " more");
    }
    String last = names.remove(names.size() - 1);
    return names.isEmpty() ? last : String.join(", ", names) + " and " + last;
  }

  public String rules(List<Rule> rules) {
    String listed =
        String.join(
            "; ",
            rules.stream()
                .limit(MAX_LISTED)
                .map(rule -> rule.kind().describe(rule, this))
                .toList());
    return rules.size() > MAX_LISTED
        ? listed + "; and " + (rules.size() - MAX_LISTED) + " more rules"
        : listed;
  }

  String pin(int row, int toGroup) {
    return member.apply(row) + " pinned to " + group.apply(toGroup);
  }
}
