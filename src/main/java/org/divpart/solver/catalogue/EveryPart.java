package org.divpart.solver.catalogue;

import java.util.function.Predicate;
import org.divpart.solver.exact.Question;
import org.divpart.solver.exact.Remainder;
import org.divpart.solver.model.Problem;
import org.divpart.solver.model.Work;

/** Lists the good parts of one size by trying them all. It assumes nothing of the measure. */
final class EveryPart implements PartLister {
  private static final double MOST_PARTS = 3e6;

  private final Question question;
  private final Remainder whole;
  private final long[] part;
  private final long[] later;

  EveryPart(Question question, Remainder whole) {
    this.question = question;
    this.whole = whole;
    part = new long[whole.counts().length];
    later = new long[part.length + 1];
    for (int type = part.length - 1; type >= 0; type--) {
      later[type] = later[type + 1] + whole.counts()[type];
    }
  }

  /** Whether the parts are few: because the population is small, or the groups are. */
  static boolean appliesTo(Problem problem) {
    double inPopulation = 1;
    double upToLargest = 1;
    for (int type = 0; type < problem.types(); type++) {
      inPopulation *= problem.counts()[type] + 1;
      upToLargest *= 1 + problem.sizeClasses().largestSize() / (type + 1.0);
    }
    return Math.min(inPopulation, upToLargest) <= MOST_PARTS;
  }

  @Override
  public boolean visit(long size, Predicate<long[]> visitor) {
    return fill(0, size, visitor);
  }

  private boolean fill(int type, long owed, Predicate<long[]> visitor) {
    if (type == part.length) {
      return question.effort().spend(Work.tryEveryPart(part.length, question.measure()))
          && (!question.isGood(part) || !question.mayLeave(whole, part) || visitor.test(part));
    }
    long most = Math.min(owed, whole.counts()[type]);
    for (long count = Math.max(0, owed - later[type + 1]); count <= most; count++) {
      part[type] = count;
      if (!fill(type + 1, owed - count, visitor)) {
        return false;
      }
    }
    return true;
  }
}
