package org.divpart.roster.randomise;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import org.divpart.roster.rule.Naming;
import org.divpart.schema.Figure;
import org.divpart.schema.Figures;
import org.divpart.support.Prose;
import org.divpart.support.Refusal;
import org.divpart.support.Tolerances;

/**
 * Fisher's randomisation test of no effect, on the difference of two arms' means, and the interval
 * of the constant effects that it does not reject.
 *
 * <p>Take an effect t from the first arm's outcomes. A draw then has the difference a − tb, where a
 * is its difference in the outcomes and b that in who really was in the first arm. That is as far
 * from 0 as the real one, d − t, for every t between two roots. So the interval's ends are ranks
 * among those.
 */
final class EffectTest {
  private final double[] outcome;
  private final int[] real;
  private final int first;
  private final int second;
  private final double estimate;
  private final DoubleStream.Builder lows = DoubleStream.builder();
  private final DoubleStream.Builder highs = DoubleStream.builder();
  private final double tolerance;
  private int draws;
  private int asExtreme;

  /** Members whose outcome is NaN are left out. */
  EffectTest(double[] outcome, int[] armOfRow, int first, int second, Naming naming) {
    double offset =
        Arrays.stream(outcome).filter(value -> !Double.isNaN(value)).findFirst().orElse(0);
    this.outcome = Arrays.stream(outcome).map(value -> value - offset).toArray();
    this.first = first;
    this.second = second;
    real = armOfRow;
    for (int arm : new int[] {first, second}) {
      if (Double.isNaN(mean(real, arm, row -> 0))) {
        throw Refusal.of("no member of %s has an outcome", naming.group().apply(arm));
      }
    }
    estimate = difference(real, row -> this.outcome[row]);
    tolerance =
        Tolerances.EQUAL_GAPS
            * Arrays.stream(this.outcome)
                .filter(value -> !Double.isNaN(value))
                .map(Math::abs)
                .max()
                .orElseThrow();
  }

  private double difference(int[] armOfRow, IntToDoubleFunction value) {
    return mean(armOfRow, first, value) - mean(armOfRow, second, value);
  }

  private double mean(int[] armOfRow, int arm, IntToDoubleFunction value) {
    double sum = 0;
    int count = 0;
    for (int row = 0; row < armOfRow.length; row++) {
      if (armOfRow[row] == arm && !Double.isNaN(outcome[row])) {
        sum += value.applyAsDouble(row);
        count++;
      }
    }
    return sum / count;
  }

  /**
   * A draw that leaves an arm without an outcome counts as extreme, which errs on the safe side.
   */
  void add(int[] armOfRow) {
    double a = difference(armOfRow, row -> outcome[row]);
    double b = difference(armOfRow, row -> real[row] == first ? 1 : 0);
    boolean always = !(Math.abs(b) < 1);
    draws++;
    asExtreme += always || Math.abs(a) >= Math.abs(estimate) - tolerance ? 1 : 0;
    double one = (estimate - a) / (1 - b);
    double other = (estimate + a) / (1 + b);
    lows.add(always ? Double.NEGATIVE_INFINITY : Math.min(one, other));
    highs.add(always ? Double.POSITIVE_INFINITY : Math.max(one, other));
  }

  /** The real assignment must be among those that were added. */
  Figures figures(boolean isExact, Naming naming) {
    int rank = (int) (Soundness.LEVEL * draws + Tolerances.EQUAL_SUMS);
    double low = lows.build().sorted().toArray()[rank];
    double high = highs.build().sorted().toArray()[draws - 1 - rank];
    double p = (double) asExtreme / draws;
    String words =
        "The mean of "
            + naming.group().apply(first)
            + " less that of "
            + naming.group().apply(second)
            + " is "
            + Prose.significant(estimate)
            + ", with a 95% interval from "
            + Prose.significant(low)
            + " to "
            + Prose.significant(high)
            + ". The p-value is "
            + Prose.significant(p)
            + ", over "
            + (isExact ? "all " : "")
            + Prose.counted(draws, "assignment")
            + ".";
    return Figures.of(
        Figure.real("p_value", p),
        Figure.real("estimate", estimate),
        Figure.reals("interval", new double[] {low, high}),
        Figure.whole("test_draws", draws),
        Figure.text("test_words", words).unprinted());
  }
}
