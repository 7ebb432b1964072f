package org.divpart.roster.rule;

import java.util.Arrays;
import java.util.stream.Stream;
import org.divpart.roster.model.Bonds;
import org.divpart.roster.model.Recount;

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
  public Stream<String> breachesIn(Rule rule, Recount rows, Naming naming) {
    int first = rule.members()[0];
    return Arrays.stream(rule.members())
        .filter(row -> rows.groupOf(row) != rows.groupOf(first))
        .limit(1)
        .mapToObj(
            row ->
                describe(rule, naming)
                    + ", but "
                    + naming.place(first, rows)
                    + " and "
                    + naming.place(row, rows));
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
