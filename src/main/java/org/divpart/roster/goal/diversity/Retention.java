package org.divpart.roster.goal.diversity;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.divpart.index.Diversity;
import org.divpart.index.Measure;
import org.divpart.roster.exact.Pruner;
import org.divpart.roster.goal.Setting;
import org.divpart.roster.model.Column;
import org.divpart.roster.model.Grouping;
import org.divpart.roster.model.Recount;
import org.divpart.roster.model.Units;
import org.divpart.roster.objective.Criterion;
import org.divpart.roster.objective.Standing;
import org.divpart.roster.objective.Tie;
import org.divpart.roster.objective.Tracker;
import org.divpart.roster.objective.Value;
import org.divpart.support.Tolerances;
import org.jspecify.annotations.Nullable;

/**
 * The paper's goal, for several attributes: an attribute's retention is the diversity of its least
 * diverse group over the whole's, and the least retention is to be greatest, then the next. It is
 * the only criterion that calls the solver.
 */
public final class Retention implements Criterion {
  /** No retention is this small, and a threshold must be positive. */
  private static final double LEAST_LEVEL = 0x1p-40;

  private final List<Column> columns;
  private final Setting setting;
  private final Measure measure;

  /** The retention past which all are equal, or null. */
  private final @Nullable Diversity enough;

  private @Nullable OwnOptima optima;

  public Retention(List<Column> columns, Setting setting) {
    this(columns, setting, null);
  }

  private Retention(List<Column> columns, Setting setting, @Nullable Diversity enough) {
    this.columns = columns;
    this.setting = setting;
    this.enough = enough;
    measure = setting.measure();
  }

  /** Solves each attribute alone, the first time that a bound or a search needs it. */
  OwnOptima optima() {
    if (optima == null) {
      optima = new OwnOptima(columns, setting, enough);
    }
    return optima;
  }

  /** The level is lowered by a rounding error, since 0.9 as a double is more than nine tenths. */
  @Override
  public Retention upTo(double level) {
    double lowered = level * (1 - Tolerances.EQUAL_DIVERSITIES);
    return new Retention(columns, setting, Diversity.exact(Math.max(LEAST_LEVEL, lowered)));
  }

  @Override
  public List<Column> features() {
    return columns;
  }

  @Override
  public Retentions value(Recount rows) {
    return retentions(rows).atMost(enough);
  }

  private Retentions retentions(Recount rows) {
    return new Retentions(
        columns.stream()
            .map(column -> Tabulation.of(column, rows, measure).retention())
            .toArray(Diversity[]::new));
  }

  @Override
  public Standing standing(Recount rows, @Nullable Value bound) {
    Retentions known = bound == null ? bound() : (Retentions) bound;
    return standing(
        retentions(rows).least(), known.least(), new Retentions(known.byAttribute()).least());
  }

  /** A retention beside its bounds, which are rounded up unless it has reached them. */
  public static Standing standing(Diversity retention, Diversity bound, Diversity anyBound) {
    double value = retention.asRetention();
    return new Standing(
        value,
        bound.exceeds(retention) ? bound.roundedUp() : value,
        anyBound.exceeds(retention) ? anyBound.roundedUp() : value,
        !bound.exceeds(retention));
  }

  @Override
  public Retentions bound() {
    return optima().bounds();
  }

  /**
   * A grouping that is as good in leximin order may give the retentions to other attributes, and so
   * is held only to the least; unless each is at its own bound, which no other order allows.
   */
  @Override
  public List<Pruner> holding(Units units, Value reached, @Nullable Value bound) {
    Retentions own = (Retentions) reached;
    boolean holdsEach =
        bound == null
            || IntStream.range(0, columns.size())
                .noneMatch(each -> optima().bound(each).exceeds(own.of(each)));
    Threshold[] thresholds = new Threshold[columns.size()];
    Arrays.setAll(
        thresholds,
        each -> optima().threshold(each, holdsEach ? own.of(each) : own.least(), false));
    return List.of(pruner(units, thresholds));
  }

  Pruner pruner(Units units, Threshold[] thresholds) {
    return new DiversityPruner(units, columns, measure, thresholds, setting.effort());
  }

  @Override
  public boolean isGoal() {
    return true;
  }

  @Override
  public Tracker track(Grouping grouping) {
    return new RetentionTracker(this, grouping);
  }

  @Override
  public double figure(Value value) {
    return ((Retentions) value).least().value();
  }

  @Override
  public List<Criterion> tieBreaks() {
    return List.of(new Tie(columns, grouping -> new PoorerGroups(this, grouping)));
  }

  Measure measure() {
    return measure;
  }
}
