package org.divpart.roster.criteria.diversity;

import java.util.List;
import org.divpart.index.Diversity;
import org.divpart.index.Measure;
import org.divpart.roster.exact.ExactSearch;
import org.divpart.roster.exact.ExactSearch.Verdict;
import org.divpart.roster.model.Column;
import org.divpart.roster.model.Grouping;
import org.divpart.roster.model.SizeLimits;
import org.divpart.roster.model.Units;
import org.divpart.support.Effort;
import org.divpart.support.SplitMix;

/**
 * Maximises the least retention, then the next. Each stage aims first at the attributes' own
 * optima, since reaching the least of them is a proof; failing that it climbs, and on a small
 * roster asks the exact search whether anything better exists.
 */
public final class LeximinSearch {
  private static final double SHARE_FOR_ALL_AT_ONCE = 0.4;
  private static final long WORK_FOR_ALL_PER_UNIT = 3_000;
  private static final double SHARE_FOR_THE_LEAST = 0.8;
  private static final long LEAST_PATIENCE = 2_000_000;
  private static final int PATIENCE_PER_UNIT = 800;
  private static final long LONGEST_PATIENCE = 1L << 36;
  private static final long WORK_FOR_TIES = 100_000_000;
  private static final long WORK_FOR_TIES_PER_UNIT = 10_000;
  private static final int BISECTIONS = 5;

  /** Up to this many units, every order of settling the attributes is tried. */
  private static final int TINY_ROSTER = 16;

  private static final int MAX_MEMBERS_FOR_PAIRS = 5_000;

  /**
   * The outcome.
   *
   * @param best the best grouping found
   * @param bound what the least retention of no grouping exceeds
   */
  public record Result(Candidate best, Diversity bound) {}

  private final Units units;
  private final SizeLimits limits;
  private final Measure measure;
  private final OwnOptima optima;
  private final Effort effort;
  private final LocalPhase attempts;
  private final long patience;
  private Candidate best;

  /** The layout must keep the rules and the windows. */
  public LeximinSearch(
      Grouping grouping,
      SizeLimits limits,
      Measure measure,
      OwnOptima optima,
      SplitMix random,
      Effort effort) {
    this.units = grouping.units();
    this.limits = limits;
    this.measure = measure;
    this.optima = optima;
    this.effort = effort;
    attempts = new LocalPhase(grouping, limits, measure, optima, random, effort);
    patience =
        Math.min(LEAST_PATIENCE, 10_000L * units.count())
            + (long) PATIENCE_PER_UNIT * Math.min(units.count(), 50 * limits.groups());
    best = attempts.candidate();
  }

  /** Improves on the layout, or on any of the other groupings that is better. */
  public Result run(List<int[]> otherStarts) {
    Stage stage = new Stage(optima, best);
    for (int[] start : otherStarts) {
      attempts.offer(stage, start);
    }
    publish(stage);
    boolean allOptimal = attempts.copyOptimum(stage, true, patience);
    // Cut short, this attempt would leave the least retention where it was.
    long forAllAtOnce = effort.share(SHARE_FOR_ALL_AT_ONCE);
    if (!allOptimal && forAllAtOnce > WORK_FOR_ALL_PER_UNIT * units.count()) {
      effort.runWithin(forAllAtOnce, () -> attempts.reachOwnOptima(stage, patience / 4));
    }
    boolean proved = effort.withShare(SHARE_FOR_THE_LEAST, () -> raiseLeast(stage));
    Diversity bound = proved ? stage.least() : stage.bound();
    best = stage.candidate();
    effort.publish(best.least().value(), bound.value());
    if (!allOptimal && !effort.exhausted()) {
      long work = WORK_FOR_TIES + WORK_FOR_TIES_PER_UNIT * units.count();
      effort.runWithin(work, () -> settleOne(stage));
      best = effort.within(work / 8, () -> attempts.polish(best, patience));
    }
    return new Result(best, bound);
  }

