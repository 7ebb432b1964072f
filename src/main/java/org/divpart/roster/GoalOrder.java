package org.divpart.roster;

import java.util.List;
import org.divpart.roster.constraints.RuleSet;
import org.divpart.roster.criteria.EvenSizes;
import org.divpart.roster.criteria.diversity.PoorerGroups;
import org.divpart.roster.criteria.diversity.Retention;
import org.divpart.roster.model.SizeLimits;
import org.divpart.roster.objective.Objective;
import org.divpart.support.Effort;

/**
 * The order of goals. Every criterion is named here, and the contract test takes them from here.
 */
final class GoalOrder {
  private GoalOrder() {}

  static Objective of(Request request, RuleSet rules, SizeLimits limits, Effort effort) {
    Retention retention =
        new Retention(request.columns(), rules, limits, request.measure(), request.start(), effort);
    return new Objective(
        List.of(retention, new EvenSizes(limits.groups()), new PoorerGroups(retention)), limits);
  }
}
