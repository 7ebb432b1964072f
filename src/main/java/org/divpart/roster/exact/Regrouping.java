package org.divpart.roster.exact;

import java.util.BitSet;
import java.util.List;
import org.divpart.roster.exact.ExactSearch.Verdict;
import org.divpart.roster.model.Grouping;
import org.divpart.roster.model.RosterWork;
import org.divpart.roster.model.SizeLimits;
import org.divpart.support.Effort;
import org.divpart.support.SplitMix;

/**
 * Lowers the last pruner's cost where the groups are too many to list, by {@link SetPartitioning}
 * of a few groups at a time: large neighbourhood search. No other pruner's cost ever rises.
 *
 * @param grouping the grouping to improve, which the other pruners accept
 * @param limits its sizes
 * @param pruners those of the rules and the goals
 * @param random chooses the groups
 * @param effort the effort to charge
 */
public record Regrouping(
    Grouping grouping, SizeLimits limits, List<Pruner> pruners, SplitMix random, Effort effort) {
  /** It takes as many groups as it can solve with about this much work, and gives up at more. */
  private static final long USUAL_WORK = 40_000_000;

  private static final long MOST_WORK = 4 * USUAL_WORK;
  private static final int GROUPS_AT_FIRST = 14;

  /** Too few larger groups can be solved at once to gain on the local search. */
  private static final int LARGEST_GROUP = 5;

  /** Among more, choosing the groups would take longer than solving them. */
  private static final int MOST_GROUPS = 1_000;

  public static boolean suits(SizeLimits limits) {
    return limits.largest() <= LARGEST_GROUP && limits.groups() <= MOST_GROUPS;
  }

  /** Goes on until it has saved the steps that are wanted, or spent its patience without a gain. */
  public void run(long wanted, long patience) {
    Pruner objective = pruners.get(pruners.size() - 1);
    if (!objective.isPairwise()) {
      return; // nothing says which groups belong together
    }
    long end = effort.spent() + patience;
    long left = wanted;
    for (int count = GROUPS_AT_FIRST;
        left > 0 && count < limits.groups() && effort.spent() < end && !effort.exhausted(); ) {
      BitSet chosen = neighbours(objective, count);
      long start = effort.spent();
      long saving = effort.within(MOST_WORK, () -> regroup(chosen, objective));
      left -= saving;
      end = saving > 0 ? effort.spent() + patience : end;
      count = effort.spent() - start < USUAL_WORK ? count + 1 : Math.max(2, count - 1);
    }
  }

  /** Adds, one by one, the group that gains most from those chosen, among a random half. */
  private BitSet neighbours(Pruner objective, int count) {
    BitSet chosen = new BitSet();
    PartialGroup all = new PartialGroup(grouping.units());
    PartialGroup one = new PartialGroup(grouping.units());
    for (int taken = 0; taken < count; taken++) {
      int best = chosen.nextClearBit(0);
      double least = Double.POSITIVE_INFINITY;
      for (int other = 0; other < limits.groups(); other++) {
        if (!chosen.get(other) && random.below(2) == 0) {
          double joint =
              costWith(all, other, objective) - costWith(one, other, objective) + random.uniform();
          best = joint < least ? other : best;
          least = Math.min(least, joint);
        }
      }
      chosen.set(best);
      add(all, best, 1);
    }
    return chosen;
  }

  private long costWith(PartialGroup others, int group, Pruner pruner) {
    add(others.as(group, limits.members()), group, 1);
    long cost = others.size() == 0 ? 0 : pruner.cost(others);
    add(others, group, -1);
    return cost;
  }

  private void add(PartialGroup to, int group, int sign) {
    for (int place = 0; place < grouping.unitsIn(group); place++) {
      effort.spend(RosterWork.JOIN_GROUP / 2);
      to.add(grouping.units().kindOf(grouping.unitAt(group, place)), sign);
    }
  }

  /** Returns the steps that it saved. */
  private long regroup(BitSet chosen, Pruner objective) {
    int[] groupOfUnit = grouping.snapshot();
    Programme part = new Programme(grouping.units(), limits, pruners, chosen::get, groupOfUnit);
    PartialGroup empty = new PartialGroup(grouping.units());
    for (int row = 0; row < part.firstKind; row++) {
      Pruner pruner = part.budgeted.get(row);
      part.supply[row] = chosen.stream().mapToLong(each -> costWith(empty, each, pruner)).sum();
    }
    part.supply[Programme.OBJECTIVE] -= objective.costStep();
    SetPartitioning search =
        new SetPartitioning(
            part,
            groups -> {
              grouping.restore(part.place(groups, groupOfUnit));
              return true;
            },
            random,
            effort);
    return search.run(Integer.MAX_VALUE) == Verdict.FOUND ? 1 + search.mostSaving() : 0;
  }
}
