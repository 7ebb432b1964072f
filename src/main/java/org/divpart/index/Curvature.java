package org.divpart.index;

import java.math.BigInteger;
import java.util.Arrays;
import org.divpart.support.Cholesky;
import org.divpart.support.Tolerances;

/**
 * What is certain of xᵀZx along vectors that sum to zero, which is all that two parts differ by.
 */
enum Curvature {
  /** At least {@link Tolerances#LEAST_CURVATURE} times |x|². */
  DEFINITE,
  /** Never negative. */
  SEMIDEFINITE,
  /** Possibly negative. */
  UNKNOWN;

  /** Factoring more types would take longer than a whole solve. */
  private static final int MOST_TYPES_FACTORED = 1_200;

  private static final int MOST_TYPES_FACTORED_EXACTLY = 40;

  /** Added to every entry, this changes nothing along those vectors and outweighs the others. */
  private static final double LIFT = 16;

  static Curvature of(SimilarityMatrix matrix) {
    if (matrix.types() > MOST_TYPES_FACTORED) {
      return UNKNOWN;
    }
    if (exceeds(matrix, 1, Tolerances.LEAST_CURVATURE)) {
      return DEFINITE;
    }
    boolean semidefinite =
        matrix.types() <= MOST_TYPES_FACTORED_EXACTLY
            ? isSemidefinite(matrix)
            : exceeds(matrix, 1, Tolerances.CERTAIN_CURVATURE);
    return semidefinite ? SEMIDEFINITE : UNKNOWN;
  }

  /** Whether the curvature passes a least one, with the entries off the diagonal scaled. */
  static boolean exceeds(SimilarityMatrix matrix, double scale, double least) {
    return Cholesky.of(
            matrix.types(),
            (row, column) -> LIFT + (row == column ? 1 - least : scale * matrix.at(row, column)))
        .isPresent();
  }

  /** Bareiss's elimination in whole numbers, on the differences from the first type. */
  private static boolean isSemidefinite(SimilarityMatrix matrix) {
    int types = matrix.types();
    BigInteger[][] gram = new BigInteger[types][types];
    for (int row = 1; row < types; row++) {
      for (int column = 1; column < types; column++) {
        gram[row][column] = BigInteger.valueOf(matrix.differenceWeight(0, row, column));
      }
    }
    BigInteger previous = BigInteger.ONE;
    for (int step = 1; step < types; step++) {
      BigInteger pivot = gram[step][step];
      if (pivot.signum() <= 0) {
        if (Arrays.stream(gram[step], step, types).anyMatch(entry -> entry.signum() != 0)) {
          return false;
        }
        continue;
      }
      for (int row = step + 1; row < types; row++) {
        for (int column = step + 1; column < types; column++) {
          gram[row][column] =
              gram[row][column]
                  .multiply(pivot)
                  .subtract(gram[row][step].multiply(gram[step][column]))
                  .divide(previous);
        }
      }
      previous = pivot;
    }
    return true;
  }
}
