package org.divpart.roster.run;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.divpart.roster.model.Shares;
import org.divpart.roster.model.SizeLimits;
import org.divpart.roster.rule.Conflict;
import org.divpart.roster.rule.Constraints;
import org.divpart.roster.rule.Rule;
import org.divpart.roster.schedule.Turns;
import org.divpart.support.Effort;
import org.divpart.support.SplitMix;

/** Solves a schedule's rounds so that each takes only turns that its members are still owed. */
final class Rotation {
  private static final String TURNS_USED = "no turn left there";
  private static final double SHARE_FOR_THE_TURNS = 0.7;

  /** What setting up the flow or a round's rules takes, for each member and group. */
  private static final long WORK_PER_CELL = 50;

  private final List<int[]> present;
  private final List<SizeLimits> asked;
  private final int groups;

  /** By member and group; empty if there was no time to find them. */
  private final int[] owed;

  Rotation(
      int members, List<int[]> present, List<SizeLimits> asked, SplitMix random, Effort effort) {
    this.present = present;
    this.asked = asked;
    groups = asked.get(0).groups();
    owed =
        effort.mustStop() || effort.share(1) < WORK_PER_CELL * members * groups
            ? new int[0]
            : new Turns(members, present, asked.stream().map(Rotation::sizesOf).toList())
                .rounded(random, effort)
                .orElse(new int[0]);
  }

  private static int[] sizesOf(SizeLimits limits) {
    return limits.isUniform() && limits.shares().isPresent()
        ? limits.plannedSizes()
        : limits.nearestToEven();
  }

  static boolean made(Rule rule) {
    return rule.kind() == Constraints.AT_MOST && rule.name().equals(TURNS_USED);
  }

  /**
   * If the rules, the absences or the effort forbid that, the search of all rounds must mend the
   * turns.
   */
  Grouped solve(int round, RosterRun run, Supplier<Grouped> otherwise) {
    if (run.effort().share(1) <= WORK_PER_CELL * owed.length) {
      return otherwise.get();
    }
    int[] rows = present.get(round);
    List<Rule> rules = new ArrayList<>(run.rules());
    for (int group = 0; group < groups && owed.length > 0; group++) {
      int own = group;
      int[] limits =
          IntStream.range(0, groups).map(each -> each == own ? 0 : rows.length).toArray();
      int[] done =
          IntStream.range(0, rows.length)
              .filter(place -> owed[rows[place] * groups + own] <= 0)
              .toArray();
      if (done.length > 0) {
        rules.add(new Rule(Constraints.AT_MOST, done, 0, TURNS_USED, limits));
      }
    }
    int[] sizes = sizesOf(asked.get(round));
    Shares shares = asked.get(round).shares().orElseGet(() -> Shares.ofGroups(sizes));
    SizeLimits exact = SizeLimits.exactly(sizes).withShares(shares);
    Grouped grouped;
    try {
      grouped =
          Grouped.of(
              run.effort()
                  .withShare(
                      SHARE_FOR_THE_TURNS, () -> run.with(run.goals(), rules).assign(exact, true)));
    } catch (Conflict conflict) {
      grouped = otherwise.get();
    }
    for (int place = 0; place < rows.length && owed.length > 0; place++) {
      owed[rows[place] * groups + grouped.groupOfRow()[place]]--;
    }
    return grouped;
  }
}
