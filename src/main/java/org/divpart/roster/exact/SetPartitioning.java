package org.divpart.roster.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.divpart.roster.exact.ExactSearch.Verdict;
import org.divpart.roster.exact.Lister.Listing;
import org.divpart.support.Effort;
import org.divpart.support.SplitMix;
import org.divpart.support.Tolerances;

/**
 * The exact search that chooses among whole groups.
 *
 * <p>Column generation first finds a price for each row of the {@link Programme}, at which hardly a
 * group costs less than 0. What the supply is then worth bounds the objective, and leaves few
 * groups cheap enough to be in an answer at that bound. Those are listed, and {@link
 * BranchAndBound} chooses among them. If it cannot, the bound gives way by a step, so the first
 * answer is the best.
 */
final class SetPartitioning {
  /** If the first list takes more than this share of the effort, the rest would not be enough. */
  private static final double SHARE_FOR_THE_FIRST_LIST = 0.33;

  /** Prices that could raise the bound by no more than this are not worth another list. */
  private static final double SLIGHT_GAIN = 0.5;

  /** The most in the pool, and in a list. So many take about 50 MB. */
  private static final int MOST_CANDIDATES = 400_000;

  /** Each list has quotas so many times those of the last. */
  private static final int GROWTH = 8;

  /** What the search of a list that is not complete may take. */
  private static final long WORK_PER_CANDIDATE = 30_000;

  private final Programme programme;
  private final SplitMix random;
  private final Effort effort;
  private final Lister lister;
  private final BranchAndBound branching;
  private final int step;
  private final List<Candidate> pool = new ArrayList<>();
  private double[] prices;
  private double leastCost;
  private long mostSaving;

  SetPartitioning(
      Programme programme,
      Predicate<List<Candidate>> isAcceptable,
      SplitMix random,
      Effort effort) {
    this.random = random;
    this.programme = programme;
    this.effort = effort;
    lister = new Lister(programme, effort);
    branching = new BranchAndBound(programme, isAcceptable, effort);
    step = programme.budgeted.isEmpty() ? 1 : programme.budgeted.get(0).costStep();
    mostSaving = Math.floorDiv(programme.supply[Programme.OBJECTIVE], step);
    // At first a unit's price offsets its cost alone, so a group is cheap if its pairs are.
    prices = new double[programme.supply.length];
    Arrays.stream(lister.pairCosts.budgets).forEach(row -> prices[row] = 1);
    double[] alone = lister.pairCosts.at(prices, programme.firstFamily, programme.firstFamily);
    Arrays.setAll(prices, row -> prices[row] - (row < alone.length ? alone[row] : 0));
    raiseAtRandom();
  }

  /** No answer leaves more steps of the objective's budget unspent; −1 if there is no answer. */
  long mostSaving() {
    return mostSaving;
  }

  /** Seeks an answer that saves as many steps as any does, or else as many as are wanted. */
  Verdict run(long wanted) {
    if (!effort.withShare(SHARE_FOR_THE_FIRST_LIST, this::listFirst) || !findPrices()) {
      return Verdict.UNKNOWN;
    }
    while (mostSaving >= 0) {
      long saving = Math.min(wanted, mostSaving);
      long[] supply = programme.supply.clone();
      supply[Programme.OBJECTIVE] -= saving * step;
      Verdict verdict = choose(supply);
      if (verdict != Verdict.IMPOSSIBLE) {
        return verdict;
      }
      mostSaving = saving - 1;
    }
    return Verdict.IMPOSSIBLE;
  }

  private boolean listFirst() {
    pool.addAll(lister.list(prices, Double.MAX_VALUE, 1, MOST_CANDIDATES).candidates());
    return !effort.exhausted();
  }

  /** False if the effort ends first. The bound of each turn holds all the same. */
  private boolean findPrices() {
    for (boolean mayGain = true; mayGain && mostSaving >= 0; ) {
      DualSimplex simplex = new DualSimplex(programme, programme.supply, pool, prices, random);
      prices = simplex.solve(effort);
      double worth = programme.worth(programme.supply, prices);
      Listing cheaper =
          lister.list(prices, -Tolerances.CHEAPER_GROUP, 1, MOST_CANDIDATES - pool.size());
      if (effort.exhausted()) {
        return false;
      }
      leastCost = cheaper.least();
      double spare = worth - leastCost;
      if (spare < 0 || prices[Programme.OBJECTIVE] > 0) {
        mostSaving = spare < 0 ? -1 : Math.min(mostSaving, (long) (spare / step));
      }
      // An empty group is in every list.
      mayGain =
          pool.addAll(cheaper.candidates().stream().filter(each -> each.rows().length > 1).toList())
              && (-leastCost > SLIGHT_GAIN || !simplex.isFeasible());
    }
    return true;
  }

  /** Tries the groups that it knows and then ever longer lists, until one is complete. */
  private Verdict choose(long[] supply) {
    raiseAtRandom();
    double limit = programme.worth(supply, prices) - leastCost;
    Listing listing =
        new Listing(pool.stream().filter(each -> each.cost(prices) <= limit).toList(), 0, false);
    for (int quotas = GROWTH; ; quotas *= GROWTH) {
      List<Candidate> few = listing.candidates();
      boolean isLast = listing.isComplete() || few.size() * GROWTH > MOST_CANDIDATES;
      Verdict verdict =
          effort.within(
              isLast ? Effort.UNLIMITED : WORK_PER_CANDIDATE * few.size(),
              () -> branching.run(new DualSimplex(programme, supply, few, prices, random)));
      if (verdict == Verdict.FOUND || listing.isComplete()) {
        return verdict;
      } else if (isLast || effort.exhausted()) {
        return Verdict.UNKNOWN;
      }
      listing = lister.list(prices, limit, quotas, MOST_CANDIDATES);
    }
  }

  /** Breaks ties, or a short list would be full of the same few units. No group's cost falls. */
  private void raiseAtRandom() {
    for (int row = programme.firstKind; row < programme.firstFamily; row++) {
      prices[row] += Tolerances.CHEAPER_GROUP * random.uniform();
    }
  }
}
