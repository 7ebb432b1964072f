package org.divpart.roster.exact;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.divpart.roster.exact.ExactSearch.Verdict;
import org.divpart.roster.model.Column;
import org.divpart.roster.model.SizeLimits;
import org.divpart.roster.model.Units;
import org.divpart.roster.rule.RuleSet;
import org.divpart.support.Effort;
import org.divpart.support.SplitMix;
import org.junit.jupiter.api.Test;

/** Both methods on large groups of three kinds, against dynamic programming over the counts. */
class FewKindsTest {
  private static final int CASES = 8 * Integer.getInteger("divpart.rounds", 1);
  private static final long NONE = Integer.MAX_VALUE;

  /** The pairs who share a kind, and a lottery of the counts that also refuses some groups. */
  private record Costs(long seed, long budget) implements Pruner {
    long of(long... counts) {
      long lot = Math.floorMod(SplitMix.scramble(seed + 7_919L * Arrays.hashCode(counts)), 40L);
      long pairs = Arrays.stream(counts).map(count -> count * (count - 1) / 2).sum();
      return Arrays.stream(counts).sum() <= 2 ? pairs : lot < 10 ? NONE : pairs + lot;
    }

    @Override
    public boolean accepts(PartialGroup group) {
      return cost(group) < NONE;
    }

    @Override
    public long cost(PartialGroup group) {
      return of(group.counts()[0]);
    }

    @Override
    public boolean isPairwise() {
      return seed % 2 == 0;
    }
  }

  private static long leastCost(long[] counts, SizeLimits limits, Costs costs) {
    Map<List<Long>, Long> ofRest = Map.of(Arrays.stream(counts).boxed().toList(), 0L);
    for (int group = 0; group < limits.groups(); group++) {
      Map<List<Long>, Long> next = new HashMap<>();
      for (long size = limits.min(group); size <= limits.max(group); size++) {
        for (var entry : ofRest.entrySet()) {
          List<Long> rest = entry.getKey();
          for (long a = 0; a <= Math.min(size, rest.get(0)); a++) {
            for (long b = Math.max(0, size - a - rest.get(2));
                b <= Math.min(size - a, rest.get(1));
                b++) {
              next.merge(
                  List.of(rest.get(0) - a, rest.get(1) - b, rest.get(2) - (size - a - b)),
                  entry.getValue() + costs.of(a, b, size - a - b),
                  Math::min);
            }
          }
        }
      }
      ofRest = next;
    }
    return ofRest.get(List.of(0L, 0L, 0L));
  }

  private static Verdict run(boolean lists, Units units, SizeLimits limits, Costs costs) {
    Effort effort = Effort.ofWork(Effort.DEFAULT_WORK);
    Programme programme =
        new Programme(units, limits, List.of(costs), group -> true, new int[units.count()]);
    return lists
        ? new SetPartitioning(programme, chosen -> true, new SplitMix(0), effort).run(0)
        : new Backtracking(programme, chosen -> true, effort).run();
  }

  @Test
  void theLeastCostIsReachedAndNoLess() {
    for (int seed = 0; seed < CASES; seed++) {
      Random random = new Random(SplitMix.scramble(seed));
      int groups = 2 + random.nextInt(3);
      int members = 13 * groups + random.nextInt(160 / groups / groups);
      Column kinds =
          Column.ofDistinct(
              IntStream.range(0, members)
                  .mapToObj(row -> row < 3 ? row : random.nextInt(3))
                  .toList());
      Units units = new RuleSet(members, List.of()).units(List.of(kinds), new SplitMix(0));
      SizeLimits limits = SizeLimits.even(members, groups);
      long least = leastCost(kinds.counts(), limits, new Costs(seed, 0));
      assertTrue(least < NONE);
      for (boolean lists : new boolean[] {true, false}) {
        assertEquals(
            List.of(Verdict.FOUND, Verdict.IMPOSSIBLE),
            List.of(
                run(lists, units, limits, new Costs(seed, least)),
                run(lists, units, limits, new Costs(seed, least - 1))),
            "seed " + seed);
      }
    }
  }
}
