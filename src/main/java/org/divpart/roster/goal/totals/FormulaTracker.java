package org.divpart.roster.goal.totals;

import java.util.List;
import java.util.function.BooleanSupplier;
import org.divpart.roster.objective.Task;
import org.divpart.roster.objective.Tracker;
import org.divpart.roster.objective.Value;
import org.divpart.roster.search.Demands;
import org.divpart.support.Tolerances;

/** Follows a {@link FormulaCriterion}. A subclass says what to aim at. */
public abstract class FormulaTracker implements Tracker {
  /** Less than a figure by this much is surely a gain, and more by this much is surely no loss. */
  private static final double MARGIN = Tolerances.EQUAL_FRACTIONS / 2;

  protected final FormulaCriterion criterion;
  private final TotalDemands demands;

  protected FormulaTracker(FormulaCriterion criterion, TotalDemands demands) {
    this.criterion = criterion;
    this.demands = demands;
  }

  @Override
  public final Value value() {
    return new FormulaCriterion.Reached(Math.max(criterion.enough(), demands.figure()));
  }

  @Override
  public final List<Demands> hold() {
    double reached = criterion.figure(value());
    return List.of(demands.within(reached + MARGIN, reached));
  }

  /** The figure below which there is nothing to gain. */
  protected final double floor(Task task) {
    return Math.max(criterion.enough(), criterion.figure(task.bound())) + MARGIN;
  }

  @Override
  public boolean prove(Task task, int step) {
    BooleanSupplier isAtTheFloor = () -> demands.figure() <= floor(task);
    boolean isSettled =
        task.improveByGainsUntil(
            isAtTheFloor,
            () -> criterion.formula().atMost(demands.figure() - MARGIN, demands.amounts));
    if (isSettled && !isAtTheFloor.getAsBoolean()) {
      task.tighten(value());
    }
    return isSettled;
  }

  @Override
  public final void stop() {
    demands.stop();
  }
}
