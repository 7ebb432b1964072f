package org.divpart.roster.rule;

import java.util.HashMap;
import java.util.Map;
import org.divpart.roster.exact.OpenGroups;
import org.divpart.roster.exact.PartialGroup;
import org.divpart.roster.model.Bonds;

/** No two of the members share a group. */
final class Apart implements CountConstraint {
  @Override
  public String keyword() {
    return "apart";
  }

  @Override
  public String describe(Rule rule, Naming naming) {
    return naming.members(rule.members()) + " apart";
  }

  @Override
  public int leastMembers() {
    return 2;
  }

  @Override
  public void bind(Rule rule, Bonds bonds) {
    bonds.singleOut(rule.members());
  }

  @Override
  public int breaches(Rule rule, int group, int count, int size) {
    return Math.max(0, count - 1);
  }

  @Override
  public String describeBreach(Rule rule, int group, int[] held, Naming naming) {
    return naming.members(held)
        + " apart, but "
        + (held.length == 2 ? "both" : "all")
        + " are in "
        + naming.group().apply(group);
  }

  @Override
  public boolean mayGrow(Rule rule, PartialGroup group, long count) {
    return count <= 1;
  }

  @Override
  public boolean mayShare(Rule rule, long members, OpenGroups open) {
    return members <= open.total(group -> 1);
  }

  @Override
  public boolean hasOnlyPlainConflicts() {
    return true;
  }

  @Override
  public void refusePlainConflict(Rule rule, PlainConflicts known) {
    Naming naming = known.naming();
    Map<Integer, Integer> byBlock = new HashMap<>();
    Map<Integer, Integer> byGroup = new HashMap<>();
    for (int row : rule.members()) {
      Integer partner = byBlock.put(known.leaderOf(row), row);
      if (partner != null) {
        throw Conflict.impossible(
            naming.members(partner, row) + " must be both together and apart");
      }
      int group = known.pinOf(row);
      Integer neighbour = group < 0 ? null : byGroup.put(group, row);
      if (neighbour != null) {
        throw Conflict.impossible(
            naming.members(neighbour, row)
                + " must be apart, but "
                + known.whatHolds(row)
                + " put both in "
                + naming.group().apply(group));
      }
    }
    if (rule.members().length > known.groups()) {
      throw Conflict.impossible(
          naming.members(rule.members())
              + " must be apart, which takes "
              + rule.members().length
              + " groups, but there are only "
              + known.groups());
    }
  }
}
