package org.divpart.roster.rule;

import java.util.stream.Stream;
import org.divpart.roster.model.Bonds;
import org.divpart.roster.model.Recount;

/**
 * One member is in a given group. No search moves that member's unit.
 *
 * @param isLock whether messages call it a lock, as for a member who is to stay where they are
 */
public record Pinned(boolean isLock) implements Constraint {
  @Override
  public String keyword() {
    return isLock ? "locked" : "pinned";
  }

  /** What several are called. */
  public String plural() {
    return isLock ? "locks" : "pins";
  }

  @Override
  public boolean namesAGroup() {
    return true;
  }

  @Override
  public String describe(Rule rule, Naming naming) {
    return naming.member().apply(rule.members()[0])
        + (isLock ? " locked in " : " pinned to ")
        + naming.group().apply(rule.group());
  }

  @Override
  public Stream<String> breachesIn(Rule rule, Recount rows, Naming naming) {
    int group = rows.groupOf(rule.members()[0]);
    return group == rule.group()
        ? Stream.of()
        : Stream.of(describe(rule, naming) + ", but in " + naming.group().apply(group));
  }

  @Override
  public void bind(Rule rule, Bonds bonds) {
    bonds.pin(rule.members()[0], rule.group());
  }

  @Override
  public boolean hasOnlyPlainConflicts() {
    return true;
  }
}
