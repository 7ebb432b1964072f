package org.divpart.solver.cone;

import java.util.List;
import org.divpart.index.Assumption;
import org.divpart.index.Measure;
import org.divpart.solver.exact.Question;
import org.divpart.solver.exact.Remainder;
import org.divpart.solver.exact.Simplex;
import org.divpart.solver.model.Work;
import org.divpart.support.Argsort;
import org.divpart.support.Effort;
import org.divpart.support.Tolerances;

/**
 * Prices small parts size by size, fixing one type at a time from the dearest. Most of the cone
 * then has negative counts, which an ellipsoid cannot leave out.
 *
 * <p>A branch is cut by the least price that the remaining types could have if members were
 * divisible: a linear function on a ball, with the dearest types dropped while they would go
 * negative.
 */
final class SmallPartPricer implements Pricer {
  /** The allowance for cancellation grows with the size, up to this many times the mean size. */
  private static final double MAX_RELATIVE_SIZE = 1e4;

  private static final int ENOUGH_PARTS = 12;
  private static final long MAX_SIZE = 1 << 26;

  /** Adding this before cutting off the fraction rounds up, or harmlessly one short. */
  private static final double ALMOST_ONE = 0.999_999;

  private final Question question;
  private final Remainder remainder;
  private final Frame frame;
  private final Effort effort;
  private final int types;
  private final double[][] units;
  private final long[] part;

  /** By rank from the dearest type: the index in the frame, and the price of one member. */
  private int[] ranked = new int[0];

  private final double[] unitPrices;

  /** Over the types from each rank on: mean price, distance from the mean, and members. */
  private final double[] means;

  private final double[] spreads;
  private final long[] available;

  private double[] rankedFor = new double[0];
  private double share;
  private double stray;
  private double priceCap;
  private double margin;
  private double cheapest;
  private int partsLeft;

  SmallPartPricer(Question question, Remainder remainder, Frame frame) {
    question.measure().require(Assumption.INTERCHANGEABLE_TYPES);
    this.question = question;
    this.remainder = remainder;
    this.frame = frame;
    effort = question.effort();
    types = frame.dimension();
    part = new long[remainder.counts().length];
    units = frame.embedUnits();
    unitPrices = new double[types];
    means = new double[types];
    spreads = new double[types];
    available = new long[types + 1];
  }

  @Override
  public double floor(PricingRequest request) {
    return Ellipsoid.floor(frame, request);
  }

  @Override
  public double[] cheapestDirection(double[] prices) {
    rank(prices);
    double meanSize = 1 / frame.relativeSize(1);
    double squares = meanSize * meanSize / question.threshold().value();
    int first = firstInUse(0, meanSize, squares);
    double pull = spreads[first] > 0 ? radius(first, meanSize, squares) / spreads[first] : 0;
    double[] direction = new double[types];
    for (int rank = first; rank < types; rank++) {
      double count = meanSize / (types - first) - pull * (unitPrices[rank] - means[first]);
      for (int i = 0; i < types; i++) {
        direction[i] += count * units[ranked[rank]][i];
      }
    }
    return direction;
  }

  @Override
  public double collect(PricingRequest request, List<long[]> found) {
    rank(request.prices());
    priceCap = request.ceiling();
    cheapest = priceCap;
    partsLeft = remainder.groups() == 2 ? 1 : ENOUGH_PARTS;
    double perMember =
        leastPrice(0, 1, (1 + Tolerances.SUM_OF_SQUARES) / question.threshold().value());
    double largestUnit = Math.max(Math.abs(unitPrices[0]), Math.abs(unitPrices[types - 1]));
    for (long size = request.minSize(); size <= request.maxSize(); size++) {
      margin = Tolerances.LOWER_BOUND * size * largestUnit;
      if (size * perMember - margin > priceCap && size * perMember > margin) {
        break;
      }
      if (size >= MAX_SIZE || !effort.spend(Work.startSize(types))) {
        return Double.NEGATIVE_INFINITY;
      }
      if (aimAt(size)
          && !fill(0, size, Measure.simpsonCostCap(size, question.threshold()) + size, 0, found)) {
        return Double.NEGATIVE_INFINITY;
      }
    }
    return cheapest
        - Tolerances.CANCELLATION
            * largestUnit
            * Math.min(request.maxSize(), MAX_RELATIVE_SIZE / frame.relativeSize(1));
  }

