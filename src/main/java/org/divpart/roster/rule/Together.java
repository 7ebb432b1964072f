package org.divpart.roster.rule;

import java.util.Arrays;
import org.divpart.roster.model.Bonds;

/** The members share a group. They move as one block, so no search can part them. */
final class Together implements Constraint {
  @Override
  public String keyword() {
    return "together";
  }

  @Override
  public String describe(Rule rule, Naming naming) {
    return naming.members(rule.members()) + " together";
  }

  @Override
  public boolean isKept(Rule rule, int[] groupOfRow) {
    int group = groupOfRow[rule.members()[0]];
    return Arrays.stream(rule.members()).allMatch(row -> groupOfRow[row] == group);
  }

  @Override
  public int leastMembers() {
    return 2;
  }

  @Override
  public void bind(Rule rule, Bonds bonds) {
    bonds.tie(rule.members());
  }

  @Override
  public boolean hasOnlyPlainConflicts() {
    return true;
  }
}
