package org.divpart.roster.goal.weights;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.divpart.roster.goal.totals.FormulaCriterion;
import org.divpart.roster.goal.totals.FormulaTracker;
import org.divpart.roster.model.Units;
import org.divpart.roster.objective.Aim;
import org.divpart.roster.objective.Task;

/** Narrows the weight gap: from a start, to what is close, and then to the least. */
final class WeightTracker extends FormulaTracker {
  private enum Step {
    FILLING,
    CLOSE,
    /** It gives the same groups for every seed, so it waits until it is needed. */
    DIFFERENCING,
    LEAST
  }

  /** Below this gap, few would notice a gain, and the search is less patient. */
  private static final double CLOSE = 1e-3;

  private static final double IMPORTANCE_ONCE_CLOSE = 0.5;
  private static final int MEMBERS_IN_A_LARGE_GROUP = 80;

  /** The shares of the gap that the least aim takes off, and the boldest does. */
  private static final double LEAST_GAIN = 0.01;

  private static final double BOLDEST = 0.5;

  private final Loads loads;
  private final WeightDemands demands;

  WeightTracker(FormulaCriterion criterion, Loads loads, WeightDemands demands) {
    super(criterion, demands);
    this.loads = loads;
    this.demands = demands;
  }

  @Override
  public int steps() {
    return Step.values().length;
  }

  @Override
  public double importance(int step) {
    // A group of thousands gets little patience, but is hard to fill if it has only a few blocks.
    Units units = demands.amounts.units;
    double ofBlocks =
        (double) units.members()
            / Math.max(units.count(), MEMBERS_IN_A_LARGE_GROUP * loads.shares.length);
    return step == Step.LEAST.ordinal() ? IMPORTANCE_ONCE_CLOSE : Math.max(1, ofBlocks);
  }

  @Override
  public boolean prove(Task task, int step) {
    return (!task.isFirst() || loads.suitsBacktracking(demands.amounts.units))
        && super.prove(task, step);
  }

  @Override
  public Optional<Aim> aim(Task task, int step, double ambition) {
    double gap = demands.figure();
    if (gap <= floor(task)) {
      return Optional.empty();
    }
    return switch (Step.values()[step]) {
      case FILLING -> start(task, weights -> Filling.of(demands.amounts, loads, weights, task));
      case CLOSE ->
          gap > CLOSE ? narrower(gap, Math.max(floor(task), CLOSE), ambition) : Optional.empty();
      case DIFFERENCING ->
          start(
              task,
              weights -> Differencing.of(demands.amounts.units, loads, weights, task.effort()));
      case LEAST -> gap > CLOSE ? Optional.empty() : narrower(gap, floor(task), ambition);
    };
  }

  /** A grouping made from the units' weights, unless an earlier goal would lose by it. */
  private Optional<Aim> start(Task task, Function<double[], Optional<int[]>> method) {
    if (!task.isFirst()) {
      return Optional.empty();
    }
    Units units = demands.amounts.units;
    double[] weights = new double[units.count()];
    Arrays.setAll(weights, unit -> loads.weightOf(units, units.kindOf(unit)));
    return method.apply(weights).map(Aim::startingFrom);
  }

  private Optional<Aim> narrower(double gap, double floor, double ambition) {
    double gain = ambition * BOLDEST;
    double target = Math.max(floor, gap * (1 - Math.max(gain, LEAST_GAIN)));
    return Optional.of(
        new Aim(
            gain > LEAST_GAIN ? Aim.Kind.BOLD : Aim.Kind.LEAST,
            List.of(demands.within(target, gap)),
            List.of()));
  }
}
