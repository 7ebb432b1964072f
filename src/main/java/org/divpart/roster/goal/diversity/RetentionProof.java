package org.divpart.roster.goal.diversity;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.divpart.index.Diversity;
import org.divpart.roster.objective.Task;

/**
 * Proves that a retention cannot rise: by an attribute's own optimum, or by the exact search.
 *
 * @param criterion the criterion
 */
record RetentionProof(Retention criterion) {

  /** Whether the least retention after so many of the poorest attributes can rise no further. */
  boolean settles(Task task, int settled) {
    if (settled > 0) {
      return settlesInEveryOrder(task, criterion.optima().poorestFirst(reached(task)), 0, settled);
    }

    OwnOptima optima = criterion.optima();
    int[] any = IntStream.range(0, optima.attributes()).toArray();
    boolean isProved = findsNoBetter(task, any, 0);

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
}
