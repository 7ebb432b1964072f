package org.divpart.roster.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.divpart.roster.goal.placement.MovesGoal;
import org.divpart.roster.goal.repeats.RepeatsGoal;
import org.divpart.roster.model.Column;
import org.divpart.roster.model.LabelledColumn;
import org.divpart.roster.model.SizeLimits;
import org.divpart.roster.rule.Conflict;
import org.divpart.roster.rule.Rule;
import org.divpart.roster.schedule.Meetings;
import org.divpart.roster.schedule.RepeatBounds;
import org.divpart.roster.schedule.Rota;
import org.divpart.roster.schedule.Turns;
import org.divpart.roster.sections.Section;
import org.divpart.schema.Figure;
import org.divpart.schema.Figures;
import org.divpart.schema.Prose;
import org.divpart.support.Effort;
import org.divpart.support.SplitMix;
import org.jspecify.annotations.Nullable;

/**
 * Plans several rounds. Each is first solved alone, for its goals. A {@link JointSearch} then
 * lowers the repeats of all of them, and the goals that come after the repeats take what is left.
 */
public final class ScheduleRun {
  private static final long WORK_FOR_ALL_ROUNDS = 6_000_000_000L;
  private static final double SHARE_FOR_ROUNDS_ALONE = 0.5;
  private static final double SHARE_BEFORE_LATER_GOALS = 0.5;

  /** The default effort is that of a roster for each round, up to this many. */
  private static final int MAX_ROUNDS_IN_FULL = 10;

  private final RosterRun whole;
  private final Rota rota;
  private final SizeRule sizes;
  private final int groups;
  private final @Nullable LabelledColumn sections;
  private final Effort effort;
  private final int members;
  private final List<int[]> history;
  private final List<int[]> present;
  private final List<RosterRun> runs = new ArrayList<>();
  private final List<Grouped> alone = new ArrayList<>();
  private final List<RoundPart> parts = new ArrayList<>();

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
        whole.goals().input(MovesGoal.class).width() > 0,
        "previous, which would make all rounds the same; give earlier teams to avoid");
    refuse(
        rota.rotates() && sections != null,
        "both rotate and within, since a member can visit only their own section's groups");
    history = whole.goals().input(RepeatsGoal.class).teams();
    present =
        IntStream.range(0, rota.rounds()).mapToObj(round -> rota.present(round, members)).toList();
  }

  private static void refuse(boolean isGiven, String what) {
    if (isGiven) {
      throw new IllegalArgumentException("a schedule cannot take " + what);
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
   * @throws Conflict if a round cannot keep the rules
   */
  public Figures plan() {
    effort.withShare(
        SHARE_FOR_ROUNDS_ALONE, () -> effort.quietlyWithin(Effort.UNLIMITED, this::solveAlone));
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
    for (int each = 0; each < unfinished.size() && !effort.exhausted(); each++) {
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
    for (int index = 0; index < rota.rounds(); index++) {
      int round = index;
      int[] rows = present.get(round);
      RosterRun run =
          inRound(round, () -> whole.of(attending(rows), goalsOf(round), SplitMix.scramble(round)));
      Supplier<Grouped> plain =
          () -> run.group(sizes, groups, sections == null ? null : sections.among(rows));
      Grouped grouped =
          inRound(
              round,
              () ->
                  effort.withShare(
                      1.0 / (rota.rounds() - round),
                      () -> rotation == null ? plain.get() : rotation.solve(round, run, plain)));
      runs.add(run);
      alone.add(grouped);
      grouped
          .parts()
          .forEach(part -> parts.add(new RoundPart(round, part, rota.rotates(), effort)));
    }
    return alone;
  }

  /**
   * Turns leave the joint search few swaps, so under a rotation each round avoids those before it.
   */
  private GoalList goalsOf(int round) {
    List<LabelledColumn> earlier = new ArrayList<>(whole.goals().input(RepeatsGoal.class).rounds());
    for (int each = 0; each < round && rota.rotates(); each++) {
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

  private Section attending(int[] rows) {
    sizes.limits(rows.length, groups);
    int[] all = IntStream.range(0, groups).toArray();
    List<Rule> rules = new ArrayList<>();
    for (Rule rule : whole.rules()) {
      rule.among(
              Arrays.stream(rule.members())
                  .map(row -> Arrays.binarySearch(rows, row))
                  .filter(place -> place >= 0)
                  .toArray(),
              all)
          .ifPresent(rules::add);
    }
    return new Section("", rows, all, rules, whole.naming().among(rows, all));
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

  private Turns noTurnsTaken() {
    return rota.rotates()
        ? new Turns(members, present, alone.stream().map(Grouped::sizes).toList())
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
    List<Figures> rounds = IntStream.range(0, rota.rounds()).mapToObj(this::figuresOf).toList();
    Meetings meetings = new Meetings(members);
    Turns turns = noTurnsTaken();
    for (RoundPart part : parts) {
      List<int[]> teams = part.teams();
      teams.forEach(meetings::add);
      IntStream.range(0, teams.size()).forEach(group -> turns.take(teams.get(group), group, 1));
    }
    long repeats = rounds.stream().mapToLong(round -> round.whole("repeats")).sum();
    return new ScheduleReport(
            rounds, repeats, bound, meetings.most(), rota.rotates() ? turns.gap() : Double.NaN)
        .figures();
  }

  private Figures figuresOf(int round) {
    int[] rows = present.get(round);
    Grouped first = alone.get(round);
    List<RoundPart> own = parts.stream().filter(part -> part.round == round).toList();
    int[] groupOfRow = new int[rows.length];
    for (int each = 0; each < own.size(); each++) {
      RoundPart part = own.get(each);
      for (int place = 0; place < part.rows.length; place++) {
        groupOfRow[Arrays.binarySearch(rows, part.rows[place])] =
            first.groups().get(each)[part.groupOfRow()[place]];
      }
    }
    List<int[]> earlier = teamsOf(other -> other < round);
    Grouped grouped =
        new Grouped(
            groupOfRow,
            groups,
            own.stream().map(part -> part.solved(earlier)).toList(),
            first.groups(),
            first.notes());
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
