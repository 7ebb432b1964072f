package org.divpart.roster.rule;

import org.divpart.roster.exact.OpenGroups;
import org.divpart.roster.local.Exchange;
import org.divpart.roster.local.Sampler;

/** Every group has none of the members, or at least two. */
final class NeverAlone implements CountConstraint {
  /** One move in this many also takes two members of one such rule along. */
  private static final int ODDS_OF_MOVING_A_PAIR = 3;

  @Override
  public String keyword() {
    return "never_alone";
  }

  @Override
  public String describe(Rule rule, Naming naming) {
    return rule.name() + " never alone (" + naming.few(rule.members()) + ")";
  }

  @Override
  public int breaches(Rule rule, int group, int count) {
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

  /** One who is alone joins another of the category, or is joined. */
  @Override
  public void mend(
      int group, int unit, int feature, int label, Sampler sampler, Exchange exchange) {
    int other = sampler.anyWith(feature, label);
    exchange.begin(group, sampler.grouping().groupOf(other));
    boolean leaves = sampler.coin();
    exchange.add(leaves ? unit : other);
    exchange.add(sampler.partnerIn(leaves ? exchange.away() : exchange.home()));
  }

  /** Members who are never alone can often move only in twos. */
  @Override
  public void complete(int feature, Sampler sampler, Exchange exchange) {
    if (sampler.oneIn(ODDS_OF_MOVING_A_PAIR)) {
      int side = sampler.coin() ? exchange.home() : exchange.away();
      int label = sampler.anyLabel(feature);
      if (sampler.grouping().count(side, feature, label) > 0) {
        exchange.add(sampler.withLabelIn(side, feature, label));
        exchange.add(sampler.withLabelIn(side, feature, label));
      }
    }
  }
}
