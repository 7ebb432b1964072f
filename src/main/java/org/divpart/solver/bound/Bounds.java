package org.divpart.solver.bound;

import org.divpart.index.Assumption;
import org.divpart.index.Diversity;
import org.divpart.index.Measure;
import org.divpart.solver.construct.TwoTypeSplit;
import org.divpart.solver.model.Incumbent;
import org.divpart.solver.model.Problem;
import org.divpart.solver.model.SizeClasses;
import org.divpart.support.Effort;

/** Chooses among the upper bounds that need no search. */
public final class Bounds {
  private static final int MAX_TYPES_FOR_DOMINANT = 300;

  /** Past this the rounding loss is below its own margin, and its floors are no longer exact. */
  private static final long MAX_MEMBERS_FOR_ROUNDING = 1L << 40;

  private Bounds() {}

  /** The bounds that cost one pass over the types. */
  public static void applyImmediate(Problem problem, Incumbent incumbent) {
    SizeClasses sizeClasses = problem.sizeClasses();
    long presences = 0;
    for (long count : problem.counts()) {
      presences += Math.min(count, sizeClasses.groups());
    }
    // A part's diversity is at most its number of types, and at most its number of members.
    long smallest =
        sizeClasses.isFixed()
            ? sizeClasses.smallestSize()
            : sizeClasses.members() / sizeClasses.groups();
    incumbent.ruleOutAbove(
        Diversity.exact(Math.min(presences / sizeClasses.groups(), smallest), 1));

    if (!problem.measure().has(Assumption.INTERCHANGEABLE_TYPES)) {
      return;
    }
    long dominant = problem.counts()[0];
    long others = problem.members() - dominant;
    boolean onlyDominantMatters =
        problem.types() == 2 || problem.measure().order() == Double.POSITIVE_INFINITY;
    if (onlyDominantMatters && others >= sizeClasses.groups()) {
      long[] poorest = new TwoTypeSplit(dominant, others, sizeClasses.groups()).poorestPart();
      incumbent.ruleOutAbove(
          problem.types() == 2
              ? problem.measure().diversity(poorest)
              : Diversity.exact(poorest[0] + poorest[1], poorest[0]));
    }
  }

  /** The bounds for fixed sizes; without {@code findBound} they only try to prove the incumbent. */
  public static void applyBalance(
      Problem problem, Incumbent incumbent, boolean findBound, Effort effort) {
    if (!problem.measure().has(Assumption.INTERCHANGEABLE_TYPES)) {
      return;
    }
    boolean decisive = !problem.measure().isSimpson();
    if (problem.sizeClasses().isFixed() && decisive && problem.types() <= MAX_TYPES_FOR_DOMINANT) {
      new DominantType(problem, effort).tighten(incumbent, findBound, effort);
    }
    if (!incumbent.isProved() && ClassBalance.appliesTo(problem)) {
      new ClassBalance(problem, effort).tighten(incumbent, findBound, effort);
    }
    if (!incumbent.isProved() && CrowdedGroups.appliesTo(problem)) {
      new CrowdedGroups(problem, effort).tighten(incumbent, findBound, effort);
    }
  }

  /** The bound for a similarity under which a part may be more diverse than the whole. */
  public static void applySimilarity(Problem problem, Incumbent incumbent, Effort effort) {
    incumbent.ruleOutAbove(SimilarityBound.of(problem, effort));
  }

  /** True only if no partition has every part strictly above the threshold. */
  public static boolean rulesOut(Problem problem, Diversity threshold, Effort effort) {
    Measure measure = problem.measure();
    return (measure.has(Assumption.CONVEX) && !measure.exceeds(problem.counts(), threshold))
        || (measure.has(Assumption.INTERCHANGEABLE_TYPES)
            && ClassBalance.appliesTo(problem)
            && new ClassBalance(problem, effort).rulesOut(threshold));
  }

  /** The bound for sizes that {@link #applyBalance} says little about. */
  public static void applyRounding(Problem problem, Incumbent incumbent, Effort effort) {
    if (!incumbent.isProved()
        && problem.measure().has(Assumption.INTERCHANGEABLE_TYPES)
        && !ClassBalance.appliesTo(problem)
        && problem.measure().order() > 0
        && problem.members() < MAX_MEMBERS_FOR_ROUNDING) {
      Refuter loss = effort.within(effort.share(0.8), () -> new RoundingLoss(problem, effort));
      loss.tighten(incumbent, true, effort);
    }
  }
}
