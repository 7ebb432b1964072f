package org.divpart.solver;

import java.util.List;
import org.divpart.solver.local.Annealer;
import org.divpart.solver.local.PairImprovement;
import org.divpart.solver.local.Resplitter;
import org.divpart.solver.model.EqualParts;
import org.divpart.solver.model.Incumbent;
import org.divpart.solver.model.Problem;
import org.divpart.support.Effort;
import org.divpart.support.SplitMix;

/** Improves a partition by the local methods in turn. */
final class PartitionSearch {
  private static final long SHORTEST_SLICE = 250_000;
  private static final long LONGEST_SLICE = 30_000_000;
  private static final long WORK_PER_GROUP = 50_000;

  private final Problem problem;
  private final Effort effort;
  private final SplitMix random = new SplitMix(1);

  PartitionSearch(Problem problem, Effort effort) {
    this.problem = problem;
    this.effort = effort;
  }

  /** Works for about this long, and calls back after each slice, whose gain may be provable. */
  void improve(Incumbent incumbent, long work, Runnable afterSlice) {
    lift(incumbent, Resplitter.bySwaps(problem.measure(), problem.sizeClasses(), effort), work / 4);
    long longest = LONGEST_SLICE + WORK_PER_GROUP * Math.min(problem.groups(), 1 << 20);
    for (long end = effort.spent() + work; isOpen(incumbent) && effort.spent() < end; ) {
      long slice = Math.min(longest, Math.min(work / 2, effort.share(0.4) + SHORTEST_SLICE));
      resplitPairs(incumbent, slice);
      if (!Annealer.appliesTo(problem)
          || !isOpen(incumbent)
          || slice < 4 * EqualParts.work(incumbent.parts())) {
        return;
      }
      Annealer annealer = new Annealer(problem, incumbent.parts(), random, effort);
      List<EqualParts> better = annealer.run(slice);
      if (!better.isEmpty()) {
        incumbent.offer(better);
      } else if (!effort.exhausted()) {
        incumbent.offer(
            effort.quietlyWithin(Effort.UNLIMITED, () -> detour(annealer.lastParts(), slice)));
      }
      afterSlice.run();
    }
  }

  /** Improves a worse partition, which may lie under a higher peak than the incumbent does. */
  private List<EqualParts> detour(List<EqualParts> start, long slice) {
    Incumbent trial = new Incumbent(problem, start, effort);
    resplitPairs(trial, slice);
    List<EqualParts> better = new Annealer(problem, trial.parts(), random, effort).run(slice);
    if (!better.isEmpty()) {
      trial.offer(better);
      resplitPairs(trial, slice);
    }
    return trial.parts();
  }

  private void resplitPairs(Incumbent incumbent, long slice) {
    if (problem.groups() > 2) {
      lift(incumbent, new ExactResplitter(problem, slice / 8, effort), slice);
    }
  }

  private void lift(Incumbent incumbent, Resplitter resplitter, long work) {
    if (isOpen(incumbent) && work > EqualParts.work(incumbent.parts())) {
      PairImprovement improvement =
          new PairImprovement(incumbent.parts(), problem.measure(), resplitter, effort);
      incumbent.offer(effort.within(work, improvement::liftPoorest));
    }
  }

  private boolean isOpen(Incumbent incumbent) {
    return !incumbent.isProved() && !effort.exhausted();
  }
}
