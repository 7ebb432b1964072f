package org.divpart.solver.catalogue;

import java.util.function.Predicate;
import org.divpart.index.Assumption;
import org.divpart.index.Counts;
import org.divpart.index.Diversity;
import org.divpart.index.Measure;
import org.divpart.solver.model.Work;
import org.divpart.support.Effort;
import org.divpart.support.Tolerances;

/**
 * Lists, at any Hill order, the parts of one size that are above a threshold and leave a rest that
 * is above it too. The cost is convex in each count, so the least that the later types must add to
 * the part, to the rest, and to a mix of both, is found by merging; that prunes the search.
 */
public final class GoodParts implements PartLister {
  /** The search recurses once for each type. */
  public static final int MAX_TYPES = 64;

  public static final int MAX_MEMBERS = 20_000;

  private static final int MIXES = 3;
  private static final double MARGIN = 1 + Tolerances.COMPUTED_EDGE;

  private final long[] whole;
  private final int members;
  private final Measure measure;
  private final Diversity threshold;
  private final Effort effort;
  private final double[] costs;
  private final int[] later;
  private final long[] part;
  private final long[] rest;
  private final double[] partWeights = {1, 0, 0};
  private final double[] restWeights = {0, 1, 0};
  private final double[] caps = new double[MIXES];
  private final double[][][] leastCosts;
  private long mostInPart;
  private long mostInRest;

  public GoodParts(long[] whole, Measure measure, Diversity threshold, Effort effort) {
    measure.require(Assumption.INTERCHANGEABLE_TYPES);
    this.whole = whole;
    this.measure = measure;
    this.threshold = threshold;
    this.effort = effort;
    costs = new double[(int) Counts.max(whole) + 1];
    for (int count = 0; count < costs.length; count++) {
      costs[count] = measure.cost(count);
    }
    later = new int[whole.length + 1];
    for (int type = whole.length - 1; type >= 0; type--) {
      later[type] = later[type + 1] + (int) whole[type];
    }
    members = later[0];
    part = new long[whole.length];
    rest = new long[whole.length];
    leastCosts = new double[MIXES][whole.length + 1][];
    effort.spend(Work.tabulateCosts(costs.length));
  }

  @Override
  public boolean visit(long size, Predicate<long[]> visitor) {
    if (!effort.spend(Work.tabulateLeastCosts(whole.length, size))) {
      return false;
    }
    long restSize = members - size;
    mostInPart = (long) (measure.shareCap(threshold) * size);
    mostInRest = (long) (measure.shareCap(threshold) * restSize);
    // With these weights the mix is least at the whole's own proportions.
    partWeights[2] = StrictMath.pow((double) restSize / size, measure.costOrder() - 1);
    restWeights[2] = 1;
    double partCap = measure.costCap(size, threshold);
    double restCap = measure.costCap(restSize, threshold);
    for (int mix = 0; mix < MIXES; mix++) {
      caps[mix] =
          (partWeights[mix] * partCap + restWeights[mix] * restCap) * MARGIN
              + Tolerances.COMPUTED_EDGE;
      tabulate(mix, (int) size);
    }
    return fill(0, (int) size, 0, 0, visitor);
  }

  private void tabulate(int mix, int size) {
    leastCosts[mix][whole.length] = new double[1];
    for (int type = whole.length - 1; type > 0; type--) {
      double[] after = leastCosts[mix][type + 1];
      double[] table = new double[Math.min(size, later[type]) + 1];
      table[0] = mixedCost(mix, type, 0) + after[0];
      for (int owed = 1, count = 0; owed < table.length; owed++) {
        double here = Double.POSITIVE_INFINITY;
        if (count < whole[type]) {
          here = mixedCost(mix, type, count + 1) + after[owed - count - 1];
        }
        double there = Double.POSITIVE_INFINITY;
        if (owed - count < after.length) {
          there = mixedCost(mix, type, count) + after[owed - count];
        }
        count += prefersHere(mix, type, count, after, owed - count) ? 1 : 0;
        table[owed] = Math.min(here, there);
      }
      leastCosts[mix][type] = table;
    }
  }

  /** Compares the marginal costs themselves: at high orders the sums would hide small ones. */
  private boolean prefersHere(int mix, int type, int count, double[] after, int next) {
    return next >= after.length
        || (count < whole[type]
            && mixedCost(mix, type, count + 1) - mixedCost(mix, type, count)
                < after[next] - after[next - 1]);
  }

  private double mixedCost(int mix, int type, int count) {
    return partWeights[mix] * costs[count] + restWeights[mix] * costs[(int) whole[type] - count];
  }

  private boolean fill(
      int type, int owed, double partCost, double restCost, Predicate<long[]> visitor) {
    if (type == whole.length) {
      return !isGood(part, partCost, caps[0])
          || !isGood(rest, restCost, caps[1])
          || visitor.test(part);
    }
    int total = (int) whole[type];
    int least = (int) Math.max(Math.max(0, owed - later[type + 1]), total - mostInRest);
    int most = (int) Math.min(Math.min(owed, total), mostInPart);
    boolean entered = false;
    int count = least;
    for (; count <= most; count++) {
      double withPart = partCost + costs[count];
      double withRest = restCost + costs[total - count];
      if (mayFit(type + 1, owed - count, withPart, withRest)) {
        entered = true;
        part[type] = count;
        rest[type] = total - count;
        if (!fill(type + 1, owed - count, withPart, withRest, visitor)) {
          return false;
        }
      } else if (entered) {
        break; // by convexity the counts that fit are consecutive
      }
    }
    return effort.spend(Work.tryCatalogueCounts(Math.max(0, count - least)));
  }

  private boolean mayFit(int type, int owed, double partCost, double restCost) {
    return partCost + leastCosts[0][type][owed] <= caps[0]
        && restCost + leastCosts[1][type][owed] <= caps[1]
        && partWeights[2] * partCost + restCost + leastCosts[2][type][owed] <= caps[2];
  }

  /** Far under the cap the cost settles it, wherever the cost follows the order. */
  private boolean isGood(long[] counts, double cost, double cap) {
    if (measure.costOrder() == measure.order()
        && cost < cap * (1 - Tolerances.CLEAR_COST) - Tolerances.CLEAR_COST * members) {
      return true;
    }
    effort.spend(Work.checkPartExactly(counts.length, measure));
    return measure.exceeds(counts, threshold);
  }
}
