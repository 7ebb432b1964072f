package org.divpart.roster.goal.diversity;

import java.util.Arrays;
import java.util.Objects;
import org.divpart.roster.local.Exchange;
import org.divpart.roster.local.Sampler;
import org.jspecify.annotations.Nullable;

/** Aims each attribute at a {@link Threshold} or, where it has them, at {@link TargetCounts}. */
final class Shortfall extends DiversityAim {
  /** So that a near miss still counts for more than the search's noise. */
  private static final double FOR_ANY_MISS = 0.4;

  /** A miss of this many members weighs double, so that the worst groups are helped first. */
  private static final double DOUBLING_MISS = 8;

  private final double[] passMarks;
  private final @Nullable TargetCounts[] targets;

  private final @Nullable BestSwaps bestSwaps;

  Shortfall(Diversities diversities, Threshold[] thresholds) {
    this(diversities, thresholds, new TargetCounts[thresholds.length]);
  }

  Shortfall(Diversities diversities, Threshold[] thresholds, @Nullable TargetCounts[] targets) {
    super(diversities);
    this.targets = targets;
    passMarks = Threshold.passMarks(thresholds, diversities);
    boolean weighsSwaps =
        BestSwaps.suit(diversities) && Arrays.stream(targets).allMatch(Objects::isNull);
    bestSwaps = weighsSwaps ? new BestSwaps(diversities, passMarks) : null;
  }

  /** Some moves stay blind, since a swap cannot change a size. */
  @Override
  public void propose(int group, Sampler sampler, Exchange exchange) {
    if (bestSwaps != null && sampler.coin()) {
      bestSwaps.propose(group, sampler, exchange);
    } else {
      super.propose(group, sampler, exchange);
    }
  }

  @Override
  double penalty(int group, int attribute) {
    TargetCounts target = targets[attribute];
    if (target != null) {
      return target.swapsNeeded(group);
    }
    double diversity = diversities.of(group, attribute);
    if (diversity >= passMarks[attribute]) {
      return 0;
    }
    return ofMissing((passMarks[attribute] / diversity - 1) * grouping.size(group));
  }

  static double ofMissing(double members) {
    return FOR_ANY_MISS + members * (1 + members / DOUBLING_MISS);
  }

  @Override
  void propose(int group, int attribute, Sampler sampler, Exchange exchange) {
    TargetCounts target = targets[attribute];
    if (target == null) {
      super.propose(group, attribute, sampler, exchange);
    } else {
      target.propose(group, sampler, exchange);
    }
  }
}
