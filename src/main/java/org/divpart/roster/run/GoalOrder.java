package org.divpart.roster.run;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.divpart.roster.goal.RankedGoal;
import org.divpart.roster.goal.Setting;
import org.divpart.roster.goal.categories.CategoryInput;
import org.divpart.roster.goal.diversity.SizeSpread;
import org.divpart.roster.goal.proportions.PlannedSizes;
import org.divpart.roster.goal.proportions.Proportions;
import org.divpart.roster.model.Column;
import org.divpart.roster.model.Combinations;
import org.divpart.roster.model.Shares;
import org.divpart.roster.model.SizeLimits;
import org.divpart.roster.objective.Criterion;
import org.divpart.roster.objective.Objective;
import org.divpart.roster.rule.RuleSet;
import org.divpart.support.Effort;

/**
 * The criteria of a request: each goal after its preparations; then the goals that have a level
 * once more without it, to take what is free; then the tie-breaks.
 *
 * @param request the request
 * @param objective all of those
 * @param placeOfGoal where each goal is among them, by its name
 * @param ties where the tie-breaks begin
 * @param lastTies where the tie-breaks begin that have no say in the choice of sizes
 * @param laterTies where those of the sizes and the categories end, and the other goals' begin
 */
record GoalOrder(
    Request request,
    Objective objective,
    Map<String, Integer> placeOfGoal,
    int ties,
    int lastTies,
    int laterTies) {

  static GoalOrder of(Request request, RuleSet rules, SizeLimits limits, Effort effort) {
    return of(request, rules, limits, effort, true);
  }

  /** For an answer that takes no search, and so is spared the setting up of the last tie-breaks. */
  static GoalOrder toMeasure(Request request, RuleSet rules, SizeLimits limits, Effort effort) {
    return of(request, rules, limits, effort, false);
  }

  /** The same with another criterion for one goal. */
  GoalOrder with(int place, Criterion other) {
    List<Criterion> criteria = new ArrayList<>(objective.criteria());
    criteria.set(place, other);
    return new GoalOrder(
        request,
        new Objective(criteria, objective.limits()),
        placeOfGoal,
        ties,
        lastTies,
        laterTies);
  }

  private static GoalOrder of(
      Request request, RuleSet rules, SizeLimits limits, Effort effort, boolean withLastTies) {
    CategoryInput categories = request.goals().categories();
    Setting setting =
        new Setting(
            rules,
            limits,
            request.measure(),
            categories.features(),
            request.start(),
            request.seed(),
            effort);
    List<Criterion> criteria = new ArrayList<>();
    List<Criterion> pastTheirLevels = new ArrayList<>();
    Map<String, Integer> places = new HashMap<>();
    List<Criterion> ties = new ArrayList<>();
    List<Criterion> ofLaterGoals = new ArrayList<>();
    if (categories.forDiversity()) {
      ties.add(new SizeSpread(limits.groups()));
    } else if (!categories.isEmpty() && limits.shares().isPresent()) {
      ties.add(new PlannedSizes(limits.members(), limits.shares().orElseThrow()));
    }
    for (RankedGoal goal : request.goals().ranked()) {
      criteria.addAll(goal.goal().preparations(setting));
      places.put(goal.name(), criteria.size());
      Criterion whole = goal.goal().criterion(setting);
      criteria.add(goal.enough().isPresent() ? whole.upTo(goal.enough().getAsDouble()) : whole);
      goal.enough().ifPresent(level -> pastTheirLevels.add(whole));
      ties.addAll(whole.tieBreaks());
      ofLaterGoals.addAll(whole.lastTieBreaks());
    }
    criteria.addAll(pastTheirLevels);
    int firstTie = criteria.size();
    criteria.addAll(ties);
    int firstOfTheLast = criteria.size();
    if (withLastTies) {
      List<Column> columns = categories.columns();
      if (categories.forDiversity()) {
        criteria.add(Proportions.asTieBreak(columns, rules, limits));
      }
      // Among uneven shares, filling empty combinations would change the members' chances.
      boolean fair =
          categories.forDiversity() || limits.shares().filter(Shares::isEven).isPresent();
      if (columns.size() > 1 && fair) {
        criteria.add(Proportions.asTieBreak(List.of(Combinations.of(columns)), rules, limits));
      }
    }
    int laterTies = criteria.size();
    criteria.addAll(ofLaterGoals);
    if (withLastTies
        && rules.blocks().any()
        && !categories.isEmpty()
        && !request.goals().isAStart()) {
      criteria.add(Proportions.asTieBreak(List.of(rules.blocks().leaders()), rules, limits));
    }
    return new GoalOrder(
        request, new Objective(criteria, limits), places, firstTie, firstOfTheLast, laterTies);
  }
}
