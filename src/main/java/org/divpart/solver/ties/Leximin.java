package org.divpart.solver.ties;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.divpart.index.Assumption;
import org.divpart.index.Diversity;
import org.divpart.index.Measure;
import org.divpart.solver.Maximin;
import org.divpart.solver.catalogue.GoodParts;
import org.divpart.solver.exact.Remainder;
import org.divpart.solver.model.EqualParts;
import org.divpart.solver.model.Outcome;
import org.divpart.solver.model.Population;
import org.divpart.solver.model.Problem;
import org.divpart.solver.model.SizeClasses;
import org.divpart.solver.model.Work;
import org.divpart.support.Effort;
import org.divpart.support.Tolerances;

/**
 * Among the optimal partitions, makes the second-worst part as diverse as can be, then the third,
 * and so on: it sets aside each part that could be the worst, solves what is left, and goes on from
 * the remainders that do best. When the effort runs out it keeps the best partition that it has
 * seen.
 *
 * <p>This is the leximin order. It solves a remainder for each candidate part, so only small
 * populations finish.
 */
final class Leximin {
  /**
   * Past this, parts of equal diversity are rare and slow to list; only those in hand are tried.
   */
  private static final int MAX_LISTED_SIZE = 64;

  /** The worst parts, and an optimal partition of what they leave. */
  private record Branch(List<EqualParts> setAside, Remainder remainder, List<EqualParts> rest) {}

  private final Problem problem;
  private final Measure measure;
  private final boolean interchangeable;
  private final Effort effort;
  private List<EqualParts> best;
  private Diversity[] bestDiversities;

  /** The least diversity that the rest of the branches in hand reaches. */
  private Diversity diversity;

  Leximin(Problem problem, List<EqualParts> optimal, Effort effort) {
    this.problem = problem;
    this.measure = problem.measure();
    interchangeable = measure.has(Assumption.INTERCHANGEABLE_TYPES);
    this.effort = effort;
    best = optimal;
    bestDiversities = diversities(optimal);
    diversity = bestDiversities[0];
  }

  List<EqualParts> run() {
    Remainder whole = new Remainder(problem.counts(), problem.sizeClasses());
    List<Branch> branches = List.of(new Branch(List.of(), whole, best));
    for (long left = problem.groups(); left > 1 && !branches.isEmpty(); left--) {
      Diversity worst = diversity;
      List<Branch> next = new ArrayList<>();
      Set<Remainder> seen = new HashSet<>();
      for (Branch branch : branches) {
        for (long[] part : partsAt(branch, worst)) {
          if (effort.exhausted()) {
            return best;
          }
          Remainder remainder = branch.remainder.take(1, part);
          if (seen.add(interchangeable ? unordered(remainder) : remainder)) {
            extend(branch, part, remainder, next);
          }
        }
      }
      branches = next;
    }
    return best;
  }

  private void extend(Branch branch, long[] part, Remainder remainder, List<Branch> next) {
    Population population = new Population(remainder.counts());
    Problem smaller = population.problem(remainder.sizeClasses(), measure);
    List<EqualParts> start = without(branch.rest, part);
    if (start.isEmpty() || diversity.exceeds(EqualParts.least(start, measure))) {
      Outcome outcome = Maximin.reach(smaller, diversity, effort);
      if (!outcome.isFound()) {
        return;
      }
      start = population.fromProblem(outcome.parts());
    }
    List<EqualParts> rest =
        population.fromProblem(Maximin.solve(smaller, population.toProblem(start), effort).parts());
    Diversity reached = EqualParts.least(rest, measure);
    if (reached.exceeds(diversity)) {
      diversity = reached;
      next.clear();
    }
    List<EqualParts> setAside = new ArrayList<>(branch.setAside);
    setAside.add(EqualParts.of(1, part));
    next.add(new Branch(setAside, remainder, rest));
    keepIfBetter(Outcome.found(rest).plus(setAside).parts());
  }

  /**
   * The parts of exactly this diversity that the branch could set aside; those in hand come first.
   */
  private List<long[]> partsAt(Branch branch, Diversity worst) {
    List<long[]> parts = new ArrayList<>();
    for (EqualParts run : branch.rest) {
      if (run.diversity(measure).compare(worst) == 0) {
        parts.add(run.dense(problem.types()));
      }
    }
    SizeClasses sizeClasses = branch.remainder.sizeClasses();
    if (interchangeable && sizeClasses.largestSize() <= MAX_LISTED_SIZE) {
      Diversity threshold = worst.justBelow(sizeClasses.members());
      GoodParts good = new GoodParts(branch.remainder.counts(), measure, threshold, effort);
      for (long size = sizeClasses.smallestSize(); size <= sizeClasses.largestSize(); size++) {
        if (sizeClasses.canTake(1, size) && mayEqual(size, worst)) {
          good.visit(size, part -> measure.exceeds(part, worst) || parts.add(part.clone()));
        }
      }
    }
    return parts;
  }

  private boolean mayEqual(long size, Diversity worst) {
    double squares = size * size / worst.value();
    return !measure.isSimpson() || Math.abs(squares - Math.rint(squares)) < Tolerances.NEARLY_WHOLE;
  }

  /** The remainder without the names of its types, which do not matter to what it can reach. */
  private static Remainder unordered(Remainder remainder) {
    long[] counts = remainder.counts().clone();
    Arrays.sort(counts);
    return new Remainder(counts, remainder.sizeClasses());
  }

  /** The parts with one copy of this one taken out; none if it is not among them. */
  private static List<EqualParts> without(List<EqualParts> parts, long[] part) {
    List<EqualParts> others = new ArrayList<>(parts);
    for (int i = 0; i < parts.size(); i++) {
      EqualParts run = parts.get(i);
      if (Arrays.equals(run.dense(part.length), part)) {
        others.remove(i);
        if (run.repeat() > 1) {
          others.add(run.times(run.repeat() - 1));
        }
        return others;
      }
    }
    return List.of();
  }

  private void keepIfBetter(List<EqualParts> parts) {
    Diversity[] diversities = diversities(parts);
    if (Arrays.compare(diversities, bestDiversities, Diversity::compare) > 0) {
      best = parts;
      bestDiversities = diversities;
    }
  }

  private Diversity[] diversities(List<EqualParts> parts) {
    Diversity[] diversities = new Diversity[(int) problem.groups()];
    int filled = 0;
    for (EqualParts run : parts) {
      Arrays.fill(diversities, filled, filled + (int) run.repeat(), run.diversity(measure));
      filled += (int) run.repeat();
    }
    effort.spend(Work.rankParts(diversities.length));
    Arrays.sort(diversities, Diversity::order);
    return diversities;
  }
}
