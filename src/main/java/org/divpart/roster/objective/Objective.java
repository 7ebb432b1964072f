package org.divpart.roster.objective;

import java.util.ArrayList;
import java.util.List;
import org.divpart.roster.local.LocalSearch;
import org.divpart.roster.model.Feature;
import org.divpart.roster.model.Recount;
import org.divpart.roster.model.SizeLimits;
import org.divpart.support.SplitMix;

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
   * @param workspace the workspace whose units it groups
   * @param groupOfUnit the group of each unit
   * @param values its value by each criterion so far
   * @param bounds for each that had a turn, what no grouping beats without losing in an earlier one
   */
  public record Result(
      Workspace workspace, int[] groupOfUnit, List<Value> values, List<Value> bounds) {
    /** The group of each row, drawing which row is which of its kind. */
    public int[] rows(SplitMix random) {
      return workspace.grouping().units().toRows(groupOfUnit.clone(), random);
    }
  }

  /** What the criteria count, up to and with this one. */
  public List<Feature> featuresUpTo(int last) {
    return criteria.subList(0, last + 1).stream()
        .<Feature>flatMap(each -> each.features().stream())
        .distinct()
        .toList();
  }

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

  /** The same for groupings of the rows. */
  public int compare(int[] one, int[] other) {
    return compare(values(one), values(other));
  }

  public List<Value> values(int[] groupOfRow) {
    Recount rows = new Recount(groupOfRow, limits.groups());
    return criteria.stream().map(each -> each.value(rows)).toList();
  }

  /** Gives each criterion its turn at a grouping that keeps the rules and the limits. */
  public Result optimise(Workspace workspace) {
    return optimise(workspace, 0, criteria.size());
  }

  /** Gives turns to a range of the criteria, and holds those before it. */
  public Result optimise(Workspace start, int from, int to) {
    Workspace workspace = start;
    LocalSearch search = null;
    List<Tracker> trackers = new ArrayList<>();
    List<Value> bounds = new ArrayList<>();
    for (int turn = from; turn < to; turn++) {
      List<Criterion> soFar = criteria.subList(0, turn + 1);
      Workspace refined = workspace.withFeatures(featuresUpTo(turn), limits);
      if (refined != workspace || search == null) {
        trackers.forEach(Tracker::stop);
        trackers.clear();
        workspace = refined;
        search = workspace.newSearch();
        criteria.subList(0, turn).forEach(each -> trackers.add(each.track(refined.grouping())));
      }
      Task task = new Task(workspace, limits, search, Earlier.holding(soFar, trackers));
      trackers.add(criteria.get(turn).track(workspace.grouping()));
      int[] before = turn == 0 ? new int[0] : workspace.grouping().snapshot();
      bounds.add(trackers.get(turn).improve(task));
      trackers.forEach(Tracker::dropGuards);
      if (!task.keepsEarlierGoals()) {
        workspace
            .grouping()
            .restore(before); // a guard works in floating point, and may let a loss by
      }
    }
    Result result =
        new Result(workspace, workspace.grouping().snapshot(), Earlier.values(trackers), bounds);
    trackers.forEach(Tracker::stop);
    return result;
  }
}
