package org.divpart.roster.criteria.diversity;

import org.divpart.index.Measure;
import org.divpart.roster.model.Grouping;
import org.divpart.roster.model.SizeLimits;

/** The energy for ties: no group may miss a goal, and the poorer a group is, the more it weighs. */
public final class Unevenness extends Shortfall {
  private final double[] floors;

  Unevenness(Grouping grouping, SizeLimits limits, Measure measure, Threshold[] goals) {
    super(grouping, limits, measure, goals);
    floors = new double[goals.length];
    for (int attribute = 0; attribute < goals.length; attribute++) {
      floors[attribute] = goals[attribute].diversity().value();
    }
  }

  @Override
  public double ofAttribute(int group, int attribute) {
    double diversity = grouping.diversity(group, attribute);
    double ratio = floors[attribute] / diversity;
    double squared = ratio * ratio;
    return passes(attribute, diversity) ? squared * squared * squared * squared : HARD;
  }
}
