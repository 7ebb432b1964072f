package org.divpart.solver.bound;

import org.divpart.index.Diversity;
import org.divpart.index.Measure;
import org.divpart.solver.model.DistinctCounts;
import org.divpart.solver.model.Problem;
import org.divpart.solver.model.SizeClasses;
import org.divpart.solver.model.Work;
import org.divpart.support.Argsort;
import org.divpart.support.Effort;
import org.divpart.support.Tolerances;

/**
 * For any sizes: whole members keep a part of size s from the population's exact proportions, and
 * the losses of all the parts must fit in the gap between the threshold and the whole.
 *
 * <p>With ψ(p) the cost function applied to a share, a part x has concentration Σψ(xᵢ/s), and loses
 * s times its distance above the tangent at the whole's shares. The tangent terms cancel over a
 * partition, so Σ losses = Σ s·concentration − n·concentration(b). At order 2 a loss is |e|²/s.
 *
 * <p>The loss is a Bregman divergence. Setting up sorts the distinct counts once for each size.
 */
final class RoundingLoss implements Refuter {
  private static final int MAX_SIZES = 20_000;
  private static final int LONGEST_WALK = 1_000;

  private final SizeClasses sizeClasses;
  private final Measure measure;
  private final Effort effort;
  private final DistinctCounts distinct;
  private final double[] shares;
  private final double[] slopes;
  private final double wholeConcentration;

  /** By class or, with a range of sizes, by size above the smallest; larger sizes count as 0. */
  private final double[] losses;

  private final int sizesKnown;

  RoundingLoss(Problem problem, Effort effort) {
    sizeClasses = problem.sizeClasses();
    measure = problem.measure();
    this.effort = effort;
    distinct = DistinctCounts.of(problem.counts());
    shares = new double[distinct.size()];
    slopes = new double[distinct.size()];
    double concentration = 0;
    for (int i = 0; i < shares.length; i++) {
      shares[i] = (double) distinct.counts()[i] / sizeClasses.members();
      slopes[i] = measure.costOrder() * measure.deformedLog(shares[i]) + 1;
      concentration += distinct.types()[i] * psi(shares[i]);
    }
    wholeConcentration = concentration;
    long wanted =
        sizeClasses.isFixed() ? sizeClasses.classes() : sizeClasses.max(0) - sizeClasses.min(0) + 1;
    losses = new double[(int) Math.min(wanted, MAX_SIZES)];
    int known = 0;
    while (known < losses.length && effort.spend(Work.roundShares(shares.length, measure))) {
      losses[known] = leastLoss(sizeAt(known));
      known++;
    }
    sizesKnown = known;
  }

  @Override
  public boolean rulesOut(Diversity threshold) {
    double limit = measure.deformedLog(1 / threshold.value());
    double gap = limit - wholeConcentration;
    double meanLoss = sizeClasses.isFixed() ? fixedLoss() : rangeLoss(limit);
    double rounding =
        (Tolerances.CANCELLATION + Tolerances.PER_SHARE * shares.length) * (1 + Math.abs(limit));
    return meanLoss * (1 - Tolerances.COMPUTED_EDGE) > gap + rounding;
  }

  private long sizeAt(int index) {
    return sizeClasses.isFixed() ? sizeClasses.min(index) : sizeClasses.min(0) + index;
  }

  private double fixedLoss() {
    double total = 0;
    for (int sizeClass = 0; sizeClass < sizesKnown; sizeClass++) {
      total += sizeClasses.count(sizeClass) * losses[sizeClass];
    }
    return total / sizeClasses.members();
  }

  /** The least loss per member: the lower convex hull of the losses, at the mean size. */
  private double rangeLoss(double limit) {
    double meanSize = (double) sizeClasses.members() / sizeClasses.groups();
    double[] sizes = new double[sizesKnown + 2];
    double[] heights = new double[sizesKnown + 2];
    int corners = 0;
    boolean complete = sizeAt(sizesKnown) > sizeClasses.max(0);
    for (int i = 0; i < sizesKnown + (complete ? 0 : 2); i++) {
      double size = i <= sizesKnown ? sizeAt(i) : sizeClasses.max(0);
      double height = i < sizesKnown ? losses[i] : 0;
      // A part has no more diversity than members.
      if (i < sizesKnown && measure.deformedLog(1 / size) > limit + Tolerances.COMPUTED_EDGE) {
        continue;
      }
      while (corners >= 2
          && (heights[corners - 1] - heights[corners - 2]) * (size - sizes[corners - 2])
              >= (height - heights[corners - 2]) * (sizes[corners - 1] - sizes[corners - 2])) {
        corners--;
      }
      sizes[corners] = size;
      heights[corners++] = height;
    }
    for (int i = 0; i + 1 < corners; i++) {
      if (sizes[i] <= meanSize && meanSize < sizes[i + 1]) {
        double along = (meanSize - sizes[i]) / (sizes[i + 1] - sizes[i]);
        return (heights[i] + along * (heights[i + 1] - heights[i])) / meanSize;
      }
    }
    return 0;
  }

  /** A lower bound on the loss of any part of this size, with the size priced by a multiplier. */
  private double leastLoss(long size) {
    long[] floors = new long[shares.length];
    double[] roundingUp = new double[shares.length];
    long owed = size;
    for (int i = 0; i < shares.length; i++) {
      floors[i] = (long) (shares[i] * size);
      roundingUp[i] = loss(i, floors[i] + 1, size) - loss(i, floors[i], size);
      owed -= floors[i] * distinct.types()[i];
    }
    double price = 0;
    long stillOwed = owed;
    for (int i : Argsort.rising(roundingUp)) {
      if (stillOwed > 0) {
        price = roundingUp[i];
        stillOwed -= distinct.types()[i];
      }
    }
    double total = price * owed;
    for (int i = 0; i < shares.length; i++) {
      total += distinct.types()[i] * leastPricedLoss(i, floors[i], size, price);
    }
    return Math.max(0, total);
  }

  /** The minimum over counts of a convex function, by walking downhill from the floor. */
  private double leastPricedLoss(int i, long floor, long size, double price) {
    double least = loss(i, floor, size);
    long most = Math.min(size, distinct.counts()[i]);
    for (int direction = -1; direction <= 1; direction += 2) {
      for (long count = floor + direction; count >= 0 && count <= most; count += direction) {
        double next = loss(i, count, size) - price * (count - floor);
        if (next >= least) {
          break;
        }
        if (!effort.spend(measure.workPerCall()) || Math.abs(count - floor) > LONGEST_WALK) {
          return Double.NEGATIVE_INFINITY; // so far from the floor, the price bounds nothing useful
        }
        least = next;
      }
    }
    return least;
  }

  private double loss(int i, long count, long size) {
    double share = (double) count / size;
    double offset = share - shares[i];
    return size
        * (measure.isSimpson()
            ? offset * offset
            : psi(share) - psi(shares[i]) - slopes[i] * offset);
  }

  private double psi(double share) {
    return share == 0 ? 0 : share * measure.deformedLog(share);
  }
}
