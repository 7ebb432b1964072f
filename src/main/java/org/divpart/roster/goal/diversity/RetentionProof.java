package org.divpart.roster.goal.diversity;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.divpart.index.Diversity;
import org.divpart.roster.exact.ExactSearch;
import org.divpart.roster.exact.ExactSearch.Verdict;
import org.divpart.roster.exact.Pruner;
import org.divpart.roster.model.Column;
import org.divpart.roster.model.RosterWork;
import org.divpart.roster.model.SizeLimits;
import org.divpart.roster.model.Units;
import org.divpart.roster.objective.Task;
import org.divpart.roster.rule.RuleSet;
import org.divpart.support.Effort;
import org.divpart.support.SplitMix;

/**
 * Proves that a retention cannot rise: by an attribute's own optimum, by the exact search, or by
 * the exact search of two attributes alone.
 *
 * @param criterion the criterion
 */
record RetentionProof(Retention criterion) {
  private static final int MAX_MEMBERS_FOR_PAIRS = 5_000;
  private static final double SHARE_FOR_ALL_ATTRIBUTES = 0.7;

  /** Whether the least retention after so many of the poorest attributes can rise no further. */
  boolean settles(Task task, int settled) {
    if (settled > 0) {
      return settlesInEveryOrder(task, criterion.optima().poorestFirst(reached(task)), 0, settled);
    }
    Effort effort = task.effort();
    OwnOptima optima = criterion.optima();
    int[] any = IntStream.range(0, optima.attributes()).toArray();
    boolean isProved =
        effort.withShare(SHARE_FOR_ALL_ATTRIBUTES, () -> findsNoBetter(task, any, 0))
            || pairRulesOutBetter(task);

    // The search stops at the level, and the bound on the figure does not.
    Retentions own = optima.bounds();
    Diversity least = reached(task).least();
    task.tighten(
        isProved && !optima.isEnough(least) ? new Retentions(own.byAttribute(), least) : own);
    return isProved;
  }

  private static Retentions reached(Task task) {
    return (Retentions) task.value();
  }

  /**
   * A better grouping may have other attributes at the lowest retentions. A tiny roster has time to
   * try them all.
   */
  private boolean settlesInEveryOrder(Task task, int[] order, int place, int settled) {
    if (place == settled || !task.isTiny()) {
      return findsNoBetter(task, order, settled);
    }
    for (int other = place; other < order.length; other++) {
      int[] swapped = order.clone();
      swapped[place] = order[other];
      swapped[other] = order[place];
      if (!settlesInEveryOrder(task, swapped, place + 1, settled)) {
        return false;
      }
    }
    return true;
  }

  /** The first attributes of the order keep the lowest retentions, and the others pass the next. */
  private boolean findsNoBetter(Task task, int[] order, int settled) {
    OwnOptima optima = criterion.optima();
    return task.improveUntil(
        () ->
            Arrays.stream(order, settled, order.length)
                .anyMatch(each -> !optima.bound(each).exceeds(reached(task).rising()[settled])),
        () ->
            criterion.pruner(
                task.workspace().grouping().units(), thresholds(task, order, settled)));
  }

  private Threshold[] thresholds(Task task, int[] order, int settled) {
    Diversity[] rising = reached(task).rising();
    Threshold[] thresholds = new Threshold[order.length];
    for (int place = 0; place < order.length; place++) {
      thresholds[order[place]] =
          criterion
              .optima()
              .threshold(order[place], rising[Math.min(place, settled)], place >= settled);
    }
    return thresholds;
  }

  /** Two attributes have far fewer kinds than all, and a conflict is most often between two. */
  private boolean pairRulesOutBetter(Task task) {
    List<Column> columns = criterion.features();
    SizeLimits limits = task.workspace().limits();
    Effort effort = task.effort();
    if (columns.size() <= 2 || limits.members() > MAX_MEMBERS_FOR_PAIRS) {
      return false;
    }
    Threshold[] better = thresholds(task, IntStream.range(0, columns.size()).toArray(), 0);
    RuleSet noRules = new RuleSet(limits.members(), List.of());
    for (int one = 0; one < better.length; one++) {
      for (int other = 0;
          other < one && effort.spend(RosterWork.makePairedUnits(limits.members()));
          other++) {
        List<Column> two = List.of(columns.get(one), columns.get(other));
        Units pair = noRules.units(two, new SplitMix(0));
        Pruner both =
            new DiversityPruner(
                pair,
                two,
                criterion.measure(),
                new Threshold[] {better[one], better[other]},
                effort);
        if (ExactSearch.canTake(pair)
            && effort.withShare(0.5, new ExactSearch(pair, limits, List.of(both), effort)::run)
                == Verdict.IMPOSSIBLE) {
          return true;
        }
      }
    }
    return false;
  }
}
