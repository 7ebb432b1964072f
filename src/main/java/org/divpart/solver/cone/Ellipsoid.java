package org.divpart.solver.cone;

import org.divpart.solver.exact.Remainder;
import org.divpart.solver.exact.Simplex;
import org.divpart.support.Tolerances;

/**
 * An ellipsoid |Ax − centre| ≤ 1 around every good part whose price P = τ + μ·X is at most a cap.
 *
 * <p>Where a scarce type, or the size, is confined to much less than the ellipsoid's width, that
 * slab is mixed in as one more axis: a weighted mean of quadratics that are each at most 1 is at
 * most 1.
 */
final class Ellipsoid {
  private static final int SIZE_SLAB = -1;

  private final double[] prices;
  private final int coordinates;
  private final boolean oneSize;
  private final double boost;
  private final int[] slabs;
  private final double[] slabScales;
  private int slabCount;
  private double priceScale;
  private double crossScale;
  private final double[] centre;

  /** For a range of sizes |μ| must be below 1; for one size the cap must pass {@link #floor}. */
  Ellipsoid(Frame frame, Remainder remainder, PricingRequest request, double priceCap) {
    prices = request.prices();
    coordinates = frame.dimension();
    oneSize = request.isOneSize();
    slabs = new int[coordinates + 1];
    slabScales = new double[coordinates + 1];
    centre = new double[2 * coordinates + 1];
    double tilt = request.tiltSquared();
    if (oneSize) {
      // Good parts satisfy |X + σμ|² < 2σ(P − floor): a paraboloid, cut off at the cap.
      double size = frame.relativeSize(request.minSize());
      double depth = priceCap - floor(frame, request);
      boost = 1;
      priceScale = 1 / depth;
      crossScale = 1 / Math.sqrt(2 * size * depth);
      centre[0] = priceCap * priceScale;
      for (int i = 1; i < coordinates; i++) {
        centre[i] = -size * prices[i] * crossScale;
      }
    } else {
      // A Lorentz boost keeps the cone and turns the price into its height.
      boost = 1 / Math.sqrt(1 - tilt);
      priceScale = (coordinates + 1) / (coordinates * priceCap);
      crossScale = Math.sqrt(1 - 1.0 / (coordinates * coordinates)) / (boost * priceCap);
      centre[0] = 1;
    }
    addSlabs(frame, remainder, request, priceCap);
  }

  /** The least price that a good part of the quoted sizes could have if members were divisible. */
  static double floor(Frame frame, PricingRequest request) {
    return request.isOneSize()
        ? frame.relativeSize(request.minSize()) * (1 - request.tiltSquared()) / 2
        : 0;
  }

  private void addSlabs(Frame frame, Remainder remainder, PricingRequest request, double priceCap) {
    double narrow = 2 / (crossScale * Math.sqrt(coordinates));
    for (int i = 0; i < coordinates; i++) {
      long count = remainder.counts()[frame.type(i)];
      if (count < narrow * frame.membersPerUnit()) {
        addSlab(frame.type(i), 0, count);
      }
    }
    double sizeRange = frame.relativeSize(request.maxSize() - request.minSize());
    if (!oneSize && sizeRange < priceCap / coordinates) {
      addSlab(SIZE_SLAB, request.minSize(), request.maxSize());
    }
    double slabWeight = 1.0 / Math.max(coordinates + 1, slabCount + 2);
    double kept = Math.sqrt(1 - slabCount * slabWeight);
    priceScale *= kept;
    crossScale *= kept;
    for (int i = 0; i < coordinates + slabCount; i++) {
      centre[i] *= i < coordinates ? kept : Math.sqrt(slabWeight);
    }
    for (int slab = 0; slab < slabCount; slab++) {
      slabScales[slab] *= Math.sqrt(slabWeight);
    }
  }

  private void addSlab(int type, long least, long most) {
    // The extra width covers the rounding of a large centre.
    double halfWidth = (most - least) / 2.0 + Tolerances.COMPUTED_EDGE * most;
    slabs[slabCount] = type;
    slabScales[slabCount] = 1 / halfWidth;
    centre[coordinates + slabCount++] = (least / 2.0 + most / 2.0) / halfWidth;
  }

  /** The length of the vectors that {@link #project} writes. */
  int axes() {
    return coordinates + slabCount;
  }

  double centre(int axis) {
    return centre[axis];
  }

  /** Writes Ax for an integer vector with these frame coordinates. */
  void project(long[] vector, double[] embedded, double[] image) {
    double price = Simplex.dot(prices, embedded);
    double shear =
        oneSize ? 0 : boost * embedded[0] + boost * boost * (price - embedded[0]) / (boost + 1);
    image[0] = price * priceScale;
    for (int i = 1; i < coordinates; i++) {
      image[i] = (embedded[i] + shear * prices[i]) * crossScale;
    }
    for (int slab = 0; slab < slabCount; slab++) {
      long value = 0;
      if (slabs[slab] == SIZE_SLAB) {
        for (long count : vector) {
          value += count;
        }
      } else {
        value = vector[slabs[slab]];
      }
      image[coordinates + slab] = value * slabScales[slab];
    }
  }
}
