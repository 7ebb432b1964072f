package org.divpart.roster.feasibility;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.divpart.roster.exact.ExactSearch;
import org.divpart.roster.exact.ExactSearch.Verdict;
import org.divpart.roster.model.Blocks;
import org.divpart.roster.model.RosterWork;
import org.divpart.roster.model.SizeLimits;
import org.divpart.roster.model.Units;
import org.divpart.roster.rule.Rule;
import org.divpart.roster.rule.RuleSet;
import org.divpart.support.Effort;
import org.divpart.support.SplitMix;

/**
 * Settles rules exactly, with no regard to any goal, and narrows impossible ones down to a few by a
 * deletion filter.
 */
final class Diagnosis {
  private static final long WORK_TO_EXPLAIN = 200_000_000;
  private static final long WORK_PER_RULE_DROPPED = 10_000_000;

  private final SizeLimits limits;
  private final Effort effort;
  private int[] groupOfRow = new int[0];

  Diagnosis(SizeLimits limits, Effort effort) {
    this.limits = limits;
    this.effort = effort;
  }

  /** The rules must have no plain conflict between pins. */
  Verdict check(List<Rule> rules, long work) {
    if (!effort.spend(RosterWork.makeRuledUnits(limits.members()))) {
      return Verdict.UNKNOWN;
    }
    RuleSet set = new RuleSet(limits.members(), rules);
    Units units = set.units(List.of(), new SplitMix(0));
    if (!ExactSearch.canTake(units)) {
      return Verdict.UNKNOWN;
    }
    ExactSearch search = new ExactSearch(units, limits, set.pruners(units, List.of()), effort);
    Verdict verdict = effort.within(work, search::run);
    if (verdict == Verdict.FOUND) {
      groupOfRow = units.toRows(search.found(), new SplitMix(0));
    }
    return verdict;
  }

  /** The group of each row, after a check that found one. */
  int[] found() {
    return groupOfRow;
  }

  /** Rules that share members and are impossible on their own, or none if no such set shows. */
  List<Rule> impossibleCluster(List<Rule> rules, long work) {
    Blocks linked = new Blocks(limits.members(), rules.stream().map(Rule::members).toList());
    Map<Integer, List<Rule>> clusters = new LinkedHashMap<>();
    for (Rule rule : rules) {
      if (rule.members().length == 0) {
        continue;
      }
      clusters
          .computeIfAbsent(linked.leader(rule.members()[0]), leader -> new ArrayList<>())
          .add(rule);
    }
    for (List<Rule> cluster : clusters.values()) {
      boolean checkedPlainly = cluster.size() == 1 && cluster.get(0).kind().hasOnlyPlainConflicts();
      if (!checkedPlainly && check(cluster, work) == Verdict.IMPOSSIBLE) {
        return cluster;
      }
    }
    return List.of();
  }

  /**
   * Drops, for as long as its effort lasts, each rule without which the others are still
   * impossible.
   */
  List<Rule> narrow(List<Rule> impossible) {
    List<Rule> needed = new ArrayList<>(impossible);
    effort.runWithin(
        WORK_TO_EXPLAIN,
        () -> {
          // Runs of rules go first, since few of hundreds are to blame.
          for (int run = Math.max(1, needed.size() / 2); run > 0; run /= 2) {
            for (int end = needed.size(); end > 0 && !effort.exhausted(); end -= run) {
              List<Rule> dropped = needed.subList(Math.max(0, end - run), end);
              List<Rule> others = new ArrayList<>(needed);
              others.subList(Math.max(0, end - run), end).clear();
              if (check(others, WORK_PER_RULE_DROPPED) == Verdict.IMPOSSIBLE) {
                dropped.clear();
              }
            }
          }
        });
    return needed;
  }
}
