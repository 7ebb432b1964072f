package org.divpart.roster.objective;

import java.util.List;
import java.util.Optional;
import org.divpart.roster.exact.Pruner;
import org.divpart.roster.exact.Regrouping;
import org.divpart.roster.search.Demands;

/**
 * Follows a criterion whose value is the sum of some demands' shortfalls.
 *
 * @param criterion the criterion
 * @param demands the demands
 * @param unavoidable what the value has beside that sum
 * @param enough the value below which all are equal
 * @param importance its share of the usual patience
 */
public record SumTracker(
    Criterion criterion, Demands demands, double unavoidable, double enough, double importance)
    implements Tracker {
  public SumTracker(Criterion criterion, Demands demands, double unavoidable, double enough) {
    this(criterion, demands, unavoidable, enough, 1);
  }

  @Override
  public double importance(int step) {
    return importance;
  }

  @Override
  public Costs value() {
    return new Costs(Math.max(enough, unavoidable + demands.total()));
  }

  @Override
  public List<Demands> hold() {
    double value = value().get(0);
    return List.of(
        criterion.isGoal() && value > enough
            ? demands.tightened()
            : demands.allowing(value - unavoidable));
  }

  private double least(Task task) {
    return Math.max(enough, task.bound() instanceof Costs bound ? bound.get(0) : unavoidable);
  }

  @Override
  public Optional<Aim> aim(Task task, int step, double ambition) {
    return demands.allowing(least(task) - unavoidable).areMet()
        ? Optional.empty()
        : Optional.of(new Aim(Aim.Kind.LEAST, List.of(demands), List.of()));
  }

  /** None if the criterion says nothing to the exact search, as a tie-break does not. */
  private List<Pruner> atMost(Task task, long count) {
    return criterion.holding(task.workspace().grouping().units(), new Costs(count), null);
  }

  @Override
  public boolean prove(Task task, int step) {
    if (atMost(task, 0).isEmpty()) {
      return false;
    }
    long enough = (long) least(task);
    long least = task.lower(enough, () -> Math.round(value().get(0)), most -> atMost(task, most));
    task.tighten(task.bound().compare(new Costs(least)) > 0 ? new Costs(least) : task.bound());
    return value().get(0) <= Math.max(least, enough);
  }

  @Override
  public void regroup(Task task, long patience) {
    if (Regrouping.suits(task.workspace().limits()) && !atMost(task, 0).isEmpty()) {
      task.regroup(Math.round(value().get(0) - least(task)), patience);
    }
  }

  @Override
  public void stop() {
    demands.stop();
  }
}
