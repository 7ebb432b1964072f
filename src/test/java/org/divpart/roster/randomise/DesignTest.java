package org.divpart.roster.randomise;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.divpart.roster.goal.balance.NumberColumn;
import org.divpart.roster.model.Measurement;
import org.divpart.roster.rule.Constraints;
import org.divpart.roster.rule.Naming;
import org.divpart.roster.rule.Rule;
import org.divpart.support.Effort;
import org.divpart.support.SplitMix;
import org.junit.jupiter.api.Test;

class DesignTest {
  private static final Effort NO_LIMIT = Effort.ofWork(Effort.UNLIMITED);

  private static Trial trial(
      int[] strata, int columns, List<Rule> rules, double[] shares, Random random) {
    List<NumberColumn> numbers =
        Stream.generate(
                () ->
                    new NumberColumn(
                        "x",
                        "x",
                        new Measurement(
                            DoubleStream.generate(random::nextGaussian)
                                .limit(strata.length)
                                .toArray())))
            .limit(columns)
            .toList();
    return new Trial(
        strata,
        numbers,
        rules,
        Arrays.stream(strata).map(row -> -1).toArray(),
        shares,
        new long[0],
        Naming.BY_NUMBER);
  }

  private static int[] strata(int members, int count) {
    return IntStream.range(0, members).map(row -> row % count).toArray();
  }

  private static double[] even(int arms) {
    return DoubleStream.generate(() -> 1.0 / arms).limit(arms).toArray();
  }

  /** Every assignment in which each stratum and each arm has its even share, to within one. */
  private static List<int[]> everyAssignment(int[] strata, int arms) {
    List<int[]> all = new ArrayList<>();
    for (int code = 0; code < Math.pow(arms, strata.length); code++) {
      int[] own =
          IntStream.iterate(code, rest -> rest / arms)
              .limit(strata.length)
              .map(rest -> rest % arms)
              .toArray();
      IntPredicate isEven =
          stratum -> {
            IntSummaryStatistics counts =
                IntStream.range(0, arms)
                    .map(
                        arm ->
                            (int)
                                IntStream.range(0, own.length)
                                    .filter(
                                        row ->
                                            own[row] == arm
                                                && (stratum < 0 || strata[row] == stratum))
                                    .count())
                    .summaryStatistics();
            return counts.getMax() - counts.getMin() <= 1;
          };
      if (IntStream.range(-1, strata.length).allMatch(isEven)) {
        all.add(own);
      }
    }
    return all;
  }

  /** With one column, the definition needs no matrix. */
  private static double imbalance(Measurement x, int[] groups, int arms) {
    double variance = x.sd() * x.sd() * groups.length / (groups.length - 1);
    return IntStream.range(0, arms)
        .mapToDouble(
            arm -> {
              double[] own =
                  IntStream.range(0, groups.length)
                      .filter(row -> groups[row] == arm)
                      .mapToDouble(x::value)
                      .toArray();
              return own.length
                  * Math.pow(Arrays.stream(own).average().orElseThrow() - x.mean(), 2)
                  / variance;
            })
        .sum();
  }

  @Test
  void drawsCoverTheAcceptableAssignmentsEvenlyByBothPaths() {
    for (int[] shape : new int[][] {{12, 1, 2}, {11, 3, 2}, {14, 4, 2}, {9, 1, 3}, {8, 1, 3}}) {
      Trial trial =
          trial(strata(shape[0], shape[1]), 1, List.of(), even(shape[2]), new Random(shape[0]));
      List<int[]> all = everyAssignment(trial.stratumOfRow(), shape[2]);
      for (boolean lists : new boolean[] {true, false}) {
        Design design = new Design(trial, 0.2, 1, lists, NO_LIMIT);
        double threshold = design.figures(NO_LIMIT).real("threshold");
        Set<String> acceptable =
            all.stream()
                .filter(
                    each -> imbalance(trial.numbers().get(0).values(), each, shape[2]) <= threshold)
                .map(Arrays::toString)
                .collect(Collectors.toSet());
        Map<String, Long> counts =
            design.draws(40 * acceptable.size(), NO_LIMIT).stream()
                .collect(Collectors.groupingBy(Arrays::toString, Collectors.counting()));
        assertEquals(acceptable, counts.keySet());
        assertEquals(0.2, (double) acceptable.size() / all.size(), 0.03);
        double chiSquare =
            counts.values().stream().mapToDouble(count -> (count - 40.0) * (count - 40) / 40).sum();
        assertTrue(
            chiSquare < acceptable.size() + 4 * Math.sqrt(2.0 * acceptable.size()),
            Arrays.toString(shape) + chiSquare);
      }
    }
  }

