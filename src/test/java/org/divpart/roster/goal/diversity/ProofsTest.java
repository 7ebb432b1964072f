package org.divpart.roster.goal.diversity;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.divpart.index.Diversity;
import org.divpart.index.Measure;
import org.divpart.roster.deal.Starts;
import org.divpart.roster.exact.ExactSearch;
import org.divpart.roster.goal.Setting;
import org.divpart.roster.model.Column;
import org.divpart.roster.model.Grouping;
import org.divpart.roster.model.Recount;
import org.divpart.roster.model.SizeLimits;
import org.divpart.roster.model.Units;
import org.divpart.roster.objective.Objective;
import org.divpart.roster.objective.Workspace;
import org.divpart.roster.rule.RuleSet;
import org.divpart.support.Effort;
import org.divpart.support.SplitMix;
import org.junit.jupiter.api.Test;

/**
 * Each way to a proof, on rosters that are too large for the branches that tiny ones take. They
 * have two groups, so that the first group's counts of each combination can all be listed.
 */
class ProofsTest {
  private static final double TIE = 1e-12;

  /** An exact search is needed where the least retention is below every own optimum. */
  private enum Proof {
    NONE,
    OWN_OPTIMUM,
    EXACT_SEARCH,
    TWO_ATTRIBUTES
  }

  private record FinalGrouping(Proof proof, double least, double bound) {}

  @Test
  void anOwnOptimumAndTheExactSearchProveRostersOfMoreThanSixteen() {
    Map<Proof, Integer> reached = new TreeMap<>();
    for (int seed = 0; seed < 120; seed++) {
      Random random = new Random(SplitMix.scramble(seed));
      List<Column> columns = linkedColumns(17 + random.nextInt(14), random);
      int size = 3 + random.nextInt(8);
      FinalGrouping outcome = solve(columns, size);
      assertEquals(bestOfTheFirstTwo(columns, size), outcome.least, TIE, "seed " + seed);
      assertEquals(outcome.least, outcome.bound, TIE, "seed " + seed);
      reached.merge(outcome.proof, 1, Integer::sum);
    }
    assertEquals(Set.of(Proof.OWN_OPTIMUM, Proof.EXACT_SEARCH), reached.keySet());
  }

  @Test
  void twoAttributesProveWhatHasTooManyKindsForTheExactSearch() {
    int reached = 0;
    for (int seed = 0; seed < 40; seed++) {
      Random random = new Random(SplitMix.scramble(seed));
      List<Column> columns = new ArrayList<>(linkedColumns(600, random));
      while (columns.size() < 10) {
        columns.add(column(random.ints(600, 0, 2).toArray()));
      }
      int size = 4 + 2 * random.nextInt(2);
      FinalGrouping outcome = solve(columns, size);
      assertNotEquals(Proof.EXACT_SEARCH, outcome.proof);
      if (outcome.proof == Proof.TWO_ATTRIBUTES) {
        assertEquals(bestOfTheFirstTwo(columns, size), outcome.bound, TIE, "seed " + seed);
        reached++;
      }
    }
    assertTrue(reached > 0);
  }

  /** Two attributes that follow from one hidden one, so that they often pull different ways. */
  private static List<Column> linkedColumns(int members, Random random) {
    int[] hidden =
        IntStream.range(0, members).map(row -> random.nextInt(1 + random.nextInt(6))).toArray();
    return Stream.generate(() -> random.ints(6, 0, 4).toArray())
        .limit(2)
        .map(labelOf -> column(Arrays.stream(hidden).map(each -> labelOf[each]).toArray()))
        .toList();
  }

  private static Column column(int[] values) {
    List<Integer> distinct = Arrays.stream(values).distinct().boxed().toList();
    int[] labels = Arrays.stream(values).map(distinct::indexOf).toArray();
    long[] counts = new long[distinct.size()];
    Arrays.stream(labels).forEach(label -> counts[label]++);
    return new Column(labels, counts);
  }

  private static FinalGrouping solve(List<Column> columns, int size) {
    int members = columns.get(0).labels().length;
    SizeLimits limits = SizeLimits.exactly(new int[] {size, members - size});
    RuleSet rules = new RuleSet(members, List.of());
    Units units = rules.units(columns, new SplitMix(0));
    Effort effort = Effort.ofWork(300_000_000);
    Grouping grouping = new Grouping(units, limits, Starts.dealt(units, limits));
    Workspace workspace = new Workspace(grouping, rules, limits, new SplitMix(1), effort);
    Retention criterion =
        new Retention(columns, new Setting(rules, limits, Measure.SIMPSON, List.of(), 0, effort));
    Objective.Result result =
        new Objective(List.of(criterion), limits).optimise(workspace, 0, 1, 1, new SplitMix(2));
    Diversity least = criterion.value(new Recount(workspace.rows(new SplitMix(3)), 2)).least();
    Diversity bound = ((Retentions) result.bounds().get(0)).least();
    Proof proof =
        bound.exceeds(least)
            ? Proof.NONE
            : !criterion.bound().least().exceeds(least)
                ? Proof.OWN_OPTIMUM
                : ExactSearch.canTake(units) ? Proof.EXACT_SEARCH : Proof.TWO_ATTRIBUTES;
    return new FinalGrouping(proof, least.value(), bound.value());
  }

  /** The greatest least retention of two attributes, over every first group of this size. */
  private static double bestOfTheFirstTwo(List<Column> columns, int size) {
    Map<List<Integer>, Integer> combinations = new LinkedHashMap<>();
    for (int row = 0; row < columns.get(0).labels().length; row++) {
      combinations.merge(
          List.of(columns.get(0).labels()[row], columns.get(1).labels()[row]), 1, Integer::sum);
    }
    return best(columns, List.copyOf(combinations.entrySet()), size, new long[2][4]);
  }

  private static double best(
      List<Column> columns, List<Map.Entry<List<Integer>, Integer>> left, int owed, long[][] part) {
    if (left.isEmpty()) {
      return owed > 0
          ? 0
          : Math.min(retention(columns.get(0), part[0]), retention(columns.get(1), part[1]));
    }
    List<Integer> labels = left.get(0).getKey();
    double best = 0;
    for (int taken = 0; taken <= Math.min(owed, left.get(0).getValue()); taken++) {
      long[][] more = {part[0].clone(), part[1].clone()};
      more[0][labels.get(0)] += taken;
      more[1][labels.get(1)] += taken;
      best = Math.max(best, best(columns, left.subList(1, left.size()), owed - taken, more));
    }
    return best;
  }

  private static double retention(Column column, long[] part) {
    long[] rest = column.counts().clone();
    Arrays.setAll(rest, label -> rest[label] - part[label]);
    return Math.min(simpson(part), simpson(rest)) / simpson(column.counts());
  }

  private static double simpson(long[] counts) {
    return Math.pow(Arrays.stream(counts).sum(), 2)
        / Arrays.stream(counts).map(count -> count * count).sum();
  }
}
