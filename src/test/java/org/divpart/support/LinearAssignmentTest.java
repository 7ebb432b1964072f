package org.divpart.support;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LinearAssignmentTest {
  @Test
  void findsTheCheapestOfAllPermutations() {
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 500; trial++) {
      int size = 1 + random.nextInt(6);
      int values = 2 + random.nextInt(30);
      double[][] costs = new double[size][];
      Arrays.setAll(costs, row -> random.ints(size, -values, values).asDoubleStream().toArray());
      LinearAssignment found = new LinearAssignment(costs, size);
      assertEquals(size, IntStream.range(0, size).map(found::columnOf).distinct().count());
      double total =
          IntStream.range(0, size).mapToDouble(row -> costs[row][found.columnOf(row)]).sum();
      assertEquals(cheapest(costs, 0, 0), total, Arrays.deepToString(costs));
    }
  }

  private static double cheapest(double[][] costs, int row, int taken) {
    return IntStream.range(0, costs.length)
        .filter(column -> (taken >> column & 1) == 0)
        .mapToDouble(column -> costs[row][column] + cheapest(costs, row + 1, taken | 1 << column))
        .min()
        .orElse(0);
  }
}
