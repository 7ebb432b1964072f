package org.divpart.roster.rule;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.divpart.roster.exact.OpenGroups;
import org.divpart.roster.exact.PartialGroup;
import org.divpart.roster.model.Recount;
import org.divpart.roster.model.SizeLimits;
import org.divpart.roster.search.Exchange;
import org.divpart.roster.search.Sampler;

/**
 * A kind of rule on how many of its members one group may hold. Its rules are the categories of one
 * feature.
 */
public interface CountConstraint extends Constraint {
  /**
   * How badly a group of this size, with this many of a rule's members, breaks it; 0 if it does
   * not.
   */
  int breaches(Rule rule, int group, int count, int size);

  /** A breach in words, from the rule's members in that group. */
  String describeBreach(Rule rule, int group, int[] held, Naming naming);

  /** Whether a group that has none of a rule's members can break it. */
  default boolean needsMembers() {
    return false;
  }

  /** Whether members whom no rule names can break one by joining a group. */
  default boolean countsOthers() {
    return false;
  }

  /** False only if every greater count is a breach too. */
  default boolean mayGrow(Rule rule, PartialGroup group, long count) {
    return true;
  }

  /** False only if this many members cannot be shared among the open groups without a breach. */
  default boolean mayShare(Rule rule, long members, OpenGroups open) {
    return true;
  }

  /** Whether a group's size alone can decide a breach. */
  default boolean followsSizes(SizeLimits limits) {
    return false;
  }

  /** Whether the members of a rule can often move only with each other. */
  default boolean drawsTogether() {
    return false;
  }

  /**
   * Begins a move that may mend a group's breach of the rule with this label. By default a member
   * leaves or, if they are drawn together, joins another or is joined.
   *
   * @param unit one of the rule's members in the group, or none
   */
  default void mend(int group, int unit, int feature, int label, Sampler sampler, Exchange move) {
    if (!drawsTogether()) {
      move.send(unit, sampler.grouping().groupOf(sampler.anyUnit()));
    } else if (unit != Sampler.NONE) {
      sampler.unite(unit, sampler.anyWith(feature, label), move);
    }
  }

  @Override
  default Stream<String> breachesIn(Rule rule, Recount rows, Naming naming) {
    Map<Integer, List<Integer>> held = rule.membersIn(rows.groupOfRow());
    int[] sizes = rows.sizes();
    IntStream.range(0, needsMembers() ? rows.groups() : 0)
        .forEach(group -> held.putIfAbsent(group, List.of()));
    return held.entrySet().stream()
        .filter(
            each -> breaches(rule, each.getKey(), each.getValue().size(), sizes[each.getKey()]) > 0)
        .map(
            each ->
                describeBreach(
                    rule,
                    each.getKey(),
                    each.getValue().stream().mapToInt(row -> row).toArray(),
                    naming));
  }
}
