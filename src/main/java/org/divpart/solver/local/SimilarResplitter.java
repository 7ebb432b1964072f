package org.divpart.solver.local;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.divpart.index.Counts;
import org.divpart.index.Diversity;
import org.divpart.index.Measure;
import org.divpart.index.SimilarityMatrix;
import org.divpart.solver.exact.Simplex;
import org.divpart.solver.model.SizeClasses;
import org.divpart.solver.model.Work;
import org.divpart.support.Argsort;
import org.divpart.support.Effort;
import org.jspecify.annotations.Nullable;

/** The single moves and swaps of {@link SwapResplitter}, for types that are alike. */
final class SimilarResplitter implements Resplitter {
  private static final int TYPES_EACH_WAY = 10;
  private static final int NO_TYPE = -1;

  /** One part, with its Zx. */
  private static final class Side {
    private final SimilarityMatrix matrix;
    private final double order;
    private final double[] counts;
    private final double[] overlaps;
    private final double squares;
    private final long size;

    Side(long[] part, SimilarityMatrix matrix, double order) {
      this.matrix = matrix;
      this.order = order;
      counts = Arrays.stream(part).asDoubleStream().toArray();
      overlaps = matrix.times(counts);
      squares = Simplex.dot(counts, overlaps);
      size = Counts.sum(part);
    }

    double diversityAfter(int lost, int gained) {
      double members = size - (lost < 0 ? 0 : 1) + (gained < 0 ? 0 : 1);
      if (order == 2) {
        double change =
            (lost < 0 ? 0 : 1 - 2 * overlaps[lost]) + (gained < 0 ? 0 : 1 + 2 * overlaps[gained]);
        return members
            * members
            / (squares + change - (lost < 0 || gained < 0 ? 0 : 2 * matrix.at(lost, gained)));
      }
      double[] newCounts = counts.clone();
      double[] newOverlaps = overlaps.clone();
      for (int type = 0; type < counts.length; type++) {
        newCounts[type] += (type == gained ? 1 : 0) - (type == lost ? 1 : 0);
        newOverlaps[type] +=
            (gained < 0 ? 0 : matrix.at(gained, type)) - (lost < 0 ? 0 : matrix.at(lost, type));
      }
      return members / SimilarityMatrix.powerMean(newOverlaps, newCounts, members, order - 1);
    }

    /** The types that it holds, from the one that it has most of beyond the other's share. */
    int[] toSpare(Side other) {
      double[] lacks = new double[counts.length];
      Arrays.setAll(lacks, type -> other.overlaps[type] / other.size - overlaps[type] / size);
      IntStream held = Arrays.stream(Argsort.rising(lacks)).filter(type -> counts[type] > 0);
      return IntStream.concat(IntStream.of(NO_TYPE), held.limit(TYPES_EACH_WAY)).toArray();
    }
  }

  private final Measure measure;
  private final SizeClasses sizeClasses;
  private final Effort effort;

  SimilarResplitter(Measure measure, SizeClasses sizeClasses, Effort effort) {
    this.measure = measure;
    this.sizeClasses = sizeClasses;
    this.effort = effort;
  }

  @Override
  public long @Nullable [] resplit(Pair pair, Diversity poorerDiversity) {
    SimilarityMatrix matrix = measure.similarity().among(pair.types());
    Side poorer = new Side(pair.poorer(), matrix, measure.order());
    Side richer = new Side(pair.richer(), matrix, measure.order());
    int[] offers = richer.toSpare(poorer);
    effort.spend(Work.trySimilarSwaps(matrix.types(), offers.length, measure));
    double bestLeast = poorer.diversityAfter(NO_TYPE, NO_TYPE);
    double bestMost = richer.diversityAfter(NO_TYPE, NO_TYPE);
    long[] best = null;
    for (int given : poorer.toSpare(richer)) {
      for (int taken : offers) {
        int passed = (given < 0 ? 0 : 1) - (taken < 0 ? 0 : 1);
        if (given == taken || !sizeClasses.canPass(poorer.size, richer.size, passed)) {
          continue;
        }
        double one = poorer.diversityAfter(given, taken);
        double other = one < bestLeast ? 0 : richer.diversityAfter(taken, given);
        double least = Math.min(one, other);
        if (least > bestLeast || (least == bestLeast && Math.max(one, other) > bestMost)) {
          bestLeast = least;
          bestMost = Math.max(one, other);
          best = SwapResplitter.traded(pair.poorer(), given, taken);
        }
      }
    }
    return best;
  }
}
