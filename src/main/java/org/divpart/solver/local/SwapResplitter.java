package org.divpart.solver.local;

import org.divpart.index.Counts;
import org.divpart.index.Diversity;
import org.divpart.index.Measure;
import org.divpart.solver.model.SizeClasses;
import org.divpart.solver.model.Work;
import org.divpart.support.Argsort;
import org.divpart.support.Effort;
import org.jspecify.annotations.Nullable;

/** Tries every single move and swap of the types in which two parts differ most. */
final class SwapResplitter implements Resplitter {
  private static final int TYPES_EACH_WAY = 10;
  private static final int NO_TYPE = -1;

  private final Measure measure;
  private final SizeClasses sizeClasses;
  private final Effort effort;

  SwapResplitter(Measure measure, SizeClasses sizeClasses, Effort effort) {
    this.measure = measure;
    this.sizeClasses = sizeClasses;
    this.effort = effort;
  }

  @Override
  public long @Nullable [] resplit(Pair pair, Diversity poorerDiversity) {
    long[] poorer = pair.poorer();
    long[] richer = pair.richer();
    long poorerSize = Counts.sum(poorer);
    long richerSize = Counts.sum(richer);
    double poorerCost = measure.cost(poorer);
    double richerCost = measure.cost(richer);
    double[] surpluses = new double[poorer.length];
    for (int i = 0; i < surpluses.length; i++) {
      surpluses[i] = (double) poorer[i] / poorerSize - (double) richer[i] / richerSize;
    }
    int[] bySurplus = Argsort.rising(surpluses);
    int tried = Math.min(TYPES_EACH_WAY, bySurplus.length);
    effort.spend(Work.trySwaps(poorer.length, tried, measure));
    double bestLeast = measure.diversityAt(poorerSize, poorerCost);
    double bestMost = measure.diversityAt(richerSize, richerCost);
    long[] best = null;
    for (int i = NO_TYPE; i < tried; i++) {
      int given = i < 0 ? NO_TYPE : bySurplus[bySurplus.length - 1 - i];
      for (int j = NO_TYPE; j < tried && (given < 0 || poorer[given] > 0); j++) {
        int taken = j < 0 ? NO_TYPE : bySurplus[j];
        int passed = (given < 0 ? 0 : 1) - (taken < 0 ? 0 : 1);
        if (given == taken
            || (taken >= 0 && richer[taken] == 0)
            || !sizeClasses.canPass(poorerSize, richerSize, passed)) {
          continue;
        }
        double one =
            measure.diversityAt(poorerSize - passed, poorerCost + change(poorer, given, taken));
        double other =
            measure.diversityAt(richerSize + passed, richerCost + change(richer, taken, given));
        double least = Math.min(one, other);
        double most = Math.max(one, other);
        if (least > bestLeast || (least == bestLeast && most > bestMost)) {
          bestLeast = least;
          bestMost = most;
          best = traded(poorer, given, taken);
        }
      }
    }
    return best;
  }

  private double change(long[] part, int lost, int gained) {
    return (lost < 0 ? 0 : measure.cost(part[lost] - 1) - measure.cost(part[lost]))
        + (gained < 0 ? 0 : measure.cost(part[gained] + 1) - measure.cost(part[gained]));
  }

  static long[] traded(long[] part, int lost, int gained) {
    long[] traded = part.clone();
    if (lost >= 0) {
      traded[lost]--;
    }
    if (gained >= 0) {
      traded[gained]++;
    }
    return traded;
  }
}
