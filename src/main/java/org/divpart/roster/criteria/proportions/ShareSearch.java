package org.divpart.roster.criteria.proportions;

import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.divpart.roster.exact.ExactSearch;
import org.divpart.roster.exact.ExactSearch.Verdict;
import org.divpart.roster.exact.Pruner;
import org.divpart.roster.local.Aim;
import org.divpart.roster.local.Exchange;
import org.divpart.roster.local.Likes;
import org.divpart.roster.local.Sampler;
import org.divpart.roster.model.Grouping;
import org.divpart.roster.model.RosterWork;
import org.divpart.roster.model.Shares;
import org.divpart.roster.model.Units;
import org.divpart.roster.objective.Task;
import org.divpart.support.Effort;
import org.jspecify.annotations.Nullable;

/**
 * Improves the share gap: simulated annealing on the squared distances beyond each share's floor
 * and ceiling, in rounds that end when the grouping is perfect or the search has stalled. A small
 * roster then goes to the exact search. The work follows the units, and not the rows.
 */
final class ShareSearch {
  /**
   * Temperatures are multiples of the mean energy of a count that is off; rounds take them in turn.
   */
  private static final double[] HEATS_FOR_MEMBERS = {0.2, 0.3, 0.15, 0.45};

  private static final double[] HEATS_FOR_BLOCKS = {1, 4, 0.3, 12};
  private static final double[] COOLING = {1, 0.5, 0.2, 0};

  /** One stage of cooling gives up after this share of the work without progress. */
  private static final double PATIENCE = 0.015;

  private static final int FRUITLESS_ROUNDS = 6;

  /** Where sizes may give way, how much a size that is off weighs, at first and later. */
  private static final double FIRST_WEIGHT_OF_SIZES = 1;

  private static final double LATER_WEIGHT_OF_SIZES = 0.05;

  /** An empty pair outweighs this many moves of the largest unit. */
  private static final int MOVES_PER_EMPTY_PAIR = 2;

  /** Up to this many units the exact search gets the work that it needs to finish. */
  private static final int TINY_ROSTER = 16;

  private static final long WORK_FOR_A_TINY_ROSTER = 200_000_000;
  private static final double SHARE_FOR_EXACT_SEARCH = 0.2;

  private final Task task;
  private final Grouping grouping;
  private final Categories categories;
  private final Shares shares;
  private final Supplier<ShareFit> present;
  private final @Nullable Likes likes;
  private final boolean sizesMayGiveWay;
  private final double weightOfEmpties;
  private final long leastEmptyPairs;
  private ShareBound bound;
  private ShareFit best;
  private int[] bestUnits;

  ShareSearch(
      Task task, Categories categories, Shares shares, Supplier<ShareFit> present, ShareFit bound) {
    this.task = task;
    this.categories = categories;
    this.shares = shares;
    this.present = present;
    this.bound = new ShareBound(bound);
    grouping = task.grouping();
    likes = task.isFirst() ? null : new Likes(grouping);
    sizesMayGiveWay = task.isFirst() && !task.limits().sizeClasses().isFixed();
    leastEmptyPairs = bound.emptyPairs();
    weightOfEmpties = MOVES_PER_EMPTY_PAIR * (1 + largestSquares(grouping.units()));
    best = present.get();
    bestUnits = grouping.snapshot();
  }

  private static double largestSquares(Units units) {
    double largest = 0;
    for (int kind = 0; kind < units.kinds(); kind++) {
      double entries = units.features().end(kind) - units.features().start(kind);
      largest = Math.max(largest, entries * units.size(kind) * units.size(kind));
    }
    return largest;
  }

  /** Searches with about this much work, and returns the bound. */
  ShareBound run(long work, boolean mayProve) {
    Effort effort = task.effort();
    if (!isProved() || sizesMayGiveWay) {
      effort.runWithin(work, () -> anneal((long) (PATIENCE * work)));
    }
    Units units = grouping.units();
    if (!isProved() && mayProve && ExactSearch.canTake(units)) {
      effort.runWithin(
          units.count() <= TINY_ROSTER
              ? WORK_FOR_A_TINY_ROSTER
              : (long) (SHARE_FOR_EXACT_SEARCH * work),
          this::prove);
    }
    task.restore(bestUnits);
    return bound;
  }

  boolean isProved() {
    return bound.compare(best) <= 0;
  }

