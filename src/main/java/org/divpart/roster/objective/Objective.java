package org.divpart.roster.objective;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.divpart.roster.local.LocalSearch;
import org.divpart.roster.model.Feature;
import org.divpart.roster.model.Recount;
import org.divpart.roster.model.SizeLimits;
import org.divpart.support.SplitMix;
import org.jspecify.annotations.Nullable;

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
   * @param values its value by each criterion, up to the last that there was time for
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
    Pass pass = new Pass(start);
    List<Value> bounds = new ArrayList<>();
    for (int place = from; place < to; place++) {
      int own = place;
      long goalsLeft = criteria.subList(place, to).stream().filter(Criterion::isGoal).count();
      bounds.add(
          inEqualParts && goalsLeft > 0
              ? start.effort().withShare(1.0 / goalsLeft, () -> pass.improve(own))
              : pass.improve(own));
    }
    Result result =
        new Result(pass.workspace, pass.workspace.grouping().snapshot(), pass.values(), bounds);
    pass.stopTracking();
    return result;
  }

  /** One pass over some of the criteria, which keeps its units for as long as they will do. */
  private final class Pass {
    private final List<Tracker> trackers = new ArrayList<>();
    private Workspace workspace;
    private @Nullable LocalSearch search;
    private List<Value> lastValues = List.of();

    Pass(Workspace start) {
      workspace = start;
    }

    /** Returns the criterion's bound. */
    Value improve(int place) {
      if (!setUp(place)) {
        return criteria.get(place).bound();
      }
      Earlier earlier = Earlier.holding(criteria.subList(0, place + 1), trackers);
      Task task = new Task(workspace, limits, Objects.requireNonNull(search), earlier);
      trackers.add(criteria.get(place).track(workspace.grouping()));
      int[] before = place == 0 ? new int[0] : workspace.grouping().snapshot();
      Value bound = trackers.get(place).improve(task);
      trackers.forEach(Tracker::dropGuards);
      if (!task.keepsEarlierGoals()) {
        // A guard works in floating point, and may let a loss by.
        workspace.grouping().restore(before);
      }
      return bound;
    }

    /** Makes the units, the search and the earlier criteria's trackers; false if time ran out. */
    private boolean setUp(int place) {
      if (mustStop(place)) {
        return false;
      }
      Workspace refined = workspace.withFeatures(featuresUpTo(place), limits);
      if (refined != workspace) {
        lastValues = values();
        stopTracking();
        workspace = refined;
        search = null;
      }
      if (search == null && !mustStop(place)) {
        search = workspace.newSearch();
      }
      while (trackers.size() < place && !mustStop(place)) {
        trackers.add(criteria.get(trackers.size()).track(workspace.grouping()));
      }
      return !mustStop(place);
    }

    /** The first criterion has a good start to offer even when there is no time. */
    private boolean mustStop(int place) {
      return place > 0 && workspace.effort().mustStop();
    }

    List<Value> values() {
      return trackers.size() < lastValues.size() ? lastValues : Earlier.values(trackers);
    }

    void stopTracking() {
      trackers.forEach(Tracker::stop);
      trackers.clear();
    }
  }
}
