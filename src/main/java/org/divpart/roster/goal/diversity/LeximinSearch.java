package org.divpart.roster.goal.diversity;

import java.util.List;
import org.divpart.index.Diversity;
import org.divpart.index.Measure;
import org.divpart.roster.exact.ExactSearch;
import org.divpart.roster.exact.ExactSearch.Verdict;
import org.divpart.roster.exact.Pruner;
import org.divpart.roster.model.Column;
import org.divpart.roster.model.Grouping;
import org.divpart.roster.model.RosterWork;
import org.divpart.roster.model.Units;
import org.divpart.roster.objective.Task;
import org.divpart.roster.rule.RuleSet;
import org.divpart.support.Effort;
import org.divpart.support.SplitMix;

/**
 * Maximises the least retention, then the next. Each stage aims first at the attributes' own
 * optima, since reaching the least of them is a proof; failing that it climbs, and on a small
 * roster asks the exact search whether anything better exists. Rounds triple in length until there
 * is a proof or the effort ends.
 */
final class LeximinSearch {
  /** The ways in which a least retention is proved to be the best. */
  enum Proof {
    NONE,
    OWN_OPTIMUM,
    EXACT_SEARCH,
    TWO_ATTRIBUTES
  }

  /** As shares of the bound: a start that is near enough to it, and the levels of a climb. */
  private static final double NEAR = 0.96;

  private static final double[] LEVELS = {0.9, 0.93, 0.95, NEAR, 0.97, 0.98, 0.99, 1};
  private static final double SHARE_FOR_A_LEVEL = 0.8;

  private static final double SHARE_FOR_ALL_AT_ONCE = 0.4;
  private static final long WORK_FOR_ALL_PER_UNIT = 3_000;
  private static final int PATIENCE_DIVISOR_FOR_ALL = 4;
  private static final double SHARE_FOR_THE_LEAST = 0.8;

  /** A later stage takes this many times an equal share, since the last ones seldom need theirs. */
  private static final double SHARES_FOR_A_LATER_STAGE = 1.5;

  private static final long WORK_FOR_LATER = 100_000_000;
  private static final long WORK_FOR_LATER_PER_UNIT = 10_000;

  /** Patience has a base that only tiny rosters fall short of, and a part that grows with them. */
  private static final long BASE_PATIENCE = 2_000_000;

  private static final long BASE_PATIENCE_PER_UNIT = 10_000;
  private static final long PATIENCE_PER_UNIT = 800;
  private static final int UNITS_COUNTED_PER_GROUP = 50;
  private static final long LONGEST_PATIENCE = 1L << 36;
  private static final int ROUND_GROWTH = 3;
  private static final int BISECTIONS = 5;

  /** Work as multiples of a round's patience: for the solver, and for an exact search. */
  private static final int ROUNDS_FOR_THE_SOLVER = 30;

  private static final int ROUNDS_FOR_EXACT_SEARCH = 3;
  private static final int ROUNDS_FOR_A_TINY_ROSTER = 200;

  /** Up to this many units, every order of settling the attributes is tried. */
  private static final int TINY_ROSTER = 16;

  private static final int MAX_MEMBERS_FOR_PAIRS = 5_000;

  private final Task task;
  private final Units units;
  private final List<Column> columns;
  private final Measure measure;
  private final OwnOptima optima;
  private final Effort effort;
  private final LocalPhase local;
  private final long patience;
  private Candidate best;
  private Proof proof = Proof.NONE;
  private boolean hasOwnOptima;
  private long workOfReturning;

  LeximinSearch(Task task, Diversities diversities, OwnOptima optima) {
    this.task = task;
    this.optima = optima;
    units = task.grouping().units();
    columns = diversities.columns();
    measure = diversities.measure();
    effort = task.effort();
    local = new LocalPhase(task, diversities, optima);
    patience = patience(task.grouping());
    best = local.present();
  }

