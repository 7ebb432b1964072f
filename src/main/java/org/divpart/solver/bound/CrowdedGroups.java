package org.divpart.solver.bound;

import java.util.Arrays;
import org.divpart.index.Diversity;
import org.divpart.index.Measure;
import org.divpart.solver.model.DistinctCounts;
import org.divpart.solver.model.Problem;
import org.divpart.solver.model.SizeClasses;
import org.divpart.solver.model.Work;
import org.divpart.support.Effort;
import org.divpart.support.Tolerances;

/**
 * For fixed sizes and one very common type: where that does not divide evenly, some groups are
 * crowded with it. Even with first pick of all the other types they must stay under their cap,
 * which limits how much of the common type each class can hold.
 *
 * <p>A counting argument; it costs two nested bisections over the distinct counts.
 */
final class CrowdedGroups implements Refuter {
  private static final int MAX_CLASSES = 8;

  /** Below this every Simpson cost is a whole number that a double holds exactly. */
  private static final long MAX_MEMBERS = 1L << 26;

  private final SizeClasses sizeClasses;
  private final Measure measure;
  private final Effort effort;
  private final long common;
  private final DistinctCounts others;

  CrowdedGroups(Problem problem, Effort effort) {
    sizeClasses = problem.sizeClasses();
    measure = problem.measure();
    this.effort = effort;
    common = problem.counts()[0];
    others = DistinctCounts.of(Arrays.copyOfRange(problem.counts(), 1, problem.types()));
  }

  static boolean appliesTo(Problem problem) {
    return problem.sizeClasses().isFixed()
        && problem.sizeClasses().classes() <= MAX_CLASSES
        && problem.members() < MAX_MEMBERS
        && problem.types() > 2
        && problem.counts()[0] > 2 * problem.counts()[1];
  }

  @Override
  public boolean rulesOut(Diversity threshold) {
    long room = 0;
    for (int sizeClass = 0; sizeClass < sizeClasses.classes(); sizeClass++) {
      long groups = sizeClasses.count(sizeClass);
      long size = sizeClasses.min(sizeClass);
      double cap = measure.costCap(size, threshold);
      long fits = 0;
      for (long tooMany = Math.min(common, groups * size) + 1; tooMany - fits > 1; ) {
        long held = fits + (tooMany - fits) / 2;
        long crowded = (held - 1) % groups + 1;
        if (overflows(groups, size, held, cap)
            || overflows(crowded, size, crowded * ((held - 1) / groups + 1), cap)) {
          tooMany = held;
        } else {
          fits = held;
        }
      }
      room += fits;
    }
    return room < common;
  }

  /** True only if these groups must break their cap when they hold at least so many of the type. */
  private boolean overflows(long groups, long size, long held, double cap) {
    long owed = Math.min(groups * size - held, sizeClasses.members() - common);
    long ofCommon = groups * size - owed;
    // The cheapest filling takes every other type up to one depth in each group.
    long depth = 0;
    for (long deepEnough = Math.max(1, others.counts()[0]); deepEnough - depth > 1; ) {
      long middle = depth + (deepEnough - depth) / 2;
      if (membersUpTo(middle * groups) >= owed) {
        deepEnough = middle;
      } else {
        depth = middle;
      }
    }
    if (depth > ofCommon / groups) {
      return false; // more of the common type would be cheaper still
    }
    double cost = measure.evenCost(ofCommon, groups);
    for (int i = 0; i < others.size(); i++) {
      cost +=
          others.types()[i]
              * measure.evenCost(Math.min(others.counts()[i], depth * groups), groups);
    }
    cost += (owed - membersUpTo(depth * groups)) * (measure.cost(depth + 1) - measure.cost(depth));
    return cost * (measure.isSimpson() ? 1 : 1 - Tolerances.COMPUTED_EDGE) > groups * cap;
  }

  private long membersUpTo(long perType) {
    effort.spend(Work.sumCounts(others.size()));
    long members = 0;
    for (int i = 0; i < others.size(); i++) {
      members += others.types()[i] * Math.min(others.counts()[i], perType);
    }
    return members;
  }
}
