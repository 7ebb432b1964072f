package org.divpart.roster.exact;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.divpart.oracle.Subsets;
import org.divpart.roster.exact.ExactSearch.Verdict;
import org.divpart.roster.model.Blocks;
import org.divpart.roster.model.Bonds;
import org.divpart.roster.model.Grouping;
import org.divpart.roster.model.Identities;
import org.divpart.roster.model.SizeLimits;
import org.divpart.roster.model.Units;
import org.divpart.support.Effort;
import org.divpart.support.SplitMix;
import org.junit.jupiter.api.Test;

/** The method alone, with no local search to hide a fault, on costs that belong to no goal. */
class SetPartitioningTest {
  private static final int CASES = 40 * Integer.getInteger("divpart.rounds", 1);
  private static final int MOST_POLLS = 20_000;
  private static final int COST_OF_A_MEMBER = 20;

  /** Each member is a kind of their own, and some pairs cost less or more together. */
  private record Costs(int[][] ofPair, long budget) implements Pruner {
    static Costs drawn(int members, int seed) {
      Random random = new Random(SplitMix.scramble(seed));
      int[][] ofPair = new int[members][members];
      for (int pair = 0; pair < 3 * members; pair++) {
        ofPair[random.nextInt(members)][random.nextInt(members)] = random.nextInt(6) - 4;
      }
      return new Costs(ofPair, (long) COST_OF_A_MEMBER * members);
    }

    long of(int[] members) {
      long cost = (long) COST_OF_A_MEMBER * members.length;
      for (int one : members) {
        for (int other : members) {
          cost += ofPair[one][other];
        }
      }
      return cost;
    }

    long total(int[] groupOf) {
      return IntStream.of(groupOf)
          .distinct()
          .mapToLong(
              group ->
                  of(
                      IntStream.range(0, groupOf.length)
                          .filter(each -> groupOf[each] == group)
                          .toArray()))
          .sum();
    }

    @Override
    public long cost(PartialGroup group) {
      int[] members = new int[group.labels(group.kinds())];
      Arrays.setAll(members, place -> group.label(group.kinds(), place));
      return of(members);
    }

    @Override
    public boolean isPairwise() {
      return true;
    }
  }

  private static Units units(int members) {
    Blocks none = new Blocks(members, List.of());
    return new Units(members, List.of(new Identities()), none, new Bonds(), new SplitMix(0));
  }

  /**
   * The bounds of searches that are cancelled ever later, and last the cost of the first answer.
   */
  private static List<Long> boundsAndCost(Costs costs, int groups) {
    int members = costs.ofPair.length;
    int[] found = new int[members];
    Programme programme =
        new Programme(
            units(members), SizeLimits.even(members, groups), List.of(costs), group -> true, found);
    List<Long> figures = new ArrayList<>();
    Verdict verdict = Verdict.UNKNOWN;
    for (int polls = 1; verdict == Verdict.UNKNOWN; polls += 1 + polls / 4) {
      assertTrue(polls < MOST_POLLS);
      AtomicInteger left = new AtomicInteger(polls);
      Effort effort =
          new Effort(
              Effort.DEFAULT_WORK,
              Effort.UNLIMITED,
              () -> left.decrementAndGet() < 0,
              (value, bound, seconds) -> {});
      SetPartitioning search =
          new SetPartitioning(
              programme,
              chosen -> programme.place(chosen, found) == found,
              new SplitMix(0),
              effort);
      verdict = search.run(Integer.MAX_VALUE);
      figures.add(costs.budget - search.mostSaving());
    }
    figures.add(costs.total(found));
    return figures;
  }

  @Test
  void itsAnswerAndItsBoundAreTheOptimum() {
    for (int seed = 0; seed < CASES; seed++) {
      int members = 17 + seed % 2;
      int groups = 4 + seed % 3;
      Costs costs = Costs.drawn(members, seed);
      long best =
          Subsets.leastCost(
              members,
              groups,
              false,
              (group, bits) ->
                  costs.of(
                      IntStream.range(0, members).filter(row -> (bits >> row & 1) == 1).toArray()));
      List<Long> figures = boundsAndCost(costs, groups);
      assertEquals(
          List.of(best, best), figures.subList(figures.size() - 2, figures.size()), "seed " + seed);
    }
  }

  @Test
  void itsBoundHoldsWhereverItIsStopped() {
    long boundsOfUnfinished = 0;
    for (int seed = 0; seed < CASES / 2; seed++) {
      List<Long> figures = boundsAndCost(Costs.drawn(60, seed), 15);
      assertEquals(figures.get(figures.size() - 1), Collections.max(figures), "seed " + seed);
      boundsOfUnfinished += figures.stream().filter(bound -> bound > 0).count() - 2;
    }
    assertNotEquals(0, boundsOfUnfinished);
  }

  @Test
  void regroupingLowersOneCostAndRaisesNoOther() {
    int members = 120;
    SizeLimits limits = SizeLimits.even(members, 30);
    int[] start = IntStream.range(0, members).map(unit -> unit / 4).toArray();
    Grouping grouping = new Grouping(units(members), limits, start.clone());
    Costs held = Costs.drawn(members, 1);
    Costs lowered = Costs.drawn(members, 2);
    int wanted = 100;
    new Regrouping(
            grouping,
            limits,
            List.of(held, lowered),
            new SplitMix(0),
            Effort.ofWork(Effort.DEFAULT_WORK))
        .run(wanted, Effort.DEFAULT_WORK);
    assertTrue(lowered.total(grouping.snapshot()) <= lowered.total(start) - wanted);
    assertTrue(held.total(grouping.snapshot()) <= held.total(start));
    assertTrue(IntStream.of(grouping.sizes()).allMatch(size -> size == 4));
  }
}
