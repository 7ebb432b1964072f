package org.divpart.roster.goal.homogeneous;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.divpart.roster.goal.totals.FormulaCriterion;
import org.divpart.roster.goal.totals.FormulaTracker;
import org.divpart.roster.model.Grouping;
import org.divpart.roster.model.RosterWork;
import org.divpart.roster.model.Units;
import org.divpart.roster.objective.Aim;
import org.divpart.roster.objective.Task;
import org.divpart.support.Argsort;

/** Lowers the {@link Spread}: from a few starts, by the search, and last with no rise allowed. */
final class SpreadTracker extends FormulaTracker {
  private enum Step {
    SORTING,
    HALVING_BY_LABELS,
    HALVING,
    SEARCH,
    DESCENT
  }

  /** In the descent, a rise in the spread weighs so many times as much. */
  private static final double STEEPNESS = 1000;

  /** A spread goes on falling by slight gains, so the search must end while it still finds some. */
  private static final double IMPORTANCE = 0.9;

  /** Up to so many units, the large gains come early. */
  private static final int CLASS = 200;

  private static final double IMPORTANCE_IN_A_CLASS = 0.3;

  private final Spread spread;
  private final SpreadDemands demands;

  SpreadTracker(FormulaCriterion criterion, Spread spread, SpreadDemands demands) {
    super(criterion, demands);
    this.spread = spread;
    this.demands = demands;
  }

  @Override
  public int steps() {
    return Step.values().length;
  }

  @Override
  public double importance(int step) {
    return demands.amounts.units.count() <= CLASS ? IMPORTANCE_IN_A_CLASS : IMPORTANCE;
  }

  @Override
  public Optional<Aim> aim(Task task, int step, double ambition) {
    double figure = demands.figure();
    // The sorted runs are taken even for a gain too slight to count, such as beside an outlier.
    if (figure <= (step == Step.SORTING.ordinal() ? criterion.enough() : floor(task))) {
      return Optional.empty();
    }
    return switch (Step.values()[step]) {
      case SORTING -> sorted(task.workspace().grouping().units()).map(Aim::startingFrom);
      case HALVING_BY_LABELS ->
          spread.traits.stream().anyMatch(LabelTrait.class::isInstance)
              ? halved(task, true)
              : Optional.empty();
      case HALVING -> halved(task, false);
      case SEARCH -> Optional.of(lower(Aim.Kind.LEAST, floor(task), figure));
      case DESCENT -> Optional.of(lower(Aim.Kind.ONCE, floor(task), figure / STEEPNESS));
    };
  }

  private Aim lower(Aim.Kind kind, double floor, double figure) {
    return new Aim(kind, List.of(demands.within(floor, figure)), List.of());
  }

  /** The best grouping by one number, if no rule or size stands in its way. */
  private Optional<int[]> sorted(Units units) {
    if (spread.traits.size() != 1
        || !(spread.traits.get(0) instanceof NumberTrait number)
        || number.variation() < units.count()
        || units.hasBlocks()
        || units.hasPins()) {
      return Optional.empty();
    }
    double[] values = new double[units.count()];
    Arrays.setAll(values, unit -> number.place(units.exampleRows(units.kindOf(unit))[0]));
    return number
        .runs(spread.limits, Spread.WORK_FOR_BOUNDS)
        .map(runs -> runs.groupsOf(Argsort.rising(values)));
  }

  private Optional<Aim> halved(Task task, boolean labelsFirst) {
    Grouping grouping = task.workspace().grouping();
    Points points = new Points(grouping, spread);
    demands.neighbour = (unit, sampler) -> points.neighbour(unit, sampler, task.effort());
    int halvings = Integer.SIZE - Integer.numberOfLeadingZeros(grouping.groups());
    task.effort()
        .spend(halvings * RosterWork.sortPoints(grouping.units().count(), spread.traits.size()));
    return Optional.of(Aim.startingFrom(Halving.of(grouping, spread, points, labelsFirst)));
  }
}
