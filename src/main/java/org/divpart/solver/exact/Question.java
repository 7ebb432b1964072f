package org.divpart.solver.exact;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.divpart.index.Assumption;
import org.divpart.index.Counts;
import org.divpart.index.Diversity;
import org.divpart.index.Measure;
import org.divpart.solver.model.PartKey;
import org.divpart.solver.model.Problem;
import org.divpart.solver.model.Work;
import org.divpart.support.Effort;

/**
 * "Can every part be strictly more diverse than this threshold?", with the parts that the search
 * has shown to be in no such partition of the remainder that it is working on.
 *
 * <p>A part above the threshold is <em>good</em>. Where the measure is convex, a sum of good parts
 * is good.
 */
public final class Question {
  private final Measure measure;
  private final Diversity threshold;
  private final boolean convex;
  private final boolean freeSizes;
  private final Effort effort;
  private final List<long[]> excluded = new ArrayList<>();
  private final Set<PartKey> excludedKeys = new HashSet<>();
  private final long[] scratch;

  public Question(Problem problem, Diversity threshold, Effort effort) {
    this.measure = problem.measure();
    this.threshold = threshold;
    convex = measure.has(Assumption.CONVEX);
    this.freeSizes = convex && problem.sizeClasses().isFree();
    this.effort = effort;
    scratch = new long[problem.types()];
  }

  public Measure measure() {
    return measure;
  }

  public Diversity threshold() {
    return threshold;
  }

  public Effort effort() {
    return effort;
  }

  /** Whether any good surplus can join any other part. */
  public boolean hasFreeSizes() {
    return freeSizes;
  }

  public boolean isGood(long[] part) {
    return measure.exceeds(part, threshold);
  }

  /** False if the remainder's own diversity shows that it has no good partition. */
  public boolean maySplit(Remainder remainder) {
    return (!convex && remainder.groups() > 1) || isGood(remainder.counts());
  }

  /** The same for what a part that fits would leave of the remainder. */
  public boolean mayLeave(Remainder remainder, long[] part) {
    return (!convex && remainder.groups() > 2) || leavesGood(remainder.counts(), part);
  }

  /** Whether the part may still belong to a good partition of the remainder. */
  public boolean admits(Remainder remainder, long[] part) {
    effort.spend(Work.admitPart(part.length, measure));
    return Counts.contains(remainder.counts(), part)
        && remainder.sizeClasses().canTake(1, Counts.sum(part))
        && isGood(part)
        && mayLeave(remainder, part)
        && !isExcluded(part);
  }

  /** Whether the search has ruled the part out. */
  public boolean isExcluded(long[] part) {
    if (excluded.isEmpty()) {
      return false;
    }
    if (excludedKeys.contains(new PartKey(part))) {
      return true;
    }
    if (freeSizes) {
      // Passing the good surplus to another part would give a partition with the excluded one.
      effort.spend(Work.scanExcluded(excluded.size()));
      for (long[] smaller : excluded) {
        if (Counts.contains(part, smaller) && leavesGood(part, smaller)) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean leavesGood(long[] whole, long[] part) {
    for (int type = 0; type < whole.length; type++) {
      scratch[type] = whole[type] - part[type];
    }
    return isGood(scratch);
  }

  void exclude(long[] part) {
    excluded.add(part);
    excludedKeys.add(new PartKey(part));
  }

  int exclusions() {
    return excluded.size();
  }

  /** Keeps only the first exclusions: later ones held for a remainder that the search has left. */
  void keepExclusions(int count) {
    while (excluded.size() > count) {
      excludedKeys.remove(new PartKey(excluded.remove(excluded.size() - 1)));
    }
  }
}
