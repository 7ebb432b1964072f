package org.divpart.solver;

import org.divpart.solver.catalogue.CatalogueDecider;
import org.divpart.solver.cone.ConeDecider;
import org.divpart.solver.exact.Decider;
import org.divpart.solver.exact.EitherDecider;
import org.divpart.solver.model.Problem;
import org.divpart.solver.twoway.TwoWayDecider;
import org.divpart.support.Effort;
import org.jspecify.annotations.Nullable;

/** Chooses the exact method for a problem. */
final class Deciders {
  /** Up to here the cone is quick for two groups too, and its time does not grow with the total. */
  private static final int FEW_TYPES = 12;

  private static final long SIZES_WORTH_SCANNING = 200_000;

  private Deciders() {}

  /** The method most likely to finish, or null if none can take the problem. */
  static @Nullable Decider choose(Problem problem, Effort effort) {
    boolean cone = ConeDecider.appliesTo(problem);
    boolean suitsTwoWay = problem.types() > FEW_TYPES && problem.members() < SIZES_WORTH_SCANNING;
    if (TwoWayDecider.appliesTo(problem) && (suitsTwoWay || !cone)) {
      return new TwoWayDecider(problem, effort);
    }
    boolean listed = CatalogueDecider.appliesTo(problem) && !problem.measure().isSimpson();
    if (cone && listed) {
      return new EitherDecider(
          new ConeDecider(problem, effort), new CatalogueDecider(problem, effort), effort);
    }
    return cone
        ? new ConeDecider(problem, effort)
        : listed ? new CatalogueDecider(problem, effort) : null;
  }
}
