package org.divpart.solver.bound;

import java.util.Arrays;
import org.divpart.index.Diversity;
import org.divpart.index.SimilarityMatrix;
import org.divpart.solver.model.Problem;
import org.divpart.solver.model.Work;
import org.divpart.support.Effort;
import org.divpart.support.Tolerances;

/**
 * A bound for any similarity and order. Lowering entries of Z never lowers a diversity, so Z may be
 * shrunk towards the identity until it is convex. Diversity never rises with the order, so from
 * order 2 the whole's then bounds it. Below that, the greatest diversity of any shares does, which
 * is the same at every order (Leinster and Meckes, 2016).
 */
final class SimilarityBound {
  private static final int STEPS = 200;

  private SimilarityBound() {}

  static Diversity of(Problem problem, Effort effort) {
    SimilarityMatrix matrix = problem.measure().similarity();
    double kept = matrix.convexShare();
    double[] shares =
        Arrays.stream(problem.counts())
            .mapToDouble(count -> (double) count / problem.members())
            .toArray();
    double least = 0;
    for (int step = 0; step < STEPS; step++) {
      double[] ordinariness = matrix.times(shares);
      double concentration = 0;
      double rarest = Double.POSITIVE_INFINITY;
      for (int type = 0; type < shares.length; type++) {
        ordinariness[type] = kept * ordinariness[type] + (1 - kept) * shares[type];
        concentration += shares[type] * ordinariness[type];
        rarest = Math.min(rarest, ordinariness[type]);
      }
      // No shares lie under the tangent here, whose least value is at a single type.
      least =
          Math.max(
              least, problem.measure().order() >= 2 ? concentration : 2 * rarest - concentration);
      if (problem.measure().order() >= 2
          || !effort.spend(Work.measurePart(shares.length, problem.measure()))) {
        break;
      }
      double total = 0;
      for (int type = 0; type < shares.length; type++) {
        shares[type] /= ordinariness[type];
        total += shares[type];
      }
      for (int type = 0; type < shares.length; type++) {
        shares[type] /= total;
      }
    }
    return Diversity.exact((1 + Tolerances.COMPUTED_EDGE) / Math.max(least, 1.0 / shares.length));
  }
}
