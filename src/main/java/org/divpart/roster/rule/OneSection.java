package org.divpart.roster.rule;

import org.divpart.roster.exact.PartialGroup;
import org.divpart.roster.model.SizeLimits;

/**
 * A group that has one of a section's members has no others, and a size in that section's range.
 * Users ask for it with {@code within}. It is a rule only while named groups choose their sections.
 */
public final class OneSection implements CountConstraint {
  OneSection() {}

  public static Rule of(String name, int[] rows, int leastSize, int mostSize) {
    return new Rule(Constraints.ONE_SECTION, rows, 0, name, new int[] {leastSize, mostSize});
  }

  public static int leastSize(Rule rule) {
    return rule.limits()[0];
  }

  public static int mostSize(Rule rule) {
    return rule.limits()[1];
  }

  @Override
  public String keyword() {
    return "within";
  }

  @Override
  public String describe(Rule rule, Naming naming) {
    return rule.name() + " in groups of their own";
  }

  @Override
  public int breaches(Rule rule, int group, int count, int size) {
    if (count == 0 || count < size) {
      return Math.min(count, size - count);
    }
    return Math.max(0, Math.max(leastSize(rule) - size, size - mostSize(rule)));
  }

  @Override
  public String describeBreach(Rule rule, int group, int[] held, Naming naming) {
    return describe(rule, naming) + ", but not in " + naming.group().apply(group);
  }

  @Override
  public boolean mayGrow(Rule rule, PartialGroup group, long count) {
    return count == group.size();
  }

  @Override
  public boolean followsSizes(SizeLimits limits) {
    return true;
  }

  @Override
  public boolean drawsTogether() {
    return true;
  }
}
