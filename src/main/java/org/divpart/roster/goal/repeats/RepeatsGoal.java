package org.divpart.roster.goal.repeats;

import java.util.List;
import org.divpart.roster.goal.FinalGrouping;
import org.divpart.roster.goal.Goal;
import org.divpart.roster.goal.GoalInput;
import org.divpart.roster.goal.GoalReport;
import org.divpart.roster.goal.Setting;
import org.divpart.roster.goal.pairs.Pairs;
import org.divpart.roster.model.LabelledColumn;
import org.divpart.roster.objective.Criterion;
import org.divpart.roster.objective.Standing;
import org.divpart.schema.Figure;
import org.divpart.support.Prose;

/**
 * Pairs who shared a team in an earlier round should not meet again.
 *
 * @param rounds each member's team in each earlier round; a missing value is no team
 * @param inASchedule whether it is a goal even if there is no earlier round
 */
public record RepeatsGoal(List<LabelledColumn> rounds, boolean inASchedule)
    implements Goal, GoalInput {
  public static final String NAME = "repeats";

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public List<Goal> goals() {
    return rounds.isEmpty() && !inASchedule ? List.of() : List.of(this);
  }

  @Override
  public RepeatsGoal among(int[] rows) {
    return new RepeatsGoal(rounds.stream().map(round -> round.among(rows)).toList(), inASchedule);
  }

  @Override
  public int width() {
    return rounds.size();
  }

  @Override
  public Criterion criterion(Setting setting) {
    return Pairs.toPart(teams(), setting);
  }

  /** The earlier teams of two or more. */
  public List<int[]> teams() {
    return rounds.stream().flatMap(round -> round.membersWhoAgree().stream()).toList();
  }

  @Override
  public List<Figure> figures(FinalGrouping outcome) {
    double repeats = outcome.standingsOf(RepeatsGoal.class).mapToDouble(Standing::value).sum();
    return List.of(Figure.whole("repeats", Math.round(repeats)).printedIf(!goals().isEmpty()));
  }

  @Override
  public String state(GoalReport report) {
    long pairs = Math.round(report.value());
    return pairs == 0
        ? "No two members have been together before."
        : Prose.counted(pairs, "pair") + (pairs == 1 ? " meets" : " meet") + " again.";
  }
}
