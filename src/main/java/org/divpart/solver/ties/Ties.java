package org.divpart.solver.ties;

import java.util.List;
import org.divpart.index.Assumption;
import org.divpart.solver.catalogue.GoodParts;
import org.divpart.solver.local.PairImprovement;
import org.divpart.solver.local.Resplitter;
import org.divpart.solver.model.EqualParts;
import org.divpart.solver.model.Incumbent;
import org.divpart.solver.model.Problem;
import org.divpart.support.Effort;

/** Chooses among partitions of the same least diversity the one that a person would want. */
public final class Ties {
  private static final int TINY_POPULATION = 48;
  private static final int SMALL_POPULATION = 256;
  private static final long WORK_WHEN_SMALL = 5_000_000;
  private static final long WORK_WHEN_TINY = 50_000_000;
  private static final long WORK_OTHERWISE = 200_000;
  private static final long WORK_FOR_SWAPS = 20_000_000;
  private static final int SMALL_GROUP = 64;
  private static final int PASSES_FOR_LARGE_GROUPS = 80;
  private static final int MAX_GROUPS_FOR_LEXIMIN = 48;

  private Ties() {}

  /**
   * With {@code freeSizes}, the most even sizes; otherwise the next-worst part lifted, and so on.
   */
  public static void settle(
      Problem problem, boolean freeSizes, Incumbent incumbent, Effort effort) {
    long work = workAllowed(problem.members()) + effort.spent() / 4;
    if (effort.exhausted()) {
      return;
    }
    if (freeSizes) {
      EvenSizes even = new EvenSizes(problem, incumbent.parts(), incumbent.value(), effort);
      incumbent.offer(effort.quietlyWithin(Effort.UNLIMITED, () -> even.run(work)));
      return;
    }
    if (problem.types() == 2
        && problem.sizeClasses().isFixed()
        && problem.measure().has(Assumption.INTERCHANGEABLE_TYPES)) {
      return; // the apportionment has lifted every group in turn
    }
    Resplitter swaps = Resplitter.bySwaps(problem.measure(), problem.sizeClasses(), effort);
    PairImprovement improvement =
        new PairImprovement(incumbent.parts(), problem.measure(), swaps, effort);
    // In many large groups, swaps go on finding gains that are too small to matter.
    boolean small = problem.sizeClasses().largestSize() <= SMALL_GROUP;
    long swapWork =
        small
            ? WORK_FOR_SWAPS
            : Math.min(
                WORK_FOR_SWAPS, PASSES_FOR_LARGE_GROUPS * EqualParts.work(incumbent.parts()));
    List<EqualParts> lifted = effort.within(swapWork, improvement::liftAll);
    incumbent.offer(lifted);
    if (incumbent.isProved()
        && problem.groups() <= MAX_GROUPS_FOR_LEXIMIN
        && problem.types() <= GoodParts.MAX_TYPES) {
      incumbent.offer(effort.quietlyWithin(work, new Leximin(problem, lifted, effort)::run));
    }
  }

  /**
   * Tiny inputs are settled exactly; on large ones, ties may not cost more than the optimum did.
   */
  private static long workAllowed(long members) {
    if (members <= TINY_POPULATION) {
      return WORK_WHEN_TINY;
    }
    return members <= SMALL_POPULATION ? WORK_WHEN_SMALL : WORK_OTHERWISE;
  }
}
