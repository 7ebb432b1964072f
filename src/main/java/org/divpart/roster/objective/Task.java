package org.divpart.roster.objective;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.LongFunction;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.divpart.roster.exact.ExactSearch;
import org.divpart.roster.exact.ExactSearch.Verdict;
import org.divpart.roster.exact.Pruner;
import org.divpart.roster.exact.Regrouping;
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
  /** What finding gains may take, where the proof needs a search of its own. */
  private static final double SHARE_FOR_GAINS = 0.6;

  /**
   * An exact search goes on past groupings that the pruners let by but that lose in an earlier
   * goal. Unless the roster is tiny, it ends at the next after so many.
   */
  private static final int MOST_REFUSALS = 300;

  private static final long WORK_PER_UNIT_CHECKED = 1_000;

  final double possibleGroups;
  private final Workspace workspace;
  private final Grouping grouping;

  /** The earlier criteria, and last the one that is improved. */
  private final List<Criterion> criteria;

  private final List<Tracker> trackers;

  /** What the searches have proved of the earlier criteria, if anything. */
  private final List<Value> bounds;

  private final int own;
  private final boolean hasLaterGoals;
  private List<Value> reached;
  private int[] best;
  private List<Demands> held;
  private Value bound;

  /** A proof may rest only on goals. While it holds the other criteria too, it proves nothing. */
  private boolean holdsOnlyGoals = true;

  private int refusals;

  Task(
      Workspace workspace,
      List<Criterion> criteria,
      List<Tracker> trackers,
      List<Value> bounds,
      boolean hasLaterGoals) {
    this.hasLaterGoals = hasLaterGoals;
    this.workspace = workspace;
    this.criteria = criteria;
    this.trackers = trackers;
    this.bounds = bounds;
    grouping = workspace.grouping();
    possibleGroups = ExactSearch.possibleGroups(grouping.units(), workspace.limits());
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
    return grouping.units().count() <= ExactSearch.TINY_ROSTER;
  }

  /** Whether the roster is small enough for the exact search. */
  public boolean mayProve() {
    return ExactSearch.canTake(grouping.units());
  }

  /** Whether the exact search can list the groups with the effort that is left. */
  public boolean mayList() {
    return ExactSearch.lists(possibleGroups, effort().remaining());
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
    if (holdsOnlyGoals || !criteria.get(own).isGoal()) {
      return proof.getAsBoolean();
    }
    boolean isSettled = effort().withShare(SHARE_FOR_GAINS, proof::getAsBoolean);
    holdsOnlyGoals = true;
    return proof.getAsBoolean() || isSettled;
  }

  /**
   * Lowers a count of the criterion as far as it can, or until it is low enough. Returns a count
   * that no grouping is below.
   *
   * @param atMost pruners that allow a count, of which the last has that as its budget
   */
  public long lower(long enough, LongSupplier count, LongFunction<List<Pruner>> atMost) {
    long least = 0;
    while (count.getAsLong() > Math.max(least, enough) && mayProve()) {
      long most = count.getAsLong() - 1;
      ExactSearch search = exactSearch(atMost.apply(most));
      Verdict verdict = search.run(most - enough, workspace.random());
      least = Math.max(least, most - search.mostSaving());
      if (verdict != Verdict.FOUND || !offer(search.found())) {
        break;
      }
    }
    return least;
  }

  /**
   * Takes each grouping that the pruners of the moment let by. False if the effort ends first, or
   * if one is no gain.
   */
  public boolean improveUntil(BooleanSupplier isContent, Supplier<Pruner> forBetter) {
    return improveUntil(isContent, forBetter, false);
  }

  /** The same for pruners that also let by groupings which are no gain. It goes on past those. */
  public boolean improveByGainsUntil(BooleanSupplier isContent, Supplier<Pruner> forBetter) {
    return improveUntil(isContent, forBetter, true);
  }

  private boolean improveUntil(
      BooleanSupplier isContent, Supplier<Pruner> forBetter, boolean mustGain) {
    while (!isContent.getAsBoolean()) {
      if (!mayProve()) {
        return false;
      }
      ExactSearch search = exactSearch(List.of(forBetter.get()), mustGain);
      Verdict verdict = search.run(0, workspace.random());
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
  public ExactSearch exactSearch(List<Pruner> ofItsOwn) {
    return exactSearch(ofItsOwn, false);
  }

  private ExactSearch exactSearch(List<Pruner> ofItsOwn, boolean mustGain) {
    int[] places =
        IntStream.range(0, own)
            .filter(place -> !holdsOnlyGoals || criteria.get(place).isGoal())
            .toArray();
    List<Pruner> pruners = new ArrayList<>();
    for (int place : places) {
      Criterion earlier = criteria.get(place);
      Value known = bounds.get(place) == Value.UNBOUNDED ? earlier.bound() : bounds.get(place);
      pruners.addAll(earlier.holding(grouping.units(), reached.get(place), known));
    }
    pruners.addAll(ofItsOwn);
    ExactSearch search = exactSearchUnderRulesAlone(pruners);
    return isFirst() && !mustGain
        ? search
        : search.takingOnly(
            found -> keeps(found, places, mustGain) || !isTiny() && ++refusals > MOST_REFUSALS);
  }

  /** Lowers a count by up to so many, with exact searches of a few groups at a time. */
  void regroup(long wanted, long patience) {
    Units units = grouping.units();
    List<Pruner> pruners = new ArrayList<>(workspace.rules().pruners(units, List.of()));
    for (int place = 0; place <= own; place++) {
      pruners.addAll(criteria.get(place).holding(units, reached.get(place), null));
    }
    new Regrouping(grouping, workspace.limits(), pruners, workspace.random(), effort())
        .run(wanted, patience);
    conclude();
  }

  private boolean keeps(int[] groupOfUnit, int[] places, boolean mustGain) {
    grouping.restore(groupOfUnit);
    boolean kept =
        Arrays.stream(places)
                .allMatch(place -> trackers.get(place).value().compare(reached.get(place)) >= 0)
            && (!mustGain || trackers.get(own).value().compare(value()) > 0);
    grouping.restore(best);
    effort().spend(WORK_PER_UNIT_CHECKED * groupOfUnit.length);
    return kept;
  }
}
