package org.divpart.solver.exact;

import java.math.BigInteger;
import org.divpart.index.Diversity;
import org.divpart.solver.model.Incumbent;
import org.divpart.solver.model.Outcome;
import org.divpart.solver.model.Problem;
import org.divpart.solver.model.Work;
import org.divpart.support.Effort;
import org.divpart.support.Tolerances;

/**
 * Chooses the thresholds to ask a {@link Decider} about. Loose thresholds admit too many parts, so
 * it climbs from a small gap until a partition appears, bisects, and ends by asking for strictly
 * better than the incumbent: "impossible" is then the proof.
 */
public final class ThresholdSearch {
  private static final double SHARE_FOR_A_PROBE = 0.25;
  private static final int GAP_BITS = 20;

  /** Probes stop once the open gaps are within this factor of each other. */
  private static final double NEAREST = 1 + 1e-5;

  private final Decider decider;
  private final Effort effort;
  private final Diversity whole;

  public ThresholdSearch(Problem problem, Decider decider, Effort effort) {
    this.decider = decider;
    this.effort = effort;
    whole = problem.measure().ceiling(problem.counts());
  }

  /** Works until the incumbent is proved or the effort is spent. */
  public void climb(Incumbent incumbent) {
    double growth = decider.gapGrowth();
    double firstGap = decider.firstGap();
    // Within this factor of the incumbent's gap, asking for strictly better beats more probes.
    double near = growth * growth;
    // Gaps up to this one are impossible, or were too hard to settle.
    double low = gapOf(incumbent.bound());
    for (boolean bold = true; !incumbent.isProved() && effort.spend(Work.CHOOSE_THRESHOLD); ) {
      double high = gapOf(incumbent.value());
      double gap =
          Math.min(
              Math.max(firstGap, low * growth),
              Math.max(Math.sqrt(low * high), high / (growth * growth)));
      Diversity probe =
          high > Math.max(low, bold ? firstGap : 0) * near ? thresholdAt(gap) : incumbent.value();
      if (probe.exceeds(incumbent.value())) {
        low = askBriefly(probe, incumbent).isFound() ? low : gap;
        // A partition found below an unsettled gap shows that giving up there was too early.
        low = gapOf(incumbent.value()) <= low ? gapOf(incumbent.bound()) : low;
        continue;
      }
      Outcome outcome =
          bold ? askBriefly(incumbent.value(), incumbent) : ask(incumbent.value(), incumbent);
      if (!outcome.isFound() && !bold) {
        return;
      }
      near =
          outcome.isFound()
              ? Math.max(NEAREST, StrictMath.pow(near, 0.6))
              : Math.sqrt(Math.sqrt(growth));
      bold = near > Math.sqrt(growth);
    }
  }

  private Outcome askBriefly(Diversity threshold, Incumbent incumbent) {
    return effort.within(effort.share(SHARE_FOR_A_PROBE), () -> ask(threshold, incumbent));
  }

  private Outcome ask(Diversity threshold, Incumbent incumbent) {
    Outcome outcome = decider.decide(threshold);
    if (outcome.impossible()) {
      incumbent.ruleOutAbove(threshold);
    } else if (outcome.isFound()) {
      incumbent.offer(outcome.parts());
    }
    return outcome;
  }

  private double gapOf(Diversity diversity) {
    double gap = whole.value() / diversity.value() - 1;
    if (gap > Tolerances.NARROW_GAP || !whole.isExact() || !diversity.isExact()) {
      return Math.max(0, gap);
    }
    Diversity ratio = whole.over(diversity);
    return ratio.numerator().subtract(ratio.denominator()).doubleValue()
        / ratio.denominator().doubleValue();
  }

  private Diversity thresholdAt(double gap) {
    if (!whole.isExact()) {
      return Diversity.inexact(whole.value() / (1 + gap));
    }
    int shift = Math.max(0, GAP_BITS - Math.getExponent(gap));
    BigInteger one = BigInteger.ONE.shiftLeft(shift);
    return whole.times(
        Diversity.exact(one, one.add(BigInteger.valueOf((long) Math.scalb(gap, shift)))));
  }
}
