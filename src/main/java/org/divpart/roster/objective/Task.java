package org.divpart.roster.objective;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.divpart.roster.exact.ExactSearch;
import org.divpart.roster.exact.Pruner;
import org.divpart.roster.local.Aim;
import org.divpart.roster.local.Energy;
import org.divpart.roster.local.GuardedMoves;
import org.divpart.roster.local.LocalSearch;
import org.divpart.roster.model.Grouping;
import org.divpart.roster.model.SizeLimits;
import org.divpart.roster.model.Units;
import org.divpart.support.Effort;

/**
 * What the search for one criterion has to work with.
 *
 * @param workspace the grouping, which keeps the rules and the limits
 * @param limits the sizes to keep
 * @param search a local search of that grouping
 * @param earlier what the criteria before it have reached
 */
public record Task(Workspace workspace, SizeLimits limits, LocalSearch search, Earlier earlier) {
  /** Pruners may let losses by. Up to this many units, an exact search goes on past those. */
  private static final int MOST_UNITS_TO_CHECK = 16;

  private static final long WORK_PER_UNIT_CHECKED = 1_000;

  public Grouping grouping() {
    return workspace.grouping();
  }

  public Effort effort() {
    return workspace.effort();
  }

  public boolean isFirst() {
    return earlier.guards().isEmpty();
  }

  /** Tells the listener how far the first goal has come; it hears of no other. */
  public void publish(double value, double bound) {
    if (earlier.criteria().stream().filter(Criterion::isGoal).count() == 1
        && earlier.criteria().get(earlier.criteria().size() - 1).isGoal()) {
      effort().publish(value, bound);
    }
  }

  /** Runs the local search towards an aim, and says whether it got there. */
  public boolean pursue(Aim aim, double temperature, long patience) {
    return search.run(Energy.of(aim, limits, earlier.guards()), temperature, patience);
  }

  /** The same task, with narrower limits that the grouping keeps. */
  public Task within(SizeLimits narrower) {
    return new Task(workspace, narrower, search, earlier);
  }

  /** The same task, with the sizes as they are now; even ones may still change places. */
  public Task withSizesHeld() {
    return limits.isUniform() && limits.sizeClasses().isEven()
        ? this
        : within(SizeLimits.exactly(grouping().sizes()));
  }

  public GuardedMoves guardedMoves() {
    return new GuardedMoves(grouping(), workspace.breaches(), limits, earlier.guards(), effort());
  }

  /** Goes to a grouping that an exact search found, unless it is worse in an earlier goal. */
  public boolean adopt(int[] groupOfUnit) {
    int[] before = grouping().snapshot();
    restore(groupOfUnit);
    boolean kept = keepsEarlierGoals();
    if (!kept) {
      restore(before);
    }
    return kept;
  }

  /** An exact search that keeps the rules, whatever becomes of the earlier criteria. */
  public ExactSearch exactSearchUnderRulesAlone(Pruner pruner) {
    Units units = grouping().units();
    return new ExactSearch(
        units, limits, workspace.rules().pruners(units, List.of(pruner)), effort());
  }

  /** Goes to another grouping of the units, which the guards then start from. */
  public void restore(int[] groupOfUnit) {
    if (grouping().restore(groupOfUnit) > 0) {
      earlier.guards().forEach(guard -> IntStream.range(0, limits.groups()).forEach(guard::moved));
    }
  }

  /**
   * Whether the grouping is as good as before by every earlier criterion; pruners may let less by.
   */
  public boolean keepsEarlierGoals() {
    return earlier.areKept(criterion -> true);
  }

  /** An exact search that also keeps the rules and what the earlier goals have reached. */
  public ExactSearch exactSearch(Pruner pruner) {
    return exactSearch(pruner, Criterion::isGoal);
  }

  /** Whether an earlier criterion is no goal, so that {@link #adopt} may refuse what that finds. */
  public boolean holdsMoreThanGoals() {
    return !earlier.areAllGoals();
  }

  /** A search that keeps those criteria too. It finds what can be adopted, but proves nothing. */
  public ExactSearch exactSearchHoldingAll(Pruner pruner) {
    return exactSearch(pruner, criterion -> true);
  }

  private ExactSearch exactSearch(Pruner pruner, Predicate<Criterion> held) {
    Units units = grouping().units();
    List<Pruner> ofGoals = new ArrayList<>(earlier.pruners(units, held));
    ofGoals.add(pruner);
    ExactSearch search =
        new ExactSearch(units, limits, workspace.rules().pruners(units, ofGoals), effort());
    boolean checks = !isFirst() && units.count() <= MOST_UNITS_TO_CHECK;
    return checks ? search.takingOnly(found -> keeps(found, held)) : search;
  }

  private boolean keeps(int[] groupOfUnit, Predicate<Criterion> held) {
    int[] before = grouping().snapshot();
    grouping().restore(groupOfUnit);
    boolean kept = earlier.areKept(held);
    grouping().restore(before);
    effort().spend(WORK_PER_UNIT_CHECKED * groupOfUnit.length);
    return kept;
  }
}
