package org.divpart.roster.exact;

/**
 * A {@linkplain Pruner#isPairwise pairwise} cost that is a sum over the labels that a group holds.
 *
 * @param feature the number of their feature
 * @param lasting how many of them, from the first, have a cost that never falls as the group grows
 * @param ofLabel the cost of one
 * @param budget what the groups' costs may add up to
 * @param costStep what the costs of any two groupings differ by a multiple of
 * @param tellsGroupsApart whether a cost depends on the group's number
 */
public record LabelCosts(
    int feature, int lasting, Cost ofLabel, long budget, int costStep, boolean tellsGroupsApart)
    implements Pruner {
  /** The cost of a label in a group that has these counts of the feature. */
  public interface Cost {
    long of(int label, long[] counts, int group);
  }

  @Override
  public boolean isPairwise() {
    return true;
  }

  @Override
  public boolean watches(int ofFeature) {
    return ofFeature == feature && lasting > 0;
  }

  @Override
  public boolean mayGrow(PartialGroup group, int ofFeature, int label) {
    return label >= lasting || ofLabel.of(label, group.counts()[feature], group.number()) <= budget;
  }

  @Override
  public long cost(PartialGroup group) {
    long cost = 0;
    for (int place = 0; place < group.labels(feature); place++) {
      cost += ofLabel.of(group.label(feature, place), group.counts()[feature], group.number());
    }
    return cost;
  }
}
