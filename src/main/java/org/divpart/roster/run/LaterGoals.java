package org.divpart.roster.run;

import java.util.ArrayList;
import java.util.List;
import org.divpart.roster.goal.categories.CategoryInput;
import org.divpart.roster.goal.diversity.Retentions;
import org.divpart.roster.model.Column;
import org.divpart.roster.model.Grouping;
import org.divpart.roster.model.SizeLimits;
import org.divpart.roster.model.Units;
import org.divpart.roster.objective.Criterion;
import org.divpart.roster.objective.Objective;
import org.divpart.roster.objective.Value;
import org.divpart.roster.objective.Workspace;
import org.divpart.roster.rule.Conflict;
import org.divpart.roster.rule.RuleSet;
import org.divpart.support.Effort;
import org.divpart.support.SplitMix;

/**
 * Improves the goals in order, from a finished answer for the categories. If those lead the order,
 * that answer stands, so asking for more never costs them anything. If not, it is only a good
 * start.
 */
final class LaterGoals {
  /** What the categories may take of the default effort, which is doubled to make up for it. */
  private static final double SHARE_FOR_CATEGORIES = 0.5;

  private static final long WORK_FOR_A_START = 300_000_000;
  private static final long WORK_FOR_A_START_PER_MEMBER = 5_000;

  private LaterGoals() {}

  static Answer assign(Request request, RuleSet rules, SplitMix seeded, Effort effort) {
    GoalList goals = request.goals();
    int settled = goals.leadingCategories();
    // In the default order, each goal's search stalls by itself well within the default effort.
    boolean inEqualParts = effort.isTimed() || !goals.isDefault();
    int parts = goals.ranked().size() + (settled == 0 ? 1 : 0);
    Answer first =
        effort.withShare(
            inEqualParts ? (double) Math.max(1, settled) / parts : SHARE_FOR_CATEGORIES,
            () ->
                settled > 0
                    ? forCategories(request, rules, effort)
                    : forAStart(request, rules, effort));
    SizeLimits limits = first.objective().limits();
    GoalOrder order = GoalOrder.of(request, rules, limits, effort);
    Objective objective = order.objective();
    List<Value> bounds = new ArrayList<>();
    for (int goal = 0; goal < settled; goal++) {
      bounds.add(
          goal < first.bounds().size()
              ? first.bounds().get(goal)
              : objective.criteria().get(goal).bound());
    }
    int[] groupOfRow = first.groupOfRow();
    if (request.start().length > 0 && objective.compare(request.start(), groupOfRow) > 0) {
      groupOfRow = request.start().clone();
    }
    if (order.ties() > settled && !effort.mustStop() && !effort.exhausted()) {
      Units units = rules.units(objective.featuresUpTo(settled), seeded);
      Grouping grouping = new Grouping(units, limits, units.fromRows(groupOfRow));
      Workspace workspace = new Workspace(grouping, rules, seeded, seeded, effort);
      Objective.Result result = objective.optimise(workspace, settled, order.ties(), inEqualParts);
      bounds.addAll(result.bounds());
      groupOfRow = withTiesMended(order, result, groupOfRow, seeded);
    }
    Retentions retentionBound = goals.categories().isEmpty() ? null : first.retentionBound();
    return new Answer(groupOfRow, order, bounds, retentionBound, first.note());
  }

  /**
   * Where other goals come first, the categories only give a start, which is not worth much work.
   */
  private static Answer forAStart(Request request, RuleSet rules, Effort effort) {
    long work = WORK_FOR_A_START + WORK_FOR_A_START_PER_MEMBER * request.limits().members();
    try {
      return effort.quietlyWithin(work, () -> forCategories(request, rules, effort));
    } catch (Conflict conflict) {
      if (conflict.isProved()) {
        throw conflict;
      }
      return effort.quietlyWithin(Effort.UNLIMITED, () -> forCategories(request, rules, effort));
    }
  }

  /** Without categories, one in which all agree gives the sizes and keeps the rules. */
  private static Answer forCategories(Request request, RuleSet rules, Effort effort) {
    int members = request.limits().members();
    CategoryInput categories = request.goals().categories();
    Request forSizes =
        request.with(
            GoalList.ofCategories(
                members, CategoryInput.unnamed(List.of(Column.constant(members)), false)));
    if (categories.isEmpty()) {
      return Assigner.unnumbered(forSizes, effort);
    }
    Request own = request.with(GoalList.ofCategories(members, categories));
    if (!categories.forDiversity()
        && !request.goals().sharesLead()
        && !request.sizesAsked()
        && rules.blocks().any()) {
      // Sizes that were free for the proportions would let an earlier goal put everyone in one
      // group.
      Answer sized =
          effort.withShare(SHARE_FOR_CATEGORIES, () -> Assigner.unnumbered(forSizes, effort));
      own = own.within(sized.objective().limits(), sized.groupOfRow());
    }
    return Assigner.unnumbered(own, effort);
  }

  /** Runs the later goals' tie-breaks and, if those goals have cost them anything, the others. */
  private static int[] withTiesMended(
      GoalOrder order, Objective.Result result, int[] before, SplitMix seeded) {
    List<Criterion> all = order.objective().criteria();
    Objective ofCategories =
        new Objective(all.subList(order.ties(), order.laterTies()), order.objective().limits());
    int[] after = result.rows(seeded);
    if (result.workspace().effort().exhausted()) {
      return after;
    }
    int from = ofCategories.compare(after, before) >= 0 ? order.laterTies() : order.ties();
    return from == all.size()
        ? after
        : order.objective().optimise(result.workspace(), from, all.size(), false).rows(seeded);
  }
}
