package org.divpart.roster.goal.homogeneous;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.divpart.roster.goal.totals.FormulaCriterion;
import org.divpart.roster.goal.totals.FormulaTracker;
import org.divpart.roster.model.Grouping;
import org.divpart.roster.model.RosterWork;
import org.divpart.roster.model.Units;
import org.divpart.roster.objective.Aim;
import org.divpart.roster.objective.Task;
import org.divpart.support.Argsort;
import org.jspecify.annotations.Nullable;

/** Lowers the {@link Spread}: from a few starts, by the search, and last with no rise allowed. */
final class SpreadTracker extends FormulaTracker {
  private enum Step {
    SORTING,
    HALVING_BY_LABELS,
    HALVING,
    CLIQUES,
    LOOSE_SEARCH,
    SEARCH,
    DESCENT
  }

  /**
   * At first a rise in the spread weighs so many times less. Far-apart members who share a group
   * find their own only through a chain of slightly worse groupings.
   */
  private static final double LOOSENESS = 10;

  /** In the descent, a rise in the spread weighs so many times as much. */
  private static final double STEEPNESS = 1000;

  /** A spread goes on falling by slight gains, so the search must end while it still finds some. */
  private static final double IMPORTANCE = 0.9;

  /** Up to so many units, the large gains come early. */
  private static final int CLASS = 200;

  private static final double IMPORTANCE_IN_A_CLASS = 0.3;

  /** Cliques need every unit's neighbours. Larger teams that stand apart are found without them. */
  private static final int MOST_UNITS_FOR_CLIQUES = 100_000;

  private static final int LARGEST_CLIQUE = 12;

  private final Spread spread;
  private final SpreadDemands demands;
  private @Nullable Halving halving;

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
              ? halved(task, each -> each.ofAll(true))
              : Optional.empty();
      case HALVING -> halved(task, each -> each.ofAll(false));
      case CLIQUES ->
          task.workspace().grouping().usualSize() <= LARGEST_CLIQUE
                  && demands.amounts.units.count() <= MOST_UNITS_FOR_CLIQUES
              ? halved(task, Halving::aroundCliques)
              : Optional.empty();
      case LOOSE_SEARCH -> Optional.of(lower(Aim.Kind.LEAST, floor(task), figure * LOOSENESS));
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

  private Optional<Aim> halved(Task task, Function<Halving, int[]> start) {
    Grouping grouping = task.workspace().grouping();
    if (halving == null) {
      Points points = new Points(grouping, spread, task.effort());
      demands.neighbour = points::neighbour;
      halving = new Halving(grouping, spread, points);
    }
    int halvings = Integer.SIZE - Integer.numberOfLeadingZeros(grouping.groups());
    task.effort()
        .spend(halvings * RosterWork.sortPoints(grouping.units().count(), spread.traits.size()));
    return Optional.of(Aim.startingFrom(start.apply(halving)));
  }
}
