package org.divpart.solver.cone;

import org.divpart.index.Assumption;
import org.divpart.index.Counts;
import org.divpart.index.Diversity;
import org.divpart.index.Measure;
import org.divpart.solver.exact.BranchAndPrice;
import org.divpart.solver.exact.Decider;
import org.divpart.solver.exact.Question;
import org.divpart.solver.exact.Relaxation;
import org.divpart.solver.exact.Remainder;
import org.divpart.solver.model.Outcome;
import org.divpart.solver.model.Problem;
import org.divpart.solver.model.SizeClasses;
import org.divpart.support.Effort;
import org.jspecify.annotations.Nullable;

/**
 * The exact method for up to a few dozen types and any k: at order 2 with any totals, and with a
 * definite similarity; and at the orders around it with moderate totals.
 *
 * <p>It is {@link BranchAndPrice} with columns priced by lattice enumeration, so its cost is
 * exponential in the number of types alone.
 */
public final class ConeDecider implements Decider {
  private static final int MAX_TYPES = 28;
  private static final int MAX_TYPES_WITH_SMALL_PARTS = 60;
  private static final int MAX_CLASSES = 32;

  /** Further from 2, no quadratic fits the cost well enough to steer by. */
  private static final double LEAST_ORDER = 0.25;

  private static final double GREATEST_ORDER = 4;

  /** Like types stand in for each other, so rounding costs less. */
  private static final double GAP_SCALE_IF_ALIKE = 0.1;

  /**
   * Other orders are priced size by size. Beyond these limits that seldom ends in a proof, and
   * local search makes better use of the effort.
   */
  private static final long MAX_MEMBERS_AT_OTHER_ORDERS = 1 << 20;

  private static final int MAX_TYPES_AT_OTHER_ORDERS = 12;

  private final Problem problem;
  private final Effort effort;
  private @Nullable BranchAndPrice search;
  private @Nullable ConeRelaxation root;

  public ConeDecider(Problem problem, Effort effort) {
    this.problem = problem;
    this.effort = effort;
  }

  public static boolean appliesTo(Problem problem) {
    SizeClasses sizeClasses = problem.sizeClasses();
    boolean small = ConeRelaxation.hasSmallParts(sizeClasses, sizeClasses.isFree());
    Measure measure = problem.measure();
    boolean separable =
        !measure.has(Assumption.QUADRATIC)
            && measure.has(Assumption.INTERCHANGEABLE_TYPES)
            && measure.order() >= LEAST_ORDER
            && measure.order() <= GREATEST_ORDER
            && problem.members() <= MAX_MEMBERS_AT_OTHER_ORDERS
            && problem.types() <= MAX_TYPES_AT_OTHER_ORDERS;
    return (separable || measure.has(Assumption.ROUND_CONE))
        && problem.types()
            <= (small && measure.isSimpson() ? MAX_TYPES_WITH_SMALL_PARTS : MAX_TYPES)
        && sizeClasses.classes() <= MAX_CLASSES;
  }

  @Override
  public Outcome decide(Diversity threshold) {
    if (search == null || search.question().threshold().compare(threshold) != 0) {
      search = new BranchAndPrice(new Question(problem, threshold, effort));
    }
    Question question = search.question();
    try {
      return search.run(
          new Remainder(problem.counts(), problem.sizeClasses()), whole -> relax(question, whole));
    } catch (ArithmeticException tooLarge) {
      // Near the limit of 2^62 members a lattice vector can outgrow a long.
      search = null;
      root = null;
      return Outcome.UNKNOWN;
    }
  }

  private Relaxation relax(Question question, Remainder whole) {
    root = new ConeRelaxation(question, whole, root);
    return root;
  }

  /** Where the cone's tip, up to the mean size, holds well under one lattice point by volume. */
  @Override
  public double firstGap() {
    double groups = problem.groups();
    double squares = Counts.sumOfSquares(problem.counts()).doubleValue();
    double members = problem.members();
    double skew = Math.sqrt(Math.max(0, squares - members * members / problem.types()));
    SizeClasses sizeClasses = problem.sizeClasses();
    double sizes = sizeClasses.largestSize() - sizeClasses.smallestSize() + 1.0;
    double scarcity = Math.max(1, skew / groups / (sizeClasses.isFixed() ? 1 : sizes));
    double scale = problem.measure().hasSimilarity() ? GAP_SCALE_IF_ALIKE : 1;

    return scale * groups * groups / 10 * StrictMath.pow(scarcity, 2.0 / problem.types()) / squares;
  }

  @Override
  public double gapGrowth() {
    return StrictMath.pow(16, 1.0 / problem.types());
  }
}
