package org.divpart;

import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.divpart.roster.model.LabelledColumn;
import org.divpart.roster.rule.Conflict;
import org.divpart.roster.rule.Rule;
import org.divpart.roster.run.RosterRun;
import org.divpart.roster.schedule.Rota;
import org.divpart.roster.sections.Section;
import org.divpart.support.Effort;
import org.divpart.support.Prose;
import org.jspecify.annotations.Nullable;

/**
 * Finds the fewest groups, or the most, in which a roster can keep its rules and a range of sizes.
 *
 * <p>The candidates are the numbers that {@link GroupCounts} leaves, ranked from the preferred end.
 * A <em>trial</em> of one is a short solve without goals. The search strides outward until a trial
 * succeeds, and then back towards the preferred end, so it takes few trials however far it must go.
 * That one number fails says nothing of the next, so a number is ruled out only by its own proof.
 */
final class FitSearch {
  private static final long WORK_FOR_A_TRIAL = 5_000_000;
  private static final long WORK_FOR_A_TRIAL_PER_MEMBER = 1_000;

  /** What a trial takes beside its search. */
  private static final long WORK_TO_SET_UP = 50_000;

  private static final long WORK_TO_SET_UP_PER_MEMBER = 200;

  /** The default effort pays for this many first trials, on top of that of a small roster. */
  private static final int TRIALS_BY_DEFAULT = 20;

  private final RosterCall call;
  private final long min;
  private final long max;
  private final Effort effort;

  /** By who is absent, the rows of the others. A single grouping has one entry. */
  private final Map<BitSet, int[]> attendances = new LinkedHashMap<>();

  private final GroupCounts counts = new GroupCounts();
  private final List<Rule> rules;
  private final int candidates;

  /** The ranks that are proved impossible, and the reason for the first of them. */
  private final BitSet ruledOut = new BitSet();

  private String reason = "";

  /** The best rank that is known to work, or the number of candidates. */
  private int best;

  private Map<BitSet, int[]> groupings = Map.of();
  private long workPerTrial;

  /**
   * Lists the candidates.
   *
   * @throws Conflict if there is none
   */
  FitSearch(RosterCall call, long min, long max, Effort effort) {
    this.call = call;
    this.min = min;
    this.max = max;
    this.effort = effort;
    int members = call.goals().members();
    Rota rota = call.goals().rota();
    for (int round = 0; round < Math.max(1, rota.rounds()); round++) {
      attendances.put(rota.absentFrom(round), rota.present(round, members));
    }
    int listed = call.rules().groupsListed();
    rules =
        call.rules().checkedFor(members, listed > 0 ? listed : (int) Math.max(1, members / min));
    if (listed > 0) {
      counts.narrowTo(GroupCounts.exactly(listed));
    } else {
      attendances.values().forEach(this::narrowFor);
      int pinned = rules.stream().mapToInt(Rule::group).max().orElse(0);
      counts.atLeast(
          pinned + 1, () -> "a pin or a lock to " + call.rules().naming().group().apply(pinned));
    }
    candidates = counts.checked().most() - counts.fewest() + 1;
    best = candidates;
    workPerTrial = firstWork(members);
  }

  private static long firstWork(int members) {
    return WORK_FOR_A_TRIAL + WORK_FOR_A_TRIAL_PER_MEMBER * members;
  }

  /** What it may spend if there is no time limit. */
  static long defaultWork(int members) {
    return Effort.DEFAULT_WORK + TRIALS_BY_DEFAULT * firstWork(members);
  }

  private void narrowFor(int[] rows) {
    LabelledColumn sections = sectionsAmong(rows);
    counts.narrowTo(
        GroupCounts.ofSizes(
            sections == null ? new long[] {rows.length} : sections.column().counts(), min, max));
    // Many rounds with absences take long, and to leave one out only leaves more candidates.
    if (!rules.isEmpty() && (attendances.size() == 1 || !effort.mustStop())) {
      Section present = present(rows);
      counts.narrowTo(
          GroupCounts.ofRules(rows.length, present.rules(), present.naming(), sections, min, max));
    }
  }

  private Section present(int[] rows) {
    return Rota.attending(rows, call.goals().members(), rules, call.rules().naming());
  }

  private @Nullable LabelledColumn sectionsAmong(int[] rows) {
    LabelledColumn sections = call.rules().sections();
    return sections == null ? null : sections.among(rows);
  }

