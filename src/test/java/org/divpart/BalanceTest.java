package org.divpart;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Numbers, against every grouping of small rosters. */
class BalanceTest {
  private static final double ROUNDING = 1e-9;

  private static double[] column(Random random, int members) {
    int shape = random.nextInt(5);
    double[] values = new double[members];
    for (int row = 0; row < members; row++) {
      values[row] =
          switch (shape) {
            case 0 -> random.nextInt(2);
            case 1 -> 1 + random.nextInt(5);
            case 2 -> random.nextInt(40) / 10.0;
            case 3 -> Math.exp(2 * random.nextGaussian());
            default -> random.nextGaussian();
          };
    }
    if (random.nextInt(4) == 0) {
      values[random.nextInt(members)] = Double.NaN;
    }
    return values;
  }

  /** The mean gap and the SD gap, straight from their definitions. */
  private static double[] gaps(List<double[]> columns, int[] groupOf, int groups) {
    double[] gaps = new double[2];
    for (double[] values : columns) {
      double[] whole = moments(values, row -> true);
      for (int group = 0; group < groups && whole[1] > ROUNDING; group++) {
        int own = group;
        double[] part = moments(values, row -> groupOf[row] == own);
        if (!Double.isNaN(part[0])) {
          gaps[0] = Math.max(gaps[0], Math.abs(part[0] - whole[0]) / whole[1]);
          gaps[1] = Math.max(gaps[1], Math.abs(part[1] / whole[1] - 1));
        }
      }
    }
    return gaps;
  }

  private static double[] moments(double[] values, IntPredicate in) {
    double[] own =
        IntStream.range(0, values.length)
            .filter(in)
            .mapToDouble(row -> values[row])
            .filter(value -> !Double.isNaN(value))
            .toArray();
    double mean = Arrays.stream(own).sum() / own.length;
    return new double[] {
      mean,
      Math.sqrt(Arrays.stream(own).map(value -> (value - mean) * (value - mean)).sum() / own.length)
    };
  }

  /** Visits each way to fill groups whose sizes are from least to most. */
  static void forEachGrouping(int members, int groups, int least, int most, Consumer<int[]> visit) {
    fill(new int[members], 0, new int[groups], least, most, visit);
  }

  private static void fill(
      int[] groupOf, int row, int[] sizes, int least, int most, Consumer<int[]> visit) {
    if (row == groupOf.length) {
      if (Arrays.stream(sizes).allMatch(size -> size >= least)) {
        visit.accept(groupOf);
      }
      return;
    }
    for (int group = 0; group < sizes.length && (group == 0 || sizes[group - 1] > 0); group++) {
      if (sizes[group] < most) {
        groupOf[row] = group;
        sizes[group]++;
        fill(groupOf, row + 1, sizes, least, most, visit);
        sizes[group]--;
      }
    }
  }

  @Test
  void boundsAndProofsHoldAgainstEveryGrouping() {
    Random random = new Random(12);
    int proved = 0;
    for (int trial = 0; trial < 150; trial++) {
      int members = 5 + random.nextInt(5);
      int groups = 2 + random.nextInt(2);
      boolean free = trial % 5 == 0;
      List<double[]> columns = new ArrayList<>();
      Goals.Builder goals = Goals.builder();
      for (int i = random.nextInt(2); i < 2; i++) {
        columns.add(column(random, members));
        goals.balance(Numbers.of("x" + i, columns.get(columns.size() - 1)));
      }
      boolean bound = trial % 3 == 0;
      Rules rules = bound ? Rules.builder().together(0, 1).apart(2, 3).build() : Rules.none();
      Options options = Options.defaults().withSizes(free ? Sizes.free() : Sizes.even());
      Assignment found = Divpart.assign(goals.build(), groups, rules, options);
      double[] own = gaps(columns, found.groups(), groups);
      String name = "trial " + trial;
      assertEquals(own[0], found.meanGap(), ROUNDING, name);
      assertEquals(own[1], found.sdGap(), 1e-6, name);
      boolean whole = columns.stream().flatMapToDouble(Arrays::stream).noneMatch(Double::isNaN);
      boolean optimal = whole && found.optimal();
      proved += optimal ? 1 : 0;
      forEachGrouping(
          members,
          groups,
          free ? 1 : members / groups,
          free ? members : (members + groups - 1) / groups,
          other -> {
            if (!bound || (other[0] == other[1] && other[2] != other[3])) {
              double[] rival = gaps(columns, other, groups);
              assertTrue(found.meanGapBound() <= rival[0] + ROUNDING, name);
              assertTrue(!optimal || own[0] <= rival[0] + ROUNDING, name);
            }
          });
    }
    assertTrue(proved > 60, proved + " proved");
  }

  @Test
  void fifteenPlayersMakeFiveTeamsOfNinePoints() {
    double[] ratings = IntStream.range(0, 15).mapToDouble(player -> 1 + player / 3).toArray();
    Assignment teams = assign(Numbers.of("rating", ratings), 5);
    assertArrayEquals(new double[] {3, 3, 3, 3, 3}, teams.byNumber().get(0).groupMeans(), ROUNDING);
    assertEquals(0, teams.meanGapBound());
  }

  private static Assignment assign(Numbers numbers, int groups) {
    return Divpart.assign(
        Goals.builder().balance(numbers).build(), groups, Rules.none(), Options.defaults());
  }

  @Test
  void wholeNumbersAndAnOutlierGiveProofsPastExhaustiveSearch() {
    double[] few = IntStream.range(0, 60).mapToDouble(row -> row < 13 ? 1 : 0).toArray();
    double[] outlier =
        IntStream.range(0, 60).mapToDouble(row -> row == 0 ? 500 : Math.sqrt(row)).toArray();
    for (double[] values : List.of(few, outlier)) {
      Assignment found = assign(Numbers.of("x", values), 12);
      assertTrue(found.meanGap() > 0.3);
      assertEquals(found.meanGap(), found.meanGapBound());
    }
  }

  @Test
  void hugeConstantAndMissingValuesWorkAndAnInfiniteOneIsRefused() {
    double[] huge = IntStream.range(0, 40).mapToDouble(row -> 1e15 + row).toArray();
    assertEquals(0, assign(Numbers.of("x", huge), 4).meanGap(), ROUNDING);
    assertEquals(0, assign(Numbers.of("x", new double[6]), 3).sdGap());
    double[] gappy =
        IntStream.range(0, 40).mapToDouble(row -> row < 8 ? Double.NaN : row * row).toArray();
    int[] groups = assign(Numbers.of("x", gappy), 4).groups();
    assertArrayEquals(
        new int[] {0, 0, 1, 1, 2, 2, 3, 3}, Arrays.stream(groups, 0, 8).sorted().toArray());
    assertThrows(
        IllegalArgumentException.class,
        () -> Numbers.of("x", new double[] {1, Double.POSITIVE_INFINITY}));
  }
}
