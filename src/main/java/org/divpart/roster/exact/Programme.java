package org.divpart.roster.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.divpart.roster.model.Features;
import org.divpart.roster.model.SizeLimits;
import org.divpart.roster.model.Units;
import org.divpart.support.Buckets;
import org.divpart.support.Tolerances;
import org.jspecify.annotations.Nullable;

/**
 * Grouping as an integer programme: choose {@link Candidate}s that use up the <em>supply</em> of
 * every row. The rows are the pruners' budgets, of which some may be left over; then the kinds of
 * unit; then the families of interchangeable groups. The last pruner's budget is the objective.
 */
final class Programme {
  static final int OBJECTIVE = 0;

  final Units units;
  final SizeLimits limits;
  final long[] supply;
  final List<Pruner> budgeted = new ArrayList<>();
  final int firstKind;
  final int firstFamily;
  private final Pruner[] pruners;
  private final Pruner[][] watchers;
  private final int[] kinds;
  private final Buckets unitsOfRow;
  private final List<int[]> families;

  /** It is for the groups that pass a test, and for the units that a grouping has in those. */
  Programme(
      Units units, SizeLimits limits, List<Pruner> pruners, IntPredicate isIn, int[] groupOfUnit) {
    this.units = units;
    this.limits = limits;
    this.pruners = pruners.toArray(Pruner[]::new);
    watchers = new Pruner[units.features().size()][];
    Arrays.setAll(
        watchers,
        feature -> pruners.stream().filter(each -> each.watches(feature)).toArray(Pruner[]::new));
    pruners.stream()
        .filter(each -> each.budget() != Pruner.NO_BUDGET)
        .forEach(each -> budgeted.add(0, each));
    firstKind = Math.max(1, budgeted.size());
    int[] own =
        IntStream.range(0, units.count()).filter(unit -> isIn.test(groupOfUnit[unit])).toArray();
    kinds = Arrays.stream(own).map(units::kindOf).distinct().toArray();
    firstFamily = firstKind + kinds.length;
    unitsOfRow =
        Buckets.of(
            own.length,
            firstFamily,
            place -> firstKind + Arrays.binarySearch(kinds, units.kindOf(own[place])));
    Arrays.setAll(unitsOfRow.items(), place -> own[place]);
    families = new OpenGroups(units, limits, pruners).among(isIn);
    supply = new long[firstFamily + families.size()];
    Arrays.setAll(
        supply,
        row ->
            row < budgeted.size()
                ? budgeted.get(row).budget()
                : row < firstFamily ? unitsOfRow.size(row) : groups(row).length);
  }

  int kind(int row) {
    return kinds[row - firstKind];
  }

  int[] groups(int family) {
    return families.get(family - firstFamily);
  }

  /** The sizes that a family's groups may have, with 0 if they may close. */
  int[] sizes(int family) {
    int group = groups(family)[0];
    return IntStream.rangeClosed(0, limits.max(group))
        .filter(size -> limits.distance(group, size) == 0)
        .toArray();
  }

  /** Adds a unit of a kind to a group; false if no further unit could then save the group. */
  boolean join(PartialGroup group, int kind) {
    group.add(kind, 1);
    Features features = units.features();
    for (int entry = features.start(kind), end = features.end(kind); entry < end; entry++) {
      for (Pruner pruner : watchers[features.feature(entry)]) {
        if (!pruner.mayGrow(group, features.feature(entry), features.label(entry))) {
          return false;
        }
      }
    }
    return units.pin(kind) < 0 || units.pin(kind) == group.number();
  }

  /** A whole group, from the rows of its family and of its units; null if it will not do. */
  @Nullable Candidate candidate(PartialGroup group, int[] ownRows, int count) {
    for (Pruner pruner : pruners) {
      if (!pruner.accepts(group)) {
        return null;
      }
    }
    int[] rows = new int[firstKind + count];
    int[] amounts = new int[rows.length];
    int entries = 0;
    for (int row = 0; row < budgeted.size(); row++) {
      rows[entries] = row;
      amounts[entries] = Math.toIntExact(budgeted.get(row).cost(group));
      entries += amounts[entries] > 0 ? 1 : 0;
    }
    int[] rising = Arrays.copyOf(ownRows, count);
    Arrays.sort(rising);
    for (int row : rising) {
      entries += entries > 0 && rows[entries - 1] == row ? 0 : 1;
      rows[entries - 1] = row;
      amounts[entries - 1]++;
    }
    return new Candidate(Arrays.copyOf(rows, entries), Arrays.copyOf(amounts, entries));
  }

  /** Puts its units into the chosen groups, and returns the grouping. */
  int[] place(List<Candidate> chosen, int[] groupOfUnit) {
    int[] used = new int[supply.length];
    for (Candidate candidate : chosen) {
      int group = groups(candidate.lastRow())[used[candidate.lastRow()]++];
      for (int entry = 0; entry < candidate.rows().length - 1; entry++) {
        int row = candidate.rows()[entry];
        for (int copy = 0; row >= firstKind && copy < candidate.amounts()[entry]; copy++) {
          groupOfUnit[unitsOfRow.get(row, used[row]++)] = group;
        }
      }
    }
    return groupOfUnit;
  }

  /**
   * The most that groups which use up a supply can cost together: what it is worth, and an
   * allowance for rounding. Every proof rests on this alone. It holds at any prices, as long as no
   * budget's is negative, so those are first raised to 0.
   */
  double worth(long[] left, double[] prices) {
    double worth = 0;
    for (int row = 0; row < left.length; row++) {
      prices[row] = row < firstKind ? Math.max(0, prices[row]) : prices[row];
      worth += prices[row] * left[row];
      worth += Tolerances.PRICED_GROUPS * Math.abs(prices[row]) * (1 + supply[row]);
    }
    return worth;
  }
}
