package org.divpart.solver.exact;

import org.divpart.index.Diversity;
import org.divpart.solver.model.Outcome;
import org.divpart.support.Effort;

/**
 * Two exact methods, of which neither is always the quicker.
 *
 * @param first the one that is tried first, and that sets the thresholds
 * @param second the one that gets what is left of the effort
 * @param effort the effort to share
 */
public record EitherDecider(Decider first, Decider second, Effort effort) implements Decider {
  private static final double SHARE_FOR_THE_FIRST = 0.6;

  @Override
  public Outcome decide(Diversity threshold) {
    Outcome outcome =
        effort.within(effort.share(SHARE_FOR_THE_FIRST), () -> first.decide(threshold));
    return outcome.isFound() || outcome.impossible() ? outcome : second.decide(threshold);
  }

  @Override
  public double firstGap() {
    return first.firstGap();
  }

  @Override
  public double gapGrowth() {
    return first.gapGrowth();
  }
}
