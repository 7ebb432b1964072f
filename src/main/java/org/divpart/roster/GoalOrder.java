package org.divpart.roster;

import java.util.ArrayList;
import java.util.List;
import org.divpart.roster.goal.diversity.PoorerGroups;
import org.divpart.roster.goal.diversity.Retention;
import org.divpart.roster.goal.diversity.SizeSpread;
import org.divpart.roster.goal.proportions.PlannedSizes;
import org.divpart.roster.goal.proportions.Proportions;
import org.divpart.roster.model.Combinations;
import org.divpart.roster.model.Shares;
import org.divpart.roster.model.SizeLimits;
import org.divpart.roster.objective.Criterion;
import org.divpart.roster.objective.Objective;
import org.divpart.roster.rule.RuleSet;
import org.divpart.support.Effort;

/**
 * The order of goals. Every criterion is named here, and the contract test takes them from here.
 *
 * @param objective the goals, and then the tie-breaks
 * @param laterGoals where the goals after the categories begin
 * @param ties where the tie-breaks begin
 * @param lastTies where the tie-breaks begin that have no say in the choice of sizes
 */
record GoalOrder(Objective objective, int laterGoals, int ties, int lastTies) {
  /** Past this many members, the last tie-breaks would take longer than they are worth. */
  private static final int MAX_MEMBERS_FOR_LAST_TIES = 500_000;

  static GoalOrder of(Request request, RuleSet rules, SizeLimits limits, Effort effort) {
    Keeping keeping = request.keeping();
    List<Criterion> criteria = new ArrayList<>();
    List<Criterion> ties = new ArrayList<>();
    List<Criterion> lastTies = new ArrayList<>();
    if (keeping.diversity()) {
      Retention retention =
          new Retention(
              keeping.columns(), rules, limits, request.measure(), request.start(), effort);
      criteria.add(retention);
      if (!keeping.tags().isEmpty()) {
        criteria.add(new Proportions("tags", keeping.tags(), rules, limits));
      }
      ties.add(new SizeSpread(limits.groups()));
      ties.add(new PoorerGroups(retention));
      lastTies.add(Proportions.asTieBreak(keeping.columns(), rules, limits));
    } else if (!keeping.categories().isEmpty()) {
      criteria.add(proportions(keeping, rules, limits));
      ties.add(new PlannedSizes(limits.members(), limits.shares().orElseThrow()));
    }
    int laterGoals = criteria.size();
    criteria.addAll(keeping.later().criteria(rules, limits));
    int firstTie = criteria.size();
    criteria.addAll(ties);
    int firstOfTheLast = criteria.size();
    if (limits.members() <= MAX_MEMBERS_FOR_LAST_TIES) {
      criteria.addAll(lastTies);
      // Among uneven shares, filling empty combinations would change the members' chances.
      boolean fair = keeping.diversity() || limits.shares().filter(Shares::isEven).isPresent();
      if (keeping.columns().size() > 1 && fair) {
        criteria.add(
            Proportions.asTieBreak(List.of(Combinations.of(keeping.columns())), rules, limits));
      }
    }
    return new GoalOrder(new Objective(criteria, limits), laterGoals, firstTie, firstOfTheLast);
  }

  /** The first goal where that is not diversity. */
  static Proportions proportions(Keeping keeping, RuleSet rules, SizeLimits limits) {
    return new Proportions(
        keeping.proportions() ? "proportions" : "tags", keeping.categories(), rules, limits);
  }
}
