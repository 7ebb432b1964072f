package org.divpart.roster.rule;

import org.divpart.roster.exact.OpenGroups;

/** Every group has none of the members, or at least two. */
final class NeverAlone implements CountConstraint {
  @Override
  public String keyword() {
    return "never_alone";
  }

  @Override
  public String describe(Rule rule, Naming naming) {
    return rule.name() + " never alone (" + naming.few(rule.members()) + ")";
  }

  @Override
  public int breaches(Rule rule, int group, int count, int size) {
    return count == 1 ? 1 : 0;
  }

  @Override
  public String describeBreach(Rule rule, int group, int[] held, Naming naming) {
    return rule.name()
        + " never alone, but "
        + naming.members(held)
        + " is the only one in "
        + naming.group().apply(group);
  }

  @Override
  public boolean mayShare(Rule rule, long members, OpenGroups open) {
    return members != 1;
  }

  @Override
  public int mostGroupsReached(Rule rule) {
    return rule.members().length / 2;
  }

  @Override
  public void refusePlainConflict(Rule rule, PlainConflicts known) {
    if (rule.members().length == 1) {
      throw Conflict.impossible(
          rule.name()
              + " is never to be alone, but "
              + known.naming().members(rule.members())
              + " is its only member");
    }
  }

  @Override
  public boolean drawsTogether() {
    return true;
  }
}
