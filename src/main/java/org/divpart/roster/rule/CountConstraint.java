package org.divpart.roster.rule;

import org.divpart.roster.local.Exchange;
import org.divpart.roster.local.Sampler;
import org.divpart.roster.model.Grouping;

/**
 * A kind of rule on how many of its members one group may hold. Its rules are the categories of one
 * feature. No count of 0 is a breach.
 */
public interface CountConstraint extends Constraint {
  /** How badly a group with this many of a rule's members breaks it; 0 if it does not. */
  int breaches(int count);

  /** False only if every greater count is a breach too. */
  default boolean mayGrow(long count) {
    return true;
  }

  /** False only if this many members cannot be shared among this many groups without a breach. */
  default boolean mayShare(long members, int groups) {
    return true;
  }

  /** Begins a move that may mend the breach of a unit whose label is the broken rule. */
  default void mend(int unit, int feature, int label, Sampler sampler, Exchange exchange) {
    Grouping grouping = sampler.grouping();
    exchange.begin(grouping.groupOf(unit), grouping.groupOf(sampler.anyUnit()));
    exchange.add(unit);
    exchange.add(sampler.partnerIn(exchange.away()));
  }

  /** Adds to any move the units without which it would probably break a rule. */
  default void complete(int feature, Sampler sampler, Exchange exchange) {}

  @Override
  default boolean isKept(Rule rule, int[] groupOfRow) {
    return rule.countsIn(groupOfRow).stream().allMatch(count -> breaches(count) == 0);
  }
}