  /** Searches until the best number is proved, or the effort ends. */
  FitSearch run() {
    if (rules.isEmpty() || candidates == 1) {
      return this;
    }
    // Each pass takes strides half as long, and tries harder.
    int stride = 1;
    for (int pass = 0; best == candidates && isOpen(); pass++) {
      for (int rank = firstOpen(); rank < best && !effort.exhausted() && !fits(rank); ) {
        stride = 1 + (rank - firstOpen() + 1 >> Math.min(pass, Integer.SIZE - 1));
        rank = ruledOut.nextClearBit(Math.max(rank + 1, Math.min(rank + stride, candidates - 1)));
      }
      workPerTrial =
          best == candidates ? Math.min(2 * workPerTrial, Effort.UNLIMITED) : workPerTrial;
    }
    while (isOpen()) {
      int rank = Math.max(firstOpen(), best - stride);
      while (ruledOut.get(rank)) {
        rank--;
      }
      if (fits(rank)) {
        stride = Math.min(2 * stride, candidates);
      } else if (stride > 1) {
        stride = Math.max(1, Math.min(stride, best - rank) / 4);
      } else if (!ruledOut.get(rank)) {
        workPerTrial = Math.min(2 * workPerTrial, Effort.UNLIMITED);
      }
    }
    return this;
  }

  private int firstOpen() {
    return ruledOut.nextClearBit(0);
  }

  private boolean isOpen() {
    return firstOpen() < best && !effort.mustStop() && !effort.exhausted();
  }

  private int groupsAt(int rank) {
    return max == Long.MAX_VALUE ? counts.most() - rank : counts.fewest() + rank;
  }

  private boolean fits(int rank) {
    Map<BitSet, int[]> found = new HashMap<>();
    try {
      for (Map.Entry<BitSet, int[]> each : attendances.entrySet()) {
        int[] rows = each.getValue();
        if (!effort.spend(WORK_TO_SET_UP + WORK_TO_SET_UP_PER_MEMBER * rows.length)) {
          return false;
        }
        found.put(
            each.getKey(), effort.quietlyWithin(workPerTrial, () -> trial(rows, groupsAt(rank))));
      }
    } catch (Conflict conflict) {
      note(rank, conflict);
      return false;
    }
    best = rank;
    groupings = found;
    return true;
  }

  private int[] trial(int[] rows, int groups) {
    Section present = present(rows);
    return new RosterRun(
            Goals.builder().members(rows.length).build().list(),
            present.rules(),
            present.naming(),
            call.options().measureOfRoster(),
            0,
            effort)
        .assign(Sizes.between(min, max).rule(true), groups, sectionsAmong(rows))
        .wholes("groups");
  }

  private void note(int rank, Conflict conflict) {
    if (conflict.isProved()) {
      reason = ruledOut.isEmpty() || rank < ruledOut.nextSetBit(0) ? conflict.getMessage() : reason;
      ruledOut.set(rank);
    }
  }

  /**
   * The best number that is known to work or, without one, the best that may.
   *
   * @throws Conflict if every number is proved impossible
   */
  int groups() {
    if (firstOpen() >= candidates) {
      throw new Conflict(
          reason + (candidates > 1 ? "; no other number of groups works either" : ""), true);
    }
    return groupsAt(groupings.isEmpty() ? firstOpen() : best);
  }

  /** By who is absent, a grouping into that many groups; empty if none is known. */
  Map<BitSet, int[]> groupings() {
    return groupings;
  }

  /** What to tell the user if a better number is not ruled out. */
  List<String> doubts() {
    return groupings.isEmpty() || firstOpen() == best
        ? List.of()
        : List.of(
            Prose.fill(
                "No way to keep the rules in %s than %s was found, which is no proof; the bound is %s.",
                max == Long.MAX_VALUE ? "more" : "fewer",
                Prose.counted(groups(), "group"),
                groupsAt(firstOpen())));
  }

  /** What it says of the whole request that a full solve failed, with no grouping known. */
  Conflict refusal(Conflict conflict) {
    note(firstOpen(), conflict);
    int untried = groups();
    return candidates == 1
        ? conflict
        : new Conflict(
            "none found within the limit: there may be a number of groups, such as "
                + untried
                + ", that keeps every rule, so try a longer time limit, looser sizes or fewer rules"
                + (reason.isEmpty() ? "" : "; with one number, " + reason),
            false);
  }
}
