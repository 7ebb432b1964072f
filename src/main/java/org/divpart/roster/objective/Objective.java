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
   * @param values its value by each criterion, up to the last that there was effort for
   * @param bounds for each that was improved, what no grouping beats without losing in an earlier
   *     one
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
    return compare(new Recount(one, limits.groups()), new Recount(other, limits.groups()));
  }

  /** It counts only as many criteria as it takes to choose. */
  public int compare(Recount one, Recount other) {
    return criteria.stream()
        .mapToInt(each -> each.value(one).compare(each.value(other)))
        .filter(order -> order != 0)
        .findFirst()
        .orElse(0);
  }

  public List<Value> values(int[] groupOfRow) {
    Recount rows = new Recount(groupOfRow, limits.groups());
    return criteria.stream().map(each -> each.value(rows)).toList();
  }

  /** Improves a grouping that keeps the rules and the limits, by each criterion in order. */
  public Result optimise(Workspace workspace) {
    return optimise(workspace, 0, criteria.size(), false);
  }

  /**
   * Improves it by a range of the criteria, and holds those before it.
   *
   * @param inEqualParts whether a goal must leave the later ones their parts of the effort
   */
  public Result optimise(Workspace start, int from, int to, boolean inEqualParts) {
    Workspace workspace = start;
    LocalSearch search = null;
    List<Tracker> trackers = new ArrayList<>();
    List<Value> bounds = new ArrayList<>();
    for (int place = from; place < to; place++) {
      if (place > from && start.effort().exhausted()) {
        // Setting a criterion up takes long on a large roster, and nothing would come of it.
        criteria.subList(place, to).forEach(each -> bounds.add(each.bound()));
        break;
      }
      List<Criterion> soFar = criteria.subList(0, place + 1);
      Workspace refined = workspace.withFeatures(featuresUpTo(place), limits);
      if (refined != workspace || search == null) {
        trackers.forEach(Tracker::stop);
        trackers.clear();
        workspace = refined;
        search = workspace.newSearch();
        criteria.subList(0, place).forEach(each -> trackers.add(each.track(refined.grouping())));
      }
      Task task = new Task(workspace, limits, search, Earlier.holding(soFar, trackers));
      trackers.add(criteria.get(place).track(workspace.grouping()));
      int[] before = place == 0 ? new int[0] : workspace.grouping().snapshot();
      long goalsLeft = criteria.subList(place, to).stream().filter(Criterion::isGoal).count();
      Tracker own = trackers.get(place);
      bounds.add(
          inEqualParts && goalsLeft > 0
              ? start.effort().withShare(1.0 / goalsLeft, () -> own.improve(task))
              : own.improve(task));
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
