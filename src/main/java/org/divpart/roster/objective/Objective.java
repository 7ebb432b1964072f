package org.divpart.roster.objective;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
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
  /** What the goals leave of the effort for the ties, where each goal's own part is 1. */
  private static final double PART_FOR_TIES = 0.1;

  /**
   * A grouping, and how good it is known to be.
   *
   * @param workspace the workspace that holds it
   * @param bounds for each criterion that was improved, what no grouping beats without losing in an
   *     earlier goal
   */
  public record Result(Workspace workspace, List<Value> bounds) {}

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

  /** Positive if the first of two groupings of the rows is the better. */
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

  /**
   * Improves a grouping that keeps the rules and the limits by a range of the criteria, and holds
   * those before it. Each goal may take an equal part of the effort that is left.
   *
   * @param ties where the criteria begin that only break ties, and get little effort
   * @param seeded draws which row is which unit
   */
  public Result optimise(Workspace start, int from, int ties, int to, SplitMix seeded) {
    Pass pass = new Pass(start, seeded);
    List<Value> bounds = pass.bounds;
    bounds.addAll(Collections.nCopies(from, Value.UNBOUNDED));
    for (int place = from; place < to; place++) {
      int own = place;
      long goalsLeft =
          criteria.subList(place, Math.max(place, ties)).stream().filter(Criterion::isGoal).count();
      double share =
          place < ties ? 1 / (Math.max(1, goalsLeft) + (ties < to ? PART_FOR_TIES : 0)) : 1;
      bounds.add(
          start.effort().withShare(share, () -> pass.improve(own, own >= ties, goalsLeft > 1)));
    }
    pass.stopTracking();
    return new Result(pass.workspace, bounds.subList(from, bounds.size()));
  }

  /** One pass over some of the criteria, which keeps its units for as long as they will do. */
  private final class Pass {
    private final List<Tracker> trackers = new ArrayList<>();
    private final List<Value> bounds = new ArrayList<>();
    private final SplitMix seeded;
    private Workspace workspace;

    Pass(Workspace start, SplitMix seeded) {
      workspace = start;
      this.seeded = seeded;
    }

    /** Returns the criterion's bound. */
    Value improve(int place, boolean isTie, boolean hasLaterGoals) {
      Criterion criterion = criteria.get(place);
      if (!setUp(place)) {
        return isTie ? Value.UNBOUNDED : criterion.bound();
      }
      Task task =
          new Task(workspace, criteria.subList(0, place + 1), trackers, bounds, hasLaterGoals);
      Pursuit pursuit = new Pursuit(task, criterion, trackers.get(place));
      if (isTie) {
        pursuit.ofTie();
      } else {
        pursuit.ofGoal();
      }
      return task.bound();
    }

    /** Makes the units and the trackers up to this criterion's; false if the effort has ended. */
    private boolean setUp(int place) {
      Workspace refined =
          mustStop() ? workspace : workspace.withFeatures(featuresUpTo(place), seeded);
      if (refined != workspace) {
        stopTracking();
        workspace = refined;
      }
      while (trackers.size() <= place && !mustStop()) {
        trackers.add(criteria.get(trackers.size()).track(workspace.grouping()));
      }
      return !mustStop();
    }

    private boolean mustStop() {
      return workspace.effort().mustStop() || workspace.effort().exhausted();
    }

    void stopTracking() {
      trackers.forEach(Tracker::stop);
      trackers.clear();
    }
  }
}
