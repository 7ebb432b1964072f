package org.divpart;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import org.divpart.Instance.Rule;
import org.divpart.index.DenseSimilarity;
import org.divpart.index.Diversity;
import org.divpart.index.Measure;
import org.divpart.solver.catalogue.GoodParts;
import org.divpart.support.Effort;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Types that are alike, against exhaustive search with every kind of matrix. */
class SimilarityTest {
  private static final double[] ORDERS = {0, 0.5, 1, 3, Double.POSITIVE_INFINITY};

  private enum Kind {
    TAXONOMY,
    TRAITS,
    SINGULAR,
    ARBITRARY
  }

  private static double[][] matrix(Kind kind, int types, Random random) {
    double[] places = random.doubles(types).toArray();
    int[] genera = random.ints(types, 0, 3).toArray();
    double[][] matrix = new double[types][types];
    for (int type = 0; type < types; type++) {
      matrix[type][type] = 1;
      for (int other = 0; other < type; other++) {
        boolean same = genera[type] == genera[other];
        matrix[type][other] =
            switch (kind) {
              case TAXONOMY -> same ? 2 / 3.0 : genera[type] % 2 == genera[other] % 2 ? 1 / 3.0 : 0;
              case TRAITS -> Math.exp(-3 * Math.abs(places[type] - places[other]));
              case SINGULAR -> same ? 1 : 0.25;
              case ARBITRARY -> random.nextBoolean() ? 0 : 0.6 + random.nextInt(5) / 10.0;
            };
        matrix[other][type] = matrix[type][other];
      }
    }
    return matrix;
  }

  /** Returns whether it was proved. */
  private static boolean check(Instance instance, double[][] matrix, Options options) {
    String name = instance + ", " + Arrays.deepToString(matrix);
    ToDoubleFunction<long[]> diversity = part -> Oracle.similar(part, instance.order(), matrix);
    Partition partition =
        Divpart.partition(
            instance.counts(), instance.groups(), options.withSimilarity(Similarity.of(matrix)));
    instance.checked(partition, diversity);
    double best =
        new Oracle(diversity, instance.minSizes(), instance.maxSizes())
            .leximin(instance.counts())[0];
    assertTrue(partition.upperBound() >= best - Oracle.TIE, name);
    assertTrue(!partition.optimal() || partition.minDiversity() >= best - Oracle.TIE, name);
    assertEquals(
        1 - partition.minDiversity() / partition.diversity(),
        partition.epsilon(),
        Oracle.TIE,
        name);
    return partition.optimal();
  }

  @ParameterizedTest
  @EnumSource
  void smallInputsAreProvedAtEveryOrder(Kind kind) {
    Random random = new Random(kind.ordinal());
    for (int i = 0; i < 240 * Instance.ROUNDS; i++) {
      Instance instance =
          ExhaustiveTest.small(
              random, Rule.values()[i % 4], i % 3 > 0 ? 2 : ORDERS[i % ORDERS.length]);
      double[][] matrix = matrix(kind, instance.counts().length, random);
      assertTrue(check(instance, matrix, instance.options()), instance::toString);
      check(instance, matrix, instance.options().withCancellation(() -> true));
    }
  }

  @ParameterizedTest
  @EnumSource
  void largePartsCannotBeBeaten(Kind kind) {
    Random random = new Random(kind.ordinal());
    for (int i = 0; i < 12 * Instance.ROUNDS; i++) {
      long[] counts = {210 + random.nextInt(100), 1 + random.nextInt(40), 1 + random.nextInt(12)};
      Instance instance = Instance.of(counts, 2, Rule.values()[i % 4], 2, random);
      assertTrue(check(instance, matrix(kind, 3, random), instance.options()), instance::toString);
    }
  }

  @Test
  void aPartCanBeMoreDiverseThanTheWhole() {
    // Two pairs of unlike types, each of which is like both of the other pair.
    double[][] crossed = {{1, 0, 1, 1}, {0, 1, 1, 1}, {1, 1, 1, 0}, {1, 1, 0, 1}};
    Partition partition =
        Divpart.partition(
            new long[] {2, 2, 2, 2}, 2, Options.defaults().withSimilarity(Similarity.of(crossed)));
    assertEquals("2/1", partition.minDiversityExact().orElseThrow().toString());
    assertEquals(-0.5, partition.epsilon());
    Attribute kind =
        Attribute.of("kind", List.of("abcdabcd".split(""))).withSimilarity(Similarity.of(crossed));
    assertEquals(1.5, Divpart.assign(List.of(kind), 2).retention());
  }

  @Test
  void aTaxonomyEqualsItsMatrix() {
    Random random = new Random(3);
    for (int trial = 0; trial < 20; trial++) {
      int[] genera = random.ints(50, 0, 20).toArray();
      boolean nested = trial % 2 == 0;
      int[] families =
          Arrays.stream(genera)
              .map(genus -> nested ? genus % 5 - 1 : random.nextInt(5) - 1)
              .toArray();
      double[][] matrix = new double[50][50];
      for (int cell = 0; cell < 50 * 50; cell++) {
        int one = cell / 50;
        int other = cell % 50;
        int rank =
            one == other
                ? 0
                : genera[one] == genera[other]
                    ? 1
                    : families[one] == families[other] && families[one] >= 0 ? 2 : 3;
        matrix[one][other] = 1 - rank / 3.0;
      }
      List<String> names = Collections.nCopies(20, "");
      Similarity taxonomy =
          Similarity.taxonomy(
              List.of(
                  Attribute.ofCodes("genus", genera, names),
                  Attribute.ofCodes("family", families, names)));
      long[] counts = random.longs(50, 0, 90).toArray();
      for (double order : new double[] {0, 0.9, 1, 2, 5, Double.POSITIVE_INFINITY}) {
        double diversity =
            Divpart.diversity(counts, Options.defaults().withOrder(order).withSimilarity(taxonomy));
        assertEquals(Oracle.similar(counts, order, matrix), diversity, 1e-12 * diversity);
      }
    }
  }

  @Test
  void theIdentityGivesTheHillNumbers() {
    Options options =
        Options.defaults()
            .withSimilarity(Similarity.of(new double[][] {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}));
    long[] counts = {6, 14, 21};
    assertEquals(Divpart.partition(counts, 2).runs(), Divpart.partition(counts, 2, options).runs());
  }

  @Test
  void aBadMatrixIsRefusedWithTheEntry() {
    Map<String, double[][]> faults =
        Map.of(
            "['b'] has 1 entries", new double[][] {{1, 0}, {0}},
            "['b']['a'] is 0.2, but similarity['a']['b'] is 0.1",
                new double[][] {{1, 0.1}, {0.2, 1}},
            "['a']['b'] is NaN", new double[][] {{1, Double.NaN}, {0, 1}},
            "['a']['a'] is 0.0", new double[][] {{0, 1}, {1, 0}});
    faults.forEach(
        (words, matrix) -> {
          String message =
              assertThrows(
                      IllegalArgumentException.class,
                      () -> Similarity.of(List.of("a", "b"), matrix))
                  .getMessage();
          assertTrue(message.contains(words), message);
        });
  }

  @Test
  void aMethodCannotStartWhereItsAssumptionFails() {
    Measure similar = Measure.SIMPSON.with(DenseSimilarity.of(2, (row, column) -> 0.5));
    assertThrows(
        IllegalStateException.class,
        () -> new GoodParts(new long[] {3, 2}, similar, Diversity.exact(1, 1), Effort.ofWork(1)));
  }
}
