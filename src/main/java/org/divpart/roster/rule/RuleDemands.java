package org.divpart.roster.rule;

import java.util.List;
import org.divpart.roster.model.Grouping;
import org.divpart.roster.model.SizeLimits;
import org.divpart.roster.search.CountDemands;
import org.divpart.roster.search.Exchange;
import org.divpart.roster.search.Sampler;

/** Each group keeps each rule of one kind. */
final class RuleDemands extends CountDemands {
  private final CountConstraint kind;
  private final Rule[] rules;
  private final SizeLimits limits;

  RuleDemands(Grouping grouping, RuleSet.Counted counted, SizeLimits limits) {
    super(grouping, List.of(counted.feature()), counted.kind() != Constraints.APART);
    this.limits = limits;
    kind = counted.kind();
    rules = counted.rules().toArray(Rule[]::new);
    need(rule -> kind.needsMembers());
  }

  @Override
  protected double shortfall(int group, int rule, int count, int size) {
    // Only a group that may close is excused by being empty, as one can be in a first deal.
    return kind.breaches(rules[rule], group, count, limits.mayClose() ? size : Math.max(1, size));
  }

  @Override
  protected boolean followsSizes() {
    return kind.followsSizes(limits);
  }

  @Override
  protected boolean tellsGroupsApart() {
    return rules[0].hasLimitsByGroup() || kind == Constraints.ONE_SECTION;
  }

  @Override
  protected void propose(int group, int rule, Sampler sampler, Exchange move) {
    if (limits.mayClose() && (rules[rule].members().length == 0 || sampler.coin())) {
      // A group that closes breaks no rule.
      move.send(sampler.anyIn(group), grouping.groupOf(sampler.anyUnit()));
    } else if (rules[rule].members().length > 0) {
      kind.mend(group, holderIn(group, rule, sampler), feature(rule), rule, sampler, move);
    }
  }

  @Override
  protected boolean drawsTogether() {
    return kind.drawsTogether();
  }

  @Override
  protected int wantedBy(int unit, Sampler sampler) {
    int rule = sampler.labelOf(unit, feature(0));
    if (rule == Sampler.NONE) {
      return Sampler.NONE;
    }
    return sampler.coin()
        ? anyHolder(rule, sampler)
        : holderIn(grouping.groupOf(unit), rule, sampler);
  }
}
