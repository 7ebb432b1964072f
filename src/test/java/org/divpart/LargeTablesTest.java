package org.divpart;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Every column is made alike, and the methods for large rosters keep what the others keep. */
class LargeTablesTest {
  private static double[][] normal(int rows, int columns) {
    Random random = new Random(rows);
    double[][] table = new double[rows][];
    Arrays.setAll(
        table, row -> DoubleStream.generate(random::nextGaussian).limit(columns).toArray());
    return table;
  }

  private static Attribute skewed(int rows, int categories) {
    Random random = new Random(categories);
    return Attribute.of(
        "of " + categories,
        DoubleStream.generate(random::nextDouble)
            .limit(rows)
            .mapToObj(draw -> (int) Math.pow(categories + 1, draw))
            .toList());
  }

  @Test
  void anOutlierDoesNotExcuseTheOtherColumns() {
    double[] rising = IntStream.range(0, 100).asDoubleStream().toArray();
    double[] rare = new double[100];
    rare[7] = 1;
    Assignment found =
        Divpart.assign(
            Goals.builder().balance(Numbers.of("x", rising), Numbers.of("r", rare)).build(), 10);
    for (double mean : found.byNumber().get(0).groupMeans()) {
      assertEquals(49.5, mean, 0.11);
    }
    assertEquals(Optional.of("r"), found.worstNumber());
    assertEquals(OptionalInt.of(7), found.outlier());
  }

  @Test
  void aWideTableKeepsItsCategoriesAndRules() {
    double[][] table = normal(1_500, 24);
    IntStream.range(0, 30).forEach(row -> table[row * 20][row % 24] = Double.NaN);
    Goals goals =
        Goals.builder()
            .by(skewed(1_500, 3))
            .keep(Keep.PROPORTIONS)
            .balance(Numbers.matrix("v", table))
            .build();
    Rules rules = Rules.builder().together(1, 2, 3).apart(4, 5, 6, 7).pinned(8, 2).build();
    Assignment found = Divpart.assign(goals, 6, rules, Options.defaults().withSizes(Sizes.even()));
    assertEquals(1, IntStream.of(1, 2, 3).map(found::groupOf).distinct().count());
    assertEquals(4, IntStream.of(4, 5, 6, 7).map(found::groupOf).distinct().count());
    assertEquals(2, found.groupOf(8));
    assertTrue(found.shareGap() < 1 && found.missingGap() < 1);
    // A random split has about 0.17.
    assertTrue(found.meanGap() < 0.05, found.toString());
    assertEquals("v[23]", found.byNumber().get(23).name());
  }

  @Test
  void largeGroupsGetCorrectionsFinerThanARandomSwap() {
    Assignment found =
        Divpart.assign(Goals.builder().balance(Numbers.matrix("v", normal(20_000, 3))).build(), 25);
    // A random swap moves the mean of 800 members by about 0.002.
    assertTrue(found.meanGap() < 0.00006 && found.sdGap() < 0.00011, found.toString());
  }

  @Test
  void aLevelOnAWideTableLeavesRoomForWishes() {
    Goals.Builder goals =
        Goals.builder().balance(Numbers.matrix("v", normal(1_600, 20))).enough("balance", 0.2);
    IntStream.range(0, 40).forEach(pair -> goals.ratherWith(2 * pair, 2 * pair + 1));
    Assignment found = Divpart.assign(goals.build(), 8);
    assertTrue(found.meanGap() <= 0.2, found.toString());
    assertEquals(40, found.wishesMet());
  }

  @Test
  void aRaggedMatrixIsRefused() {
    String message =
        assertThrows(
                IllegalArgumentException.class,
                () -> Numbers.matrix("v", new double[][] {{1, 2}, {3}}))
            .getMessage();
    assertEquals("'v' has 1 values in row 1, but 2 in row 0", message);
  }

  @Test
  void manyGroupsComeNearTheirBound() {
    List<Attribute> attributes =
        IntStream.of(2, 5, 12, 30, 70).mapToObj(each -> skewed(9_000, each)).toList();
    Assignment found = Divpart.assign(attributes, 300);
    assertTrue(found.retention() >= 0.95 * found.upperBound(), found.toString());
  }
}