  /** How much work may pass without progress before a first attempt is given up. */
  static long patience(Grouping grouping) {
    int units = grouping.units().count();
    return Math.min(BASE_PATIENCE, BASE_PATIENCE_PER_UNIT * units)
        + PATIENCE_PER_UNIT * Math.min(units, (long) UNITS_COUNTED_PER_GROUP * grouping.groups());
  }

  static long workForLaterRetentions(Grouping grouping) {
    return WORK_FOR_LATER + WORK_FOR_LATER_PER_UNIT * grouping.units().count();
  }

  /**
   * Improves on the grouping, or on any of the other starts that is better.
   *
   * @return what the least retention of no grouping exceeds
   */
  Diversity run(List<int[]> otherStarts) {
    Stage stage = new Stage(optima, best);
    otherStarts.forEach(start -> local.offer(stage, start));
    publish(stage);
    if (local.weighsSwaps() && stage.least().value() < NEAR * stage.bound().value()) {
      climb(
          stage,
          otherStarts.isEmpty()
              ? stage.candidate().groupOfUnit()
              : otherStarts.get(otherStarts.size() - 1));
    } else {
      hasOwnOptima = local.copyOptimum(stage, true, patience);
    }
    // Cut short, this attempt would leave the least retention where it was.
    long forAllAtOnce = effort.share(SHARE_FOR_ALL_AT_ONCE);
    if (!hasOwnOptima && forAllAtOnce > WORK_FOR_ALL_PER_UNIT * units.count()) {
      effort.runWithin(
          forAllAtOnce, () -> local.reachOwnOptima(stage, patience / PATIENCE_DIVISOR_FOR_ALL));
    }
    proof = effort.withShare(SHARE_FOR_THE_LEAST, () -> raiseLeast(stage));
    Diversity bound = proof == Proof.NONE ? stage.bound() : stage.least();
    best = stage.candidate();
    task.publish(stage.least().value(), bound.value());
    if (!hasOwnOptima && !effort.exhausted()) {
      effort.runWithin(workForLaterRetentions(task.grouping()), () -> settleOne(stage));
    }
    workOfReturning =
        RosterWork.restore(
            units.count(), task.grouping().restore(best.groupOfUnit()), optima.attributes());
    return bound;
  }

  /**
   * Copying the optima of thousands of groups may take all the effort, and gains nothing until it
   * is done. So a large roster first climbs by levels, each of which it keeps, from the start that
   * has the tightest attribute right.
   */
  private void climb(Stage stage, int[] start) {
    local.load(start);
    for (double level : LEVELS) {
      Diversity retention =
          level == 1 ? stage.bound() : Diversity.exact(level * stage.bound().value());
      boolean reached =
          effort.withShare(SHARE_FOR_A_LEVEL, () -> local.goOn(stage, retention, patience));
      publish(stage);
      if (!reached) {
        return;
      }
    }
  }

  Proof proof() {
    return proof;
  }

  /** What going back to the best grouping took. It is left for the tie-break to pay. */
  long workOfReturning() {
    return workOfReturning;
  }

  /** Whether every attribute was given the very counts of its own optimum, ties included. */
  boolean hasOwnOptima() {
    return hasOwnOptima;
  }

  private Proof raiseLeast(Stage stage) {
    for (long round = patience;
        !effort.exhausted();
        round = Math.min(LONGEST_PATIENCE, ROUND_GROWTH * round)) {
      Diversity before = stage.least();
      Proof found = raise(stage, round);
      // Under earlier goals the own optima are mostly out of reach, and no proof would end this.
      boolean stalled =
          !task.isFirst()
              && !effort.isTimed()
              && round > patience
              && !stage.least().exceeds(before);
      if (found != Proof.NONE || stalled) {
        return found;
      }
      if (round > patience && pairRulesOutBetter(stage, round)) {
        return Proof.TWO_ATTRIBUTES;
      }
      for (int attribute : stage.open()) {
        boolean holdsBack = !optima.aim(attribute).exceeds(stage.least());
        if (holdsBack && optima.bound(attribute).exceeds(optima.aim(attribute))) {
          optima.solve(attribute, ROUNDS_FOR_THE_SOLVER * round);
        }
      }
    }
    return stage.isAtBound() ? Proof.OWN_OPTIMUM : Proof.NONE;
  }

