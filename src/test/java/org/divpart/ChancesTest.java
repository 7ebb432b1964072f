package org.divpart;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Groups that nothing tells apart are numbered by lot, whichever way the answer was found. */
class ChancesTest {
  private static final int MEMBERS = 12;
  private static final int SEEDS = 120;

  /** Four standard deviations of a fair coin's count. */
  private static final double ALLOWED = 4 * Math.sqrt(SEEDS / 4.0);

  private static Attribute cycle(int categories) {
    return Attribute.of(
        "of " + categories, IntStream.range(0, MEMBERS).mapToObj(row -> row % categories).toList());
  }

  private static Numbers numbers(int seed) {
    return Numbers.of("x" + seed, new Random(seed).doubles(MEMBERS).toArray());
  }

  /** Whether member 0 is in the first of the two groups that are open to it. */
  private static Function<Options, Boolean> assign(Goals.Builder goals, int groups, Rules rules) {
    return options -> Divpart.assign(goals.build(), groups, rules, options).groupOf(0) == 0;
  }

  private static Function<Options, Boolean> assign(Goals.Builder goals) {
    return assign(goals, 2, Rules.none());
  }

  /** The one member of the first row of a table too large to be written out. */
  private static Function<Options, Boolean> plan(Keep keep) {
    Attribute first = Attribute.of("a", List.of(0, 1, 1, 2));
    Attribute second = Attribute.of("b", List.of(0, 1, 2, 2));
    Goals goals = Goals.builder().by(first, second).keep(keep).build();
    long[] counts = {1, 40_001, 30_001, 3};
    return options -> Divpart.plan(goals, counts, 2, options).counts(0)[0] == 1;
  }

  static Stream<Map.Entry<String, Function<Options, Boolean>>> paths() {
    Rules hugeBlock = Rules.builder().together(0, 1, 2, 3, 4, 5, 6, 7).build();
    Goals balance = Goals.builder().balance(numbers(1), numbers(2), numbers(3)).build();
    int[] halves = IntStream.range(0, MEMBERS).map(row -> row % 2).toArray();
    return Stream.of(
        Map.entry("one attribute", assign(Goals.builder().by(cycle(11)))),
        Map.entry("two attributes", assign(Goals.builder().by(cycle(5), cycle(7)))),
        Map.entry("proportions", assign(Goals.builder().by(cycle(7)).keep(Keep.PROPORTIONS))),
        Map.entry("numbers", assign(Goals.builder().balance(numbers(1), numbers(2), numbers(3)))),
        Map.entry("repeats", assign(Goals.builder().avoid(cycle(5)).avoid(cycle(3)))),
        Map.entry(
            "wishes", assign(Goals.builder().by(cycle(2)).ratherWith(0, 5).ratherNotWith(0, 1))),
        Map.entry("a huge block", assign(Goals.builder().by(cycle(3)), 2, hugeBlock)),
        Map.entry(
            "equal shares that give way",
            assign(Goals.builder().by(cycle(3)), 2, hugeBlock)
                .compose(options -> options.withSizes(Sizes.shares(1, 1)))),
        Map.entry(
            "sections",
            assign(
                Goals.builder().balance(numbers(1)), 4, Rules.builder().within(cycle(2)).build())),
        Map.entry(
            "a score's best",
            options -> Divpart.score(balance, halves, options).best().groupOf(0) == 0),
        Map.entry("a plan for diversity", plan(Keep.DIVERSITY)),
        Map.entry("a plan in proportion", plan(Keep.PROPORTIONS)));
  }

  @ParameterizedTest
  @MethodSource("paths")
  void aMemberIsAsLikelyInOneGroupAsInTheOther(Map.Entry<String, Function<Options, Boolean>> path) {
    long inTheFirst =
        IntStream.range(0, SEEDS)
            .parallel()
            .filter(seed -> path.getValue().apply(Options.defaults().withSeed(seed)))
            .count();
    assertEquals(SEEDS / 2.0, inTheFirst, ALLOWED, path.getKey());
  }
}
