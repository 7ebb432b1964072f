package org.divpart.solver.cone;

/**
 * A request for the cheapest good parts in a range of sizes.
 *
 * @param prices 1, then μ: a part's price is the product of this with its frame coordinates
 * @param minSize the least size wanted
 * @param maxSize the greatest size wanted
 * @param ceiling parts dearer than this are of no interest
 */
record PricingRequest(double[] prices, long minSize, long maxSize, double ceiling) {
  boolean isOneSize() {
    return minSize == maxSize;
  }

  /** |μ|². */
  double tiltSquared() {
    return tiltSquared(prices);
  }

  static double tiltSquared(double[] prices) {
    double sum = 0;
    for (int i = 1; i < prices.length; i++) {
      sum += prices[i] * prices[i];
    }
    return sum;
  }
}
