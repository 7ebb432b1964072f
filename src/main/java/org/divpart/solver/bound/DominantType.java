package org.divpart.solver.bound;

import java.util.Arrays;
import org.divpart.index.Diversity;
import org.divpart.solver.model.Problem;
import org.divpart.solver.model.SizeClasses;
import org.divpart.solver.model.Work;
import org.divpart.support.Effort;

/**
 * For fixed sizes: even with the other types in perfect balance, a group can hold only so many of
 * the most common type, and the groups together must hold them all.
 *
 * <p>A counting argument; it costs a bisection over the types for each size.
 */
record DominantType(Problem problem, Effort effort) implements Refuter {
  @Override
  public boolean rulesOut(Diversity threshold) {
    SizeClasses sizeClasses = problem.sizeClasses();
    long room = 0;
    for (int sizeClass = 0; sizeClass < sizeClasses.classes(); sizeClass++) {
      long size = sizeClasses.min(sizeClass);
      long fits = (size + problem.types() - 1) / problem.types();
      if (!passes(size, fits, threshold)) {
        return true;
      }
      for (long tooMany = size + 1; tooMany - fits > 1; ) {
        long middle = fits + (tooMany - fits) / 2;
        if (passes(size, middle, threshold)) {
          fits = middle;
        } else {
          tooMany = middle;
        }
      }
      room += sizeClasses.count(sizeClass) * fits;
    }
    return room < problem.counts()[0];
  }

  private boolean passes(long size, long dominant, Diversity threshold) {
    int others = problem.types() - 1;
    long[] part = new long[others + 1];
    Arrays.fill(part, (size - dominant) / others);
    for (int type = 0; type < (size - dominant) % others; type++) {
      part[type]++;
    }
    part[others] = dominant;
    effort.spend(Work.testBalancedPart(part.length, problem.measure()));
    return problem.measure().exceeds(part, threshold);
  }
}
