package org.divpart.solver.cone;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.divpart.index.Counts;
import org.divpart.solver.exact.Question;
import org.divpart.solver.exact.Relaxation.Share;
import org.divpart.solver.exact.Simplex;
import org.divpart.solver.model.PartKey;
import org.divpart.solver.model.SizeClasses;
import org.divpart.support.Argsort;
import org.divpart.support.Tolerances;
import org.jspecify.annotations.Nullable;

/**
 * The linear programme over the parts found so far: the least mean τ of a mix that fills every
 * class of groups and has mean X = 0. Its duals are the prices μ that make the cheapest known part
 * dearest.
 *
 * <p>Wild prices make the next enumeration explode, so μ is held in a small box that widens only
 * when it must, and cuts keep every direction of the cone at a positive price.
 *
 * <p>That is box stabilisation of column generation. The programme has one row for each type.
 */
final class MasterProblem {
  private static final double FIRST_BOX = 0.3;
  private static final int MAX_WIDENINGS = 10;
  private static final double FIRST_MARGIN = 0.06;
  private static final double LEAST_MARGIN = 5e-4;
  private static final double PROHIBITIVE = 1e4;

  /** A part, or with no part a cut. */
  private record Column(long @Nullable [] part, double height) {}

  private final Frame frame;
  private final SizeClasses sizeClasses;
  private final int classes;

  /** With a narrow range of sizes, the size takes the place of the first coordinate of X. */
  private final boolean pricesSize;

  private final int firstAxis;
  private final Simplex simplex;
  private final List<@Nullable Column> columns = new ArrayList<>();
  private final Set<PartKey> known = new HashSet<>();
  private double boxWidth;
  private int widenings;
  private double margin = FIRST_MARGIN;

  MasterProblem(Frame frame, SizeClasses sizeClasses, boolean bySize) {
    this.frame = frame;
    this.sizeClasses = sizeClasses;
    classes = sizeClasses.classes();
    pricesSize = bySize && !sizeClasses.isFixed();
    firstAxis = sizeClasses.isFixed() ? 2 : 1;
    double[] target = new double[classes + frame.dimension() - firstAxis];
    for (int sizeClass = 0; sizeClass < classes; sizeClass++) {
      target[sizeClass] = (double) sizeClasses.count(sizeClass) / sizeClasses.groups();
    }
    simplex = new Simplex(target);
    for (int sizeClass = 0; sizeClass < classes; sizeClass++) {
      simplex.setCost(Simplex.raising(sizeClass), Math.min(PROHIBITIVE / 2, 8 / target[sizeClass]));
      simplex.setCost(Simplex.lowering(sizeClass), PROHIBITIVE * PROHIBITIVE);
    }
    boxWidth = FIRST_BOX / Math.sqrt(frame.dimension());
    centreBox();
  }

  boolean optimise(Question question) {
    return simplex.optimise(question.effort());
  }

  /** Adds a part, unless it is there already. */
  boolean add(long[] part) {
    if (!known.add(new PartKey(part))) {
      return false;
    }
    double[] coordinates = frame.embed(part);
    long size = Counts.sum(part);
    double[] entries = entries(coordinates);
    entries[sizeClasses.classOf(size)] = 1;
    if (pricesSize) {
      entries[classes] = sizeOffset(size);
    }
    simplex.add(entries, coordinates[0]);
    columns.add(new Column(part, coordinates[0]));
    return true;
  }

  /** Demands a positive price for this direction if it has too low a one; says whether it had. */
  boolean cut(double[] direction, double[] prices) {
    if (Simplex.dot(prices, direction) >= margin / 2) {
      return false;
    }
    simplex.add(entries(direction), direction[0] - margin);
    columns.add(new Column(null, direction[0]));
    return true;
  }

  /**
   * Takes out of the mix the parts that the search has excluded, and says whether there were any.
   */
  boolean dropExcluded(Question question) {
    boolean dropped = false;
    for (int place = 0; place < simplex.rows(); place++) {
      int basic = simplex.basic(place);
      long[] part = simplex.isUnit(basic) ? null : partAt(basic - index(0));
      if (part != null && question.isExcluded(part)) {
        columns.set(basic - index(0), null);
        simplex.setCost(basic, PROHIBITIVE);
        dropped = true;
      }
    }
    return dropped;
  }

  /** 1, then μ. */
  double[] prices() {
    double[] prices = new double[frame.dimension()];
    prices[0] = 1;
    for (int axis = pricesSize ? 2 : firstAxis; axis < prices.length; axis++) {
      prices[axis] = -simplex.dual(classes + axis - firstAxis);
    }
    return prices;
  }

