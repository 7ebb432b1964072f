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
 * The exact search for small groups, which chooses among whole ones.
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

  /** The first prices differ at random by up to this, so that ties favour no unit. */
  private static final double SPREAD = 0.01;

  /** Prices that could raise the bound by no more than this are not worth another list. */
  private static final double SLIGHT_GAIN = 0.5;

  /** So many take about 50 MB. */
  private static final int MOST_CANDIDATES = 400_000;

  private static final long WORK_PER_KNOWN_GROUP = 10_000;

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
    step = programme.budgeted.stream().findFirst().orElse(Pruner.NONE).costStep();
    mostSaving = Math.floorDiv(programme.supply[Programme.OBJECTIVE], step);
    // At first a unit's price offsets its cost alone, so a group is cheap if its pairs are.
    prices = new double[programme.supply.length];
    Arrays.stream(lister.pairCosts.budgets).forEach(row -> prices[row] = 1);
    double[] alone = lister.pairCosts.at(prices, programme.firstFamily, programme.firstFamily);
    for (int row = programme.firstKind; row < alone.length; row++) {
      prices[row] = SPREAD * random.uniform() - alone[row];
    }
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
    pool.addAll(lister.list(prices, Double.MAX_VALUE, 0).candidates());
    return !effort.exhausted();
  }

  /** False if the effort ends first. The bound of each turn holds all the same. */
  private boolean findPrices() {
    for (boolean mayGain = true; mayGain && mostSaving >= 0; ) {
      DualSimplex simplex = new DualSimplex(programme, programme.supply, pool, prices, random);
      prices = simplex.solve(effort);
      double worth = programme.worth(programme.supply, prices);
      Listing cheaper = lister.list(prices, -Tolerances.CHEAPER_GROUP, 0);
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

  /** It first tries the groups that it knows, which often hold an answer. */
  private Verdict choose(long[] supply) {
    double limit = programme.worth(supply, prices) - leastCost;
    List<Candidate> known = pool.stream().filter(each -> each.cost(prices) <= limit).toList();
    if (effort.within(WORK_PER_KNOWN_GROUP * known.size(), () -> chooseAmong(known, supply))
        == Verdict.FOUND) {
      return Verdict.FOUND;
    }
    Listing all = lister.list(prices, limit, MOST_CANDIDATES);
    Verdict verdict = effort.exhausted() ? Verdict.UNKNOWN : chooseAmong(all.candidates(), supply);
    return verdict == Verdict.FOUND || all.isComplete() ? verdict : Verdict.UNKNOWN;
  }

  private Verdict chooseAmong(List<Candidate> candidates, long[] supply) {
    return branching.run(new DualSimplex(programme, supply, candidates, prices, random));
  }
}
