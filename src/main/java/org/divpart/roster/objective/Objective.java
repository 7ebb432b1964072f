package org.divpart.roster.objective;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.divpart.roster.exact.Pruner;
import org.divpart.roster.local.Guard;
import org.divpart.roster.local.LocalSearch;
import org.divpart.roster.model.Grouping;
import org.divpart.roster.model.SizeLimits;
import org.divpart.roster.model.Units;

/**
 * The goals, in order. A later one never costs an earlier one.
 *
 * @param criteria the goals, from the first
 * @param limits the sizes that they were made for
 */
public record Objective(List<Criterion> criteria, SizeLimits limits) {
  /**
   * A grouping, and how good it is.
   *
   * @param groupOfUnit the group of each unit
   * @param values its value by each criterion
   * @param bounds for each criterion, what no grouping beats without losing in an earlier one
   */
  public record Result(int[] groupOfUnit, List<Value> values, List<Value> bounds) {}

  /** The one comparison of groupings: positive if the first criterion that can choose takes one. */
  public static int compare(List<Value> one, List<Value> other) {
    for (int i = 0; i < Math.min(one.size(), other.size()); i++) {
      int order = one.get(i).compare(other.get(i));
      if (order != 0) {
        return order;
      }
    }
    return 0;
  }

  /** Gives each criterion its turn at a grouping that keeps the rules and the limits. */
  public Result optimise(Workspace workspace) {
    Grouping grouping = workspace.grouping();
    LocalSearch search = workspace.newSearch();
    List<Tracker> trackers = new ArrayList<>();
    List<Value> bounds = new ArrayList<>();
    for (Criterion criterion : criteria) {
      List<Value> reached = values(trackers);
      List<Guard> guards = trackers.stream().map(Tracker::guard).toList();
      Tracker tracker = criterion.track(grouping);
      trackers.add(tracker);
      int[] before = trackers.size() == 1 ? new int[0] : grouping.snapshot();
      Supplier<List<Pruner>> pruners = () -> pruners(grouping.units(), reached);
      bounds.add(tracker.improve(new Task(workspace, limits, search, guards, pruners)));
      if (compare(values(trackers), reached) < 0) {
        grouping.restore(before); // a guard works in floating point, and may have let a loss by
      }
    }
    Result result = new Result(grouping.snapshot(), values(trackers), bounds);
    trackers.forEach(Tracker::stop);
    return result;
  }

  private static List<Value> values(List<Tracker> trackers) {
    return trackers.stream().map(Tracker::value).toList();
  }

  private List<Pruner> pruners(Units units, List<Value> reached) {
    return IntStream.range(0, reached.size())
        .mapToObj(i -> criteria.get(i).pruner(units, reached.get(i), false))
        .toList();
  }
}
