package org.divpart.solver.ties;

import java.util.List;
import org.divpart.index.Diversity;
import org.divpart.solver.Maximin;
import org.divpart.solver.model.EqualParts;
import org.divpart.solver.model.Outcome;
import org.divpart.solver.model.Problem;
import org.divpart.solver.model.SizeClasses;
import org.divpart.support.Effort;

/**
 * With free sizes: among partitions of the same value, looks for an even one, and failing that for
 * a small largest part and then a large smallest one.
 */
final class EvenSizes {
  private static final double SHARE_FOR_A_TRY = 0.4;
  private static final long EXTRA_WORK_FOR_EVEN = 5_000_000;

  private final Problem problem;
  private final Diversity value;
  private final Effort effort;
  private List<EqualParts> best = List.of();
  private long smallest;
  private long largest;

  EvenSizes(Problem problem, List<EqualParts> parts, Diversity value, Effort effort) {
    this.problem = problem;
    this.value = value;
    this.effort = effort;
    keep(parts);
  }

  /** Even sizes are what people want most, so they get some work beyond this. */
  List<EqualParts> run(long work) {
    SizeClasses even = SizeClasses.even(problem.members(), problem.groups());
    if (largest - smallest > 1
        && !effort.within(
            work + EXTRA_WORK_FOR_EVEN,
            () -> tryBetween(even.smallestSize(), even.largestSize()))) {
      effort.runWithin(work, () -> narrow(even));
    }
    return best;
  }

  private void narrow(SizeClasses even) {
    // The optimum is often the only one, so one step settles it before any bisection.
    long tooSmall = even.largestSize() - 1;
    for (long max = largest - 1; max > tooSmall && !effort.exhausted(); ) {
      tooSmall = tryBetween(1, max) ? tooSmall : max;
      max = tooSmall + (largest - tooSmall) / 2;
    }
    long tooLarge = even.smallestSize() + 1;
    for (long min = smallest + 1; min < tooLarge && problem.groups() > 2 && !effort.exhausted(); ) {
      tooLarge = tryBetween(min, largest) ? tooLarge : min;
      min = tooLarge - (tooLarge - smallest) / 2;
    }
  }

  private boolean tryBetween(long min, long max) {
    Problem narrowed =
        problem.with(SizeClasses.between(problem.members(), problem.groups(), min, max));
    Outcome outcome =
        effort.within(effort.share(SHARE_FOR_A_TRY), () -> Maximin.reach(narrowed, value, effort));
    if (outcome.isFound()) {
      keep(outcome.parts());
    }
    return outcome.isFound();
  }

  private void keep(List<EqualParts> parts) {
    best = parts;
    smallest = Long.MAX_VALUE;
    largest = 0;
    for (EqualParts run : parts) {
      smallest = Math.min(smallest, run.size());
      largest = Math.max(largest, run.size());
    }
  }
}
