package org.divpart.solver.cone;

import org.divpart.solver.model.Work;
import org.divpart.support.Effort;
import org.divpart.support.Tolerances;

/**
 * Visits every point of a shifted, reduced {@link Lattice} inside an {@link Ellipsoid}, a line at a
 * time and from the middle outwards (Schnorr and Euchner).
 *
 * <p>Its cost is exponential in the number of types.
 */
final class Enumeration {
  /** The squared radius: inflated far beyond the rounding errors, so that no point is missed. */
  private static final double RADIUS = 1 + Tolerances.RADIUS;

  private static final int NODES_PER_CHARGE = 64;

  /** Hears of the points {@code middle + j·(the first basis vector)}, for j from first to last. */
  interface LineVisitor {
    /** Returns false to stop the enumeration. The array is reused. */
    boolean visit(long[] middle, long first, long last);
  }

  private final Lattice lattice;
  private final Effort effort;
  private final LineVisitor visitor;
  private final long[] origin;
  private final long[] point;
  private final long[] multiples;

  /** Row i: the place along the first i + 1 Gram–Schmidt vectors, given the later multiples. */
  private final double[][] places;

  private int nodes;

  Enumeration(Lattice lattice, long[] origin, Effort effort, LineVisitor visitor) {
    this.lattice = lattice;
    this.origin = origin;
    this.effort = effort;
    this.visitor = visitor;
    point = new long[origin.length];
    multiples = new long[lattice.rank()];
    places = new double[lattice.rank()][lattice.rank()];
  }

  /** True if every point was visited. */
  boolean run(Ellipsoid ellipsoid) {
    int top = lattice.rank() - 1;
    effort.spend(Work.setUpEnumeration(origin.length));
    double room = RADIUS - lattice.approach(ellipsoid, origin, places[top]);
    return room < 0 || descend(top, room);
  }

  private boolean descend(int level, double room) {
    if (++nodes % NODES_PER_CHARGE == 0
        && !effort.spend(Work.enumerateNodes(NODES_PER_CHARGE, origin.length))) {
      return false;
    }
    double[] place = places[level];
    double centre = -place[level];
    double squaredLength = lattice.squaredLength(level);
    long nearest = Math.round(centre);
    if (level == 0) {
      double reach = Math.min(0x1p61, Math.sqrt(room / squaredLength));
      long first = (long) Math.ceil(centre - reach);
      long last = (long) Math.floor(centre + reach);
      return first > last || visitLine(nearest, first, last);
    }
    double[] overlaps = lattice.overlaps(level);
    double[] below = places[level - 1];
    long step = centre >= nearest ? 1 : -1;
    for (long multiple = nearest; ; multiple += step, step = step > 0 ? -step - 1 : 1 - step) {
      double left = room - (multiple - centre) * (multiple - centre) * squaredLength;
      if (left < 0) {
        return true;
      }
      for (int i = 0; i < level; i++) {
        below[i] = place[i] + multiple * overlaps[i];
      }
      multiples[level] = multiple;
      if (!descend(level - 1, left)) {
        return false;
      }
    }
  }

  private boolean visitLine(long nearest, long first, long last) {
    multiples[0] = nearest;
    System.arraycopy(origin, 0, point, 0, point.length);
    for (int level = 0; level < multiples.length; level++) {
      long multiple = multiples[level];
      long[] vector = lattice.vectors()[level];
      for (int type = 0; multiple != 0 && type < point.length; type++) {
        point[type] = Math.addExact(point[type], Math.multiplyExact(multiple, vector[type]));
      }
    }
    return effort.spend(Work.visitLine(point.length))
        && visitor.visit(point, first - nearest, last - nearest);
  }
}
