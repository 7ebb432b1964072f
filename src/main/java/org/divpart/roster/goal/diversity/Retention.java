package org.divpart.roster.goal.diversity;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.divpart.index.Diversity;
import org.divpart.index.Measure;
import org.divpart.roster.deal.Places;
import org.divpart.roster.deal.Starts;
import org.divpart.roster.exact.Pruner;
import org.divpart.roster.local.Guard;
import org.divpart.roster.model.Column;
import org.divpart.roster.model.Grouping;
import org.divpart.roster.model.Recount;
import org.divpart.roster.model.SizeLimits;
import org.divpart.roster.model.Units;
import org.divpart.roster.objective.Criterion;
import org.divpart.roster.objective.Task;
import org.divpart.roster.objective.Tracker;
import org.divpart.roster.objective.Value;
import org.divpart.roster.rule.RuleSet;
import org.divpart.support.Effort;
import org.jspecify.annotations.Nullable;

/**
 * The paper's goal, for several attributes: an attribute's retention is the diversity of its least
 * diverse group over the whole's, and the least retention is to be greatest, then the next. It is
 * the only criterion that calls the solver, and must come first.
 */
public final class Retention implements Criterion {
  private final List<Column> columns;
  private final SizeLimits limits;
  private final Measure measure;
  private final Effort effort;
  private final OwnOptima optima;
  private final int[] start;
  private @Nullable Running running;

  /** Solves each attribute alone. The start is a grouping of the rows to improve on, or empty. */
  public Retention(
      List<Column> columns,
      RuleSet rules,
      SizeLimits limits,
      Measure measure,
      int[] start,
      Effort effort) {
    this.columns = columns;
    this.limits = limits;
    this.measure = measure;
    this.start = start;
    this.effort = effort;
    optima = new OwnOptima(columns, rules, limits, measure, effort);
  }

  /** The work of finding one group's diversity in every attribute. */
  public static int workPerGroup(List<Column> columns, Measure measure) {
    return Diversities.workPerGroup(columns, measure);
  }

  @Override
  public List<Column> features() {
    return columns;
  }

  @Override
  public Retentions value(Recount rows) {
    return new Retentions(
        columns.stream()
            .map(column -> Tabulation.of(column, rows, measure).retention())
            .toArray(Diversity[]::new));
  }

  @Override
  public Retentions bound() {
    return optima.bounds();
  }

  /**
   * A grouping that is as good in leximin order may give the retentions to other attributes, and so
   * is held only to the least; unless each is at its own bound, which no other order allows.
   */
  @Override
  public Pruner pruner(Units units, Value target, boolean strict) {
    Retentions reached = (Retentions) target;
    boolean atOwnBounds =
        IntStream.range(0, columns.size())
            .noneMatch(each -> optima.bound(each).exceeds(reached.of(each)));
    return new DiversityPruner(
        units,
        measure,
        optima.thresholds(each -> atOwnBounds ? reached.of(each) : reached.least()),
        effort);
  }

  @Override
  public boolean isGoal() {
    return true;
  }

  @Override
  public Running track(Grouping grouping) {
    if (running == null || running.diversities.grouping() != grouping) {
      running = new Running(new Diversities(grouping, columns.size(), measure));
    }
    return running;
  }

  Measure measure() {
    return measure;
  }

  /** The running figures, which {@link PoorerGroups} shares. */
  public final class Running implements Tracker {
    private final Diversities diversities;
    private @Nullable LeximinSearch finished;

    private Running(Diversities diversities) {
      this.diversities = diversities;
    }

    Diversities diversities() {
      return diversities;
    }

    /** What every group reaches now, in each attribute. */
    Threshold[] reached() {
      return optima.thresholds(value()::of);
    }

    /** The search of this criterion's turn, if it had its turn on this grouping. */
    Optional<LeximinSearch> finished() {
      return Optional.ofNullable(finished);
    }

    @Override
    public Retentions value() {
      return optima.retentions(diversities);
    }

    @Override
    public Value improve(Task task) {
      LeximinSearch search = new LeximinSearch(task, diversities, optima);
      Diversity bound = search.run(starts(task));
      finished = search;
      return new Retentions(optima.bounds().byAttribute(), bound);
    }

    private List<int[]> starts(Task task) {
      Units units = task.grouping().units();
      List<int[]> starts = new ArrayList<>();
      if (start.length > 0) {
        starts.add(units.fromRows(start));
      }
      if (task.workspace().rules().list().isEmpty()) {
        int bottleneck = optima.bottleneck();
        Places places =
            Places.of(limits.inGroupOrder(optima.parts(bottleneck)), columns.get(bottleneck));
        starts.add(Starts.fromPlaces(units, bottleneck, places));
      }
      return starts;
    }

    @Override
    public Guard guard() {
      double[] floors = Threshold.passMarks(reached(), diversities);
      return (home, away) -> {
        for (int attribute = 0; attribute < floors.length; attribute++) {
          if (Math.min(diversities.of(home, attribute), diversities.of(away, attribute))
              < floors[attribute]) {
            return false;
          }
        }
        return true;
      };
    }

    @Override
    public void stop() {
      diversities.stop();
      running = null;
    }
  }
}
