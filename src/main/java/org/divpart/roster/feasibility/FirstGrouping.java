package org.divpart.roster.feasibility;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.divpart.roster.exact.ExactSearch.Verdict;
import org.divpart.roster.model.Grouping;
import org.divpart.roster.model.SizeLimits;
import org.divpart.roster.model.Units;
import org.divpart.roster.objective.Workspace;
import org.divpart.roster.rule.Conflict;
import org.divpart.roster.rule.Constraints;
import org.divpart.roster.rule.Rule;
import org.divpart.roster.search.Demands;
import org.divpart.roster.search.Search;
import org.divpart.roster.search.SizeDemands;
import org.divpart.solver.model.SizeClasses;
import org.divpart.support.Effort;

/**
 * A grouping that keeps the rules, for the goals to improve.
 *
 * @param workspace the grouping, with the sizes to keep from here on
 * @param note what to tell the user if the sizes were to be even and are not, or else nothing
 */
public record FirstGrouping(Workspace workspace, String note) {
  private static final long WORK_FOR_THE_PLAN = 100_000_000;
  private static final long WORK_FOR_THE_PLAN_PER_UNIT = 1_000;
  private static final long WORK_FOR_A_RANGE = 10_000_000;

  /** The goals come after these steps, so each takes only this share of what is left. */
  private static final double SHARE_FOR_A_STEP = 0.3;

  /**
   * Finds one where the sizes are only a plan, even or by shares. It keeps the plan if the blocks
   * allow that, and otherwise comes as near as it can. The start need not keep any rule.
   *
   * @throws Conflict if the rules cannot be met
   */
  public static FirstGrouping nearPlan(Feasibility feasibility, SizeLimits plan, int[] start) {
    Effort effort = feasibility.effort();
    try {
      long work =
          Math.min(
              effort.share(SHARE_FOR_A_STEP),
              WORK_FOR_THE_PLAN + WORK_FOR_THE_PLAN_PER_UNIT * start.length);
      return new FirstGrouping(
          effort.within(work, () -> feasibility.within(plan, start.clone())), "");
    } catch (Conflict conflict) {
      Workspace loose = feasibility.within(SizeLimits.free(plan.members(), plan.groups()), start);
      List<Demands> sizes = List.of(new SizeDemands(loose.grouping(), plan));
      effort.withShare(
          SHARE_FOR_A_STEP,
          () -> loose.search().run(loose.demands(), sizes, Search.Mode.WEIGHTED, WORK_FOR_A_RANGE));
      effort.runWithin(
          Math.min(effort.share(SHARE_FOR_A_STEP), WORK_FOR_THE_PLAN),
          () -> narrowExactly(loose, plan));
      SizeLimits settled =
          plan.isUniform()
              ? rangeOf(loose.grouping())
              : SizeLimits.exactly(loose.grouping().sizes());
      return new FirstGrouping(
          loose.within(settled.withShares(plan.shares().orElseThrow())),
          note(loose, plan, conflict));
    }
  }

  /** Tries all limits that are nearer to the plan than the grouping is, from the nearest. */
  private static void narrowExactly(Workspace workspace, SizeLimits plan) {
    Grouping grouping = workspace.grouping();
    int[] sizes = grouping.sizes();
    int reached =
        plan.isUniform()
            ? max(sizes) - min(sizes) - 1
            : IntStream.range(0, sizes.length)
                .map(group -> plan.distance(group, sizes[group]))
                .max()
                .orElseThrow();
    for (int slack = 0; slack < reached; slack++) {
      for (SizeLimits limits : widened(plan, slack, grouping.units())) {
        Diagnosis diagnosis = new Diagnosis(limits, workspace.effort());
        Verdict verdict = diagnosis.check(workspace.rules().list(), WORK_FOR_A_RANGE);
        if (verdict == Verdict.FOUND) {
          grouping.restore(grouping.units().fromRows(diagnosis.found()));
        }
        if (verdict != Verdict.IMPOSSIBLE) {
          return;
        }
      }
    }
  }

  /**
   * Each range that is so much wider than even sizes; or so much on either side of each planned
   * size.
   */
  private static List<SizeLimits> widened(SizeLimits plan, int slack, Units units) {
    int members = plan.members();
    int groups = plan.groups();
    if (!plan.isUniform()) {
      int[] sizes = plan.plannedSizes();
      return List.of(
          new SizeLimits(
              members,
              groups,
              Arrays.stream(sizes).map(size -> Math.max(1, size - slack)).toArray(),
              Arrays.stream(sizes).map(size -> size + slack).toArray()));
    }
    int largestUnit = IntStream.range(0, units.kinds()).map(units::size).max().orElseThrow();
    int width = slack + 1;
    return IntStream.rangeClosed(0, width)
        .map(below -> members / groups - below)
        .filter(
            least ->
                least >= Math.max(1, largestUnit - width)
                    && SizeClasses.canFill(members, groups, least, least + width))
        .mapToObj(least -> SizeLimits.between(members, groups, least, least + width))
        .toList();
  }

  /**
   * A block that is too large to have company keeps its size, and does not widen the others'
   * limits.
   */
  private static SizeLimits rangeOf(Grouping grouping) {
    int[] sizes = grouping.sizes();
    int smallest = min(sizes);
    int members = grouping.units().members();
    int largestShared =
        IntStream.range(0, sizes.length)
            .filter(group -> grouping.unitsIn(group) > 1)
            .map(group -> sizes[group])
            .reduce(smallest, Math::max);
    return largestShared == max(sizes)
        ? SizeLimits.between(members, sizes.length, smallest, largestShared)
        : new SizeLimits(
            members,
            sizes.length,
            Arrays.stream(sizes).map(size -> size > largestShared ? size : smallest).toArray(),
            Arrays.stream(sizes).map(size -> Math.max(size, largestShared)).toArray());
  }

  private static String note(Workspace workspace, SizeLimits plan, Conflict conflict) {
    int[] sizes = workspace.grouping().sizes();
    if (!plan.isUniform() || max(sizes) - min(sizes) <= 1) {
      return "";
    }
    List<Rule> others =
        workspace.rules().list().stream()
            .filter(rule -> rule.kind() != Constraints.TOGETHER)
            .toList();
    String reason =
        new Diagnosis(plan, workspace.effort()).check(others, WORK_FOR_A_RANGE)
                == Verdict.IMPOSSIBLE
            ? "The rules make even sizes impossible"
            : conflict.isProved()
                ? "The members who must stay together make even sizes impossible"
                : "No even sizes were found that keep members together as asked";
    return reason + ", so the groups have from " + min(sizes) + " to " + max(sizes) + " members.";
  }

  private static int min(int[] sizes) {
    return Arrays.stream(sizes).min().orElseThrow();
  }

  private static int max(int[] sizes) {
    return Arrays.stream(sizes).max().orElseThrow();
  }
}
