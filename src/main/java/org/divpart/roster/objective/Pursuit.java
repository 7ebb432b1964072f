package org.divpart.roster.objective;

import java.util.List;
import java.util.stream.Stream;
import org.divpart.roster.exact.ExactSearch;
import org.divpart.roster.model.Grouping;
import org.divpart.roster.search.Demands;
import org.divpart.roster.search.Search;
import org.divpart.support.Effort;

/**
 * Improves one criterion, step by step. This class alone decides how long anything is searched for.
 *
 * <p>A step begins with short, strict runs of the {@link Search}, whose aims become less ambitious
 * as they fail. When the least aim fails, the exact search has a short turn, and then come ever
 * longer weighted runs. Once the step's <em>patience</em> has passed without a gain, the exact
 * search has a long turn, and the step ends.
 *
 * <p>Where the exact search can list the groups, its first turn is the long one. That comes once
 * the runs have taken a unit of work for each possible group, which is about what listing takes.
 */
final class Pursuit {
  /**
   * The patience for each unit and 20 more, up to that of a large class; then for each further
   * unit, up to a limit. Each earlier goal leaves fewer ways, and so adds as much again.
   */
  private static final long PATIENCE_PER_UNIT = 1_000_000;

  private static final int UNITS_ADDED = 20;
  private static final int LARGE_CLASS = 230;
  private static final long PATIENCE_PER_FURTHER_UNIT = 80_000;
  private static final long MOST_PATIENCE = 400_000_000;

  /**
   * In groups of more members, one member matters less, and the patience shrinks in proportion,
   * until a group is huge.
   */
  private static final double LARGE_GROUP = 80;

  private static final double UNITS_IN_A_HUGE_GROUP = 1_000;

  /** What is left of it for the next step after one that has stalled. */
  private static final double SHARE_AFTER_A_STALL = 0.33;

  /**
   * What is left of it once an earlier goal has fixed most members' groups, so that few groupings
   * remain.
   */
  private static final double SHARE_IF_PLACED = 0.3;

  /**
   * The shortest run has a base, a part for each of the first thousand units, and a smaller part
   * for all. Only so many units of a group count.
   */
  private static final long SHORTEST_RUN = 200_000;

  private static final long RUN_PER_FIRST_UNIT = 3_000;
  private static final int FIRST_UNITS = 1_000;
  private static final long RUN_PER_UNIT = 600;
  private static final long UNITS_COUNTED_PER_GROUP = 50;

  /** The most for a short cut: a base, and so many shortest runs. */
  private static final long WORK_FOR_A_SHORT_CUT = 200_000_000;

  private static final int RUNS_FOR_A_SHORT_CUT = 4;

  /** A slight step may take twice its patience, and so many shortest runs. */
  private static final int RUNS_IF_SLIGHT = 3;

  /** A tie-break may take this much, and one shortest run. */
  private static final long WORK_FOR_A_TIE = 10_000_000;

  /** Up to this many units, a tie-break has weighted runs too. */
  private static final int SMALL_ROSTER = 200;

  /**
   * By what the runs and, under a time limit, the patience grow; and by what a failure lowers the
   * ambition.
   */
  private static final int GROWTH = 3;

  private static final int CAUTION = 4;

  /**
   * The long turn of the exact search without a time limit, how many times shorter its first is,
   * and what a tiny roster gets.
   */
  private static final long WORK_FOR_A_PROOF = 50_000_000;

  private static final int FIRST_PROOF_DIVISOR = 10;
  private static final long WORK_FOR_A_TINY_PROOF = 200_000_000;

  /** A goal's long turn where it lists the groups: so many times the patience, or at least this. */
  private static final int PATIENCES_FOR_LISTING = 4;

  private static final long WORK_FOR_LISTING = 800_000_000;

  /** The share of the patience for solving a few groups at a time. */
  private static final double SHARE_FOR_REGROUPING = 0.4;

  /**
   * Of the effort that is left, what a step may take if another follows it; and what a run may that
   * has a lesser aim behind it.
   */
  private static final double SHARE_FOR_A_STEP = 0.8;

  private static final double SHARE_FOR_A_BOLD_RUN = 0.6;

  private final Task task;
  private final Criterion criterion;
  private final Tracker tracker;
  private final Grouping grouping;
  private final Effort effort;
  private final long shortest;

  /** False for what no one asked for, and so is worth no long proof. */
  private boolean isForAGoal;

  Pursuit(Task task, Criterion criterion, Tracker tracker) {
    this.task = task;
    this.criterion = criterion;
    this.tracker = tracker;
    grouping = task.workspace().grouping();
    effort = task.effort();
    long counted = Math.min(grouping.units().count(), UNITS_COUNTED_PER_GROUP * grouping.groups());
    shortest =
        SHORTEST_RUN + RUN_PER_FIRST_UNIT * Math.min(counted, FIRST_UNITS) + RUN_PER_UNIT * counted;
  }

  /**
   * Under a time limit it goes through the steps again, ever more patiently, until none has more to
   * gain.
   */
  void ofGoal() {
    isForAGoal = criterion.isGoal();
    int units = grouping.units().count();
    double hugeGroup = UNITS_IN_A_HUGE_GROUP * grouping.units().members() / units;
    double patience =
        Math.min(
                MOST_PATIENCE,
                PATIENCE_PER_UNIT * (Math.min(units, LARGE_CLASS) + UNITS_ADDED)
                    + PATIENCE_PER_FURTHER_UNIT * Math.max(0, units - LARGE_CLASS))
            * (1 + task.earlierGoals())
            * Math.min(1, LARGE_GROUP / Math.min(grouping.usualSize(), hugeGroup))
            * (task.held().stream().anyMatch(Demands::fixesPlaces) ? SHARE_IF_PLACED : 1);
    while (!takeSteps((long) patience) && effort.isTimed() && !effort.exhausted()) {
      patience = Math.min(Effort.UNLIMITED / GROWTH, GROWTH * patience);
    }
  }

