package org.divpart.roster.rule;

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
  public static final Naming BY_NUMBER =
      new Naming(member -> "member " + member, group -> "group " + group);

  private static final int MAX_LISTED = 8;

  /** No further rule is listed once a message is this long. */
  private static final int MAX_CHARACTERS = 240;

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
    List<String> listed = new ArrayList<>();
    for (int length = 0; listed.size() < rules.size() && length < MAX_CHARACTERS; ) {
      Rule rule = rules.get(listed.size());
      listed.add(rule.kind().describe(rule, this));
      length += listed.get(listed.size() - 1).length();
    }
    int more = rules.size() - listed.size();
    return String.join("; ", listed) + (more > 0 ? "; and " + more + " more rules" : "");
  }

  String pin(int row, int toGroup) {
    return member.apply(row) + " pinned to " + group.apply(toGroup);
  }
}
