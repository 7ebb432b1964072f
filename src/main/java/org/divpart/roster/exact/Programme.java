package org.divpart.roster.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.divpart.roster.model.Features;
import org.divpart.roster.model.RosterWork;
import org.divpart.roster.model.SizeLimits;
import org.divpart.roster.model.Units;
import org.divpart.support.Effort;
import org.divpart.support.Tolerances;
import org.jspecify.annotations.Nullable;

/**
 * Grouping as an integer programme: choose {@link Candidate}s that use up the <em>supply</em> of
 * every row. The rows are the pruners' budgets, of which some may be left over; then the kinds of
 * unit; then the <em>families</em> of interchangeable groups. The last pruner's budget is the
 * objective.
 */
final class Programme {
  static final int OBJECTIVE = 0;

  final Units units;
  final SizeLimits limits;
  final List<Pruner> pruners;
  final long[] supply;
  final List<Pruner> budgeted = new ArrayList<>();
  final int firstKind;
  final int firstFamily;
  private final Pruner[][] watchers;
  private final long workToJudge;

  /** Its own units and their kinds, both rising. */
  private final int[] own;

  private final int[] kinds;

  /** A pinned group is a family of its own, and those come first. */
  private final List<List<Integer>> families = new ArrayList<>();

  private final int pinnedFamilies;

  /** It is for the groups that pass a test, and for the units that a grouping has in those. */
  Programme(
      Units units, SizeLimits limits, List<Pruner> pruners, IntPredicate isIn, int[] groupOfUnit) {
    this.units = units;
    this.limits = limits;
    this.pruners = pruners;
    watchers = new Pruner[units.features().size()][];
    Arrays.setAll(
        watchers,
        feature -> pruners.stream().filter(each -> each.watches(feature)).toArray(Pruner[]::new));
    workToJudge = RosterWork.judgeGroup(units.features().labels());
    pruners.stream()
        .filter(each -> each.budget() != Pruner.NO_BUDGET)
        .forEach(each -> budgeted.add(0, each));
    firstKind = Math.max(1, budgeted.size());
    own = IntStream.range(0, units.count()).filter(unit -> isIn.test(groupOfUnit[unit])).toArray();
    int[] copies = new int[units.kinds()];
    Arrays.stream(own).forEach(unit -> copies[units.kindOf(unit)]++);
    kinds = IntStream.range(0, copies.length).filter(kind -> copies[kind] > 0).toArray();
    firstFamily = firstKind + kinds.length;
    pinnedFamilies = sortIntoFamilies(isIn);
    supply = new long[firstFamily + families.size()];
    Arrays.setAll(
        supply,
        row ->
            row >= firstKind
                ? row < firstFamily ? copies[kind(row)] : groups(row).size()
                : budgeted.isEmpty() ? 0 : budgeted.get(row).budget());
  }

  /** Returns how many are pinned. If a pruner tells the groups apart, all count as pinned. */
  private int sortIntoFamilies(IntPredicate isIn) {
    boolean[] pinned = new boolean[limits.groups()];
    Arrays.fill(pinned, pruners.stream().anyMatch(Pruner::tellsGroupsApart));
    Arrays.stream(kinds).map(units::pin).filter(pin -> pin >= 0).forEach(pin -> pinned[pin] = true);
    Map<List<Long>, List<Integer>> byLimits = new LinkedHashMap<>();
    for (int group : IntStream.range(0, pinned.length).filter(isIn).toArray()) {
      if (pinned[group]) {
        families.add(List.of(group));
      } else {
        byLimits.computeIfAbsent(limits.likenessOf(group), limit -> new ArrayList<>()).add(group);
      }
    }
    families.addAll(byLimits.values());
    return families.size() - byLimits.size();
  }

  int kind(int row) {
    return kinds[row - firstKind];
  }

  int row(int kind) {
    return firstKind + Arrays.binarySearch(kinds, kind);
  }

  private List<Integer> groups(int family) {
    return families.get(family - firstFamily);
  }

  /** One of a family's groups. */
  int example(int family) {
    return groups(family).get(0);
  }

  boolean isPinned(int family) {
    return family < firstFamily + pinnedFamilies;
  }

  /** Adds units of a kind to a group; false if no further unit could then save the group. */
  boolean join(PartialGroup group, int kind, int copies) {
    group.add(kind, copies);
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

  /** A whole group of a family; null if it will not do, or costs more than these budgets. */
  @Nullable Candidate candidate(PartialGroup group, int family, long[] budgets, Effort effort) {
    effort.spend(workToJudge);
    for (Pruner pruner : pruners) {
      if (!pruner.accepts(group)) {
        return null;
      }
    }
    int held = group.labels(group.kinds());
    int[] rows = new int[firstKind + held + 1];
    int[] amounts = new int[rows.length];
    int entries = 0;
    for (int row = 0; row < budgeted.size(); row++) {
      long cost = budgeted.get(row).cost(group);
      if (cost > budgets[row]) {
        return null;
      }
      rows[entries] = row;
      amounts[entries] = (int) Math.min(cost, Integer.MAX_VALUE); // too low a cost is safe
      entries += cost > 0 ? 1 : 0;
    }
    for (int place = 0; place < held; place++) {
      rows[entries + place] = row(group.label(group.kinds(), place));
    }
    Arrays.sort(rows, entries, entries + held);
    for (int end = entries + held; entries < end; entries++) {
      amounts[entries] = (int) group.counts()[group.kinds()][kind(rows[entries])];
    }
    rows[entries] = family;
    amounts[entries++] = 1;
    return new Candidate(Arrays.copyOf(rows, entries), Arrays.copyOf(amounts, entries));
  }

  /** Puts its units into the chosen groups, and returns the grouping. */
  int[] place(List<Candidate> chosen, int[] groupOfUnit) {
    int[] next = new int[supply.length]; // by row: a place among its own units, or in a family
    for (int row = firstKind + 1; row < firstFamily; row++) {
      next[row] = next[row - 1] + (int) supply[row - 1];
    }
    for (Candidate candidate : chosen) {
      int group = groups(candidate.lastRow()).get(next[candidate.lastRow()]++);
      for (int entry = 0; entry < candidate.rows().length - 1; entry++) {
        int row = candidate.rows()[entry];
        for (int copy = 0; row >= firstKind && copy < candidate.amounts()[entry]; copy++) {
          groupOfUnit[own[next[row]++]] = group;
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
