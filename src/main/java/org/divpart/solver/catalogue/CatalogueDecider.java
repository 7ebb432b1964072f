package org.divpart.solver.catalogue;

import java.util.List;
import org.divpart.index.Assumption;
import org.divpart.index.Counts;
import org.divpart.index.Diversity;
import org.divpart.solver.exact.BranchAndPrice;
import org.divpart.solver.exact.Decider;
import org.divpart.solver.exact.Question;
import org.divpart.solver.exact.Remainder;
import org.divpart.solver.model.EqualParts;
import org.divpart.solver.model.Outcome;
import org.divpart.solver.model.Problem;
import org.divpart.support.Effort;

/**
 * The exact method for any Hill order and any similarity, on inputs small enough to list every
 * usable part.
 *
 * <p>It is {@link BranchAndPrice} with every column listed, so its cost grows as the group size to
 * the power of the number of types.
 */
public final class CatalogueDecider implements Decider {
  private static final int MAX_CLASSES = 64;

  private final Problem problem;
  private final Effort effort;

  public CatalogueDecider(Problem problem, Effort effort) {
    this.problem = problem;
    this.effort = effort;
  }

  public static boolean appliesTo(Problem problem) {
    return problem.types() <= GoodParts.MAX_TYPES
        && problem.members() <= GoodParts.MAX_MEMBERS
        && problem.sizeClasses().classes() <= MAX_CLASSES
        && (problem.measure().has(Assumption.INTERCHANGEABLE_TYPES)
            || EveryPart.appliesTo(problem));
  }

  @Override
  public Outcome decide(Diversity threshold) {
    Question question = new Question(problem, threshold, effort);
    Remainder whole = new Remainder(problem.counts(), problem.sizeClasses());
    if (!question.maySplit(whole)) {
      return Outcome.IMPOSSIBLE;
    }
    Catalogue catalogue = new Catalogue(question, whole);
    boolean complete = catalogue.compile();
    List<long[]> parts = catalogue.parts();
    if (problem.groups() == 2 && !parts.isEmpty()) {
      return Outcome.found(
          EqualParts.each(parts.get(0), Counts.plus(problem.counts(), -1, parts.get(0))));
    }
    Outcome outcome =
        new BranchAndPrice(question)
            .run(whole, all -> new CatalogueRelaxation(question, all, parts));
    return outcome.impossible() && !complete ? Outcome.UNKNOWN : outcome;
  }

  @Override
  public double firstGap() {
    double meanSize = (double) problem.members() / problem.groups();
    return 0.1 / (meanSize * meanSize);
  }

  @Override
  public double gapGrowth() {
    return Math.max(1.5, StrictMath.pow(64, 1.0 / problem.types()));
  }
}