  private void anneal(long patience) {
    Units units = grouping.units();
    double[] heats = units.count() < units.members() ? HEATS_FOR_BLOCKS : HEATS_FOR_MEMBERS;
    Attempt first = new Attempt(false, FIRST_WEIGHT_OF_SIZES, false);
    first.pursue(HEATS_FOR_MEMBERS[0], patience);
    first.pursue(0, patience);
    double energyOfACount = first.finish();
    for (int round = 0, fruitless = 0;
        fruitless < FRUITLESS_ROUNDS && !isProved() && !task.effort().exhausted();
        round++) {
      ShareFit before = best;
      task.restore(bestUnits);
      // With uneven shares, a perfect grouping may have more empty pairs than it could.
      boolean mindsEmpties = shares.isEven() || !bound.allowsPerfect() || round % 2 == 1;
      double hottest = heats[round % heats.length] * energyOfACount;
      for (int stage = 0; stage < COOLING.length && !isProved(); ) {
        Attempt attempt = new Attempt(mindsEmpties, LATER_WEIGHT_OF_SIZES, true);
        ShareFit atTheStart = best;
        attempt.pursue(hottest * COOLING[stage], patience);
        double reached = attempt.finish();
        energyOfACount = Math.min(energyOfACount, reached);
        stage += best.compare(atTheStart) > 0 ? 0 : 1;
      }
      fruitless = best.compare(before) > 0 ? 0 : fruitless + 1;
    }
  }

  /** Keeps the grouping if it is the best so far. */
  private boolean conclude() {
    ShareFit fit = present.get();
    task.effort()
        .spend(
            RosterWork.countShares(
                grouping.units().count(), (long) categories.size() * grouping.groups()));
    int order = fit.compare(best);
    if (order >= 0 && task.workspace().isValid(task.limits()) && task.keepsEarlierGoals()) {
      best = fit;
      bestUnits = grouping.snapshot();
      return order > 0;
    }
    return false;
  }

  private void prove() {
    long scale = shares.total();
    if (bound.allowsPerfect()) {
      if (!isOutOfReach(scale - 1, Pruner.NO_BUDGET)) {
        return;
      }
      bound = new ShareBound(new ShareFit(leastEmptyPairs, scale, scale));
    }
    long anyGap = grouping.units().members() * scale;
    if (descend(
            () ->
                best.emptyPairs() == leastEmptyPairs || isOutOfReach(anyGap, best.emptyPairs() - 1))
        && descend(() -> isProved() || isOutOfReach(best.scaledGap() - 1, best.emptyPairs()))) {
      ShareFit proved = best;
      boolean noneNearer =
          bound.scaledGap() == best.scaledGap()
              || isOutOfReach(best.scaledGap() - 1, Pruner.NO_BUDGET);
      bound = new ShareBound(proved, noneNearer ? proved.scaledGap() : bound.scaledGap());
    }
  }

  /** Asks again for as long as the exact search finds better; true if it ends with a proof. */
  private boolean descend(BooleanSupplier isBest) {
    for (ShareFit before = null; before == null || best.compare(before) > 0; ) {
      before = best;
      if (isBest.getAsBoolean()) {
        return true;
      }
    }
    return false;
  }

  private boolean isOutOfReach(long scaledGap, long emptyPairs) {
    ExactSearch search =
        task.exactSearch(
            new SharePruner(
                categories, new CountRanges(categories, shares, scaledGap), emptyPairs));
    Verdict verdict = search.run();
    if (verdict == Verdict.FOUND) {
      task.restore(search.found());
      conclude();
    }
    return verdict == Verdict.IMPOSSIBLE;
  }

  /** One run of the local search, which can stop as soon as it has beaten the best grouping. */
  private final class Attempt implements Aim {
    private final boolean mindsEmpties;
    private final double weightOfSizes;
    private final boolean stopsWhenBetter;
    private final Excesses excesses;
    private final ShareMoves moves;

    Attempt(boolean mindsEmpties, double weightOfSizes, boolean stopsWhenBetter) {
      this.mindsEmpties = mindsEmpties;
      this.weightOfSizes = sizesMayGiveWay ? weightOfSizes : 0;
      this.stopsWhenBetter = stopsWhenBetter;
      excesses =
          new Excesses(grouping, categories, shares, stopsWhenBetter ? best.scaledGap() - 1 : 0);
      moves = new ShareMoves(task, categories, shares, excesses, mindsEmpties, likes);
    }

    void pursue(double temperature, long patience) {
      task.pursue(this, temperature, patience);
    }

    /** Returns the mean energy of a count that is off. */
    double finish() {
      excesses.stop();
      conclude();
      return Math.max(1, (double) excesses.totalSquares() / Math.max(1, excesses.imperfect()));
    }

    @Override
    public double penalty(int group) {
      double sizeOff =
          weightOfSizes == 0
              ? 0
              : PlannedSizes.excess(
                  grouping.size(group), group, shares, grouping.units().members());
      return excesses.squares(group)
          + (mindsEmpties ? weightOfEmpties * excesses.avoidableEmpties(group) : 0)
          + weightOfSizes * sizeOff * sizeOff;
    }

    @Override
    public boolean isMet() {
      long moreEmpty = excesses.emptyPairs() - best.emptyPairs();
      return stopsWhenBetter
          && (excesses.imperfect() == 0
              || (moreEmpty < 0 && mindsEmpties)
              || (moreEmpty <= 0 && excesses.isWithinWider()));
    }

    @Override
    public int workPerPenalty() {
      return RosterWork.LOOK_AT_SIZE_AND_RULES;
    }

    @Override
    public void propose(int group, Sampler sampler, Exchange exchange) {
      moves.propose(group, sampler, exchange);
    }
  }
}
