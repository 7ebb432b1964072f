package org.divpart.roster.feasibility;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.divpart.roster.exact.ExactSearch.Verdict;
import org.divpart.roster.local.Energy;
import org.divpart.roster.local.LocalSearch;
import org.divpart.roster.model.Grouping;
import org.divpart.roster.model.Shares;
import org.divpart.roster.model.SizeLimits;
import org.divpart.roster.model.Units;
import org.divpart.roster.objective.Workspace;
import org.divpart.roster.rule.Conflict;
import org.divpart.roster.rule.Constraints;
import org.divpart.roster.rule.Rule;
import org.divpart.solver.model.SizeClasses;
import org.divpart.support.Effort;

/**
 * A first grouping where nobody asked for sizes: even if the blocks allow it, and otherwise with
 * the least difference between the largest and the smallest group.
 *
 * @param workspace the grouping
 * @param limits the sizes to keep from here on
 * @param note what to tell the user if the sizes are not even, or else nothing
 */
public record NearlyEven(Workspace workspace, SizeLimits limits, String note) {
  private static final long WORK_FOR_EVEN = 100_000_000;
  private static final long WORK_FOR_A_RANGE = 10_000_000;
  private static final long WORK_FOR_EVEN_PER_UNIT = 1_000;
  private static final long PATIENCE = 2_500_000;

  /** The goals come after these steps, so each takes only this share of what is left. */
  private static final double SHARE_FOR_A_STEP = 0.3;

  /**
   * Finds one.
   *
   * @throws Conflict if the rules cannot be met
   */
  public static NearlyEven find(Feasibility feasibility, int groups) {
    Units units = feasibility.units();
    Effort effort = feasibility.effort();
    SizeLimits even = SizeLimits.even(units.members(), groups);
    if (units.count() == units.members()) {
      return new NearlyEven(feasibility.within(even), even, "");
    }
    try {
      long work =
          Math.min(
              effort.share(SHARE_FOR_A_STEP),
              WORK_FOR_EVEN + WORK_FOR_EVEN_PER_UNIT * units.count());
      return new NearlyEven(effort.within(work, () -> feasibility.within(even)), even, "");
    } catch (Conflict conflict) {
      Workspace workspace = feasibility.within(SizeLimits.free(units.members(), groups));
      List<Rule> others =
          feasibility.rules().list().stream()
              .filter(rule -> rule.kind() != Constraints.TOGETHER)
              .toList();
      boolean blocksAreToBlame =
          new Diagnosis(even, effort).check(others, WORK_FOR_A_RANGE) != Verdict.IMPOSSIBLE;
      LocalSearch search = workspace.newSearch();
      Energy unevenness = Energy.ofSizes(even, feasibility.workPerGroup());
      effort.withShare(SHARE_FOR_A_STEP, () -> search.run(unevenness, 0, PATIENCE));
      effort.runWithin(
          Math.min(effort.share(SHARE_FOR_A_STEP), WORK_FOR_EVEN),
          () -> narrowExactly(workspace.grouping(), feasibility));
      return settled(
          workspace,
          !blocksAreToBlame
              ? "The rules make even sizes impossible"
              : conflict.isProved()
                  ? "The members who must stay together make even sizes impossible"
                  : "No even sizes were found that keep members together as asked");
    }
  }

  /** Tries every range of sizes that is narrower than the grouping's, from the narrowest. */
  private static void narrowExactly(Grouping grouping, Feasibility feasibility) {
    Units units = feasibility.units();
    int[] sizes = grouping.sizes();
    int mean = units.members() / sizes.length;
    int largestUnit = IntStream.range(0, units.kinds()).map(units::size).max().orElseThrow();
    for (int spread = 2; spread < max(sizes) - min(sizes); spread++) {
      for (int least = mean; least >= 1 && least + spread >= largestUnit; least--) {
        if (!SizeClasses.canFill(units.members(), sizes.length, least, least + spread)) {
          break;
        }
        SizeLimits limits =
            SizeLimits.between(units.members(), sizes.length, least, least + spread);
        Diagnosis diagnosis = new Diagnosis(limits, feasibility.effort());
        Verdict verdict = diagnosis.check(feasibility.rules().list(), WORK_FOR_A_RANGE);
        if (verdict == Verdict.FOUND) {
          grouping.restore(units.fromRows(diagnosis.found()));
        }
        if (verdict != Verdict.IMPOSSIBLE) {
          return;
        }
      }
    }
  }

  /**
   * A block that is too large to have company keeps its size, and does not widen the others'
   * limits.
   */
  private static NearlyEven settled(Workspace workspace, String reason) {
    Grouping grouping = workspace.grouping();
    int[] sizes = grouping.sizes();
    int smallest = min(sizes);
    int largest = max(sizes);
    int members = grouping.units().members();
    int largestShared =
        IntStream.range(0, sizes.length)
            .filter(group -> grouping.unitsIn(group) > 1)
            .map(group -> sizes[group])
            .reduce(smallest, Math::max);
    SizeLimits limits =
        largestShared == largest
            ? SizeLimits.between(members, sizes.length, smallest, largest)
            : new SizeLimits(
                members,
                sizes.length,
                Arrays.stream(sizes).map(size -> size > largestShared ? size : smallest).toArray(),
                Arrays.stream(sizes).map(size -> Math.max(size, largestShared)).toArray());
    String note = reason + ", so the groups have from " + smallest + " to " + largest + " members.";
    return new NearlyEven(
        workspace,
        limits.withShares(Shares.even(sizes.length)),
        largest - smallest > 1 ? note : "");
  }

  private static int min(int[] sizes) {
    return Arrays.stream(sizes).min().orElseThrow();
  }

  private static int max(int[] sizes) {
    return Arrays.stream(sizes).max().orElseThrow();
  }
}
