package org.divpart;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HomogeneousTest {
  @ParameterizedTest
  @CsvSource({"96, 4", "960, 4", "960, 2"})
  void plantedTeamsAreFound(int members, int size) {
    Random random = new Random(members);
    int teams = members / size;
    double[][] centres =
        Stream.generate(() -> random.doubles(3, 0, 100).toArray())
            .limit(teams)
            .toArray(double[][]::new);
    Goals goals =
        Goals.builder()
            .by(
                Attribute.of(
                    "sex", IntStream.range(0, members).mapToObj(row -> row < members / 2).toList()))
            .homogeneous(
                Numbers.matrix(
                    "skills",
                    members,
                    3,
                    (row, column) -> centres[row % teams][column] + random.nextDouble()))
            .build();
    int[] groups = Divpart.assign(goals, teams).groups();
    assertTrue(IntStream.range(0, members).allMatch(row -> groups[row] == groups[row % teams]));
  }

  @ParameterizedTest
  @ValueSource(ints = {10, 200, 20_000})
  void pairsOnOneNumberAreItsSortedNeighbours(int members) {
    double[] scores =
        new Random(members).doubles(members).map(draw -> Math.exp(8 * draw)).toArray();
    Assignment answer =
        Divpart.assign(
            Goals.builder().homogeneous(Numbers.of("score", scores)).build(), members / 2);
    int[] groups = answer.groups();
    int[] sorted =
        IntStream.range(0, members)
            .boxed()
            .sorted(Comparator.comparingDouble(row -> scores[row]))
            .mapToInt(row -> groups[row])
            .toArray();
    assertTrue(
        IntStream.range(0, members / 2).allMatch(pair -> sorted[2 * pair] == sorted[2 * pair + 1]));
    assertTrue(answer.optimal());
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2})
  void crowdedPairsAreAsAlikeAsThePlantedOnes(int seed) {
    Random random = new Random(seed);
    double[] centres = random.doubles(960, 0, 100).toArray();
    Numbers places =
        Numbers.matrix(
            "place",
            960,
            2,
            (row, column) -> centres[row / 2 * 2 + column] + 0.3 * random.nextGaussian());
    Goals goals = Goals.builder().homogeneous(places).build();
    int[] planted = IntStream.range(0, 960).map(row -> row / 2).toArray();
    Score score = Divpart.score(goals, planted, Options.defaults().withTimeLimit(0));
    assertTrue(Divpart.assign(goals, 480).spread() <= score.given().spread());
  }

  @Test
  void theSpreadIsTheMeanShareOfVariationLeft() {
    Goals goals =
        Goals.builder()
            .homogeneous(Numbers.of("years", new double[] {0, 2, 4, 6, Double.NaN}))
            .homogeneous(Attribute.of("speaks", Arrays.asList("en", "en", "en", "fr", null)))
            .build();
    // The years keep 4 of their 20 squares, and the languages 1 of their 1.5.
    Score score = Divpart.score(goals, new int[] {0, 0, 1, 1, 1}, Options.defaults());
    assertEquals((4 / 20.0 + 1 / 1.5) / 2, score.given().spread(), 1e-12);
  }

  @Test
  void matchedPairsNearlyAllAgreeInTheirCategories() {
    Random random = new Random(4);
    List<Integer> sites = random.ints(2_000, 0, 5).boxed().toList();
    Goals goals =
        Goals.builder()
            .homogeneous(Attribute.of("site", sites))
            .homogeneous(Numbers.matrix("body", 2_000, 2, (row, column) -> random.nextGaussian()))
            .build();
    int[] pairs = Divpart.assign(goals, 1_000).groups();
    long mixed =
        IntStream.range(0, pairs.length)
                .map(row -> 5 * pairs[row] + sites.get(row))
                .distinct()
                .count()
            - 1_000;
    assertTrue(mixed < 5, mixed + " pairs are mixed");
  }

  @Test
  void aLargeRosterIsSortedByItsCategory() {
    List<Integer> labels = new Random(3).ints(6_000, 0, 40).boxed().toList();
    Assignment answer =
        Divpart.assign(Goals.builder().homogeneous(Attribute.of("site", labels)).build(), 1_200);
    int[] groups = answer.groups();
    long pairs =
        IntStream.range(0, groups.length)
            .map(row -> 40 * groups[row] + labels.get(row))
            .distinct()
            .count();
    assertTrue(pairs - 1_200 < 40, "the labels change " + (pairs - 1_200) + " times within groups");
  }
}
