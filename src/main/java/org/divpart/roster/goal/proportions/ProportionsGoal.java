package org.divpart.roster.goal.proportions;

import java.util.List;
import java.util.function.Predicate;
import org.divpart.roster.goal.Goal;
import org.divpart.roster.goal.GoalReport;
import org.divpart.roster.goal.Scale;
import org.divpart.roster.goal.Setting;
import org.divpart.roster.model.Feature;
import org.divpart.roster.model.Named;
import org.divpart.roster.objective.Criterion;
import org.divpart.support.Prose;
import org.divpart.support.Tolerances;

/**
 * Every group should have its share of each category of some attributes and tags.
 *
 * @param name its name
 * @param features the attributes and the columns of tags
 */
public record ProportionsGoal(String name, List<Named<Feature>> features) implements Goal {
  /** The widest gap that is still perfect. Nothing below it is a gain. */
  private static final double PERFECT = 1 - 2 * Tolerances.EQUAL_GAPS;

  private static final Scale SCALE = new Scale(false, false, PERFECT, PERFECT);

  @Override
  public Scale scale() {
    return SCALE;
  }

  @Override
  public Criterion criterion(Setting setting) {
    return Proportions.asGoal(Named.columns(features), setting.rules(), setting.limits());
  }

  @Override
  public List<String> columns() {
    return Named.names(features);
  }

  @Override
  public Goal narrowed(String other, Predicate<String> columns) {
    return new ProportionsGoal(other, Named.only(features, columns));
  }

  private String gap(GoalReport report) {
    return (name.equals("tags") ? "The tags' share gap is " : "The share gap is ")
        + Prose.decimal(report.value());
  }

  @Override
  public String state(GoalReport report) {
    return gap(report)
        + (report.value() < 1
            ? ", which is perfect: every count is its share, rounded up or down."
            : ".");
  }

  @Override
  public List<String> words(GoalReport report) {
    if (report.value() < 1) {
      return List.of(state(report));
    }
    double bound = report.standing().bound();
    String where = report.isFirst() ? "" : " that loses nothing in an earlier goal";
    String impossible = "No grouping" + where + " is perfect (below 1)";
    return List.of(
        state(report) + report.beside(best -> Prose.decimal(best.value())),
        report.isProved()
            ? impossible + ", and this is the best of them (proved optimal)."
            : bound < 1
                ? "It is not known whether a grouping" + where + " is perfect (below 1)."
                : impossible
                    + " or below "
                    + Prose.decimalDown(bound)
                    + "; this one is not proved to be the best.");
  }
}