  /** A charge on a part's size, which averages zero over any partition. */
  double surcharge(long size) {
    return pricesSize ? -simplex.dual(classes) * sizeOffset(size) : 0;
  }

  /** The price of the cheapest known part of a class. */
  double goingPrice(int sizeClass) {
    return simplex.dual(sizeClass);
  }

  /**
   * The mean τ of the mix. If a surplus in any direction of the cone can be {@code absorbed} by the
   * parts, the box and the cuts count at their true height; otherwise using them makes it infinite.
   */
  double meanHeight(boolean absorbed, boolean wholeCone) {
    double height = 0;
    for (int place = 0; place < simplex.rows(); place++) {
      double weight = simplex.weight(place);
      int basic = simplex.basic(place);
      if (weight < Tolerances.NEGLIGIBLE_WEIGHT) {
        continue;
      }
      Column column = simplex.isUnit(basic) ? null : columns.get(basic - index(0));
      if (column != null && (column.part != null || absorbed)) {
        height += weight * column.height;
      } else if (absorbed && wholeCone && simplex.isUnit(basic) && basic / 2 >= classes) {
        height += weight;
      } else {
        return Double.POSITIVE_INFINITY;
      }
    }
    return height;
  }

  /** Gives the prices more room if the box or a cut holds them back; false if it cannot. */
  boolean loosen() {
    boolean boxed = false;
    boolean cut = false;
    for (int place = 0; place < simplex.rows(); place++) {
      int basic = simplex.basic(place);
      if (simplex.weight(place) >= Tolerances.NEGLIGIBLE_WEIGHT) {
        boxed |= simplex.isUnit(basic) && basic / 2 >= classes;
        cut |= !simplex.isUnit(basic) && isCut(basic - index(0));
      }
    }
    if (boxed && widenings++ < MAX_WIDENINGS) {
      boxWidth *= 2;
      centreBox();
      return true;
    }
    if (!cut || margin < LEAST_MARGIN) {
      return false;
    }
    for (int i = 0; i < columns.size(); i++) {
      if (isCut(i)) {
        simplex.setCost(index(i), simplex.cost(index(i)) + margin * 3 / 4);
      }
    }
    margin /= 4;
    return true;
  }

  /** The parts of the mix. */
  List<Share> shares() {
    List<Share> shares = new ArrayList<>();
    for (int place = 0; place < simplex.rows(); place++) {
      int basic = simplex.basic(place);
      long[] part = simplex.isUnit(basic) ? null : partAt(basic - index(0));
      if (part != null) {
        shares.add(new Share(part, simplex.weight(place) * sizeClasses.groups()));
      }
    }
    return shares;
  }

  /** The known parts, from the one that is nearest to being in the mix. */
  List<long[]> partsByPromise() {
    double[] reducedCosts = new double[columns.size()];
    for (int i = 0; i < reducedCosts.length; i++) {
      reducedCosts[i] = simplex.reducedCost(index(i));
    }
    List<long[]> parts = new ArrayList<>();
    for (int i : Argsort.rising(reducedCosts)) {
      long[] part = partAt(i);
      if (part != null) {
        parts.add(part);
      }
    }
    return parts;
  }

  private void centreBox() {
    for (int row = classes; row < simplex.rows(); row++) {
      simplex.setCost(Simplex.raising(row), boxWidth + simplex.dual(row));
      simplex.setCost(Simplex.lowering(row), boxWidth - simplex.dual(row));
    }
  }

  private double[] entries(double[] coordinates) {
    double[] entries = new double[simplex.rows()];
    System.arraycopy(coordinates, firstAxis, entries, classes, coordinates.length - firstAxis);
    return entries;
  }

  /** The distance from the mean size, as a share of the range. */
  private double sizeOffset(long size) {
    long quotient = sizeClasses.members() / sizeClasses.groups();
    double fraction =
        (double) (sizeClasses.members() % sizeClasses.groups()) / sizeClasses.groups();
    return (size - quotient - fraction) / (sizeClasses.max(0) - sizeClasses.min(0));
  }

  private int index(int column) {
    return 2 * simplex.rows() + column;
  }

  private long @Nullable [] partAt(int index) {
    Column column = columns.get(index);
    return column == null ? null : column.part;
  }

  private boolean isCut(int index) {
    Column column = columns.get(index);
    return column != null && column.part == null;
  }
}
