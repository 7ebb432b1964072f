package org.divpart;

import java.util.HashSet;
import java.util.Set;
import org.divpart.roster.model.SizeLimits;

/** Refuses goals, and groups to score, that do not fit one roster. */
final class GoalChecks {
  private final Set<String> names = new HashSet<>();
  private String firstName = "";
  private int members;

  void admit(String noun, String name, int count) {
    requireMembers(noun, name, count);
    if (!names.add(name)) {
      throw new IllegalArgumentException(
          "the " + noun + " '" + name + "' is given twice; give each once");
    }
  }

  void admit(Tags tags) {
    admit("column", tags.name(), tags.members());
    if (tags.labels().isEmpty()) {
      throw new IllegalArgumentException("no member has a tag in '" + tags.name() + "'");
    }
  }

  /** A column may be both binned and balanced. */
  void allowTheSameNames() {
    names.clear();
  }

  void requireMembers(String noun, String name, int count) {
    if (members == 0) {
      firstName = name;
      members = count;
    }
    if (count != members) {
      throw new IllegalArgumentException(
          "the "
              + noun
              + " '"
              + name
              + "' has "
              + count
              + " members, but '"
              + firstName
              + "' has "
              + members
              + "; all must have the same number");
    }
  }

  /** The number of members by the columns or, if there is none, as it was stated. */
  int members(int stated) {
    if (members == 0 && stated < 1) {
      throw new IllegalArgumentException(
          "there is no column, so the number of members must be given");
    }
    if (stated > 0) {
      requireMembers("roster", "members", stated);
    }
    return members;
  }

  static void admit(Wish wish, int members) {
    String kind = wish.together() ? "rather_with" : "rather_not_with";
    for (int member : new int[] {wish.member(), wish.other()}) {
      if (member < 0 || member >= members) {
        throw new IllegalArgumentException(
            kind + " names the member " + member + "; members are from 0 to " + (members - 1));
      }
    }
    if (wish.member() == wish.other()) {
      throw new IllegalArgumentException(
          kind
              + " pairs the member "
              + wish.member()
              + " with themselves; a wish is about another");
    }
  }

  /** The number of groups in a grouping that someone has. */
  static int groupsIn(int[] groupOfRow, int members) {
    if (groupOfRow.length != members) {
      throw new IllegalArgumentException(
          "groups has "
              + groupOfRow.length
              + " entries; it must have one for each of the "
              + members
              + " members");
    }
    int last = 0;
    for (int row = 0; row < members; row++) {
      if (groupOfRow[row] < 0 || groupOfRow[row] >= members) {
        throw new IllegalArgumentException(
            "groups["
                + row
                + "] is "
                + groupOfRow[row]
                + "; groups must be numbered from 0 without gaps");
      }
      last = Math.max(last, groupOfRow[row]);
    }
    int[] sizes = SizeLimits.sizesIn(groupOfRow, last + 1);
    for (int group = 0; group < last; group++) {
      if (sizes[group] == 0) {
        throw new IllegalArgumentException(
            "group " + group + " has no member; groups must be numbered from 0 without gaps");
      }
    }
    return sizes.length;
  }
}
