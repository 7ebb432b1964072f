package org.divpart.roster.local;

import org.divpart.roster.model.Grouping;
import org.divpart.roster.model.SizeLimits;

/** What a {@link LocalSearch} drives down. A group at zero needs no attention. */
public abstract class Energy {
  /** A weight that no gain in diversity outweighs. */
  public static final double HARD = 1e12;

  protected final Grouping grouping;
  private final SizeLimits limits;
  private final double ruleWeight;
  private final double sizeWeight;

  protected Energy(Grouping grouping, SizeLimits limits, double ruleWeight, double sizeWeight) {
    this.grouping = grouping;
    this.limits = limits;
    this.ruleWeight = ruleWeight;
    this.sizeWeight = sizeWeight;
  }

  /** An energy of rules and sizes alone. */
  public static Energy ofRules(Grouping grouping, SizeLimits limits, double ruleWeight) {
    return new Energy(grouping, limits, ruleWeight, 1) {
      @Override
      public double ofAttribute(int group, int attribute) {
        return 0;
      }
    };
  }

  public SizeLimits limits() {
    return limits;
  }

  /** How far a group falls short in one attribute, very roughly in members to be swapped. */
  public abstract double ofAttribute(int group, int attribute);

  public final double ofRulesAndSize(int group) {
    double distance = limits.distance(group, grouping.size(group));
    int breaches = grouping.breaches(group) + (grouping.size(group) == 0 ? 1 : 0);
    return ruleWeight * breaches + sizeWeight * distance * distance;
  }

  public final double ofGroup(int group) {
    double energy = ofRulesAndSize(group);
    for (int attribute = 0; attribute < grouping.units().features().attributes(); attribute++) {
      energy += ofAttribute(group, attribute);
    }
    return energy;
  }
}