  /** Sets how far parts of this size may stray; false if rounding alone takes them further. */
  private boolean aimAt(long size) {
    share = (double) size / remainder.sizeClasses().members();
    double room = frame.squaredReach(share);
    stray = Math.sqrt(room);
    for (long count : remainder.counts()) {
      double ideal = share * count;
      double offset = ideal - (long) (ideal + 0.5);
      room -= offset * offset;
    }
    return room >= 0;
  }

  /** False if the search stopped early. */
  private boolean fill(int rank, long owed, long squaresLeft, double paid, List<long[]> found) {
    int type = frame.type(ranked[rank]);
    if (rank == types - 1) {
      part[type] = owed;
      return owed * owed > squaresLeft || offer(paid + owed * unitPrices[rank], found);
    }
    int others = types - rank - 1;
    double middle = (double) owed / (others + 1);
    double reach =
        radius(rank, owed, squaresLeft) * Math.sqrt(others / (others + 1.0)) + Tolerances.RADIUS;
    double ideal = share * remainder.counts()[type];
    long least =
        Math.max(
            owed - available[rank + 1],
            (long) (Math.max(0, Math.max(middle - reach, ideal - stray)) + ALMOST_ONE));
    long most =
        Math.min(
            Math.min(owed, remainder.counts()[type]),
            (long) Math.min(middle + reach, ideal + stray));
    double previous = Double.POSITIVE_INFINITY;
    long tried = 0;
    for (long count = least; count <= most; count++, tried++) {
      long rest = owed - count;
      long squares = squaresLeft - count * count;
      double price = paid + count * unitPrices[rank];
      double bound = price + leastPrice(rank + 1, rest, squares);
      if (bound - margin > priceCap) {
        if (bound > previous + 2 * margin) {
          break; // the bound is convex in the count, and has begun to rise
        }
      } else if (leastSquares(rest, others) <= squares) {
        part[type] = count;
        if (!fill(rank + 1, rest, squares, price, found)) {
          return false;
        }
      }
      previous = bound;
    }
    return effort.spend(Work.trySmallCounts(tried));
  }

  private boolean offer(double price, List<long[]> found) {
    if (price >= priceCap || !question.admits(remainder, part)) {
      return true;
    }
    found.add(part.clone());
    cheapest = Math.min(cheapest, price);
    if (--partsLeft <= 0) {
      priceCap = cheapest; // from here on only a new cheapest part is of interest
    }
    return remainder.groups() > 2;
  }

  private static long leastSquares(long members, int types) {
    int base = (int) members / types;
    long extra = members - (long) base * types;
    return (long) types * base * base + extra * (2L * base + 1);
  }

  private double leastPrice(int rank, double owed, double squares) {
    int first = firstInUse(rank, owed, squares);
    return owed * means[first] - spreads[first] * radius(first, owed, squares);
  }

  /** The dearest type that the cheapest divisible filling uses. */
  private int firstInUse(int rank, double owed, double squares) {
    int first = rank;
    while (first < types - 1
        && owed * spreads[first] * (1 + Tolerances.COMPUTED_EDGE)
            < radius(first, owed, squares) * (unitPrices[first] - means[first]) * (types - first)) {
      first++;
    }
    return first;
  }

  /** How far the counts from this rank on can be from equal. */
  private double radius(int rank, double owed, double squares) {
    return Math.sqrt(Math.max(0, squares - owed * owed / (types - rank)));
  }

  private void rank(double[] prices) {
    if (prices == rankedFor) {
      return;
    }
    rankedFor = prices;
    effort.spend(Work.rankPrices(types));
    double[] savings = new double[types];
    for (int i = 0; i < types; i++) {
      savings[i] = -Simplex.dot(prices, units[i]);
    }
    ranked = Argsort.rising(savings);
    double mean = 0;
    double scatter = 0;
    for (int rank = types - 1; rank >= 0; rank--) {
      unitPrices[rank] = -savings[ranked[rank]];
      double offset = unitPrices[rank] - mean;
      mean += offset / (types - rank);
      scatter += offset * (unitPrices[rank] - mean);
      means[rank] = mean;
      spreads[rank] = Math.sqrt(Math.max(0, scatter));
      available[rank] = available[rank + 1] + remainder.counts()[frame.type(ranked[rank])];
    }
  }
}
