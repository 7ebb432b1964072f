package org.divpart.oracle;

import java.util.Arrays;
import java.util.Random;

/** The columns of tags and of numbers that a {@link Case} draws. */
final class RandomColumns {
  private RandomColumns() {}

  static int[] tags(Random random, int rows) {
    int[] bits = random.ints(rows, 0, 1 << Case.TAGS).toArray();
    bits[random.nextInt(rows)] |= 1;
    return bits;
  }

  static double[] numbers(Random random, int rows) {
    int shape = random.nextInt(5);
    boolean withMissing = random.nextInt(3) == 0;
    int surelyPresent = random.nextInt(rows);
    double[] values = new double[rows];
    for (int row = 0; row < rows; row++) {
      double value =
          switch (shape) {
            case 0 -> random.nextInt(2);
            case 1 -> random.nextInt(12);
            case 2 -> random.nextInt(40) / 10.0;
            case 3 -> Math.exp(2 * random.nextGaussian());
            default -> random.nextGaussian();
          };
      values[row] =
          withMissing && row != surelyPresent && random.nextInt(3) == 0 ? Double.NaN : value;
    }
    return values;
  }

  /** Some are 0, but never all. */
  static double[] weights(Random random, int rows) {
    double[] weights = numbers(random, rows);
    Arrays.setAll(weights, row -> Double.isNaN(weights[row]) ? 0 : Math.abs(weights[row]));
    weights[random.nextInt(rows)]++;
    return weights;
  }

  static Case.Trait trait(Random random, int rows) {
    double[] values = numbers(random, rows);
    boolean areLabels = random.nextInt(3) == 0;
    for (int row = 0; areLabels && row < rows; row++) {
      values[row] = Double.isNaN(values[row]) ? Double.NaN : random.nextInt(3);
    }
    return new Case.Trait(values, areLabels);
  }

  /** Genera, whose matrix is definite; or any entries, whose matrix need not be. */
  static double[][] similarity(Random random) {
    int[] genus = random.nextInt(2) == 0 ? random.ints(Case.LABELS, 0, 3).toArray() : null;
    double[][] matrix = new double[Case.LABELS][Case.LABELS];
    for (int one = 0; one < Case.LABELS; one++) {
      matrix[one][one] = 1;
      for (int other = 0; other < one; other++) {
        matrix[one][other] =
            genus == null ? random.nextInt(5) / 4.0 : genus[one] == genus[other] ? 0.5 : 0;
        matrix[other][one] = matrix[one][other];
      }
    }
    return matrix;
  }
}
