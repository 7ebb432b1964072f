package org.divpart.roster.randomise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.divpart.roster.rule.Conflict;
import org.divpart.support.Effort;
import org.divpart.support.SplitMix;
import org.divpart.support.Tolerances;

/**
 * The assignments of a {@link Space} whose imbalance is at most a threshold: listed if the space is
 * small, and otherwise drawn by rejection.
 */
final class Acceptable {
  /** The threshold is estimated from so many draws under it, as the work allows. */
  private static final int MOST_UNDER_THE_THRESHOLD = 200;

  private static final int LEAST_UNDER_THE_THRESHOLD = 20;
  private static final double WORK_FOR_THE_THRESHOLD = 300_000_000;

  /** A first few draws give a threshold that is surely too high, but lets the rest be screened. */
  private static final int FIRST_DRAWS = 400;

  private static final int LEAST_RANK_AMONG_THE_FIRST = 8;

  final Space space;
  final double threshold;

  /** The share of all draws that pass. */
  final double share;

  /** The logarithm of how many they are. */
  final double logCount;

  /** Empty unless they are listed. */
  final List<int[]> listed = new ArrayList<>();

  /**
   * With the threshold given, it only lists them if it can; its share and count are then unknown.
   */
  Acceptable(Space space, double threshold) {
    this(space, threshold, Enumeration.suits(space), Double.NaN, Double.NaN);
  }

  private Acceptable(Space space, double threshold, boolean lists, double share, double logCount) {
    this.space = space;
    this.threshold = threshold;
    this.share = share;
    this.logCount = logCount;
    if (lists) {
      Enumeration.forEach(
          space,
          assignment -> {
            if (space.imbalance(assignment) <= threshold) {
              listed.add(assignment.clone());
            }
          });
    }
  }

  /** Those that make up the given share of all, from the most balanced; more if some are equal. */
  static Acceptable listing(Space space, double accept) {
    DoubleStream.Builder all = DoubleStream.builder();
    Enumeration.forEach(space, assignment -> all.add(space.imbalance(assignment)));
    double[] rising = all.build().sorted().toArray();
    if (rising.length == 0) {
      throw new Conflict(
          "no assignment in which each stratum has its share keeps the rules and the sizes; give fewer rules or, with clusters, shares in place of sizes",
          true);
    }
    double threshold = withItsEquals(rising[rank(accept, rising.length)]);
    long count = Arrays.stream(rising).filter(imbalance -> imbalance <= threshold).count();
    return new Acceptable(
        space, threshold, true, (double) count / rising.length, StrictMath.log(count));
  }

  /** The same from a pilot of draws, which are then thrown away. */
  static Acceptable sampling(Space space, double accept, SplitMix random, Effort effort) {
    PlainDraws plain = new PlainDraws(space, Double.POSITIVE_INFINITY, random, effort);
    double[] first = DoubleStream.generate(plain::next).limit(FIRST_DRAWS).sorted().toArray();
    double ceiling =
        accept > 0.25
            ? Double.POSITIVE_INFINITY
            : withItsEquals(first[LEAST_RANK_AMONG_THE_FIRST + rank(2 * accept, FIRST_DRAWS)]);
    double work =
        TwoArmScreen.suits(space, ceiling)
            ? space.workPerDraw() / 20.0
            : space.workPerDraw() / plain.shareWithinRules();
    long draws =
        (long)
            (Math.max(
                    LEAST_UNDER_THE_THRESHOLD,
                    Math.min(MOST_UNDER_THE_THRESHOLD, accept * WORK_FOR_THE_THRESHOLD / work))
                / accept);
    PlainDraws screened = new PlainDraws(space, ceiling, random, effort);
    DoubleStream.Builder low = DoubleStream.builder();
    boolean takesAll = accept == 1 || space.columns == 0;
    for (long draw = 0; draw < draws && !takesAll; draw++) {
      double imbalance = screened.next();
      if (imbalance <= ceiling) {
        low.add(imbalance);
      }
    }
    double[] rising = low.build().sorted().toArray();
    int rank = rank(accept, draws);
    double threshold =
        takesAll
            ? Double.POSITIVE_INFINITY
            : rank < rising.length ? Math.min(ceiling, withItsEquals(rising[rank])) : ceiling;
    double share =
        takesAll
            ? 1
            : Math.max(
                    1.0, Arrays.stream(rising).filter(imbalance -> imbalance <= threshold).count())
                / draws;
    return new Acceptable(
        space,
        threshold,
        false,
        share,
        logAssignments(space, random) + StrictMath.log(share * plain.shareWithinRules()));
  }

  /** It counts only the tables of counts that a few draws show, and so errs on the low side. */
  private static double logAssignments(Space space, SplitMix random) {
    RandomRounding rounding = new RandomRounding(space.expected);
    long tables =
        Stream.generate(() -> Arrays.deepHashCode(rounding.draw(random)))
            .limit(FIRST_DRAWS)
            .distinct()
            .count();
    return StrictMath.log(tables) + Enumeration.logAssignments(rounding.draw(random));
  }

  private static int rank(double share, long count) {
    return (int) Math.max(0, Math.ceil(share * count - Tolerances.EQUAL_SUMS) - 1);
  }

  /** Mirror images differ by rounding errors, and must pass or fail together. */
  private static double withItsEquals(double imbalance) {
    return imbalance + Tolerances.EQUAL_SUMS * (1 + imbalance);
  }

  /** Independent draws; each is a new array. */
  Supplier<int[]> draws(SplitMix random, Effort effort) {
    if (!listed.isEmpty()) {
      return () -> listed.get(random.below(listed.size())).clone();
    }
    PlainDraws plain = new PlainDraws(space, threshold, random, effort);
    return () -> {
      double imbalance = plain.next();
      while (imbalance > threshold) {
        imbalance = plain.next();
      }
      return plain.assignment.clone();
    };
  }
}
