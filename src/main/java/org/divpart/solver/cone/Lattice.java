package org.divpart.solver.cone;

import org.divpart.solver.exact.Simplex;
import org.divpart.solver.model.Work;
import org.divpart.support.Effort;

/**
 * A basis of the integer vectors, or of those that sum to zero, kept short in an {@link
 * Ellipsoid}'s metric by the reduction of Lenstra, Lenstra and Lovász.
 *
 * <p>Every changed vector is embedded afresh from its integers, so rounding errors never add up.
 *
 * <p>This is LLL reduction; each step is linear in the size of the basis.
 */
final class Lattice {
  private static final double LOVASZ = 0.98;
  private static final double SIZE_REDUCED = 0.501;
  private static final int MAX_STEPS_PER_VECTOR = 2_000;

  private final Frame frame;
  private final long[][] vectors;
  private final double[][] embedded;

  /**
   * The Gram–Schmidt vectors, their squared lengths, and each vector's multiples of earlier ones.
   */
  private double[][] orthogonal = new double[0][];

  private final double[] squaredLengths;
  private final double[][] overlaps;

  /** Takes over a copy of any basis of the lattice. */
  Lattice(Frame frame, long[][] basis) {
    this.frame = frame;
    int rank = basis.length;
    vectors = new long[rank][];
    embedded = new double[rank][];
    for (int i = 0; i < rank; i++) {
      vectors[i] = basis[i].clone();
      embedded[i] = frame.embed(vectors[i]);
    }
    squaredLengths = new double[rank];
    overlaps = new double[rank][rank];
  }

  /** The unit vectors of the types present or, for one size, their differences from the first. */
  static long[][] standardBasis(Frame frame, int types, boolean sumZero) {
    int skipped = sumZero ? 1 : 0;
    long[][] basis = new long[frame.dimension() - skipped][types];
    for (int i = 0; i < basis.length; i++) {
      basis[i][frame.type(0)] = -skipped;
      basis[i][frame.type(frame.dimension() - 1 - i)] = 1;
    }
    return basis;
  }

  long[][] vectors() {
    return vectors;
  }

  int rank() {
    return vectors.length;
  }

  double[] embedded(int index) {
    return embedded[index];
  }

  double squaredLength(int index) {
    return squaredLengths[index];
  }

  double[] overlaps(int index) {
    return overlaps[index];
  }

  /**
   * Reduces the basis; false if the effort ran out.
   *
   * @throws ArithmeticException if the numbers outgrow a long or a double's precision
   */
  boolean reduce(Ellipsoid ellipsoid, Effort effort) {
    if (orthogonal.length == 0 || orthogonal[0].length != ellipsoid.axes()) {
      orthogonal = new double[rank()][ellipsoid.axes()];
    }
    int stepsLeft = MAX_STEPS_PER_VECTOR * rank();
    for (int i = 0; i < rank(); ) {
      if (!effort.spend(Work.orthogonalise(i, ellipsoid.axes()))) {
        return false;
      }
      if (stepsLeft-- == 0) {
        throw new ArithmeticException("the lattice reduction does not settle");
      }
      ellipsoid.project(vectors[i], embedded[i], orthogonal[i]);
      squaredLengths[i] = orthogonalise(orthogonal[i], i, overlaps[i]);
      if (shorten(vectors[i], overlaps[i], i)) {
        frame.embed(vectors[i], embedded[i]);
        effort.spend(Work.embedVector(frame.dimension()));
      } else if (i > 0 && isOutOfOrder(i)) {
        swapWithPrevious(i--);
      } else {
        i++;
      }
    }
    return true;
  }

  /**
   * Moves a point by lattice vectors to near the ellipsoid's centre, and writes its place from
   * there along each Gram–Schmidt vector.
   *
   * @return its squared distance from the centre across the lattice, which no such move changes
   */
  double approach(Ellipsoid ellipsoid, long[] point, double[] place) {
    double[] image = new double[ellipsoid.axes()];
    for (int step = 0; step < MAX_STEPS_PER_VECTOR; step++) {
      ellipsoid.project(point, frame.embed(point), image);
      for (int axis = 0; axis < image.length; axis++) {
        image[axis] -= ellipsoid.centre(axis);
      }
      double across = orthogonalise(image, rank(), place);
      if (!shorten(point, place, rank())) {
        return across;
      }
    }
    throw new ArithmeticException("the nearest lattice point does not settle");
  }

  /** The natural logarithm of about how many lattice points the unit ball holds. */
  double logPointsInBall() {
    double volume = rank() % 2 == 0 ? 1 : 2;
    for (int dimension = 2 + rank() % 2; dimension <= rank(); dimension += 2) {
      volume *= 2 * Math.PI / dimension;
    }
    for (double squaredLength : squaredLengths) {
      volume /= Math.sqrt(squaredLength);
    }
    return StrictMath.log(volume);
  }

  private double orthogonalise(double[] image, int count, double[] multiples) {
    for (int j = 0; j < count; j++) {
      double[] axis = orthogonal[j];
      double multiple = Simplex.dot(axis, image) / squaredLengths[j];
      multiples[j] = multiple;
      for (int i = 0; i < axis.length; i++) {
        image[i] -= multiple * axis[i];
      }
    }
    return Simplex.dot(image, image);
  }

  /** Subtracts whole multiples of the first vectors, and says whether there were any. */
  private boolean shorten(long[] vector, double[] multiples, int count) {
    boolean changed = false;
    for (int j = count - 1; j >= 0; j--) {
      if (Math.abs(multiples[j]) <= SIZE_REDUCED) {
        continue;
      }
      if (!(Math.abs(multiples[j]) < 0x1p62)) {
        throw new ArithmeticException("a lattice vector is too long");
      }
      long times = Math.round(multiples[j]);
      for (int type = 0; type < vector.length; type++) {
        vector[type] =
            Math.subtractExact(vector[type], Math.multiplyExact(times, vectors[j][type]));
      }
      for (int i = 0; i < j; i++) {
        multiples[i] -= times * overlaps[j][i];
      }
      changed = true;
    }
    return changed;
  }

  private boolean isOutOfOrder(int index) {
    double overlap = overlaps[index][index - 1];
    return squaredLengths[index] < (LOVASZ - overlap * overlap) * squaredLengths[index - 1];
  }

  private void swapWithPrevious(int index) {
    long[] vector = vectors[index];
    vectors[index] = vectors[index - 1];
    vectors[index - 1] = vector;
    double[] coordinates = embedded[index];
    embedded[index] = embedded[index - 1];
    embedded[index - 1] = coordinates;
  }
}
