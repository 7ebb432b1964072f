package org.divpart.roster.run;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.divpart.roster.model.SizeLimits;
import org.divpart.support.Refusal;

/** Refuses goals, and groups to score, that do not fit one roster. */
public final class GoalChecks {
  private final Set<String> names = new HashSet<>();
  private String firstName = "";
  private int members;

  public void admit(String noun, String name, int count) {
    requireMembers(noun, name, count);
    if (!names.add(name)) {
      throw Refusal.of("the %s '%s' is given twice; give each once", noun, name);
    }
  }

  public void admitTags(String name, int count, List<String> labels) {
    admit("column", name, count);
    if (labels.isEmpty()) {
      throw Refusal.of("no member has a tag in '%s'", name);
    }
  }

  /** A column may be both binned and balanced. */
  public void allowTheSameNames() {
    names.clear();
  }

  public void requireMembers(String noun, String name, int count) {
    if (members == 0) {
      firstName = name;
      members = count;
    }
    if (count != members) {
      throw Refusal.of(
          "the %s '%s' has %s members, but '%s' has %s; all must have the same number",
          noun, name, count, firstName, members);
    }
  }

  /** The number of members by the columns or, if there is none, as it was stated. */
  public int members(int stated) {
    if (members == 0 && stated < 1) {
      throw Refusal.of(
          "there is no attribute or other column, so the number of members must be given");
    }
    if (stated > 0) {
      requireMembers("roster", "members", stated);
    }
    return members;
  }

  /** Each member's group, or −1. */
  public void admitPlaces(String name, int[] groupOfRow) {
    requireMembers("column", name, groupOfRow.length);
    admitGroups(name, groupOfRow, Integer.MAX_VALUE);
  }

  public static void admitGroups(String name, int[] groupOfRow, int groups) {
    for (int row = 0; row < groupOfRow.length; row++) {
      if (groupOfRow[row] < -1 || groupOfRow[row] >= groups) {
        throw Refusal.of(
            "%s has the group %s in row %s; groups are from 0%s, and -1 is none",
            name, groupOfRow[row], row, groups == Integer.MAX_VALUE ? "" : " to " + (groups - 1));
      }
    }
  }

  public static void admitNames(List<String> names, int groups) {
    if (!names.isEmpty() && names.size() != groups) {
      throw Refusal.of("there are %s names for %s groups; give one for each", names.size(), groups);
    }
  }

  public static void admitMember(String kind, int row, int members) {
    if (row < 0 || row >= members) {
      throw Refusal.of("%s names the member %s; members are from 0 to %s", kind, row, members - 1);
    }
  }

  public static void admitPair(String kind, int member, int other, int members) {
    admitMember(kind, member, members);
    admitMember(kind, other, members);
    if (member == other) {
      throw Refusal.of(
          "%s pairs the member %s with themselves; a wish is about another", kind, member);
    }
  }

  /** The number of groups in a grouping that someone has. */
  public static int groupsIn(int[] groupOfRow, int members) {
    if (groupOfRow.length != members) {
      throw Refusal.of(
          "groups has %s entries; it must have one for each of the %s members",
          groupOfRow.length, members);
    }
    int last = 0;
    for (int row = 0; row < members; row++) {
      if (groupOfRow[row] < 0 || groupOfRow[row] >= members) {
        throw Refusal.of(
            "groups[%s] is %s; groups must be numbered from 0 without gaps", row, groupOfRow[row]);
      }
      last = Math.max(last, groupOfRow[row]);
    }
    int[] sizes = SizeLimits.sizesIn(groupOfRow, last + 1);
    for (int group = 0; group < last; group++) {
      if (sizes[group] == 0) {
        throw Refusal.of(
            "group %s has no member; groups must be numbered from 0 without gaps", group);
      }
    }
    return sizes.length;
  }
}