  void ofTie() {
    long patience = grouping.units().count() <= SMALL_ROSTER ? 2 * shortest : 0;
    effort.runWithin(WORK_FOR_A_TIE + shortest, () -> takeSteps(patience));
  }

  private boolean takeSteps(long patience) {
    boolean areSettled = true;
    double left = patience;
    for (int each = 0; each < tracker.steps(); each++) {
      int step = each;
      boolean isSlight = tracker.importance(step) < 1;
      long own = (long) (left * tracker.importance(step));
      long most =
          isSlight && !task.isTiny() ? 2 * own + RUNS_IF_SLIGHT * shortest : Effort.UNLIMITED;
      boolean isSettled =
          effort.withShare(
              step + 1 < tracker.steps() ? SHARE_FOR_A_STEP : 1, () -> take(step, own, most));
      areSettled &= isSettled;
      left *= isSettled ? 1 : SHARE_AFTER_A_STALL;
    }
    return areSettled;
  }

  /** True if the step has no more to gain. */
  private boolean take(int step, long patience, long most) {
    Search.Mode mode = Search.Mode.STRICT;
    double ambition = 1;
    long work = shortest;
    ProofTurns turns = turns(step, patience);
    boolean hadFirstTurn = false;
    task.held().forEach(Demands::resetWeights);
    long start = effort.spent();
    for (long lastGain = start; !effort.exhausted(); ) {
      Aim aim = tracker.aim(task, step, ambition).orElse(null);
      if (aim == null) {
        return true;
      }
      long moves = grouping.moves();
      Search.Mode usual = mode;
      long length = work;
      boolean isMet =
          effort.within(
                  aim.kind() == Aim.Kind.ONCE
                      ? WORK_FOR_A_SHORT_CUT + RUNS_FOR_A_SHORT_CUT * shortest
                      : most - (effort.spent() - start),
                  () -> run(aim, usual, length))
              && grouping.moves() > moves;
      int order = task.conclude();
      publish();
      lastGain = order > 0 || isMet && order == 0 ? effort.spent() : lastGain;
      if (aim.kind() == Aim.Kind.ONCE) {
        return true;
      } else if (effort.spent() - start >= most) {
        return isProved(step, hadFirstTurn ? turns.last : Math.max(turns.first, turns.last));
      } else if (isMet && order >= 0) {
        continue; // at the same ambition, since a bolder aim that fails wastes a run
      } else if (aim.kind() == Aim.Kind.BOLD) {
        ambition /= CAUTION;
        continue;
      }
      boolean hasStalled = effort.spent() - lastGain >= patience;
      if (!hadFirstTurn && (hasStalled || effort.spent() - start >= turns.delay)) {
        hadFirstTurn = true;
        long before = effort.spent();
        if (effort.withShare(SHARE_FOR_A_STEP, () -> isProved(step, turns.first))) {
          return true;
        }
        lastGain += effort.spent() - before;
        start += effort.spent() - before;
      }
      if (hasStalled) {
        boolean isProved = isProved(step, turns.last);
        if (!isProved && isForAGoal) {
          tracker.regroup(task, (long) (SHARE_FOR_REGROUPING * patience));
          publish();
        }
        return isProved;
      }
      mode = Search.Mode.WEIGHTED;
      work = Math.min(GROWTH * work, Math.max(shortest, patience / 2));
    }
    return false;
  }

  /** The work for the exact search's two turns, and what the runs take before the first. */
  private record ProofTurns(double delay, long first, long last) {}

  private ProofTurns turns(int step, long patience) {
    double groups = task.possibleGroups;
    long least = (long) (WORK_FOR_LISTING * tracker.importance(step));
    long forListing = isForAGoal ? Math.max(least, PATIENCES_FOR_LISTING * patience) : patience;
    long last = effort.isTimed() ? patience : Math.min(WORK_FOR_A_PROOF, patience);
    return ExactSearch.lists(groups, Math.min(forListing, effort.share(SHARE_FOR_A_STEP)))
        ? new ProofTurns(groups, forListing, 0)
        : new ProofTurns(0, last / FIRST_PROOF_DIVISOR, last);
  }

  private boolean run(Aim aim, Search.Mode usual, long work) {
    if (aim.start().length > 0) {
      grouping.restore(aim.start());
    }
    List<Demands> held = Stream.concat(task.held().stream(), aim.held().stream()).toList();
    Search.Mode mode = held.stream().allMatch(Demands::areMet) ? usual : Search.Mode.WEIGHTED;
    Search search = task.workspace().search();
    if (aim.kind() == Aim.Kind.LEAST) {
      return search.run(held, aim.pursued(), mode, work);
    }
    return effort.withShare(
        SHARE_FOR_A_BOLD_RUN, () -> search.run(held, aim.pursued(), mode, shortest));
  }

  private boolean isProved(int step, long work) {
    long allowed = Math.max(work, task.isTiny() ? WORK_FOR_A_TINY_PROOF : shortest);
    boolean isProved = effort.within(allowed, () -> task.settles(() -> tracker.prove(task, step)));
    publish();
    return isProved;
  }

  /** The listener hears only of the first goal. */
  private void publish() {
    if (criterion.isGoal() && task.earlierGoals() == 0) {
      effort.publish(criterion.figure(task.value()), criterion.figure(task.bound()));
    }
  }
}
