package org.divpart.roster.feasibility;

import java.util.List;
import org.divpart.roster.deal.Starts;
import org.divpart.roster.exact.ExactSearch.Verdict;
import org.divpart.roster.model.Grouping;
import org.divpart.roster.model.SizeLimits;
import org.divpart.roster.model.Units;
import org.divpart.roster.objective.Workspace;
import org.divpart.roster.rule.Conflict;
import org.divpart.roster.rule.Naming;
import org.divpart.roster.rule.PlainConflicts;
import org.divpart.roster.rule.Rule;
import org.divpart.roster.rule.RuleSet;
import org.divpart.roster.search.Search;
import org.divpart.solver.model.SizeClasses;
import org.divpart.support.Effort;
import org.divpart.support.SplitMix;

/**
 * Finds a first grouping that keeps every rule, by local and exact search in turn.
 *
 * @param units the units to group
 * @param rules the rules that made them
 * @param naming the words for a conflict
 * @param random the local search's random numbers
 * @param effort the effort to charge
 */
public record Feasibility(
    Units units, RuleSet rules, Naming naming, SplitMix random, Effort effort) {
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

  /** Like {@link #within(SizeLimits)}, from a grouping of the units that need not keep any rule. */
  public Workspace within(SizeLimits limits, int[] start) {
    PlainConflicts.refuse(rules, limits, naming);
    for (int kind = 0; kind < units.kinds(); kind++) {
      if (units.pin(kind) >= 0) {
        start[units.firstUnit(kind)] = units.pin(kind);
      }
    }
    Grouping grouping = new Grouping(units, limits, start);
    Workspace workspace = new Workspace(grouping, rules, limits, random, effort);
    if (workspace.isValid()) {
      return workspace;
    }

    Diagnosis diagnosis = new Diagnosis(limits, effort);
    for (long round = FIRST_ROUND;
        !effort.exhausted();
        round = Math.min(LONGEST_ROUND, ROUND_GROWTH * round)) {
      long work = round;
      if (workspace.search().run(List.of(), workspace.demands(), Search.Mode.WEIGHTED, work)) {
        return workspace;
      }
      Verdict verdict = diagnosis.check(rules.list(), work);
      if (verdict == Verdict.FOUND) {
        grouping.restore(units.fromRows(diagnosis.found()));
        return workspace;
      }
      if (verdict == Verdict.IMPOSSIBLE && diagnosis.check(List.of(), work) == verdict) {
        throw Conflict.impossible("whichever groups close, the others cannot keep their sizes");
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
    if (limits.mayClose()) {
      return "choice of open groups among the " + limits.groups();
    }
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
