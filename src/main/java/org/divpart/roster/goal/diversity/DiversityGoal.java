package org.divpart.roster.goal.diversity;

import java.util.List;
import java.util.function.Predicate;
import org.divpart.roster.goal.Goal;
import org.divpart.roster.goal.GoalReport;
import org.divpart.roster.goal.Scale;
import org.divpart.roster.goal.Setting;
import org.divpart.roster.model.Column;
import org.divpart.roster.model.Named;
import org.divpart.roster.objective.Criterion;
import org.divpart.roster.objective.Standing;
import org.divpart.support.Prose;

/**
 * Every group should keep the attributes' diversity; see {@link Retention}.
 *
 * @param name its name
 * @param attributes the attributes
 */
public record DiversityGoal(String name, List<Named<Column>> attributes) implements Goal {
  /** A group that keeps nine tenths of the diversity looks as mixed as the whole. */
  private static final Scale SCALE = new Scale(true, false, 1, 0.9);

  @Override
  public Scale scale() {
    return SCALE;
  }

  @Override
  public Criterion criterion(Setting setting) {
    return new Retention(Named.columns(attributes), setting);
  }

  @Override
  public List<String> columns() {
    return Named.names(attributes);
  }

  @Override
  public Goal narrowed(String other, Predicate<String> columns) {
    return new DiversityGoal(other, Named.only(attributes, columns));
  }

  /** Only the least retention is proved, so a proof in the worst section is one for all. */
  @Override
  public Standing join(List<Standing> sections, int[] groupOfRow) {
    Standing all = Goal.super.join(sections, groupOfRow);
    boolean proved =
        sections.stream().anyMatch(each -> each.proved() && each.value() == all.value());
    return new Standing(all.value(), all.bound(), all.anyBound(), proved);
  }

  @Override
  public String state(GoalReport report) {
    return (report.best() == null
            ? "At worst, a group keeps "
            : "At worst, one of these groups keeps ")
        + Prose.percent(report.value())
        + (columns().equals(List.of(name))
            ? " of its diversity."
            : " of an attribute's diversity.");
  }

  @Override
  public String noneBetter() {
    return "The least mixed group cannot be more mixed";
  }

  @Override
  public List<String> words(GoalReport report) {
    GoalReport best = report.best();
    String among = report.among();
    if (report.isProved()) {
      String sizes = best == null ? "" : " with these sizes";
      return List.of(
          state(report), "That is the best possible" + sizes + among + " (proved optimal).");
    }
    double bound = (best == null ? report : best).standing().bound();
    return List.of(
        state(report),
        best == null
            ? "That is not proved to be the best: a better grouping could keep at most "
                + Prose.percent(bound)
                + among
                + ", a gain of "
                + Prose.smallPercent(bound / report.value() - 1)
                + "."
            : "With the same sizes, assign reaches "
                + Prose.percent(best.value())
                + (best.isProved()
                    ? ", which is the best possible"
                    : ", and no grouping can exceed " + Prose.percent(bound))
                + among
                + ".");
  }
}
