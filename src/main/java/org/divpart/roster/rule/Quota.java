package org.divpart.roster.rule;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.divpart.roster.exact.OpenGroups;
import org.divpart.roster.exact.PartialGroup;
import org.divpart.roster.model.Grouping;
import org.divpart.roster.model.SizeLimits;
import org.divpart.roster.search.Exchange;
import org.divpart.roster.search.Sampler;
import org.divpart.support.Prose;

/**
 * Every group has at least, or at most, so many of the members.
 *
 * @param isLeast which of the two
 */
record Quota(boolean isLeast) implements CountConstraint {
  /** A group that lacks a member takes one from the richest of so many holders. */
  private static final int HOLDERS_DRAWN = 3;

  @Override
  public String keyword() {
    return isLeast ? "at_least" : "at_most";
  }

  @Override
  public String describe(Rule rule, Naming naming) {
    return rule.hasLimitsByGroup()
        ? "the groups' " + (isLeast ? "least" : "greatest") + " numbers with " + rule.name()
        : demand(rule, 0) + " in every group";
  }

  private String demand(Rule rule, int group) {
    return (isLeast ? "at least " : "at most ") + rule.limit(group) + " with " + rule.name();
  }

  @Override
  public String describeBreach(Rule rule, int group, int[] held, Naming naming) {
    return demand(rule, group)
        + ", but "
        + naming.group().apply(group)
        + " has "
        + (held.length == 0 ? "none" : (isLeast ? "only " : "") + naming.members(held));
  }

  @Override
  public boolean demandsAnything(Rule rule) {
    return Arrays.stream(rule.limits())
        .anyMatch(limit -> isLeast ? limit > 0 : limit < rule.members().length);
  }

  @Override
  public int breaches(Rule rule, int group, int count, int size) {
    int beyond = isLeast ? rule.limit(group) - count : count - rule.limit(group);
    return size == 0 ? 0 : Math.max(0, beyond);
  }

  @Override
  public boolean followsSizes(SizeLimits limits) {
    return isLeast && limits.mayClose();
  }

  @Override
  public boolean needsMembers() {
    return isLeast;
  }

  @Override
  public boolean mayGrow(Rule rule, PartialGroup group, long count) {
    return isLeast || count <= rule.limit(group.number());
  }

  @Override
  public boolean mayShare(Rule rule, long members, OpenGroups open) {
    long places = open.total(rule::limit);
    return isLeast ? open.mayClose() || members >= places : members <= places;
  }

  @Override
  public void refusePlainConflict(Rule rule, PlainConflicts known) {
    int groups = isLeast ? known.fewestGroups() : known.groups();
    long places = IntStream.range(0, groups).mapToLong(rule::limit).sum();
    int members = rule.members().length;
    if (isLeast ? members < places : members > places) {
      throw Conflict.impossible(
          describe(rule, known.naming())
              + (isLeast ? " would take " : " would leave room for ")
              + places
              + " in "
              + Prose.counted(groups, "group")
              + ", but there "
              + (members == 1 ? "is " : "are ")
              + (members == 0 ? "none" : (isLeast ? "only " : "") + members));
    }
    for (int group = 0; isLeast && group < groups; group++) {
      if (rule.limit(group) > known.mostIn(group)) {
        throw Conflict.impossible(
            demand(rule, group) + " cannot fit a group of at most " + known.mostIn(group));
      }
    }
  }

  @Override
  public void mend(
      int group, int unit, int feature, int label, Sampler sampler, Exchange exchange) {
    if (!isLeast) {
      CountConstraint.super.mend(group, unit, feature, label, sampler, exchange);
      return;
    }
    Grouping grouping = sampler.grouping();
    int holder = sampler.anyWith(feature, label);
    for (int draws = sampler.below(HOLDERS_DRAWN); draws > 0; draws--) {
      int other = sampler.anyWith(feature, label);
      boolean isRicher =
          grouping.count(grouping.groupOf(other), feature, label)
              > grouping.count(grouping.groupOf(holder), feature, label);
      holder = isRicher ? other : holder;
    }
    exchange.send(holder, group);
  }
}
