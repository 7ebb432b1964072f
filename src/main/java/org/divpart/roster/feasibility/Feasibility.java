package org.divpart.roster.feasibility;

import java.util.List;
import org.divpart.roster.deal.Starts;
import org.divpart.roster.exact.ExactSearch.Verdict;
import org.divpart.roster.local.Energy;
import org.divpart.roster.local.LocalSearch;
import org.divpart.roster.model.Grouping;
import org.divpart.roster.model.SizeLimits;
import org.divpart.roster.model.Units;
import org.divpart.roster.objective.Workspace;
import org.divpart.roster.rule.Conflict;
import org.divpart.roster.rule.Naming;
import org.divpart.roster.rule.PlainConflicts;
import org.divpart.roster.rule.Rule;
import org.divpart.roster.rule.RuleSet;
import org.divpart.solver.model.SizeClasses;
import org.divpart.support.Effort;
import org.divpart.support.SplitMix;

/**
 * Finds a first grouping that keeps every rule, by local and exact search in turn.
 *
 * @param units the units to group
 * @param rules the rules that made them
 * @param naming the words for a conflict
 * @param workPerGroup what looking at a group is charged for the features that it counts
 * @param random the local search's random numbers
 * @param seeded the numbers that decide between like members
 * @param effort the effort to charge
 */
public record Feasibility(
    Units units,
    RuleSet rules,
    Naming naming,
    int workPerGroup,
    SplitMix random,
    SplitMix seeded,
    Effort effort) {
  private static final double TEMPERATURE = 0.25;
  private static final long FIRST_ROUND = 200_000;
  private static final long LONGEST_ROUND = 1L << 36;
  private static final int ROUND_GROWTH = 4;

  /** The clusters of rules may take this many rounds' work between them. */
  private static final int ROUNDS_FOR_CLUSTERS = 4;

  /**
   * A grouping within these limits.
   *
   * @throws Conflict if there is none, or the effort runs out first
   */
  public Workspace within(SizeLimits limits) {
    return within(limits, Starts.dealt(units, limits));
  }

  /** The same, from a grouping of the units that keeps the pins. */
  public Workspace within(SizeLimits limits, int[] start) {
    PlainConflicts.refuse(rules, limits, naming);
    Grouping grouping = new Grouping(units, limits, start);
    Workspace workspace = new Workspace(grouping, rules, random, seeded, effort);
    if (workspace.isValid(limits)) {
      return workspace;
    }
    LocalSearch search = workspace.newSearch();
    Diagnosis diagnosis = new Diagnosis(limits, effort);
    for (long round = FIRST_ROUND;
        !effort.exhausted();
        round = Math.min(LONGEST_ROUND, ROUND_GROWTH * round)) {
      long work = round;
      if (search.run(Energy.ofRulesAndSizes(limits, workPerGroup), TEMPERATURE, work)) {
        return workspace;
      }
      Verdict verdict = diagnosis.check(rules.list(), work);
      if (verdict == Verdict.FOUND) {
        grouping.restore(units.fromRows(diagnosis.found()));
        return workspace;
      }
      List<Rule> impossible =
          verdict == Verdict.IMPOSSIBLE
              ? rules.list()
              : effort.within(
                  ROUNDS_FOR_CLUSTERS * work,
                  () -> diagnosis.impossibleCluster(rules.list(), work));
      if (!impossible.isEmpty()) {
        throw Conflict.impossible(
            "no "
                + describe(limits)
                + " can have all of: "
                + naming.rules(diagnosis.narrow(impossible)));
      }
    }
    throw new Conflict(
        "none found within the limit: there may be "
            + describe(limits)
            + " that keep every rule, so try a longer time limit, looser sizes or fewer rules",
        false);
  }

  private static String describe(SizeLimits limits) {
    SizeClasses sizeClasses = limits.sizeClasses();
    String groups = limits.groups() + (limits.groups() == 1 ? " group" : " groups");
    if (sizeClasses.isFree()) {
      return groups;
    }
    long smallest = sizeClasses.smallestSize();
    long largest = sizeClasses.largestSize();
    return limits.isUniform()
        ? groups + " of " + (smallest == largest ? "" : smallest + " to ") + largest + " members"
        : groups + " of the listed sizes";
  }
}