  /** Raises the open attributes, and says how it is proved that they can rise no further. */
  private Proof raise(Stage stage, long round) {
    Diversity aim = optima.aim(stage.tightest());
    if (aim.exceeds(stage.least())) {
      local.copyOptimum(stage, false, round);
    }
    Diversity tooHigh = aim;
    for (int i = 0; i <= BISECTIONS && tooHigh.exceeds(stage.least()); i++) {
      Diversity before = stage.least();
      Diversity probe = i == 0 ? aim : Diversity.exact((before.value() + tooHigh.value()) / 2);
      tooHigh = local.reach(stage, probe, false, round) ? tooHigh : probe;
      if (i > 0 && !stage.least().exceeds(before)) {
        break;
      }
      publish(stage);
    }
    while (!stage.isAtBound() && local.reach(stage, stage.least(), true, round)) {
      publish(stage);
    }
    while (!stage.isAtBound() && ExactSearch.canTake(units)) {
      Diversity before = stage.least();
      ExactSearch search =
          task.exactSearch(
              new DiversityPruner(units, columns, measure, stage.thresholds(before, true), effort));
      int rounds =
          units.count() <= TINY_ROSTER ? ROUNDS_FOR_A_TINY_ROSTER : ROUNDS_FOR_EXACT_SEARCH;
      Verdict verdict = effort.within(rounds * round, search::run);
      if (verdict == Verdict.FOUND) {
        local.offer(stage, search.found());
      }
      if (!stage.least().exceeds(before)) {
        return verdict == Verdict.IMPOSSIBLE ? Proof.EXACT_SEARCH : Proof.NONE;
      }
    }
    publish(stage);
    return stage.isAtBound() ? Proof.OWN_OPTIMUM : Proof.NONE;
  }

  /** Two attributes have far fewer kinds than all, and a conflict is most often between two. */
  private boolean pairRulesOutBetter(Stage stage, long round) {
    if (optima.attributes() <= 2 || units.members() > MAX_MEMBERS_FOR_PAIRS) {
      return false;
    }
    Threshold[] better = stage.thresholds(stage.least(), true);
    RuleSet noRules = new RuleSet(units.members(), List.of());
    for (int one = 0; one < better.length; one++) {
      for (int other = 0;
          other < one && effort.spend(RosterWork.makePairedUnits(units.members()));
          other++) {
        List<Column> two = List.of(columns.get(one), columns.get(other));
        Units pair = noRules.units(two, new SplitMix(0));
        Pruner both =
            new DiversityPruner(
                pair, two, measure, new Threshold[] {better[one], better[other]}, effort);
        if (ExactSearch.canTake(pair)
            && effort.within(
                    round, new ExactSearch(pair, task.limits(), List.of(both), effort)::run)
                == Verdict.IMPOSSIBLE) {
          return true;
        }
      }
    }
    return false;
  }

  /** Lets one attribute stay at the stage's least retention, and raises the others. */
  private void settleOne(Stage stage) {
    if (stage.candidate().retentions().compare(best.retentions()) >= 0) {
      best = stage.candidate();
    }
    int[] open = stage.open();
    if (open.length == 1) {
      return;
    }
    boolean atOwnBound = !optima.bound(open[0]).exceeds(stage.least());
    int choices = units.count() <= TINY_ROSTER && !atOwnBound ? open.length : 1;
    for (int choice = 0; choice < choices && !effort.exhausted(); choice++) {
      Stage next = stage.settling(open[choice]);
      long work = effort.share(choices > 1 ? 1 : SHARES_FOR_A_LATER_STAGE / open.length);
      effort.runWithin(work, () -> raise(next, patience));
      settleOne(next);
    }
  }

  /** Progress speaks of the least retention, which only the first stage changes. */
  private void publish(Stage stage) {
    if (stage.open().length == optima.attributes()) {
      task.publish(stage.least().value(), stage.bound().value());
    }
  }
}
