package org.divpart.solver.twoway;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.divpart.index.Counts;
import org.divpart.index.Diversity;
import org.divpart.solver.exact.Decider;
import org.divpart.solver.model.DistinctCounts;
import org.divpart.solver.model.Outcome;
import org.divpart.solver.model.Problem;
import org.divpart.solver.model.SizeClasses;
import org.divpart.solver.model.Work;
import org.divpart.support.Argsort;
import org.divpart.support.Effort;
import org.divpart.support.Tolerances;

/**
 * The exact method for two groups and hundreds of types, at the Simpson index.
 *
 * <p>A part of share σ that lies e from the whole's proportions needs a gap of at least |e|² / (σ(1
 * − σ)·Σb²). Rounding alone forces some e, which rules out all but a few sizes; a {@link
 * SizeSearch} settles each of those.
 *
 * <p>Scanning the sizes costs the distinct counts for each size; a search is branch and bound, and
 * exponential at worst.
 */
public final class TwoWayDecider implements Decider {
  private static final int MAX_TYPES = 4_000;
  private static final long MAX_MEMBERS = 1L << 25;
  private static final int MAX_SIZES = 2_000_000;

  private final Problem problem;
  private final Effort effort;
  private final DistinctCounts distinct;
  private final double squares;
  private final long largestSize;
  private final long sizeCount;

  /** The least gap that each size needs, from the largest size down, as far as it is known. */
  private double[] leastGaps = new double[0];

  private int known;

  /** By the index of a size: the least threshold at which it has proved impossible. */
  private final Map<Integer, Diversity> ruledOut = new HashMap<>();

  public TwoWayDecider(Problem problem, Effort effort) {
    this.problem = problem;
    this.effort = effort;
    distinct = DistinctCounts.of(problem.counts());
    squares = Counts.sumOfSquares(problem.counts()).doubleValue();
    SizeClasses sizeClasses = problem.sizeClasses();
    largestSize = sizeClasses.isFixed() ? sizeClasses.smallestSize() : sizeClasses.members() / 2;
    sizeCount = largestSize - sizeClasses.smallestSize() + 1;
  }

  public static boolean appliesTo(Problem problem) {
    return problem.measure().isSimpson()
        && problem.groups() == 2
        && problem.types() <= MAX_TYPES
        && problem.members() <= MAX_MEMBERS;
  }

  @Override
  public Outcome decide(Diversity threshold) {
    scanSizes();
    double members = problem.members();
    double gap = members * members / threshold.value() / squares - 1;
    boolean settled = known == sizeCount;
    for (int index : sizesWithin(gap * (1 + Tolerances.RADIUS) + Tolerances.CLEAR_GAP)) {
      Diversity hopeless = ruledOut.get(index);
      if (hopeless != null && !hopeless.exceeds(threshold)) {
        continue;
      }
      SizeSearch search = new SizeSearch(problem.counts(), largestSize - index, threshold, effort);
      Outcome outcome = search.run();
      if (outcome.isFound() || effort.exhausted()) {
        return outcome.isFound() ? outcome : Outcome.UNKNOWN;
      }
      if (outcome.impossible()) {
        ruledOut.put(index, threshold);
      }
      settled &= outcome.impossible();
    }
    return settled ? Outcome.IMPOSSIBLE : Outcome.UNKNOWN;
  }

  @Override
  public double firstGap() {
    scanSizes();
    double least = known == 0 ? 0 : leastGaps[0];
    for (int index = 1; index < known; index++) {
      least = Math.min(least, leastGaps[index]);
    }
    return Math.max(least * gapGrowth(), 0.1 / squares);
  }

  @Override
  public double gapGrowth() {
    return Math.max(1.1, StrictMath.pow(16, 1.0 / problem.types()));
  }

  /** The indices of the sizes that need less than this gap, the most promising first. */
  private int[] sizesWithin(double gap) {
    int[] indices = new int[16];
    double[] gaps = new double[16];
    int count = 0;
    for (int index = 0; index < known; index++) {
      if (leastGaps[index] <= gap) {
        if (count == indices.length) {
          indices = Arrays.copyOf(indices, 2 * count);
          gaps = Arrays.copyOf(gaps, 2 * count);
        }
        indices[count] = index;
        gaps[count++] = leastGaps[index];
      }
    }
    effort.spend(Work.selectSizes(known, count));
    int[] order = Argsort.rising(Arrays.copyOf(gaps, count));
    for (int i = 0; i < count; i++) {
      order[i] = indices[order[i]];
    }
    return order;
  }

  /** Goes on with the scan, leaving effort for the sizes that it has seen. */
  private void scanSizes() {
    long workPerSize = Work.scanSize(distinct.size());
    long affordable = known + 1 + effort.share(0.5) / workPerSize;
    int wanted = (int) Math.min(Math.min(sizeCount, MAX_SIZES), affordable);
    if (wanted > leastGaps.length) {
      leastGaps = Arrays.copyOf(leastGaps, wanted);
    }
    for (; known < wanted && effort.spend(workPerSize); known++) {
      double share = (double) (largestSize - known) / problem.members();
      double distance = 0;
      for (int i = 0; i < distinct.size(); i++) {
        double ideal = share * distinct.counts()[i];
        // Adding and removing 2^52 rounds to the nearest whole number without a call.
        double offset = ideal - (ideal + 0x1p52 - 0x1p52);
        distance += distinct.types()[i] * offset * offset;
      }
      leastGaps[known] =
          Math.max(0, distance - Tolerances.LOWER_BOUND) / (share * (1 - share) * squares);
    }
  }
}
