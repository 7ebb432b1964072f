package org.divpart.solver;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.divpart.index.Counts;
import org.divpart.index.DenseSimilarity;
import org.divpart.index.Measure;
import org.divpart.solver.Solver.Solution;
import org.divpart.solver.catalogue.CatalogueDecider;
import org.divpart.solver.cone.ConeDecider;
import org.divpart.solver.exact.Decider;
import org.divpart.solver.model.Outcome;
import org.divpart.solver.model.Population;
import org.divpart.solver.model.Problem;
import org.divpart.solver.model.SizeClasses;
import org.divpart.solver.twoway.TwoWayDecider;
import org.divpart.support.Effort;
import org.junit.jupiter.api.Test;

/** Past the reach of exhaustive search, each exact method checks the proofs of another. */
class MethodsAgreeTest {
  private static final double[] ORDERS = {0.3, 1, 1, 1.5, 3.5};
  private static final int INPUTS = 60 * Integer.getInteger("divpart.rounds", 1);

  @Test
  void theCatalogueConfirmsManySmallGroups() {
    confirm(
        random -> problem(random, 3 + random.nextInt(4), 60, 7 + random.nextInt(20)),
        CatalogueDecider::new);
  }

  @Test
  void theCatalogueConfirmsLargeGroups() {
    confirm(
        random -> problem(random, 3 + random.nextInt(3), 400, 3 + random.nextInt(3)),
        CatalogueDecider::new);
  }

  @Test
  void theSearchByTypeConfirmsTheLattice() {
    confirm(random -> problem(random, 3 + random.nextInt(10), 20_000, 2), TwoWayDecider::new);
  }

  @Test
  void theLatticeConfirmsTheSearchByType() {
    confirm(random -> problem(random, 13 + random.nextInt(5), 500, 2), ConeDecider::new);
  }

  @Test
  void theCatalogueConfirmsTheConeAtOtherOrders() {
    confirm(
        random -> {
          Problem plain = problem(random, 3 + random.nextInt(3), 90, 3 + random.nextInt(12));
          return new Problem(
              plain.counts(),
              plain.sizeClasses(),
              Measure.ofOrder(ORDERS[random.nextInt(ORDERS.length)]));
        },
        CatalogueDecider::new);
  }

  @Test
  void theCatalogueConfirmsTheConeWithASimilarity() {
    confirm(
        random -> {
          Problem plain =
              problem(random, 3 + random.nextInt(2), 70, 3 + random.nextInt(3) * random.nextInt(6));
          double[] traits = random.doubles(plain.types()).toArray();
          return new Problem(
              plain.counts(),
              plain.sizeClasses(),
              Measure.SIMPSON.with(
                  DenseSimilarity.of(
                      traits.length,
                      (row, column) -> Math.exp(-2 * Math.abs(traits[row] - traits[column])))));
        },
        CatalogueDecider::new);
  }

  private static Problem problem(Random random, int types, int limit, int groups) {
    long[] counts = new long[types];
    Arrays.setAll(
        counts, type -> (type == 0 ? groups : 1) + random.nextInt(1 + random.nextInt(limit)));
    long members = Counts.sum(counts);
    long mean = members / groups;
    SizeClasses[] rules = {
      SizeClasses.free(members, groups),
      SizeClasses.even(members, groups),
      SizeClasses.between(
          members, groups, mean - random.nextLong(mean) / 2, mean + 1 + random.nextLong(mean))
    };
    return new Population(counts).problem(rules[random.nextInt(rules.length)], Measure.SIMPSON);
  }

  private static void confirm(
      Function<Random, Problem> inputs, BiFunction<Problem, Effort, Decider> method) {
    Random random = new Random(71);
    int confirmed = 0;
    for (int i = 0; i < INPUTS; i++) {
      Problem problem = inputs.apply(random);
      SizeClasses sizeClasses = problem.sizeClasses();
      String input =
          Arrays.toString(problem.counts())
              + " into "
              + sizeClasses.groups()
              + " of "
              + sizeClasses.smallestSize()
              + " to "
              + sizeClasses.largestSize();
      Solution solution =
          Solver.solve(
              problem.counts(),
              sizeClasses,
              sizeClasses.isFree(),
              problem.measure(),
              Effort.ofWork(100_000_000));
      Outcome aboveTheBound =
          method.apply(problem, Effort.ofWork(100_000_000)).decide(solution.bound());
      Outcome atTheValue =
          method
              .apply(problem, Effort.ofWork(20_000_000))
              .decide(solution.value().justBelow(sizeClasses.members()));
      assertFalse(aboveTheBound.isFound() || atTheValue.impossible(), input);
      confirmed += solution.optimal() && aboveTheBound.impossible() ? 1 : 0;
    }
    assertTrue(confirmed > INPUTS * 3 / 4, confirmed + " confirmed");
  }
}
