package org.divpart.solver.cone;

import java.util.Arrays;
import java.util.List;
import org.divpart.solver.exact.Question;
import org.divpart.solver.exact.Remainder;
import org.divpart.solver.exact.Simplex;
import org.divpart.support.Tolerances;

/**
 * Prices parts size by size, for any convex measure. With the threshold priced by a multiplier, a
 * part's price is at least its size times the least price of a divisible member, plus a distance
 * from the cheapest shares. So only the sizes and the counts near those need be tried.
 */
abstract class LagrangePricer implements Pricer {
  /** The allowance for cancellation grows with the size, up to this many times the mean size. */
  private static final double MAX_RELATIVE_SIZE = 1e4;

  private static final int ENOUGH_PARTS = 12;
  private static final long MAX_SIZE = 1 << 26;

  protected final Question question;
  protected final Remainder remainder;
  protected final Frame frame;
  protected final int types;

  /** The part in the making, over all the problem's types. */
  protected final long[] part;

  /** By index in the frame: the price of one member, and the cheapest shares that are good. */
  protected final double[] unitPrices;

  protected final double[] shares;
  protected double largestUnit;
  protected double priceCap;

  private final double[][] units;
  private double[] aimedAt = new double[0];
  private double perMember;
  private List<long[]> found = List.of();
  private double cheapest;
  private int partsLeft;

  LagrangePricer(Question question, Remainder remainder, Frame frame) {
    this.question = question;
    this.remainder = remainder;
    this.frame = frame;
    types = frame.dimension();
    part = new long[remainder.counts().length];
    units = frame.embedUnits();
    unitPrices = new double[types];
    shares = new double[types];
  }

  /** Sets the shares, and returns a price per member that no good part is below. */
  abstract double findCheapestShares();

  /** Offers every good part of this size under the price cap; false if it stopped early. */
  abstract boolean search(long size);

  private void aim(double[] prices) {
    if (prices != aimedAt) {
      aimedAt = prices;
      largestUnit = 0;
      for (int i = 0; i < types; i++) {
        unitPrices[i] = Simplex.dot(prices, units[i]);
        largestUnit = Math.max(largestUnit, Math.abs(unitPrices[i]));
      }
      perMember = Math.max(findCheapestShares(), Arrays.stream(unitPrices).min().orElseThrow());
      perMember -= Tolerances.COMPUTED_EDGE * largestUnit;
    }
  }

  @Override
  public double floor(PricingRequest request) {
    aim(request.prices());
    return perMember * (perMember < 0 ? request.maxSize() : request.minSize());
  }

  @Override
  public double[] cheapestDirection(double[] prices) {
    aim(prices);
    double[] direction = new double[types];
    for (int type = 0; type < types; type++) {
      for (int i = 0; i < types; i++) {
        direction[i] += shares[type] / frame.relativeSize(1) * units[type][i];
      }
    }
    return direction;
  }

  @Override
  public double collect(PricingRequest request, List<long[]> into) {
    aim(request.prices());
    found = into;
    priceCap = request.ceiling();
    cheapest = priceCap;
    partsLeft = remainder.groups() == 2 ? 1 : ENOUGH_PARTS;
    long size = request.minSize();
    for (; size <= request.maxSize() && !(perMember > 0 && size * perMember > priceCap); size++) {
      if (size >= MAX_SIZE || !search(size)) {
        return Double.NEGATIVE_INFINITY;
      }
    }
    return cheapest
        - Tolerances.CANCELLATION
            * largestUnit
            * Math.min(request.maxSize(), MAX_RELATIVE_SIZE / frame.relativeSize(1));
  }

  /** Takes the part if it is cheap and admitted; false once the search can stop. */
  protected boolean offer() {
    double price = 0;
    for (int i = 0; i < types; i++) {
      price += unitPrices[i] * part[frame.type(i)];
    }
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
}
