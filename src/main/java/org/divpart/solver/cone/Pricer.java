package org.divpart.solver.cone;

import java.util.List;

/** Finds the cheapest parts that a question admits. */
interface Pricer {
  /** A price that no good part of these sizes would be below, even if members were divisible. */
  double floor(PricingRequest request);

  /**
   * Adds some admitted parts under the ceiling to the list, if there are any.
   *
   * @return a price that no admitted part of these sizes is below: the ceiling if none was added,
   *     and minus infinity if the search stopped early
   */
  double collect(PricingRequest request, List<long[]> found);

  /**
   * The frame coordinates of the cheapest direction in the cone, for a part of about the mean size.
   * Over a range of sizes, {@link #collect} needs its price to be clearly positive.
   */
  double[] cheapestDirection(double[] prices);
}
