package org.divpart.roster.goal.weights;

import java.util.Arrays;
import java.util.Optional;
import org.divpart.roster.goal.totals.KindAmounts;
import org.divpart.roster.model.RosterWork;
import org.divpart.roster.model.Units;
import org.divpart.roster.objective.Task;
import org.divpart.support.Argsort;
import org.divpart.support.SplitMix;

/**
 * A start in which each unit, from about the heaviest, joins the group that is least full of its
 * categories. That is Sainte-Laguë's rule for seats, so a small group gets its part of the heavy
 * units too, and not only what is light.
 */
final class Filling {
  /** The most pairs of a unit and a group to compare. */
  private static final long MOST_PAIRS = 50_000_000;

  private Filling() {}

  /** The group of each unit. */
  static Optional<int[]> of(KindAmounts amounts, Loads loads, double[] weights, Task task) {
    Units units = amounts.units;
    int groups = loads.shares.length;
    long pairs = (long) units.count() * groups;
    if (pairs > MOST_PAIRS || !task.effort().spend(RosterWork.fillGroups(units.count(), groups))) {
      return Optional.empty();
    }
    // The order is blurred by a factor of up to 2, so that another seed gives other groups.
    SplitMix random = task.workspace().random();
    double[] turns = new double[weights.length];
    Arrays.setAll(
        turns,
        unit ->
            units.pin(units.kindOf(unit)) >= 0
                ? Double.NEGATIVE_INFINITY
                : -weights[unit] * (1 + random.uniform()));
    double[][] totals = new double[groups][loads.totals()];
    int[] sizes = new int[groups];
    int[] groupOfUnit = new int[weights.length];
    for (int unit : Argsort.rising(turns)) {
      int kind = units.kindOf(unit);
      int best = Math.max(0, units.pin(kind));
      double least = Double.POSITIVE_INFINITY;
      for (int group = 0; group < groups && units.pin(kind) < 0; group++) {
        double cost =
            sizes[group] + units.size(kind) > loads.limits.max(group)
                ? Double.POSITIVE_INFINITY
                : amounts.squaresAdded(kind, totals[group]) / loads.shares[group];
        // Members who weigh nothing go where there are fewest.
        if (cost < least
            || cost == least
                && sizes[group] / loads.shares[group] < sizes[best] / loads.shares[best]) {
          best = group;
          least = cost;
        }
      }
      groupOfUnit[unit] = best;
      sizes[best] += units.size(kind);
      amounts.add(kind, 1, totals[best]);
    }
    return Optional.of(groupOfUnit);
  }
}
