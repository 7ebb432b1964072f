package org.divpart.roster.objective;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.divpart.roster.exact.ExactSearch;
import org.divpart.roster.exact.ExactSearch.Verdict;
import org.divpart.roster.exact.Pruner;
import org.divpart.roster.model.Grouping;
import org.divpart.roster.model.RosterWork;
import org.divpart.roster.model.Units;
import org.divpart.roster.search.Demands;
import org.divpart.support.Effort;

/**
 * The improving of one criterion. It keeps the best grouping so far, and takes another only if that
 * keeps the rules and every earlier criterion by their exact values.
 */
public final class Task {
  /** Up to this many units, an exact search can finish, and go on past what its pruners let by. */
  private static final int TINY_ROSTER = 16;

  private static final long WORK_PER_UNIT_CHECKED = 1_000;

  private final Workspace workspace;
  private final Grouping grouping;

  /** The earlier criteria, and last the one that is improved. */
  private final List<Criterion> criteria;

  private final List<Tracker> trackers;
  private final int own;
  private final boolean hasLaterGoals;
  private List<Value> reached;
  private int[] best;
  private List<Demands> held;
  private Value bound;

  /** A proof may rest only on goals. While it holds the other criteria too, it proves nothing. */
  private boolean holdsOnlyGoals = true;

  Task(
      Workspace workspace,
      List<Criterion> criteria,
      List<Tracker> trackers,
      boolean hasLaterGoals) {
    this.hasLaterGoals = hasLaterGoals;
    this.workspace = workspace;
    this.criteria = criteria;
    this.trackers = trackers;
    grouping = workspace.grouping();
    own = trackers.size() - 1;
    reached = values();
    best = grouping.snapshot();
    held = holdEarlier();
    bound = criteria.get(own).bound();
  }

  private List<Value> values() {
    return trackers.stream().map(Tracker::value).toList();
  }

  private List<Demands> holdEarlier() {
    List<Demands> all = new ArrayList<>(workspace.demands());
    trackers.subList(0, own).forEach(tracker -> all.addAll(tracker.hold()));
    return all;
  }

  /** What the rules and the earlier criteria demand. */
  List<Demands> held() {
    return held;
  }

  public Workspace workspace() {
    return workspace;
  }

  public Effort effort() {
    return workspace.effort();
  }

  public boolean isFirst() {
    return own == 0;
  }

  public boolean hasLaterGoals() {
    return hasLaterGoals;
  }

  long earlierGoals() {
    return criteria.subList(0, own).stream().filter(Criterion::isGoal).count();
  }

  public boolean isTiny() {
    return grouping.units().count() <= TINY_ROSTER;
  }

  /** Whether the roster is small enough for the exact search. */
  public boolean mayProve() {
    return ExactSearch.canTake(grouping.units());
  }

  /** The value of the best grouping so far. */
  public Value value() {
    return reached.get(own);
  }

  /** What no grouping beats without losing in an earlier goal. */
  public Value bound() {
    return bound;
  }

  /** Hears of a bound that an exact search has proved. */
  public void tighten(Value proved) {
    bound = holdsOnlyGoals ? proved : bound;
  }

  /**
   * Keeps the grouping as it stands if it is no worse than the best, and otherwise goes back.
   * Positive if it is better, and negative if it was not kept.
   */
  int conclude() {
    effort().spend(trackers.size() * RosterWork.survey(best.length, grouping.groups()));
    List<Value> now = workspace.isValid() ? values() : List.of();
    int order = Objective.compare(now, reached);
    if (now.isEmpty()
        || order < 0
        || IntStream.range(0, own)
            .anyMatch(place -> now.get(place).compare(reached.get(place)) < 0)) {
      grouping.restore(best);
      return -1;
    }
    boolean gainsEarlier = Objective.compare(now.subList(0, own), reached) > 0;
    reached = now;
    best = grouping.snapshot();
    if (gainsEarlier || !held.stream().allMatch(Demands::areMet)) {
      held = holdEarlier();
    }
    return order;
  }

  /**
   * Takes a grouping that an exact search has found if it is no worse than the best, and says
   * whether it is better.
   */
  public boolean offer(int[] groupOfUnit) {
    grouping.restore(groupOfUnit);
    return conclude() > 0;
  }

  /**
   * Runs an attempt at a proof. Where ties have been settled, it first looks for gains that keep
   * those too.
   */
  boolean settles(BooleanSupplier proof) {
    holdsOnlyGoals = criteria.stream().allMatch(Criterion::isGoal);
    boolean isSettled = proof.getAsBoolean();
    if (!holdsOnlyGoals && isSettled && criteria.get(own).isGoal()) {
      holdsOnlyGoals = true;
      proof.getAsBoolean();
    }
    return isSettled;
  }

  /**
   * Takes better groupings by the criterion's own pruner, and makes its value the bound if there is
   * none.
   *
   * @param isContent whether the best so far needs no further search
   * @return whether it is content, or has proved that
   */
  public boolean proveBest(BooleanSupplier isContent) {
    Supplier<Pruner> forBetter = () -> criteria.get(own).pruner(grouping.units(), value(), true);
    boolean isSettled =
        mayProve() && forBetter.get() != Pruner.NONE && improveUntil(isContent, forBetter);
    if (isSettled && !isContent.getAsBoolean()) {
      tighten(value());
    }
    return isSettled;
  }

  /**
   * Takes each grouping that the pruners of the moment let by. False if the effort ends first, or
   * if one is no gain.
   */
  public boolean improveUntil(BooleanSupplier isContent, Supplier<Pruner> forBetter) {
    while (!isContent.getAsBoolean()) {
      if (!mayProve()) {
        return false;
      }
      ExactSearch search = exactSearch(forBetter.get());
      Verdict verdict = search.run();
      if (verdict != Verdict.FOUND || !offer(search.found())) {
        return verdict == Verdict.IMPOSSIBLE;
      }
    }
    return true;
  }

  /** An exact search that keeps the rules, whatever becomes of the earlier criteria. */
  public ExactSearch exactSearchUnderRulesAlone(List<Pruner> pruners) {
    Units units = grouping.units();
    return new ExactSearch(
        units, workspace.limits(), workspace.rules().pruners(units, pruners), effort());
  }

  /** An exact search that also keeps what the earlier goals have reached. */
  public ExactSearch exactSearch(Pruner pruner) {
    int[] places =
        IntStream.range(0, own)
            .filter(place -> !holdsOnlyGoals || criteria.get(place).isGoal())
            .toArray();
    List<Pruner> pruners = new ArrayList<>();
    for (int place : places) {
      pruners.add(criteria.get(place).pruner(grouping.units(), reached.get(place), false));
    }
    pruners.add(pruner);
    ExactSearch search = exactSearchUnderRulesAlone(pruners);
    return !isFirst() && isTiny() ? search.takingOnly(found -> keeps(found, places)) : search;
  }

  private boolean keeps(int[] groupOfUnit, int[] places) {
    grouping.restore(groupOfUnit);
    boolean kept =
        Arrays.stream(places)
            .allMatch(place -> trackers.get(place).value().compare(reached.get(place)) >= 0);
    grouping.restore(best);
    effort().spend(WORK_PER_UNIT_CHECKED * groupOfUnit.length);
    return kept;
  }
}
