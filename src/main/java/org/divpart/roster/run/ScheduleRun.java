package org.divpart.roster.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.divpart.roster.goal.placement.MovesGoal;
import org.divpart.roster.goal.repeats.RepeatsGoal;
import org.divpart.roster.model.Column;
import org.divpart.roster.model.LabelledColumn;
import org.divpart.roster.model.SizeLimits;
import org.divpart.roster.rule.Conflict;
import org.divpart.roster.schedule.Meetings;
import org.divpart.roster.schedule.RepeatBounds;
import org.divpart.roster.schedule.Rota;
import org.divpart.roster.schedule.Turns;
import org.divpart.roster.sections.Section;
import org.divpart.schema.Figure;
import org.divpart.schema.Figures;
import org.divpart.support.Effort;
import org.divpart.support.Prose;
import org.divpart.support.Refusal;
import org.divpart.support.SplitMix;
import org.jspecify.annotations.Nullable;

/**
 * Plans several rounds. Each is first solved alone, for its goals. A {@link JointSearch} then
 * lowers the repeats of all of them, and the goals that come after the repeats take what is left.
 */
public final class ScheduleRun {
  private static final long WORK_FOR_ALL_ROUNDS = 6_000_000_000L;
  private static final double SHARE_BEFORE_LATER_GOALS = 0.5;

  /** The default effort is that of a roster for each round, up to this many. */
  private static final int MAX_ROUNDS_IN_FULL = 10;

  /** The bounds on the rounds' own repeats may read so many earlier seats between them. */
  private static final int SEATS_FOR_BOUNDS = 200_000;

  /** What setting a search up takes, for each member in each round that it avoids. */
  private static final long WORK_PER_SEAT_AVOIDED = 300;

  /** What reporting a round takes: once, and for each member and goal. */
  private static final long NANOS_PER_ROUND = 100_000;

  private static final long NANOS_PER_SEAT = 200;

  private static final String FROM_A_LIKE_ROUND =
      "Some rounds had too little time to keep the rules afresh. They started from groups that were known to, and their bounds hold for those sizes.";

  private final RosterRun whole;
  private final Rota rota;
  private final SizeRule sizes;
  private final int groups;
  private final @Nullable LabelledColumn sections;
  private final Effort effort;
  private final int members;
  private final List<LabelledColumn> avoided;
  private final List<int[]> history;
  private final List<int[]> present;
  private final List<RosterRun> runs = new ArrayList<>();
  private final List<Grouped> alone = new ArrayList<>();
  private final List<RoundPart> parts = new ArrayList<>();

  /** By who is absent, a grouping of the others that keeps the rules and the sizes. */
  private final Map<BitSet, int[]> known = new HashMap<>();

  public ScheduleRun(
      RosterRun whole, Rota rota, SizeRule sizes, int groups, @Nullable LabelledColumn sections) {
    this.whole = whole;
    this.rota = rota;
    this.sizes = sizes;
    this.groups = groups;
    this.sections = sections;
    effort = whole.effort();
    members = whole.goals().members();
    rota.check(members);
    refuse(sizes.mayClose(), "may_close; give sizes that every round keeps");
    refuse(
        sizes.listsGroups() && sections != null,
        "within beside a size for each group; give one range for all groups");
    refuse(
        whole.goals().input(MovesGoal.class).width() > 0,
        "previous, which would make all rounds the same; give earlier teams to avoid");
    refuse(
        rota.rotates() && sections != null,
        "both rotate and within, since a member can visit only their own section's groups");
    avoided = whole.goals().input(RepeatsGoal.class).rounds();
    history = whole.goals().input(RepeatsGoal.class).teams();
    present =
        IntStream.range(0, rota.rounds()).mapToObj(round -> rota.present(round, members)).toList();
  }

  private static void refuse(boolean isGiven, String what) {
    if (isGiven) {
      throw Refusal.of("a schedule cannot take %s", what);
    }
  }

  /** What a schedule may spend if there is no time limit. */
  public static long defaultWork(GoalList goals, Rota rota, @Nullable LabelledColumn sections) {
    boolean hasOtherGoals = goals.ranked().size() > 1 || rota.rotates();
    return WORK_FOR_ALL_ROUNDS
        + (hasOtherGoals
            ? Math.min(rota.rounds(), MAX_ROUNDS_IN_FULL)
                * RosterRun.defaultWork(goals, sections)
                / 2
            : 0);
  }

