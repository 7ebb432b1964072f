package org.divpart.roster.rule;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.divpart.roster.exact.OpenGroups;
import org.divpart.roster.local.Exchange;
import org.divpart.roster.local.Sampler;
import org.divpart.roster.model.Recount;

/**
 * A kind of rule on how many of its members one group may hold. Its rules are the categories of one
 * feature.
 */
public interface CountConstraint extends Constraint {
  /** How badly a group with this many of a rule's members breaks it; 0 if it does not. */
  int breaches(Rule rule, int group, int count);

  /** A breach in words, from the rule's members in that group. */
  String describeBreach(Rule rule, int group, int[] held, Naming naming);

  /** Whether a group that has none of a rule's members can break it. */
  default boolean needsMembers() {
    return false;
  }

  /** False only if every greater count is a breach too. */
  default boolean mayGrow(Rule rule, int group, long count) {
    return true;
  }

  /** False only if this many members cannot be shared among the open groups without a breach. */
  default boolean mayShare(Rule rule, long members, OpenGroups open) {
    return true;
  }

  /**
   * Begins a move that may mend a group's breach of the rule with this label.
   *
   * @param unit one of the rule's members in the group, or none if the kind needs members
   */
  default void mend(
      int group, int unit, int feature, int label, Sampler sampler, Exchange exchange) {
    exchange.begin(group, sampler.grouping().groupOf(sampler.anyUnit()));
    exchange.add(unit);
    exchange.add(sampler.partnerIn(exchange.away()));
  }

  /** Adds to any move the units without which it would probably break a rule. */
  default void complete(int feature, Sampler sampler, Exchange exchange) {}

  @Override
  default Stream<String> breachesIn(Rule rule, Recount rows, Naming naming) {
    Map<Integer, List<Integer>> held = rule.membersIn(rows.groupOfRow());
    IntStream.range(0, needsMembers() ? rows.groups() : 0)
        .forEach(group -> held.putIfAbsent(group, List.of()));
    return held.entrySet().stream()
        .filter(each -> breaches(rule, each.getKey(), each.getValue().size()) > 0)
        .map(
            each ->
                describeBreach(
                    rule,
                    each.getKey(),
                    each.getValue().stream().mapToInt(row -> row).toArray(),
                    naming));
  }
}
