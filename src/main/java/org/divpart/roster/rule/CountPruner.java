package org.divpart.roster.rule;

import java.util.Arrays;
import org.divpart.roster.exact.OpenGroups;
import org.divpart.roster.exact.PartialGroup;
import org.divpart.roster.exact.Pruner;

/**
 * Keeps an exact search to the rules of one kind.
 *
 * @param kind the kind
 * @param feature the number of the feature whose categories are the rules
 */
record CountPruner(CountConstraint kind, int feature) implements Pruner {
  /** Far above what a goal adds, so that members whom a rule binds are placed first. */
  private static final double DIFFICULTY = 100;

  @Override
  public double difficulty(int ofFeature, int label) {
    return ofFeature == feature ? DIFFICULTY : 0;
  }

  @Override
  public boolean ignoresPlainMembers() {
    return true;
  }

  @Override
  public boolean restMayWork(long[][] rest, int members, OpenGroups open) {
    return Arrays.stream(rest[feature]).allMatch(left -> kind.mayShare(left, open.count()));
  }

  @Override
  public boolean mayGrow(PartialGroup group, int ofFeature, int label) {
    return ofFeature != feature || kind.mayGrow(group.counts()[feature][label]);
  }

  @Override
  public boolean accepts(PartialGroup group) {
    for (long count : group.counts()[feature]) {
      if (kind.breaches((int) count) > 0) {
        return false;
      }
    }
    return true;
  }
}
