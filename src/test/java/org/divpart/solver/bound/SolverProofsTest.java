package org.divpart.solver.bound;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiFunction;
import org.divpart.index.Counts;
import org.divpart.index.Diversity;
import org.divpart.index.Hill;
import org.divpart.index.Measure;
import org.divpart.solver.catalogue.CatalogueDecider;
import org.divpart.solver.cone.ConeDecider;
import org.divpart.solver.construct.Dealing;
import org.divpart.solver.exact.Decider;
import org.divpart.solver.model.Incumbent;
import org.divpart.solver.model.Population;
import org.divpart.solver.model.Problem;
import org.divpart.solver.model.SizeClasses;
import org.divpart.solver.twoway.TwoWayDecider;
import org.divpart.support.Effort;
import org.divpart.support.SplitMix;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Each of the solver's ways to a proof, alone: it must never rule out the exhaustive optimum, and
 * it must sometimes rule out more than the whole's own diversity does.
 */
class SolverProofsTest {
  private static final int INPUTS = 300 * Integer.getInteger("divpart.rounds", 1);
  private static final double[] ORDERS = {2, 2, 2, 1, 0.5, 3, Double.POSITIVE_INFINITY};

  /** A way to a proof, which gives null for a problem that it does not apply to. */
  private record Way(String name, BiFunction<Problem, Effort, Refuter> make) {
    @Override
    public String toString() {
      return name;
    }
  }

  static List<Way> ways() {
    return List.of(
        new Way("RoundingLoss", RoundingLoss::new),
        new Way(
            "ClassBalance",
            (problem, effort) ->
                ClassBalance.appliesTo(problem) ? new ClassBalance(problem, effort) : null),
        new Way(
            "CrowdedGroups",
            (problem, effort) ->
                CrowdedGroups.appliesTo(problem) ? new CrowdedGroups(problem, effort) : null),
        new Way(
            "DominantType",
            (problem, effort) ->
                problem.sizeClasses().isFixed() ? new DominantType(problem, effort) : null),
        new Way("immediate bounds", SolverProofsTest::immediate),
        new Way(
            "ConeDecider",
            (problem, effort) ->
                ConeDecider.appliesTo(problem) ? asking(new ConeDecider(problem, effort)) : null),
        new Way(
            "TwoWayDecider",
            (problem, effort) ->
                TwoWayDecider.appliesTo(problem)
                    ? asking(new TwoWayDecider(problem, effort))
                    : null),
        new Way(
            "CatalogueDecider",
            (problem, effort) ->
                CatalogueDecider.appliesTo(problem)
                    ? asking(new CatalogueDecider(problem, effort))
                    : null));
  }

  private static Refuter asking(Decider decider) {
    return threshold -> decider.decide(threshold).impossible();
  }

  private static Refuter immediate(Problem problem, Effort effort) {
    Incumbent incumbent =
        new Incumbent(problem, Dealing.into(problem.counts(), problem.sizeClasses()), effort);
    Bounds.applyImmediate(problem, incumbent);
    return threshold -> !incumbent.bound().exceeds(threshold);
  }

  @ParameterizedTest
  @MethodSource("ways")
  void itIsSoundAndIsReached(Way way) {
    int reached = 0;
    for (int seed = 0; seed < INPUTS; seed++) {
      Problem problem = problem(new Random(SplitMix.scramble(seed)));
      Refuter refuter = way.make.apply(problem, Effort.ofWork(Effort.DEFAULT_WORK));
      double whole = diversity(problem.counts(), problem);
      double best = best(problem, problem.counts(), (int) problem.groups(), new HashMap<>());
      if (refuter != null && best < whole * (1 - 1e-6)) {
        assertFalse(refuter.rulesOut(Diversity.exact(best * (1 - 1e-9))), "seed " + seed);
        reached += refuter.rulesOut(Diversity.exact((best + whole) / 2)) ? 1 : 0;
      }
    }
    assertTrue(reached > INPUTS / 50, "reached " + reached + " times");
  }

  private static Problem problem(Random random) {
    long[] counts = random.longs(3 + random.nextInt(2), 1, 6).toArray();
    counts[0] += 1 + random.nextInt(2) * random.nextInt(12);
    long members = Arrays.stream(counts).sum();
    int groups = 2 + random.nextInt(3);
    SizeClasses sizes =
        random.nextBoolean()
            ? SizeClasses.even(members, groups)
            : SizeClasses.free(members, groups);
    return new Population(counts)
        .problem(sizes, Measure.ofOrder(ORDERS[random.nextInt(ORDERS.length)]));
  }

  /** The greatest least diversity of what is left in so many groups; 0 if the sizes forbid it. */
  private static double best(Problem problem, long[] left, int groups, Map<String, Double> known) {
    if (groups == 1) {
      return valueOf(left, problem);
    }
    String key = groups + Arrays.toString(left);
    if (!known.containsKey(key)) {
      double best = 0;
      for (long[] part = new long[left.length]; advance(part, left); ) {
        double value = valueOf(part, problem);
        if (value > best) {
          best =
              Math.max(
                  best,
                  Math.min(value, best(problem, Counts.plus(left, -1, part), groups - 1, known)));
        }
      }
      known.put(key, best);
    }
    return known.get(key);
  }

  private static boolean advance(long[] part, long[] most) {
    for (int type = 0; type < part.length; type++) {
      if (++part[type] <= most[type]) {
        return true;
      }
      part[type] = 0;
    }
    return false;
  }

  private static double valueOf(long[] part, Problem problem) {
    long size = Arrays.stream(part).sum();
    SizeClasses sizes = problem.sizeClasses();
    return size < sizes.smallestSize() || size > sizes.largestSize() ? 0 : diversity(part, problem);
  }

  private static double diversity(long[] counts, Problem problem) {
    return Hill.of(counts, problem.measure().order());
  }
}
