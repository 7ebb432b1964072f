package org.divpart.roster.goal.totals;

import java.util.List;
import org.divpart.roster.goal.Goal;
import org.divpart.roster.goal.GoalInput;
import org.divpart.roster.goal.GoalReport;
import org.divpart.support.Prose;

/** A goal whose figure is a fraction, which reads as a percentage. */
public interface FormulaGoal extends Goal, GoalInput {
  /** What its figure is called in a sentence. */
  String figureName();

  @Override
  default String state(GoalReport report) {
    return Prose.fill("The %s is %s.", figureName(), Prose.smallPercent(report.value()));
  }

  @Override
  default String levelInWords(double level) {
    return Prose.total(100 * level) + "%";
  }

  @Override
  default List<String> words(GoalReport report) {
    double bound = report.standing().bound();
    String open =
        " That is not proved to be the least"
            + (bound == 0 ? "." : "; the bound is " + Prose.smallPercentDown(bound) + ".");
    return List.of(
        state(report)
            + (report.isProved() ? " " + report.proof() : open)
            + report.beside(best -> Prose.smallPercent(best.value())));
  }
}
