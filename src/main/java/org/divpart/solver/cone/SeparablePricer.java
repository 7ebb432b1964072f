package org.divpart.solver.cone;

import java.util.Arrays;
import java.util.stream.LongStream;
import org.divpart.index.Assumption;
import org.divpart.index.Counts;
import org.divpart.index.Measure;
import org.divpart.solver.exact.Question;
import org.divpart.solver.exact.Remainder;
import org.divpart.solver.model.Work;
import org.divpart.support.Effort;
import org.divpart.support.Tolerances;

/**
 * Prices parts at orders other than 2. The cost is a sum over the types, so each count has an
 * <em>excess</em> of its own over the cheapest whole count, and the excesses must fit a budget.
 */
final class SeparablePricer extends LagrangePricer {
  private static final int BISECTIONS = 40;
  private static final double WIDEST_LOG_TILT = 30;
  private static final double LEAST_SHARE = 1e-200;

  private final Measure measure;
  private final Effort effort;
  private final double[] costs;

  /** By index in the frame: the cheapest count, its Lagrangian price, and the price per member. */
  private final int[] centres;

  private final double[] leastPrices;
  private final double[] slopes;
  private final int[] available;
  private double multiplier;
  private double costPrice;
  private double costCap;

  /** What a part's price is at least, before its excesses. */
  private double basePrice;

  /** Takes over the costs of the counts that an earlier pricer has tabulated. */
  SeparablePricer(Question question, Remainder remainder, Frame frame, double[] known) {
    super(question, remainder, frame);
    measure = question.measure();
    measure.require(Assumption.INTERCHANGEABLE_TYPES);
    effort = question.effort();
    int largest = (int) Counts.max(remainder.counts());
    costs =
        known.length > largest
            ? known
            : LongStream.rangeClosed(0, largest).mapToDouble(measure::cost).toArray();
    effort.spend(costs == known ? 0 : (long) largest * measure.workPerCall());
    centres = new int[types];
    leastPrices = new double[types];
    slopes = new double[types];
    available = new int[types + 1];
    for (int i = 0; i < types; i++) {
      available[i + 1] = available[i] + most(i);
    }
  }

  double[] costs() {
    return costs;
  }

  private int most(int index) {
    return (int) remainder.counts()[frame.type(index)];
  }

  /** The cheapest shares fall off with the price as a deformed exponential, of one parameter. */
  @Override
  double findCheapestShares() {
    effort.spend(Work.tiltShares(types, BISECTIONS));
    double order = measure.order();
    double limit = measure.deformedLog(1 / (question.threshold().value() * (1 - Tolerances.CAP)));
    double least = Arrays.stream(unitPrices).min().orElseThrow();
    double low = -WIDEST_LOG_TILT;
    double high = WIDEST_LOG_TILT;
    for (int i = 0; i < BISECTIONS; i++) {
      double middle = (low + high) / 2;
      tilt(StrictMath.exp(middle) / largestUnit, least);
      if (concentration() < limit) {
        low = middle;
      } else {
        high = middle;
      }
    }
    double steepness = StrictMath.exp(low) / largestUnit;
    multiplier = StrictMath.pow(tilt(steepness, least), order - 1) / (order * steepness);
    // The tangent at any shares lies under the concentration, so rounding above cannot spoil this.
    double cheapestType = Double.POSITIVE_INFINITY;
    double offset = concentration() - limit;
    for (int i = 0; i < types; i++) {
      double slope = order * measure.deformedLog(shares[i]) + 1;
      cheapestType = Math.min(cheapestType, unitPrices[i] + multiplier * slope);
      offset -= shares[i] * slope;
    }
    return cheapestType + multiplier * (offset - Tolerances.CAP * (1 + Math.abs(offset)));
  }

  /** Sets the shares, and returns what they added up to before they were scaled. */
  private double tilt(double steepness, double least) {
    double exponent = measure.order() - 1;
    double total = 0;
    for (int i = 0; i < types; i++) {
      double fall = steepness * (least - unitPrices[i]);
      double log =
          exponent == 0 ? fall : StrictMath.log1p(Math.max(-1, exponent * fall)) / exponent;
      shares[i] = Math.max(LEAST_SHARE, StrictMath.exp(log));
      total += shares[i];
    }
    for (int i = 0; i < types; i++) {
      shares[i] /= total;
    }
    return total;
  }

  private double concentration() {
    double concentration = 0;
    for (double share : shares) {
      concentration += share * measure.deformedLog(share);
    }
    return concentration;
  }

  @Override
  boolean search(long size) {
    if (!effort.spend(Work.centreSize(types))) {
      return false;
    }
    double order = measure.order();
    costCap = measure.costCap(size, question.threshold());
    costPrice = order == 1 ? multiplier : multiplier * StrictMath.pow(size, 1 - order);
    int commonest = 0;
    for (int i = 1; i < types; i++) {
      commonest = shares[i] > shares[commonest] ? i : commonest;
    }
    double sizePrice =
        unitPrices[commonest]
            + costPrice * (order * measure.deformedLog(size * shares[commonest]) + 1);
    double magnitude =
        size * (Math.abs(sizePrice) + largestUnit) + costPrice * (Math.abs(costCap) + size);
    basePrice = sizePrice * size - costPrice * costCap - Tolerances.CAP * magnitude;
    for (int i = 0; i < types; i++) {
      slopes[i] = unitPrices[i] - sizePrice;
      centre(i, (int) size);
      basePrice += leastPrices[i];
    }
    return basePrice > priceCap || fill(types - 1, (int) size, 0, 0);
  }

  private void centre(int index, int size) {
    int most = Math.min(size, most(index));
    int count = (int) Math.min(most, size * shares[index] + 0.5);
    while (count > 0 && price(index, count - 1) < price(index, count)) {
      count--;
    }
    while (count < most && price(index, count + 1) < price(index, count)) {
      count++;
    }
    centres[index] = count;
    leastPrices[index] = price(index, count);
  }

  private double price(int index, int count) {
    return slopes[index] * count + costPrice * costs[count];
  }

  /** Fixes the rare types first: they have the fewest counts to try. */
  private boolean fill(int index, int owed, double excess, double cost) {
    int least = Math.max(0, owed - available[index]);
    int most = Math.min(owed, most(index));
    int middle = Math.max(least, Math.min(most, centres[index]));
    long tried = 0;
    for (int step = -1; step <= 1; step += 2) {
      for (int count = step < 0 ? middle : middle + 1;
          count >= least && count <= most;
          count += step) {
        tried++;
        double withIt = excess + price(index, count) - leastPrices[index];
        if (basePrice + withIt > priceCap) {
          break; // the excess is convex, and so only grows from the centre
        }
        if (cost + costs[count] + evenCost(owed - count, index) <= costCap) {
          part[frame.type(index)] = count;
          if (!(index == 0
              ? offer()
              : fill(index - 1, owed - count, withIt, cost + costs[count]))) {
            return false;
          }
        }
      }
    }
    return effort.spend(Work.tryNearCounts(tried));
  }

  /** The least cost of these members in so many types. */
  private double evenCost(int members, int among) {
    if (among == 0) {
      return 0;
    }
    int base = members / among;
    int extra = members - base * among;
    return (among - extra) * costs[base] + (extra == 0 ? 0 : extra * costs[base + 1]);
  }
}
