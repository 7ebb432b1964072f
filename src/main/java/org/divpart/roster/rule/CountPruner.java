package org.divpart.roster.rule;

import org.divpart.roster.exact.OpenGroups;
import org.divpart.roster.exact.PartialGroup;
import org.divpart.roster.exact.Pruner;

/**
 * Keeps an exact search to the rules of one kind.
 *
 * @param counted the rules
 * @param feature the number of the feature whose categories they are
 */
record CountPruner(RuleSet.Counted counted, int feature) implements Pruner {
  @Override
  public boolean tellsGroupsApart() {
    return counted.rules().stream().anyMatch(Rule::hasLimitsByGroup);
  }

  @Override
  public boolean ignoresPlainMembers() {
    return !counted.kind().needsMembers() && !counted.kind().countsOthers();
  }

  @Override
  public boolean restMayWork(PartialGroup placed, OpenGroups open) {
    for (int label = 0; label < counted.rules().size(); label++) {
      Rule rule = counted.rules().get(label);
      long rest = rule.members().length - placed.counts()[feature][label];
      if (!counted.kind().mayShare(rule, rest, open)) {
        return false;
      }
    }
    return true;
  }

  @Override
  public boolean watches(int ofFeature) {
    return ofFeature == feature;
  }

  @Override
  public boolean mayGrow(PartialGroup group, int ofFeature, int label) {
    return counted
        .kind()
        .mayGrow(counted.rules().get(label), group, group.counts()[feature][label]);
  }

  @Override
  public boolean accepts(PartialGroup group) {
    long[] counts = group.counts()[feature];
    boolean asksAll = counted.kind().needsMembers();
    for (int place = 0; place < (asksAll ? counts.length : group.labels(feature)); place++) {
      int label = asksAll ? place : group.label(feature, place);
      if (counted.breaches(label, group.number(), (int) counts[label], group.size()) > 0) {
        return false;
      }
    }
    return true;
  }
}
