package org.divpart.roster.criteria.diversity;

import java.util.Arrays;
import org.divpart.index.Measure;
import org.divpart.roster.local.Energy;
import org.divpart.roster.model.Grouping;
import org.divpart.roster.model.SizeLimits;

/**
 * The energy of missing each attribute's {@link Threshold} or, where the layout has one, its
 * blueprint.
 */
public class Shortfall extends Energy {
  /** So that a near miss still counts for more than the search's noise. */
  private static final double FOR_ANY_MISS = 0.4;

  private final double[] passMarks;

  Shortfall(Grouping grouping, SizeLimits limits, Measure measure, Threshold[] goals) {
    super(grouping, limits, HARD, HARD);
    passMarks = new double[goals.length];
    Arrays.setAll(passMarks, attribute -> goals[attribute].passMark(measure.isSimpson()));
  }

  @Override
  public double ofAttribute(int group, int attribute) {
    if (grouping.hasBlueprint(attribute)) {
      return grouping.misfit(group, attribute) / 2.0;
    }
    double diversity = grouping.diversity(group, attribute);
    if (passes(attribute, diversity)) {
      return 0;
    }
    double members = (passMarks[attribute] / diversity - 1) * grouping.size(group);
    return FOR_ANY_MISS + members * (1 + members / 8);
  }

  final boolean passes(int attribute, double diversity) {
    return diversity >= passMarks[attribute];
  }
}
