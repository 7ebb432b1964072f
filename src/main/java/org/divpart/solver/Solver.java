package org.divpart.solver;

import java.util.List;
import org.divpart.index.Diversity;
import org.divpart.index.Measure;
import org.divpart.solver.bound.Bounds;
import org.divpart.solver.construct.Dealing;
import org.divpart.solver.construct.DominantFirst;
import org.divpart.solver.model.EqualParts;
import org.divpart.solver.model.Incumbent;
import org.divpart.solver.model.Population;
import org.divpart.solver.model.Problem;
import org.divpart.solver.model.SizeClasses;
import org.divpart.solver.ties.Ties;
import org.divpart.support.Effort;

/** Counts in, parts out: the one door into the solver. */
public final class Solver {
  /** The rest is kept for ties. */
  private static final double SHARE_FOR_THE_OPTIMUM = 0.97;

  private static final int PASSES_TO_HAND_OVER = 16;

  /**
   * A partition, and how good it is.
   *
   * @param parts the parts from small to large, in the caller's order of types
   * @param value the least diversity of a part
   * @param bound what no partition's least diversity exceeds; the value itself once that is proved
   * @param optimal whether it is proved
   */
  public record Solution(
      List<EqualParts> parts, Diversity value, Diversity bound, boolean optimal) {}

  private Solver() {}

  /** Splits valid counts; with {@code freeSizes}, ties go to even sizes. */
  public static Solution solve(
      long[] counts, SizeClasses sizeClasses, boolean freeSizes, Measure measure, Effort effort) {
    Population population = new Population(counts);
    Problem asked = population.problem(sizeClasses, measure);
    // Every order ranks two-type parts alike, as does any similarity at order 2. Order 2 is exact.
    boolean ranksAlike =
        asked.measure().hasSimilarity() ? measure.order() == 2 : measure.order() > 0;
    boolean standIn = asked.types() == 2 && !asked.measure().isSimpson() && ranksAlike;
    Problem problem = standIn ? population.problem(sizeClasses, Measure.SIMPSON) : asked;
    List<EqualParts> dealt =
        bestDeal(counts, population, problem, standIn ? Measure.SIMPSON : measure);
    effort.reserve(PASSES_TO_HAND_OVER * EqualParts.work(dealt));
    if (standIn) {
      effort.translate(asked.measure()::twoTypeDiversity);
    }
    Incumbent incumbent = optimise(problem, dealt, freeSizes, effort);
    boolean optimal = incumbent.isProved();
    if (standIn) {
      incumbent = new Incumbent(asked, incumbent.parts(), Effort.ofWork(0));
      Bounds.applyImmediate(asked, incumbent);
      optimal |= incumbent.isProved();
    }
    List<EqualParts> parts = EqualParts.merged(population.fromProblem(incumbent.parts()));
    return new Solution(
        parts, incumbent.value(), optimal ? incumbent.value() : incumbent.bound(), optimal);
  }

  /** Dealing the common types first is usually better, but the caller's order must not beat it. */
  private static List<EqualParts> bestDeal(
      long[] counts, Population population, Problem problem, Measure ofCounts) {
    if (problem.types() == 2 && problem.sizeClasses().isFixed()) {
      return DominantFirst.of(problem.counts(), problem.sizeClasses());
    }
    List<EqualParts> sorted = Dealing.into(problem.counts(), problem.sizeClasses());
    List<EqualParts> asGiven = Dealing.into(counts, problem.sizeClasses());
    return EqualParts.least(asGiven, ofCounts).exceeds(EqualParts.least(sorted, problem.measure()))
        ? population.toProblem(asGiven)
        : sorted;
  }

  private static Incumbent optimise(
      Problem problem, List<EqualParts> dealt, boolean freeSizes, Effort effort) {
    Incumbent incumbent =
        effort.withShare(SHARE_FOR_THE_OPTIMUM, () -> Maximin.solve(problem, dealt, effort));
    if (problem.groups() > 1 && problem.types() > 1) {
      incumbent.offer(dealt); // taken if it is as good, for its even sizes
      Ties.settle(problem, freeSizes, incumbent, effort);
    }
    return incumbent;
  }
}
