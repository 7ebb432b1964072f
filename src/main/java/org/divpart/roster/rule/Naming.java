package org.divpart.roster.rule;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import org.divpart.roster.model.Recount;

/**
 * Puts members, groups and rules into words.
 *
 * @param member what to call a row
 * @param group what to call a group
 * @param groupNames the names that the user gave the groups, if any
 * @param row a row's number in the user's own table
 */
public record Naming(
    IntFunction<String> member,
    IntFunction<String> group,
    List<String> groupNames,
    IntUnaryOperator row) {
  public static final Naming BY_NUMBER =
      new Naming(member -> "member " + member, group -> "group " + group);

  private static final int MAX_LISTED = 8;

  /** No further rule is listed once a message is this long. */
  private static final int MAX_CHARACTERS = 240;

  public Naming(IntFunction<String> member, IntFunction<String> group) {
    this(member, group, List.of(), own -> own);
  }

  /** The same, but calling the groups by these names if there are any. */
  public Naming withGroupNames(List<String> names) {
    return new Naming(
        member,
        own -> own < names.size() ? "group " + names.get(own) : group.apply(own),
        names,
        row);
  }

  /** The same words, where these rows and groups count from 0. */
  public Naming among(int[] rows, int[] groups) {
    return new Naming(
        own -> member.apply(rows[own]),
        own -> group.apply(groups[own]),
        groupNames,
        own -> row.applyAsInt(rows[own]));
  }

  /** The members if they are few, and otherwise their number. */
  String few(int[] rows) {
    return rows.length > MAX_LISTED ? rows.length + " members" : members(rows);
  }

  String place(int own, Recount rows) {
    return member.apply(own) + " is in " + group.apply(rows.groupOf(own));
  }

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
}