  @Test
  void theScreenRefusesNothingThatIsAcceptable() {
    Trial trial = trial(strata(150, 4), 10, List.of(), new double[] {0.4, 0.6}, new Random(1));
    Space space = Space.of(trial, new Covariates(trial.numbers()));
    PlainDraws loose = new PlainDraws(space, 1e6, new SplitMix(1), NO_LIMIT);
    PlainDraws tight = new PlainDraws(space, 4, new SplitMix(1), NO_LIMIT);
    int[] verdicts = new int[2];
    for (int draw = 0; draw < 20_000; draw++) {
      double exact = loose.next();
      double screened = tight.next();
      assertTrue(screened == exact || exact > 4 && Double.isInfinite(screened));
      verdicts[screened == exact ? 0 : 1]++;
    }
    assertTrue(verdicts[0] > 500 && verdicts[1] > 10_000);
  }

  @Test
  void roundingKeepsEveryMeanAndTotal() {
    double[] shares = {0.5, 0.3, 0.15, 0.05};
    double[][] table =
        IntStream.of(1, 2, 3, 5, 7, 7)
            .mapToObj(size -> Arrays.stream(shares).map(share -> share * size).toArray())
            .toArray(double[][]::new);
    RandomRounding rounding = new RandomRounding(table);
    SplitMix random = new SplitMix(1);
    List<int[][]> draws = Stream.generate(() -> rounding.draw(random)).limit(20_000).toList();
    for (int cell = 0; cell < table.length * shares.length; cell++) {
      int row = cell / shares.length;
      int arm = cell % shares.length;
      assertEquals(
          table[row][arm],
          draws.stream().mapToInt(draw -> draw[row][arm]).average().orElseThrow(),
          0.015);
      assertTrue(
          draws.stream()
              .allMatch(
                  draw ->
                      Math.abs(
                                  Arrays.stream(draw).mapToInt(each -> each[arm]).sum()
                                      - 25 * shares[arm])
                              < 1
                          && Math.abs(
                                  Arrays.stream(draw[row]).sum() - Arrays.stream(table[row]).sum())
                              < 0.5));
    }
  }

  /** The bounds are 5% and 95%, and three standard errors of so many trials. */
  @Test
  void theTestKeepsItsLevelAndTheIntervalCoversWithStrataAndClusters() {
    int trials = 300 * Integer.getInteger("divpart.rounds", 1);
    List<Rule> clusters =
        IntStream.range(0, 12)
            .mapToObj(
                each ->
                    new Rule(
                        Constraints.TOGETHER,
                        IntStream.iterate(each, row -> row < 30, row -> row + 12).toArray(),
                        0,
                        ""))
            .toList();
    for (int kind = 0; kind < 3; kind++) {
      Random random = new Random(kind);
      int rejected = 0;
      int covered = 0;
      for (int seed = 0; seed < trials; seed++) {
        Trial trial =
            trial(
                strata(30, kind == 1 ? 1 : 3),
                2,
                kind == 1 ? clusters : List.of(),
                kind == 2 ? new double[] {0.5, 0.3, 0.2} : even(2),
                random);
        Design design = new Design(trial, 0.3, seed, true, NO_LIMIT);
        int[] groups = design.groups();
        double[] base =
            IntStream.range(0, 30)
                .mapToDouble(
                    row ->
                        trial.numbers().get(0).values().value(row)
                            + row % 12 / 4.0
                            + Math.exp(random.nextGaussian())
                            + (groups[row] == 2 ? 50 : 0))
                .toArray();
        rejected += design.test(base, 0, 1, 99, NO_LIMIT).real("p_value") <= 0.05 ? 1 : 0;
        double[] interval =
            design
                .test(
                    IntStream.range(0, 30)
                        .mapToDouble(row -> base[row] + (groups[row] == 0 ? 2 : 0))
                        .toArray(),
                    0,
                    1,
                    99,
                    NO_LIMIT)
                .reals("interval");
        covered += interval[0] <= 2 && 2 <= interval[1] ? 1 : 0;
      }
      assertEquals(0.05, (double) rejected / trials, 3 * Math.sqrt(0.05 * 0.95 / trials));
      assertEquals(trials - rejected, covered);
    }
  }
}
