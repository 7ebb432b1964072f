package org.divpart.roster.goal.proportions;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.divpart.roster.exact.ExactSearch;
import org.divpart.roster.exact.ExactSearch.Verdict;
import org.divpart.roster.exact.Pruner;
import org.divpart.roster.local.Aim;
import org.divpart.roster.local.Exchange;
import org.divpart.roster.local.NeutralMoves;
import org.divpart.roster.local.Sampler;
import org.divpart.roster.model.Grouping;
import org.divpart.roster.model.RosterWork;
import org.divpart.roster.model.Shares;
import org.divpart.roster.model.Units;
import org.divpart.roster.objective.Prover;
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

  private static final int FRUITLESS_ROUNDS = 8;

  /** A category's weight is this power of how many times rarer it is than the commonest. */
  private static final double POWER_OF_RARITY = 0.3;

  private static final int MAX_WEIGHT = 30;

  /** For a descent; it takes a rise of one member in one count about one time in 150. */
  private static final double TEMPERATURE = 0.2;

  /** Breaking out pays only while few counts are off, each by a member or two. */
  private static final int FEW_COUNTS = 60;

  private static final int SMALL_ENERGY = 6;
  private static final int PATIENCES_FOR_BREAKING_OUT = 12;
  private static final long PATIENCE_PER_COUNT = 10_000;
  private static final int STEPS_BETWEEN_SINKING = 50;

  /** Where sizes may give way, how much a size that is off weighs, at first and later. */
  private static final double FIRST_WEIGHT_OF_SIZES = 1;

  private static final double LATER_WEIGHT_OF_SIZES = 0.05;

  /** An empty pair outweighs this many moves of the largest unit. */
  private static final int MOVES_PER_EMPTY_PAIR = 2;

  /** Up to this many units the exact search gets the work that it needs to finish. */
  private static final int TINY_ROSTER = 16;

  private static final long WORK_FOR_A_TINY_ROSTER = 200_000_000;
  private static final double SHARE_FOR_EXACT_SEARCH = 0.2;
  private static final double SHARE_FOR_FAIR_CHANCES = 0.3;
  private static final long PATIENCE_FOR_FAIR_CHANCES = 300_000;

  private final Task task;
  private final Grouping grouping;
  private final CategoryIndex categories;
  private final Shares shares;
  private final Supplier<ShareFit> present;
  private final @Nullable NeutralMoves neutralMoves;
  private final boolean sizesMayGiveWay;
  private final double weightOfEmpties;
  private final long leastEmptyPairs;

  /** The widest scaled gap that counts as perfect. */
  private final long tolerated;

  private final int[] weights;
  private final CountRanges perfect;
  private ShareBound bound;
  private ShareFit best;
  private int[] bestUnits;

  ShareSearch(
      Task task,
      CategoryIndex categories,
      Shares shares,
      Supplier<ShareFit> present,
      ShareFit bound,
      long tolerated) {
    this.task = task;
    this.tolerated = tolerated;
    this.categories = categories;
    this.shares = shares;
    this.present = present;
    this.bound = new ShareBound(bound);
    grouping = task.grouping();
    neutralMoves = task.isFirst() ? null : new NeutralMoves(grouping);
    sizesMayGiveWay = task.isFirst() && !task.limits().sizeClasses().isFixed();
    leastEmptyPairs = bound.emptyPairs();
    weights = weightsByRarity(categories);
    perfect = CountRanges.perfect(categories, shares);
    weightOfEmpties =
        MOVES_PER_EMPTY_PAIR
            * Math.sqrt(Arrays.stream(weights).max().orElse(1))
            * (1 + largestSquares(grouping.units()));
    best = present.get();
    bestUnits = grouping.snapshot();
  }

  /** A category with many holders is soon put right again, so a rare one may disturb it. */
  private static int[] weightsByRarity(CategoryIndex categories) {
    int most = IntStream.range(0, categories.size()).map(categories::holders).max().orElse(1);
    return IntStream.range(0, categories.size())
        .map(
            category ->
                (int)
                    Math.min(
                        MAX_WEIGHT,
                        Math.round(
                            StrictMath.pow(
                                (double) most / categories.holders(category), POWER_OF_RARITY))))
        .toArray();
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
    if (task.isFirst()
        && !shares.isEven()
        && grouping.units().count() == grouping.units().members()) {
      effort.runWithin(
          (long) (SHARE_FOR_FAIR_CHANCES * work), () -> drawCounts((long) (PATIENCE * work)));
    }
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

  /**
   * Mending only what is off would take rare categories out of small groups more often than it puts
   * them in. Aiming at counts that were rounded at random keeps each member's chance near the
   * share.
   */
  private void drawCounts(long patience) {
    Attempt attempt =
        new Attempt(
            CountRanges.drawn(categories, shares, task.workspace().random()), false, 0, false);
    attempt.pursue(TEMPERATURE, Math.min(patience, PATIENCE_FOR_FAIR_CHANCES));
    attempt.finish();
    descend(0, Math.min(patience, PATIENCE_FOR_FAIR_CHANCES));
  }

  private void anneal(long patience) {
    Units units = grouping.units();
    boolean hasBlocks = units.count() < units.members();

    boolean mayRestart = hasBlocks && sizesMayGiveWay && ShareStarts.mayBeGreedy(units, shares);
    double energyOfACount = descend(FIRST_WEIGHT_OF_SIZES, patience);
    for (int round = 0, fruitless = 0;
        fruitless < FRUITLESS_ROUNDS && !isProved() && !task.effort().exhausted();
        round++) {
      ShareFit before = best;
      if (mayRestart && fruitless % 2 == 1) {
        // The largest blocks seldom move once the others fit around them.
        task.restore(
            ShareStarts.greedy(categories, task.limits(), shares, task.workspace().random(), true));
        descend(LATER_WEIGHT_OF_SIZES, patience);
      } else {
        task.restore(bestUnits);
      }
      // With uneven shares, a perfect grouping may have more empty pairs than it could.
      boolean mindsEmpties = shares.isEven() || !bound.allowsPerfect() || round % 2 == 1;
      boolean coarse = hasBlocks && energyOfACount > SMALL_ENERGY;
      double[] heats = coarse ? HEATS_FOR_BLOCKS : HEATS_FOR_MEMBERS;
      double hottest = heats[round % heats.length] * energyOfACount;
      for (int stage = 0; stage < COOLING.length && !isProved(); ) {
        ShareFit atTheStart = best;
        Attempt attempt = new Attempt(perfect, mindsEmpties, LATER_WEIGHT_OF_SIZES, true);
        attempt.pursue(hottest * COOLING[stage], patience);
        energyOfACount = Math.min(energyOfACount, attempt.finish());
        stage += best.compare(atTheStart) > 0 ? 0 : 1;
      }
      fruitless = best.compare(before) > 0 ? 0 : fruitless + 1;
      if (!isProved() && !coarse && fruitless % 2 == 1) {
        descend(LATER_WEIGHT_OF_SIZES, patience);
      }
    }
  }

  /** Heads straight for a perfect grouping, and returns the mean energy of a count that is off. */
  private double descend(double weightOfSizes, long patience) {
    Attempt attempt = new Attempt(perfect, false, weightOfSizes, false);
    attempt.pursue(TEMPERATURE, patience);
    if (attempt.isNearlyPerfect()) {
      conclude();
      double energy = attempt.energyOfACount();
      attempt.breakOut(PATIENCES_FOR_BREAKING_OUT * patience);
      attempt.finish();
      return energy;
    }
    attempt.pursue(0, patience);
    return attempt.finish();
  }

  /** Keeps the grouping if it is the best so far. */
  private void conclude() {
    ShareFit fit = present.get();
    task.effort()
        .spend(
            RosterWork.countShares(
                grouping.units().count(), (long) categories.size() * grouping.groups()));
    if (fit.compare(best) >= 0
        && task.workspace().isValid(task.limits())
        && task.keepsEarlierGoals()) {
      best = fit;
      bestUnits = grouping.snapshot();
      task.publish(best.gap(), bound.gap());
    }
  }

  private void prove() {
    long scale = shares.total();
    if (bound.scaledGap() <= tolerated) {
      if (!isOutOfReach(tolerated, Pruner.NO_BUDGET)) {
        return;
      }
      bound = new ShareBound(new ShareFit(leastEmptyPairs, tolerated + 1, scale));
    }
    long anyGap = grouping.units().members() * scale;
    if (improveUntil(
            () -> best.emptyPairs() == leastEmptyPairs,
            () -> searchWithin(anyGap, best.emptyPairs() - 1))
        && improveUntil(
            this::isProved, () -> searchWithin(best.scaledGap() - 1, best.emptyPairs()))) {
      ShareFit proved = best;
      boolean noneNearer =
          bound.scaledGap() == best.scaledGap()
              || isOutOfReach(best.scaledGap() - 1, Pruner.NO_BUDGET);
      bound = new ShareBound(proved, noneNearer ? proved.scaledGap() : bound.scaledGap());
    }
  }

  private boolean improveUntil(BooleanSupplier isAtBound, Supplier<ExactSearch> forBetter) {
    return Prover.improveUntilProved(isAtBound, forBetter, this::adopt);
  }

  /** Asks once, and keeps what turns up. */
  private boolean isOutOfReach(long scaledGap, long emptyPairs) {
    ExactSearch search = searchWithin(scaledGap, emptyPairs);
    Verdict verdict = search.run();
    if (verdict == Verdict.FOUND) {
      adopt(search.found());
    }
    return verdict == Verdict.IMPOSSIBLE;
  }

  private ExactSearch searchWithin(long scaledGap, long emptyPairs) {
    return task.exactSearch(
        new SharePruner(categories, new CountRanges(categories, shares, scaledGap), emptyPairs));
  }

  private boolean adopt(int[] found) {
    ShareFit before = best;
    task.restore(found);
    conclude();
    return best.compare(before) > 0;
  }

  /** One run of the local search, which can stop as soon as it has beaten the best grouping. */
  private final class Attempt implements Aim {
    private final boolean mindsEmpties;
    private final double weightOfSizes;
    private final boolean stopsWhenBetter;
    private final Excesses excesses;
    private final ShareMoves moves;

    Attempt(
        CountRanges narrow, boolean mindsEmpties, double weightOfSizes, boolean stopsWhenBetter) {
      this.mindsEmpties = mindsEmpties;
      this.weightOfSizes = sizesMayGiveWay ? weightOfSizes : 0;
      this.stopsWhenBetter = stopsWhenBetter;
      excesses =
          new Excesses(
              grouping,
              categories,
              shares,
              narrow,
              stopsWhenBetter ? narrow.widenedTo(best.scaledGap() - 1, categories) : narrow,
              weights.clone(),
              mindsEmpties ? weightOfEmpties : 0);
      moves = new ShareMoves(task, categories, shares, excesses, neutralMoves);
    }

    boolean isNearlyPerfect() {
      return bound.allowsPerfect()
          && excesses.imperfect() <= FEW_COUNTS
          && energyOfACount() <= SMALL_ENERGY;
    }

    /** Morris's breakout method: a category that stays off grows heavier until others give way. */
    void breakOut(long work) {
      Effort effort = task.effort();
      long end = effort.spent() + work;
      for (int step = 1;
          excesses.imperfect() > 0 && effort.spent() < end && effort.spend(categories.size());
          step++) {
        excesses.reweigh(step % STEPS_BETWEEN_SINKING == 0);
        pursue(TEMPERATURE, PATIENCE_PER_COUNT * Math.min(FEW_COUNTS, 1 + excesses.imperfect()));
      }
    }

    private double energyOfACount() {
      return Math.max(1, excesses.totalSquares() / Math.max(1, excesses.imperfect()));
    }

    void pursue(double temperature, long patience) {
      task.pursue(this, temperature, patience);
    }

    /** Returns the mean energy of a count that is off. */
    double finish() {
      excesses.stop();
      conclude();
      return energyOfACount();
    }

    @Override
    public double penalty(int group) {
      double sizeOff =
          weightOfSizes == 0
              ? 0
              : PlannedSizes.excess(
                  grouping.size(group), group, shares, grouping.units().members());
      return excesses.penalty(group) + weightOfSizes * sizeOff * sizeOff;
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
