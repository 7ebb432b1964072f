package org.divpart.roster.goal.meeting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.divpart.roster.goal.FinalGrouping;
import org.divpart.roster.goal.Goal;
import org.divpart.roster.goal.GoalInput;
import org.divpart.roster.goal.GoalReport;
import org.divpart.roster.goal.Setting;
import org.divpart.roster.objective.Criterion;
import org.divpart.roster.rule.Naming;
import org.divpart.schema.Figure;
import org.divpart.schema.Figures;
import org.divpart.support.Prose;
import org.divpart.support.Refusal;

/**
 * Every group should have some times at which all of its members are free.
 *
 * @param availability when they are
 * @param needed how many such times are enough
 */
public record MeetingGoal(Availability availability, int needed) implements Goal, GoalInput {
  public static final String NAME = "meeting";

  /** Its level is the slots that a group needs, and not a number of groups that are short. */
  public static MeetingGoal of(Availability availability, double level) {
    if (!(level >= 1) || level != Math.floor(level)) {
      throw Refusal.of(
          "enough is %s for 'meeting'; it must be a whole number of slots, at least 1",
          Prose.plain(level));
    }
    return new MeetingGoal(availability, (int) level);
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public List<Goal> goals() {
    return availability.slots().isEmpty() ? List.of() : List.of(this);
  }

  @Override
  public MeetingGoal among(int[] rows) {
    return new MeetingGoal(availability.among(rows), needed);
  }

  @Override
  public int width() {
    return goals().size();
  }

  @Override
  public Criterion criterion(Setting setting) {
    return new CommonSlots(availability, needed, setting);
  }

  @Override
  public List<String> warnings(Naming naming) {
    List<String> warnings = new ArrayList<>();
    int[] rows = availability.unanswered();
    if (rows.length > 0) {
      String verb = rows.length == 1 ? "counts" : "count";
      warnings.add(
          Prose.fill(
              "With no time listed, %s %s as free at any time.", naming.members(rows), verb));
    }
    int[] never = availability.neverFree();
    if (never.length > 0) {
      warnings.add(
          Prose.fill(
              "No time suits %s, so no group of theirs can have one in common.",
              naming.members(never)));
    }
    return warnings;
  }

  private List<Slots> common(FinalGrouping outcome) {
    return goals().isEmpty()
        ? List.of()
        : availability.common(outcome.groupOfRow(), outcome.groups());
  }

  private IntStream groupsShort(FinalGrouping outcome, List<Slots> common) {
    return outcome
        .openGroups()
        .filter(group -> !common.isEmpty() && common.get(group).count() < needed);
  }

  @Override
  public List<Figure> figures(FinalGrouping outcome) {
    List<Slots> common = common(outcome);
    List<Figures> times = new ArrayList<>();
    for (Slots slots : common) {
      times.add(
          Figures.of(
              Figure.text("name", Integer.toString(times.size() + 1)).unprinted(),
              Figure.texts(
                  "slots",
                  Arrays.stream(slots.toArray()).mapToObj(availability.slots()::get).toList())));
    }
    boolean asked = !common.isEmpty();
    return Stream.of(
            Figure.whole(
                "common_slots",
                asked
                    ? outcome
                        .openGroups()
                        .map(group -> common.get(group).count())
                        .min()
                        .orElseThrow()
                    : 0),
            Figure.whole("groups_short", asked ? groupsShort(outcome, common).count() : 0),
            Figure.rows("meeting_times", times))
        .map(figure -> figure.printedIf(asked))
        .toList();
  }

  @Override
  public Stream<String> remarks(FinalGrouping outcome) {
    List<Slots> common = common(outcome);
    return common.isEmpty()
        ? Stream.of()
        : groupsShort(outcome, common)
            .mapToObj(
                group ->
                    outcome.naming().group().apply(group)
                        + " has "
                        + (common.get(group).count() == 0
                            ? "no time"
                            : "only " + Prose.counted(common.get(group).count(), "time"))
                        + " in common");
  }

  @Override
  public String state(GoalReport report) {
    long groups = Math.round(report.value());
    return groups == 0
        ? "Every group has "
            + (needed == 1 ? "a time" : "at least " + needed + " times")
            + " in common."
        : Prose.counted(groups, "group")
            + (groups == 1 ? " has " : " have ")
            + (needed == 1 ? "no time" : "fewer than " + needed + " times")
            + " in common.";
  }
}