  private boolean raiseLeast(Stage stage) {
    for (long round = patience;
        !effort.exhausted();
        round = Math.min(LONGEST_PATIENCE, 3 * round)) {
      if (raise(stage, round, true) || (round > patience && pairRulesOutBetter(stage, round))) {
        return true;
      }
      for (int attribute : stage.open()) {
        boolean holdsBack = !optima.aim(attribute).exceeds(stage.least());
        if (holdsBack && optima.bound(attribute).exceeds(optima.aim(attribute))) {
          optima.solve(attribute, 30 * round);
        }
      }
    }
    return stage.isAtBound();
  }

  /** Raises the open attributes, and says whether it is proved that they can rise no further. */
  private boolean raise(Stage stage, long round, boolean first) {
    Diversity aim = optima.aim(stage.tightest());
    if (aim.exceeds(stage.least())) {
      attempts.copyOptimum(stage, false, round);
    }
    Diversity tooHigh = aim;
    for (int i = 0; i <= BISECTIONS && tooHigh.exceeds(stage.least()); i++) {
      Diversity before = stage.least();
      Diversity probe = i == 0 ? aim : Diversity.exact((before.value() + tooHigh.value()) / 2);
      tooHigh = attempts.reach(stage, probe, false, round) ? tooHigh : probe;
      if (i > 0 && !stage.least().exceeds(before)) {
        break;
      }
      publishIf(first, stage);
    }
    while (!stage.isAtBound() && attempts.reach(stage, stage.least(), true, round)) {
      publishIf(first, stage);
    }
    while (!stage.isAtBound() && ExactSearch.canTake(units)) {
      Diversity before = stage.least();
      ExactSearch search =
          new ExactSearch(units, limits, measure, stage.goals(before, true), effort);
      Verdict verdict =
          effort.within(units.count() <= TINY_ROSTER ? 200 * round : 3 * round, search::run);
      if (verdict == Verdict.FOUND) {
        attempts.offer(stage, search.found());
      }
      if (!stage.least().exceeds(before)) {
        return verdict == Verdict.IMPOSSIBLE;
      }
    }
    publishIf(first, stage);
    return stage.isAtBound();
  }

  /** Two attributes have far fewer kinds than all, and a conflict is most often between two. */
  private boolean pairRulesOutBetter(Stage stage, long round) {
    int attributes = optima.attributes();
    Threshold[] goals = stage.goals(stage.least(), true);
    for (int one = 0;
        one < attributes && attributes > 2 && units.members() <= MAX_MEMBERS_FOR_PAIRS;
        one++) {
      for (int other = 0; other < one && effort.spend(50L * units.members()); other++) {
        List<Column> columns = List.of(units.columns().get(one), units.columns().get(other));
        Units pair = new Units(units.members(), columns, List.of(), new SplitMix(0));
        Threshold[] both = {goals[one], goals[other]};
        if (ExactSearch.canTake(pair)
            && effort.within(round, new ExactSearch(pair, limits, measure, both, effort)::run)
                == Verdict.IMPOSSIBLE) {
          return true;
        }
      }
    }
    return false;
  }

  /** Lets one attribute stay at the stage's least retention, and raises the others. */
  private void settleOne(Stage stage) {
    best = stage.candidate().compare(best.retentions()) >= 0 ? stage.candidate() : best;
    int[] open = stage.open();
    if (open.length == 1) {
      return;
    }
    boolean atOwnBound = !optima.bound(open[0]).exceeds(stage.least());
    int choices = units.count() <= TINY_ROSTER && !atOwnBound ? open.length : 1;
    for (int choice = 0; choice < choices && !effort.exhausted(); choice++) {
      Stage next = stage.settling(open[choice]);
      effort.runWithin(
          effort.share(choices > 1 ? 1 : 1.5 / open.length), () -> raise(next, patience, false));
      settleOne(next);
    }
  }

  private void publishIf(boolean first, Stage stage) {
    if (first) {
      publish(stage);
    }
  }

  private void publish(Stage stage) {
    effort.publish(stage.least().value(), stage.bound().value());
  }
}
