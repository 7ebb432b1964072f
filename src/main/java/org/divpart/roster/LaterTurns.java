package org.divpart.roster;

import java.util.ArrayList;
import java.util.List;
import org.divpart.roster.model.Column;
import org.divpart.roster.model.Grouping;
import org.divpart.roster.model.SizeLimits;
import org.divpart.roster.model.Units;
import org.divpart.roster.objective.Criterion;
import org.divpart.roster.objective.Objective;
import org.divpart.roster.objective.Value;
import org.divpart.roster.objective.Workspace;
import org.divpart.roster.rule.RuleSet;
import org.divpart.support.Effort;
import org.divpart.support.SplitMix;

/**
 * Gives the {@link LaterGoals} their turns. They start from a finished answer for the categories,
 * so that asking for them never costs those anything.
 */
final class LaterTurns {
  /** What the categories may take of the effort, which is doubled by default to make up for it. */
  private static final double SHARE_FOR_CATEGORIES = 0.5;

  private LaterTurns() {}

  static Answer assign(Request request, RuleSet rules, SplitMix seeded, Effort effort) {
    Keeping keeping = request.keeping();
    boolean hasCategories = !keeping.categories().isEmpty();
    Keeping categories =
        hasCategories
            ? new Keeping(keeping.columns(), keeping.proportions(), keeping.tags())
            : new Keeping(List.of(Column.constant(request.limits().members())), false, List.of());
    Answer first =
        effort.withShare(
            SHARE_FOR_CATEGORIES, () -> Assigner.unnumbered(request.with(categories), effort));
    SizeLimits limits = first.objective().limits();
    GoalOrder order =
        effort.quietlyWithin(
            effort.remaining(), () -> GoalOrder.of(request, rules, limits, effort));
    Objective objective = order.objective();
    List<Value> bounds = new ArrayList<>();
    for (int goal = 0; goal < order.laterGoals(); goal++) {
      bounds.add(
          goal < first.bounds().size()
              ? first.bounds().get(goal)
              : objective.criteria().get(goal).bound());
    }
    int[] groupOfRow = first.groupOfRow();
    if (request.start().length > 0 && objective.compare(request.start(), groupOfRow) > 0) {
      groupOfRow = request.start().clone();
    }
    if (order.ties() > order.laterGoals() && !effort.exhausted()) {
      Units units = rules.units(objective.featuresUpTo(order.laterGoals()), seeded);
      Grouping grouping = new Grouping(units, limits, units.fromRows(groupOfRow));
      Objective.Result result =
          objective.optimise(
              new Workspace(grouping, rules, seeded, seeded, effort),
              order.laterGoals(),
              order.ties());
      bounds.addAll(result.bounds());
      groupOfRow = withTiesMended(order, result, groupOfRow, seeded);
    }
    return new Answer(
        groupOfRow, objective, bounds, hasCategories ? first.retentionBound() : null, first.note());
  }

  /** Gives the tie-breaks another turn, if the later goals have cost them anything. */
  private static int[] withTiesMended(
      GoalOrder order, Objective.Result result, int[] before, SplitMix seeded) {
    List<Criterion> all = order.objective().criteria();
    Objective ties =
        new Objective(all.subList(order.ties(), all.size()), order.objective().limits());
    int[] after = result.rows(seeded);
    return result.workspace().effort().exhausted() || ties.compare(after, before) >= 0
        ? after
        : order.objective().optimise(result.workspace(), order.ties(), all.size()).rows(seeded);
  }
}
