package org.divpart.roster.goal;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import org.divpart.roster.objective.Criterion;
import org.divpart.roster.objective.Standing;
import org.divpart.support.Prose;

/** One entry in the order of goals: how to search for it, and how to tell of it. */
public interface Goal {
  /** What the answer, {@code priority} and {@code enough} call it. */
  String name();

  default Scale scale() {
    return Scale.COUNT;
  }

  /** Its level if the user gives none and another goal follows, which would else get no say. */
  default OptionalDouble enoughIfFollowed() {
    return OptionalDouble.empty();
  }

  /** What the searches improve, for groups of these sizes under these rules. */
  Criterion criterion(Setting setting);

  /** The sentence that gives its figure. */
  String state(GoalReport report);

  /**
   * That, with what is proved of it and, in a score, what assign reaches. By default the figure is
   * a count.
   */
  default List<String> words(GoalReport report) {
    String open =
        "That is not proved to be the "
            + (scale().rises() ? "most" : "fewest")
            + "; the bound is "
            + Prose.number(Math.round(report.standing().bound()))
            + ".";
    String claim =
        report.value() == scale().ideal() ? "" : " " + (report.isProved() ? report.proof() : open);
    return List.of(
        state(report) + claim + report.beside(best -> Prose.number(Math.round(best.value()))));
  }

  /** A level, as the figure is written in that sentence. */
  default String levelInWords(double level) {
    return Prose.plain(level);
  }

  /** What a proof of it shows, for a reader who knows none of its figures. */
  default String noneBetter() {
    return "Nothing better exists";
  }

  /** What is settled just before it, though no one asked for it. */
  default List<Criterion> preparations(Setting setting) {
    return List.of();
  }

  /** The names of its columns, each of which can become a goal of its own. */
  default List<String> columns() {
    return List.of();
  }

  /** The same goal for some of its columns, under a name. */
  default Goal narrowed(String name, Predicate<String> columns) {
    return this;
  }

  /** Its standing in a whole roster, from those in the sections that have it. */
  default Standing join(List<Standing> sections, int[] groupOfRow) {
    return scale().join(sections);
  }

  /**
   * What is enough in a section, whose own goal this is and which has this share of the members.
   */
  default double enoughIn(Goal ofSection, double enough, double share) {
    return scale().isSum() ? Math.floor(enough * share) : enough;
  }
}
