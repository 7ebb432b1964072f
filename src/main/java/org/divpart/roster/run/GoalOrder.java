package org.divpart.roster.run;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.divpart.roster.goal.RankedGoal;
import org.divpart.roster.goal.Setting;
import org.divpart.roster.goal.categories.CategoryInput;
import org.divpart.roster.goal.proportions.Proportions;
import org.divpart.roster.model.Column;
import org.divpart.roster.model.Shares;
import org.divpart.roster.model.SizeLimits;
import org.divpart.roster.objective.Criterion;
import org.divpart.roster.objective.Objective;
import org.divpart.roster.objective.Tie;
import org.divpart.roster.rule.RuleSet;
import org.divpart.support.Effort;

/**
 * The criteria of a request: each goal, between its preparations and its safeguards; then the goals
 * that have a level once more without it, to take what is free; then the tie-breaks.
 *
 * @param request the request
 * @param rules its rules
 * @param objective all of those
 * @param placeOfGoal where each goal is among them, by its name
 * @param ties where the goals with their safeguards end
 */
record GoalOrder(
    Request request,
    RuleSet rules,
    Objective objective,
    Map<String, Integer> placeOfGoal,
    int ties) {
  static GoalOrder of(Request request, RuleSet rules, SizeLimits limits, Effort effort) {
    return of(request, rules, limits, effort, true);
  }

  /** For an answer that takes no search, and so is spared the setting up of the tie-breaks. */
  static GoalOrder toMeasure(Request request, RuleSet rules, SizeLimits limits, Effort effort) {
    return of(request, rules, limits, effort, false);
  }

  /** This order, with another criterion for one goal. */
  GoalOrder with(int place, Criterion other) {
    List<Criterion> criteria = new ArrayList<>(objective.criteria());
    criteria.set(place, other);
    return new GoalOrder(
        request, rules, new Objective(criteria, objective.limits()), placeOfGoal, ties);
  }

  private static GoalOrder of(
      Request request, RuleSet rules, SizeLimits limits, Effort effort, boolean withTies) {
    CategoryInput categories = request.goals().categories();
    Setting setting =
        new Setting(
            rules, limits, request.measure(), categories.features(), request.seed(), effort);
    List<Criterion> criteria = new ArrayList<>();
    List<Criterion> wholes = new ArrayList<>();
    List<Criterion> pastTheirLevels = new ArrayList<>();
    Map<String, Integer> places = new HashMap<>();
    for (RankedGoal goal : request.goals().ranked()) {
      criteria.addAll(goal.goal().preparations(setting));
      places.put(goal.name(), criteria.size());
      Criterion whole = goal.goal().criterion(setting);
      Criterion asked = goal.enough().isPresent() ? whole.upTo(goal.enough().getAsDouble()) : whole;
      criteria.add(asked);
      criteria.addAll(asked.safeguards());
      goal.enough().ifPresent(level -> pastTheirLevels.add(whole));
      wholes.add(whole);
    }
    int ties = criteria.size();
    criteria.addAll(pastTheirLevels);
    if (withTies) {
      wholes.forEach(whole -> criteria.addAll(whole.firstTieBreaks()));
      if (limits.areOwnRanges() || !limits.sizeClasses().isFixed()) {
        criteria.add(Tie.ofSizes(limits));
      }
      wholes.forEach(whole -> criteria.addAll(whole.tieBreaks()));
      criteria.addAll(tiesOfCategories(categories, limits));
      wholes.forEach(whole -> criteria.addAll(whole.lastTieBreaks()));
      if (rules.blocks().any() && !categories.isEmpty()) {
        criteria.add(Proportions.nearShares(List.of(rules.blocks().leaders()), limits));
      }
    }
    return new GoalOrder(request, rules, new Objective(criteria, limits), places, ties);
  }

  /** The proportions of the attributes, and then those of their combinations. */
  private static List<Criterion> tiesOfCategories(CategoryInput categories, SizeLimits limits) {
    List<Criterion> ties = new ArrayList<>();
    List<Column> columns = categories.columns();
    if (categories.forDiversity()) {
      ties.add(Proportions.nearShares(columns, limits));
    }
    // Among uneven shares, mending combinations would change the members' chances.
    boolean isFair =
        categories.forDiversity() || limits.shares().filter(Shares::isEven).isPresent();
    if (columns.size() > 1 && isFair) {
      ties.add(Proportions.nearShares(List.of(Column.combining(columns)), limits));
    }
    return ties;
  }
}
