package org.divpart.roster.goal.totals;

import java.util.List;
import org.divpart.roster.exact.Pruner;
import org.divpart.roster.model.Feature;
import org.divpart.roster.model.Grouping;
import org.divpart.roster.model.Recount;
import org.divpart.roster.model.Units;
import org.divpart.roster.objective.Criterion;
import org.divpart.roster.objective.Standing;
import org.divpart.roster.objective.Tracker;
import org.divpart.roster.objective.Value;
import org.divpart.support.Tolerances;
import org.jspecify.annotations.Nullable;

/**
 * The goal of lowering a {@link Formula}.
 *
 * @param formula the formula
 * @param enough the figure below which all groupings are equal
 * @param isGoal false for a safeguard
 */
public record FormulaCriterion(Formula formula, double enough, boolean isGoal)
    implements Criterion {
  /** A figure, or a bound on it. */
  record Reached(double figure) implements Value {
    @Override
    public int compare(Value other) {
      double gain = ((Reached) other).figure - figure;
      return Math.abs(gain) <= Tolerances.EQUAL_FRACTIONS ? 0 : gain > 0 ? 1 : -1;
    }
  }

  public FormulaCriterion(Formula formula) {
    this(formula, 0, true);
  }

  @Override
  public Criterion upTo(double level) {
    return new FormulaCriterion(formula, level, isGoal);
  }

  @Override
  public List<Feature> features() {
    return formula.features();
  }

  @Override
  public Value value(Recount rows) {
    return new Reached(Math.max(enough, formula.figureOf(rows)));
  }

  @Override
  public double figure(Value value) {
    return ((Reached) value).figure;
  }

  @Override
  public Value bound() {
    return new Reached(formula.bound());
  }

  @Override
  public List<Pruner> holding(Units units, Value reached, @Nullable Value bound) {
    double most = figure(reached) + 2 * Tolerances.EQUAL_FRACTIONS;
    return List.of(formula.atMost(most, new KindAmounts(units, formula)));
  }

  @Override
  public List<Criterion> safeguards() {
    return formula.safeguards(enough);
  }

  @Override
  public Standing standing(Recount rows, @Nullable Value bound) {
    double figure = formula.figureOf(rows);
    double least = bound == null ? formula.bound() : figure(bound);
    boolean isProved = figure <= least + Tolerances.EQUAL_FRACTIONS;
    return new Standing(
        figure, isProved ? figure : least, Math.min(figure, formula.bound()), isProved);
  }

  @Override
  public Tracker track(Grouping grouping) {
    return formula.track(this, grouping);
  }

  @Override
  public List<Criterion> firstTieBreaks() {
    return formula.tieBreaks();
  }
}
