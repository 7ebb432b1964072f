package org.divpart.solver;

import java.util.List;
import org.divpart.index.Assumption;
import org.divpart.index.Counts;
import org.divpart.index.Diversity;
import org.divpart.index.Measure;
import org.divpart.solver.bound.Bounds;
import org.divpart.solver.construct.Dealing;
import org.divpart.solver.construct.DominantFirst;
import org.divpart.solver.construct.PerfectSplit;
import org.divpart.solver.exact.Decider;
import org.divpart.solver.exact.ThresholdSearch;
import org.divpart.solver.model.EqualParts;
import org.divpart.solver.model.Incumbent;
import org.divpart.solver.model.Outcome;
import org.divpart.solver.model.Problem;
import org.divpart.solver.model.Work;
import org.divpart.support.Effort;

/**
 * Maximises the least diversity: constructions and bounds first, then rounds of growing effort that
 * alternate the exact method with local search, until the value meets the bound.
 */
public final class Maximin {
  private static final long FIRST_ROUND = 500_000;
  private static final long LONGEST_ROUND = 1L << 40;
  private static final int MAX_TYPES_FOR_DOMINANT_FIRST = 1_000;

  /** Up to this many types the exact method usually wins, and gets most of the effort. */
  private static final int FEW_TYPES = 24;

  /** The exact method's work in a round, as a multiple of the local search's. */
  private static final double EXACT_WORK_IF_FIRST = 6;

  private static final double EXACT_WORK_IF_SECOND = 0.25;
  private static final int ROUND_GROWTH = 3;
  private static final double SHARE_FOR_BOUNDS = 0.2;
  private static final double SHARE_FOR_ORDER_TWO = 0.3;

  /** A round that could pass over the parts this often has let every method try what it has. */
  private static final int PASSES_TO_TRY_ALL = 16;

  private final Problem problem;
  private final Effort effort;
  private final Incumbent incumbent;

  private Maximin(Problem problem, List<EqualParts> start, Effort effort) {
    this.problem = problem;
    this.effort = effort;
    incumbent = new Incumbent(problem, start, effort);
  }

  /** The best partition that the effort allows, never worse than the start, and its bound. */
  public static Incumbent solve(Problem problem, List<EqualParts> start, Effort effort) {
    Maximin maximin = new Maximin(problem, start, effort);
    maximin.construct();
    if (!maximin.incumbent.isProved()) {
      maximin.search();
    }
    return maximin.incumbent;
  }

  /** Whether every part can be at least this diverse. */
  public static Outcome reach(Problem problem, Diversity diversity, Effort effort) {
    Outcome outcome =
        exceed(problem, diversity.justBelow(problem.sizeClasses().largestSize()), effort);
    return outcome.isFound()
            && diversity.exceeds(EqualParts.least(outcome.parts(), problem.measure()))
        ? Outcome.UNKNOWN
        : outcome;
  }

  /** Whether every part can be strictly more diverse than this. */
  public static Outcome exceed(Problem problem, Diversity threshold, Effort effort) {
    effort.spend(Work.setUpProblem(problem.types()));
    List<EqualParts> dealt = Dealing.into(problem.counts(), problem.sizeClasses());
    if (EqualParts.least(dealt, problem.measure()).exceeds(threshold)) {
      return Outcome.found(dealt);
    }
    if (problem.groups() == 1 || Bounds.rulesOut(problem, threshold, effort)) {
      return Outcome.IMPOSSIBLE;
    }
    Decider decider = Deciders.choose(problem, effort);
    return decider == null ? Outcome.UNKNOWN : decider.decide(threshold);
  }

  private void construct() {
    effort.spend(Work.setUpProblem(problem.types()));
    Bounds.applyImmediate(problem, incumbent);
    if (problem.groups() == 1) {
      incumbent.ruleOutAbove(incumbent.value()); // there is no other partition
    }
    if (!incumbent.isProved() && problem.groups() <= Counts.gcd(problem.counts())) {
      offerIfAllowed(PerfectSplit.of(problem.counts(), problem.groups()));
    }
    boolean dominantMatters = problem.types() == 2 || problem.measure().order() > 3;
    if (!incumbent.isProved()
        && dominantMatters
        && problem.types() <= MAX_TYPES_FOR_DOMINANT_FIRST) {
      offerIfAllowed(DominantFirst.of(problem.counts(), problem.sizeClasses()));
    }
    if (!problem.measure().has(Assumption.INTERCHANGEABLE_TYPES)) {
      borrowFromOrderTwo();
    } else if (problem.types() == 2 && problem.sizeClasses().isFixed()) {
      incumbent.ruleOutAbove(incumbent.value()); // the apportionment is optimal
    }
    tryToProve();
  }

  /** With a similarity only order 2 has quick methods. Its bound holds for all higher orders. */
  private void borrowFromOrderTwo() {
    Measure measure = problem.measure();
    if (!incumbent.isProved() && !measure.has(Assumption.CONVEX)) {
      Bounds.applySimilarity(problem, incumbent, effort);
    }
    if (incumbent.isProved() || measure.has(Assumption.QUADRATIC)) {
      return;
    }
    Problem quadratic =
        new Problem(
            problem.counts(), problem.sizeClasses(), Measure.SIMPSON.with(measure.similarity()));
    Incumbent solved =
        effort.quietlyWithin(
            effort.share(SHARE_FOR_ORDER_TWO), () -> solve(quadratic, incumbent.parts(), effort));
    incumbent.offer(solved.parts());
    if (measure.order() > 2) {
      incumbent.ruleOutAbove(solved.bound());
    }
  }

  private void offerIfAllowed(List<EqualParts> parts) {
    if (problem.sizeClasses().fit(parts)) {
      incumbent.offer(parts);
    }
  }

  private void tryToProve() {
    if (!incumbent.isProved()) {
      effort.runWithin(
          effort.share(SHARE_FOR_BOUNDS),
          () -> Bounds.applyBalance(problem, incumbent, false, effort));
    }
  }

  private void search() {
    Decider decider = Deciders.choose(problem, effort);
    ThresholdSearch thresholds =
        decider == null ? null : new ThresholdSearch(problem, decider, effort);
    PartitionSearch local = new PartitionSearch(problem, effort);
    boolean exactFirst = problem.types() <= FEW_TYPES || problem.groups() == 2;
    for (long round = FIRST_ROUND;
        isOpen();
        round = Math.min(LONGEST_ROUND, ROUND_GROWTH * round)) {
      long spentBefore = effort.spent();
      if (thresholds != null) {
        effort.runWithin(
            (long) (round * (exactFirst ? EXACT_WORK_IF_FIRST : EXACT_WORK_IF_SECOND)),
            () -> thresholds.climb(incumbent));
      }
      if (isOpen()) {
        local.improve(incumbent, round, this::tryToProve);
        tryToProve();
      }
      if (isOpen() && round == FIRST_ROUND) {
        effort.runWithin(
            Math.min(Effort.DEFAULT_WORK / 8, effort.share(SHARE_FOR_BOUNDS)), this::findBound);
      }
      boolean triedAll =
          round > PASSES_TO_TRY_ALL * EqualParts.work(incumbent.parts()) || round == LONGEST_ROUND;
      if (triedAll && effort.spent() - spentBefore < round / 4) {
        return; // every method has stalled
      }
    }
  }

  private boolean isOpen() {
    return !incumbent.isProved() && !effort.exhausted();
  }

  private void findBound() {
    Bounds.applyBalance(problem, incumbent, true, effort);
    Bounds.applyRounding(problem, incumbent, effort);
  }
}
