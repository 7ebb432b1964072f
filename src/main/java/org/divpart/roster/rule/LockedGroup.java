package org.divpart.roster.rule;

import java.util.Arrays;
import org.divpart.roster.exact.PartialGroup;
import org.divpart.roster.model.SizeLimits;
import org.divpart.roster.search.Exchange;
import org.divpart.roster.search.Sampler;

/** No one else joins the members, who are all pinned to one group. */
final class LockedGroup implements CountConstraint {
  @Override
  public String keyword() {
    return "locked_groups";
  }

  @Override
  public boolean namesAGroup() {
    return true;
  }

  @Override
  public String describe(Rule rule, Naming naming) {
    return naming.group().apply(rule.group()) + " locked with only " + naming.few(rule.members());
  }

  @Override
  public void refusePlainConflict(Rule rule, PlainConflicts known) {
    for (int row : rule.members()) {
      for (int tied : known.blockOf(row)) {
        if (Arrays.binarySearch(rule.members(), tied) < 0) {
          Naming naming = known.naming();
          throw Conflict.impossible(
              describe(rule, naming)
                  + ", but "
                  + naming.members(row, tied)
                  + " must stay together");
        }
      }
    }
  }

  @Override
  public int breaches(Rule rule, int group, int count, int size) {
    return count == 0 ? 0 : size - count;
  }

  @Override
  public String describeBreach(Rule rule, int group, int[] held, Naming naming) {
    return describe(rule, naming) + ", but others are with them in " + naming.group().apply(group);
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
  public boolean countsOthers() {
    return true;
  }

  /** The members cannot move, so one of the others leaves. */
  @Override
  public void mend(int group, int unit, int feature, int label, Sampler sampler, Exchange move) {
    move.send(sampler.anyIn(group), sampler.grouping().groupOf(sampler.anyUnit()));
  }
}
