package org.divpart.solver.bound;

import java.util.ArrayList;
import java.util.List;
import org.divpart.index.Counts;
import org.divpart.index.Diversity;
import org.divpart.index.Measure;
import org.divpart.solver.construct.Dealing;
import org.divpart.solver.model.DistinctCounts;
import org.divpart.solver.model.Problem;
import org.divpart.solver.model.SizeClasses;
import org.divpart.solver.model.Work;
import org.divpart.support.Effort;
import org.divpart.support.Tolerances;

/**
 * For one or two fixed sizes: for any weight w, the least possible w·(cost of the small groups) +
 * (1 − w)·(cost of the large ones) must fit under the same mix of their caps. That least cost
 * shares each type evenly within a class, and between the classes by a convex exchange.
 *
 * <p>This is a Lagrangian relaxation. Each weight costs some passes over the distinct counts.
 */
final class ClassBalance implements Refuter {
  private static final int WEIGHT_BISECTIONS = 40;
  private static final int TRADES_PER_COUNT = 24;

  /** The two classes' costs where their mix by this weight is least. */
  private record Cut(double weight, double smallCost, double largeCost) {}

  private final SizeClasses sizeClasses;
  private final Measure measure;
  private final Effort effort;
  private final DistinctCounts distinct;
  private final long[] members;
  private final long[] inSmall;

  /** The weight at which both classes are cheapest in the whole's proportions. */
  private final double neutralWeight;

  private final double firstStride;
  private final List<Cut> cuts = new ArrayList<>();

  ClassBalance(Problem problem, Effort effort) {
    this.sizeClasses = problem.sizeClasses();
    this.measure = problem.measure();
    this.effort = effort;
    // Types of equal count act as one type, shared among that many times the groups.
    distinct = DistinctCounts.of(problem.counts());
    members = new long[distinct.size()];
    for (int i = 0; i < members.length; i++) {
      members[i] = distinct.counts()[i] * distinct.types()[i];
    }
    inSmall = Dealing.proportionalShare(members, sizeClasses.count(0) * sizeClasses.min(0));
    double sizeRatio = (double) sizeClasses.smallestSize() / sizeClasses.largestSize();
    neutralWeight = 1 / (1 + StrictMath.pow(sizeRatio, measure.costOrder() - 1));
    firstStride = 0.25 / (1 + problem.counts()[0] / sizeClasses.groups());
  }

  static boolean appliesTo(Problem problem) {
    SizeClasses sizeClasses = problem.sizeClasses();
    return sizeClasses.isFixed()
        && sizeClasses.classes() <= 2
        && problem.members() < Counts.SMALL_TOTAL;
  }

  @Override
  public boolean rulesOut(Diversity threshold) {
    double smallCap = sizeClasses.count(0) * measure.costCap(sizeClasses.min(0), threshold);
    if (sizeClasses.classes() == 1) {
      return breaks(new Cut(1, classCost(0), 0), smallCap, 0);
    }
    double largeCap = sizeClasses.count(1) * measure.costCap(sizeClasses.min(1), threshold);
    double low = 0;
    double high = 1;
    for (Cut cut : cuts) {
      if (breaks(cut, smallCap, largeCap)) {
        return true;
      }
      if (cut.smallCost > smallCap) {
        low = Math.max(low, cut.weight);
      }
      if (cut.largeCost > largeCap) {
        high = Math.min(high, cut.weight);
      }
    }
    // The exchange is long for a weight far from the neutral one, so gallop out from there.
    double stride = firstStride;
    for (int i = 0;
        i < WEIGHT_BISECTIONS && high - low > Tolerances.NARROW_WEIGHTS;
        i++, stride *= 3) {
      double weight =
          low == 0 && high == 1 ? neutralWeight : high == 1 ? low + stride : high - stride;
      if ((low > 0 && high < 1) || weight <= low || weight >= high) {
        weight = (low + high) / 2;
      }
      if (!minimise(weight)) {
        return false;
      }
      Cut cut = new Cut(weight, classCost(0), classCost(1));
      cuts.add(cut);
      if (breaks(cut, smallCap, largeCap)) {
        return true;
      }
      if (cut.smallCost > smallCap) {
        low = weight;
      } else if (cut.largeCost > largeCap) {
        high = weight;
      } else {
        return false;
      }
    }
    return false;
  }

  private boolean breaks(Cut cut, double smallCap, double largeCap) {
    double excess =
        cut.weight * (cut.smallCost - smallCap) + (1 - cut.weight) * (cut.largeCost - largeCap);
    double scale = cut.smallCost + cut.largeCost + sizeClasses.members();
    // Covers rounding, and the gains that the exchange took for nothing. Away from order 2 a
    // marginal cost is a difference of rounded costs, so its error grows with the counts.
    double margin =
        measure.isSimpson()
            ? Tolerances.SUM_OF_SQUARES
            : Tolerances.CAP + Tolerances.NEGLIGIBLE_GAIN * sizeClasses.largestSize();
    return excess > scale * (margin + Tolerances.PER_COST * distinct.size());
  }

  private double classCost(int sizeClass) {
    double cost = 0;
    for (int i = 0; i < members.length; i++) {
      long share = sizeClass == 0 ? inSmall[i] : members[i] - inSmall[i];
      cost += measure.evenCost(share, places(sizeClass, i));
    }
    return cost;
  }

  /** Trades types between the classes until no trade pays; false if that takes too long. */
  private boolean minimise(double weight) {
    long work = Work.tradeBetweenClasses(members.length, measure);
    for (int trades = 0;
        trades < TRADES_PER_COUNT * members.length && effort.spend(work);
        trades++) {
      int enters = -1;
      int leaves = -1;
      double cheapestEntry = Double.POSITIVE_INFINITY;
      double dearestStay = Double.NEGATIVE_INFINITY;
      for (int i = 0; i < members.length; i++) {
        double entry = inSmall[i] < members[i] ? entryCost(i, inSmall[i], weight) : cheapestEntry;
        if (entry < cheapestEntry) {
          cheapestEntry = entry;
          enters = i;
        }
        double stay = inSmall[i] > 0 ? entryCost(i, inSmall[i] - 1, weight) : dearestStay;
        if (stay > dearestStay) {
          dearestStay = stay;
          leaves = i;
        }
      }
      if (enters == leaves
          || dearestStay - cheapestEntry <= Tolerances.NEGLIGIBLE_GAIN * Math.abs(dearestStay)) {
        return true;
      }
      long traded = Math.min(stride(enters, 0), stride(leaves, 1));
      inSmall[enters] += traded;
      inSmall[leaves] -= traded;
    }
    return false;
  }

  /**
   * The change in the mixed cost when one more member joins the {@code held} in the small class.
   */
  private double entryCost(int i, long held, double weight) {
    return weight * marginal(held / places(0, i))
        - (1 - weight) * marginal((members[i] - held - 1) / places(1, i));
  }

  private double marginal(long count) {
    return measure.isSimpson() ? 2.0 * count : measure.cost(count + 1) - measure.cost(count);
  }

  /** How many members can move into a class before the cost of each changes. */
  private long stride(int i, int into) {
    long held = into == 0 ? inSmall[i] : members[i] - inSmall[i];
    long available = members[i] - held;
    return Math.min(
        places(into, i) - held % places(into, i), (available - 1) % places(1 - into, i) + 1);
  }

  private long places(int sizeClass, int i) {
    return sizeClasses.count(sizeClass) * distinct.types()[i];
  }
}
