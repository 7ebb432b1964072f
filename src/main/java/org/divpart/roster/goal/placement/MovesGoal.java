package org.divpart.roster.goal.placement;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.divpart.roster.goal.FinalGrouping;
import org.divpart.roster.goal.GoalReport;
import org.divpart.roster.goal.Setting;
import org.divpart.roster.objective.Criterion;
import org.divpart.roster.rule.Naming;
import org.divpart.schema.Figure;
import org.divpart.support.Prose;

/**
 * As few members as can be should leave the groups that they are in.
 *
 * @param rankings each member's present group as their only choice; newcomers have none
 */
public record MovesGoal(Rankings rankings) implements PlacementGoal {
  @Override
  public String name() {
    return "moves";
  }

  @Override
  public MovesGoal among(int[] rows) {
    return new MovesGoal(rankings.among(rows));
  }

  @Override
  public MovesGoal inGroups(int[] groups) {
    return new MovesGoal(rankings.inGroups(groups));
  }

  @Override
  public Criterion criterion(Setting setting) {
    return new Placements(rankings, true, setting);
  }

  private int[] moved(FinalGrouping outcome) {
    return IntStream.range(0, goals().isEmpty() ? 0 : rankings.members())
        .filter(row -> rankings.rank(row, outcome.groupOfRow()[row]) > 0)
        .toArray();
  }

  @Override
  public List<Figure> figures(FinalGrouping outcome) {
    int[] moved = moved(outcome);
    return List.of(
        Figure.whole("moves", moved.length).printedIf(!goals().isEmpty()),
        outcome.members("moved", moved).printedIf(!goals().isEmpty()));
  }

  @Override
  public Stream<String> remarks(FinalGrouping outcome) {
    Naming naming = outcome.naming();
    return Arrays.stream(moved(outcome))
        .mapToObj(
            row -> {
              int from = rankings.choices().get(0)[row];
              return naming.member().apply(row)
                  + " moves from "
                  + (from < outcome.groups()
                      ? naming.group().apply(from)
                      : "a group that has ended")
                  + " to "
                  + naming.group().apply(outcome.groupOfRow()[row]);
            });
  }

  @Override
  public String state(GoalReport report) {
    long moves = Math.round(report.value());
    return moves == 0
        ? "No one moves."
        : Prose.counted(moves, "member") + (moves == 1 ? " moves." : " move.");
  }
}
