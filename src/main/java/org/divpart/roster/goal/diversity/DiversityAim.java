package org.divpart.roster.goal.diversity;

import org.divpart.roster.local.Aim;
import org.divpart.roster.local.Exchange;
import org.divpart.roster.local.Sampler;
import org.divpart.roster.local.Trade;
import org.divpart.roster.model.Grouping;
import org.divpart.roster.model.Units;

/** An aim with a penalty for each group in each attribute, and moves that diversify the group. */
abstract class DiversityAim implements Aim {
  /**
   * Up to this many members are drawn to find a common label, and as many labels for a rare one.
   */
  static final int DRAWS = 4;

  protected final Diversities diversities;
  protected final Grouping grouping;
  private final Trade trade;

  DiversityAim(Diversities diversities) {
    this.diversities = diversities;
    grouping = diversities.grouping();
    trade = new Trade(grouping::count, DRAWS);
  }

  abstract double penalty(int group, int attribute);

  @Override
  public final double penalty(int group) {
    double penalty = 0;
    for (int attribute = 0; attribute < diversities.attributes(); attribute++) {
      penalty += penalty(group, attribute);
    }
    return penalty;
  }

  @Override
  public final int workPerPenalty() {
    return diversities.workPerGroup();
  }

  @Override
  public void propose(int group, Sampler sampler, Exchange exchange) {
    int attributes = diversities.attributes();
    int attribute = sampler.below(attributes);
    for (int tried = 1; tried < attributes && penalty(group, attribute) == 0; tried++) {
      attribute = attribute + 1 == attributes ? 0 : attribute + 1;
    }
    propose(group, attribute, sampler, exchange);
  }

  /** Proposes to trade a label that is common in the group for one that is rare in it. */
  void propose(int group, int attribute, Sampler sampler, Exchange exchange) {
    int feature = diversities.feature(attribute);
    int given = Sampler.NONE;
    int givenLabel = Sampler.NONE;
    int wantedLabel = Sampler.NONE;
    for (int draws = 1 + sampler.below(DRAWS); draws > 0; draws--) {
      int unit = sampler.anyIn(group);
      int label = sampler.labelOf(unit, feature);
      if (given == Sampler.NONE || isCommoner(label, givenLabel, group, feature)) {
        given = unit;
        givenLabel = label;
      }
      // By turns, every label has the same chance, or a chance by how many have it.
      label =
          draws % 2 == 0 ? sampler.anyLabel(feature) : sampler.labelOf(sampler.anyUnit(), feature);
      if (wantedLabel == Sampler.NONE || isCommoner(wantedLabel, label, group, feature)) {
        wantedLabel = label;
      }
    }
    Units units = grouping.units();
    if (givenLabel != wantedLabel || units.size(units.kindOf(given)) > 1) {
      trade.propose(group, feature, given, givenLabel, wantedLabel, sampler, exchange);
    }
  }

  private boolean isCommoner(int label, int other, int group, int feature) {
    return grouping.count(group, feature, label) > grouping.count(group, feature, other);
  }
}