  /**
   * The figures of the schedule, with those of each round among them.
   *
   * @param groupings any that are known to keep the rules and the sizes, by who is absent
   * @throws Conflict if a round cannot keep the rules
   */
  public Figures plan(Map<BitSet, int[]> groupings) {
    known.putAll(groupings);
    long perMember = NANOS_PER_SEAT * whole.goals().ranked().size() + members / Math.max(1, groups);
    effort.reserve(rota.rounds() * (NANOS_PER_ROUND + perMember * members));
    effort.quietlyWithin(Effort.UNLIMITED, this::solveAlone);
    long bound = bound();
    long enough = (long) whole.goals().named(RepeatsGoal.NAME).orElseThrow().enough().orElse(0);
    JointSearch search =
        new JointSearch(parts, whole, history, this::noTurnsTaken, Math.max(bound, enough));
    List<RoundPart> unfinished = parts.stream().filter(RoundPart::hasLaterGoals).toList();
    effort.runWithin(
        Math.min(
            effort.isTimed() ? Effort.UNLIMITED : WORK_FOR_ALL_ROUNDS,
            effort.share(unfinished.isEmpty() ? 1 : SHARE_BEFORE_LATER_GOALS)),
        search::run);
    long setUp = WORK_PER_SEAT_AVOIDED * members * (rota.rounds() + avoided.size());
    for (int each = 0;
        each < unfinished.size() && effort.share(1) > setUp && effort.spend(setUp);
        each++) {
      RoundPart part = unfinished.get(each);
      effort.quietlyWithin(
          effort.share(1.0 / (unfinished.size() - each)),
          () -> {
            part.improveLaterGoals(teamsOf(round -> round != part.round));
            return part;
          });
    }
    return figures(bound);
  }

  private List<Grouped> solveAlone() {
    Rotation rotation =
        !rota.rotates()
            ? null
            : new Rotation(
                members,
                present,
                IntStream.range(0, rota.rounds())
                    .mapToObj(
                        round ->
                            inRound(round, () -> sizes.limits(present.get(round).length, groups)))
                    .toList(),
                new SplitMix(whole.seed()),
                effort);
    // By who is absent, a round that was dealt after the time was up. Later ones are drawn from it.
    Map<BitSet, List<RoundPart>> dealt = new HashMap<>();
    for (int index = 0; index < rota.rounds(); index++) {
      int round = index;
      List<RoundPart> like = dealt.get(rota.absentFrom(round));
      if (like != null) {
        runs.add(runs.get(like.get(0).round));
        alone.add(alone.get(like.get(0).round));
        like.forEach(part -> parts.add(part.redrawnFor(round)));
        continue;
      }
      boolean isLate = effort.mustStop();
      int[] rows = present.get(round);
      inRound(round, () -> sizes.limits(rows.length, groups));
      Section attending = Rota.attending(rows, groups, whole.rules(), whole.naming());
      // The rounds alone have half of the effort between them.
      double share = 1.0 / (2 * rota.rounds() - round);
      RosterRun run =
          inRound(
              round, () -> whole.of(attending, goalsOf(round, share), SplitMix.scramble(round)));
      Grouped grouped = inRound(round, () -> solve(round, run, rotation, share));
      known.put(rota.absentFrom(round), grouped.groupOfRow());
      runs.add(run);
      alone.add(grouped);
      List<RoundPart> own =
          grouped.parts().stream()
              .map(part -> new RoundPart(round, part, rota.rotates(), effort))
              .toList();
      parts.addAll(own);
      if (isLate) {
        dealt.put(rota.absentFrom(round), own);
      }
    }
    return alone;
  }

  /** If its share is too little to keep the rules, it starts from a like round or takes more. */
  private Grouped solve(int round, RosterRun run, @Nullable Rotation rotation, double share) {
    LabelledColumn own = sections == null ? null : sections.among(present.get(round));
    int[] start = known.get(rota.absentFrom(round));
    Supplier<Grouped> plain =
        () -> {
          try {
            return run.group(sizes, groups, own);
          } catch (Conflict conflict) {
            if (conflict.isProved() || start == null) {
              throw conflict;
            }
            return (own == null
                    ? Grouped.of(run.bestWith(SizeLimits.sizesIn(start, groups), start))
                    : new BySection(run, own, groups).score(start).get(1))
                .noting(FROM_A_LIKE_ROUND);
          }
        };
    try {
      return effort.withShare(
          share, () -> rotation == null ? plain.get() : rotation.solve(round, run, plain));
    } catch (Conflict conflict) {
      if (conflict.isProved() || share == 1 || effort.exhausted()) {
        throw conflict;
      }
      return solve(round, run, rotation, Math.min(1, 4 * share));
    }
  }

  /**
   * Turns leave the joint search few swaps, so under a rotation each round avoids those before it.
   * It avoids only as many of the latest as a quarter of its share can set up.
   */
  private GoalList goalsOf(int round, double share) {
    long affordable =
        effort.mustStop() ? 0 : effort.share(share / 4) / (WORK_PER_SEAT_AVOIDED * members);
    List<LabelledColumn> earlier =
        new ArrayList<>(affordable < avoided.size() ? List.of() : avoided);
    int first = (int) Math.max(0, round - affordable + earlier.size());
    for (int each = first; each < round && rota.rotates(); each++) {
      int[] labels = spread(alone.get(each).groupOfRow(), present.get(each), groups);
      earlier.add(
          new LabelledColumn(
              "",
              Collections.nCopies(groups + 1, ""),
              groups,
              new Column(labels, new long[groups + 1])));
    }
    return whole
        .goals()
        .withoutLevels(Set.of(RepeatsGoal.NAME))
        .changing(input -> input instanceof RepeatsGoal ? new RepeatsGoal(earlier, true) : input);
  }

  /** A fault that absences may have caused names its round. */
  private <T> T inRound(int round, Supplier<T> step) {
    String which =
        "the "
            + Prose.ordinal(round + 1)
            + " round, without "
            + Prose.counted(members - present.get(round).length, "member");
    try {
      return step.get();
    } catch (Conflict conflict) {
      throw present.get(round).length == members ? conflict : conflict.in(which);
    } catch (IllegalArgumentException refused) {
      throw present.get(round).length == members
          ? refused
          : new IllegalArgumentException("in " + which + ", " + refused.getMessage(), refused);
    }
  }

  /** A value for every member, from one for each of these. */
  private int[] spread(int[] values, int[] rows, int ofTheOthers) {
    int[] all = new int[members];
    Arrays.fill(all, ofTheOthers);
    IntStream.range(0, rows.length).forEach(place -> all[rows[place]] = values[place]);
    return all;
  }

  /** The shares follow the sizes as they now are. Under a rotation, each round is one part. */
  private Turns noTurnsTaken() {
    return rota.rotates()
        ? new Turns(
            members,
            present,
            parts.stream().map(part -> SizeLimits.sizesIn(part.groupOfRow(), groups)).toList())
        : Turns.none();
  }

  private long bound() {
    long pairs =
        sections == null
            ? RepeatBounds.pairsOf(members)
            : Arrays.stream(sections.column().counts()).map(RepeatBounds::pairsOf).sum();
    // Under a rotation the sizes were fixed only to plan the turns.
    return RepeatBounds.of(
        parts.stream()
            .map(
                part ->
                    new RepeatBounds.Attendance(
                        part.rows,
                        (rota.rotates() && sizes.isBinding()
                                ? sizes.limits(part.rows.length, groups)
                                : part.limits)
                            .nearestToEven()))
            .toList(),
        pairs);
  }

  private List<int[]> teamsOf(IntPredicate rounds) {
    return Stream.concat(
            history.stream(),
            parts.stream()
                .filter(part -> rounds.test(part.round))
                .flatMap(part -> part.teams().stream()))
        .toList();
  }

  private Figures figures(long bound) {
    Meetings meetings = new Meetings(members);
    history.forEach(team -> meetings.add(team, 1));
    Turns turns = noTurnsTaken();
    Map<Integer, List<RoundPart>> byRound =
        parts.stream().collect(Collectors.groupingBy(part -> part.round));
    int recent = SEATS_FOR_BOUNDS / members / rota.rounds() - avoided.size();
    List<Figures> rounds = new ArrayList<>();
    for (int index = 0; index < rota.rounds(); index++) {
      int round = index;
      List<int[]> earlier =
          recent < 0 ? List.of() : teamsOf(other -> other < round && other >= round - recent);
      List<Solved> solved = new ArrayList<>();
      for (RoundPart part : byRound.get(round)) {
        List<int[]> teams = part.teams();
        IntStream.range(0, teams.size()).forEach(group -> turns.take(teams.get(group), group, 1));
        solved.add(
            part.solved(teams.stream().mapToLong(team -> meetings.add(team, 1)).sum(), earlier));
      }
      rounds.add(figuresOf(round, byRound.get(round), solved));
    }
    history.forEach(team -> meetings.add(team, -1));
    long repeats = rounds.stream().mapToLong(round -> round.whole("repeats")).sum();
    return new ScheduleReport(
            rounds, repeats, bound, meetings.most(), rota.rotates() ? turns.gap() : Double.NaN)
        .figures();
  }

  private Figures figuresOf(int round, List<RoundPart> own, List<Solved> solved) {
    int[] rows = present.get(round);
    Grouped first = alone.get(round);
    int[] groupOfRow = new int[rows.length];
    for (int each = 0; each < own.size(); each++) {
      RoundPart part = own.get(each);
      for (int place = 0; place < part.rows.length; place++) {
        groupOfRow[Arrays.binarySearch(rows, part.rows[place])] =
            first.groups().get(each)[part.groupOfRow()[place]];
      }
    }
    Grouped grouped =
        new Grouped(groupOfRow, groups, solved, first.groups(), first.notes(), first.across());
    runs.get(round).check(groupOfRow, grouped.sizes(), SizeLimits.free(rows.length, groups));
    List<Figure> figures =
        new ArrayList<>(List.of(Figure.text("name", Integer.toString(round + 1)).unprinted()));
    for (Figure figure :
        Report.of(runs.get(round), grouped, List.of(), true).figures(null).list()) {
      boolean byMember =
          figure.type() == Figure.Type.GROUPS
              || figure.type() == Figure.Type.BY_MEMBER && figure.as(int[].class).length > 0;
      figures.add(
          byMember
              ? new Figure(
                  figure.name(),
                  figure.type(),
                  spread(
                      figure.as(int[].class), rows, figure.type() == Figure.Type.GROUPS ? -1 : 0),
                  "",
                  figure.printed())
              : figure);
    }
    return new Figures(figures);
  }
}
