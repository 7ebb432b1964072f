package org.divpart.roster.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.divpart.roster.goal.FinalGrouping;
import org.divpart.roster.goal.Goal;
import org.divpart.roster.goal.GoalInput;
import org.divpart.roster.goal.GoalReport;
import org.divpart.roster.goal.RankedGoal;
import org.divpart.roster.goal.Scale;
import org.divpart.roster.model.Blocks;
import org.divpart.roster.objective.Standing;
import org.divpart.roster.rule.QuotaFigures;
import org.divpart.roster.rule.RuleSet;
import org.divpart.schema.Figure;
import org.divpart.schema.Figures;
import org.divpart.support.Prose;
import org.jspecify.annotations.Nullable;

/** Puts an answer's figures together: the inputs' own, and each goal's standing and words. */
final class Report {
  /** For each goal. Its figures list the rest. */
  private static final int MAX_REMARKS = 1_000;

  private final Map<RankedGoal, Standing> standings;
  private final Figures counted;
  private final boolean keepsRules;
  private final boolean chosen;

  Report(Map<RankedGoal, Standing> standings, Figures counted, boolean keepsRules, boolean chosen) {
    this.standings = standings;
    this.counted = counted;
    this.keepsRules = keepsRules;
    this.chosen = chosen;
  }

  /** A grouping is chosen unless someone had it. */
  static Report of(RosterRun run, Grouped grouped, List<String> broken, boolean chosen) {
    FinalGrouping outcome = grouped.outcome(run, chosen);
    List<Figure> figures = new ArrayList<>();
    List<String> warnings = new ArrayList<>();
    List<String> remarks = new ArrayList<>();
    for (GoalInput input : run.goals().inputs()) {
      figures.addAll(input.figures(outcome));
      warnings.addAll(input.warnings(run.naming()));
      input.remarks(outcome).limit(MAX_REMARKS).map(Prose::sentence).forEach(remarks::add);
    }
    warnings.addAll(grouped.notes());
    int[] sizes = grouped.sizes();
    figures.addAll(
        List.of(
            Figure.texts("broken_rules", broken).printedIf(!broken.isEmpty()),
            Figure.texts(
                    "breaches",
                    broken.isEmpty() ? broken : run.breachesIn(grouped.groupOfRow(), sizes.length))
                .unprinted(),
            QuotaFigures.of(
                run.rules(), grouped.groupOfRow(), outcome.openGroups().toArray(), run.naming()),
            Figure.texts("remarks", remarks).printedIf(!remarks.isEmpty()),
            Figure.whole("group_count", sizes.length).unprinted(),
            Figure.texts("group_names", run.naming().groupNames())
                .printedIf(!run.naming().groupNames().isEmpty()),
            Figure.wholes("sizes", sizes),
            blocksByGroup(new RuleSet(grouped.groupOfRow().length, run.rules()).blocks(), grouped),
            Figure.groups("groups", grouped.groupOfRow()),
            Figure.texts("warnings", warnings).unprinted()));
    return new Report(outcome.standings(), new Figures(figures), broken.isEmpty(), chosen);
  }

  /** Empty unless some members stay together. */
  private static Figure blocksByGroup(Blocks blocks, Grouped grouped) {
    return Figure.wholes(
            "blocks",
            blocks.any()
                ? blocks.leaders().tabulate(grouped.groupOfRow(), grouped.count())
                : new int[0])
        .printedIf(blocks.any());
  }

  /** In a score, the words compare with the best grouping. */
  Figures figures(@Nullable Report best) {
    List<Figures> rows = new ArrayList<>();
    String unproved = null;
    for (RankedGoal goal : standings.keySet()) {
      GoalReport report =
          about(goal, rows.isEmpty(), best == null ? null : best.about(goal, rows.isEmpty(), null));
      boolean isSettled = report.isProved() || keepsRules && goal.isContentWith(report.value());
      unproved = unproved != null || isSettled ? unproved : goal.name();
      rows.add(
          Figures.of(
              Figure.text("name", goal.name()).unprinted(),
              Figure.real("value", report.value()),
              Figure.real("bound", report.standing().bound()),
              Figure.flag("optimal", report.isProved()),
              Figure.real("enough", goal.enough().orElse(Double.NaN))
                  .printedIf(goal.enough().isPresent()),
              Figure.texts("words", words(goal, report)).unprinted(),
              Figure.texts("columns", goal.goal().columns()).unprinted(),
              Figure.text("state", goal.goal().state(report)).unprinted(),
              Figure.text("verdict", verdict(goal, report)).unprinted()));
    }
    return Figures.of(
            Figure.flag("optimal", rows.isEmpty() ? keepsRules : rows.get(0).flag("optimal")),
            Figure.flag("all_proved", keepsRules && unproved == null),
            Figure.text("first_unproved", unproved),
            Figure.rows("goals", rows))
        .and(counted.list())
        .and(List.of(trade()));
  }

  private GoalReport about(RankedGoal goal, boolean isFirst, @Nullable GoalReport best) {
    return new GoalReport(
        Objects.requireNonNull(standings.get(goal)), counted, isFirst, keepsRules, best);
  }

  private static List<String> words(RankedGoal ranked, GoalReport report) {
    Goal goal = ranked.goal();
    boolean content = ranked.isContentWith(report.value());
    List<String> words =
        new ArrayList<>(content ? List.of(goal.state(report)) : goal.words(report));
    if (goal.columns().equals(List.of(goal.name())) && !goal.name().equals("tags")) {
      words.set(0, goal.name() + ": " + words.get(0));
    }
    if (ranked.enough().isPresent()) {
      String level = goal.levelInWords(ranked.enough().getAsDouble());
      String last = words.remove(words.size() - 1);
      words.add(
          last
              + (content ? " That is enough: the level is " : " It falls short of the level, ")
              + level
              + ".");
    }
    return words;
  }

  /** Whether anything better exists, with none of the goal's own figures but a count. */
  private static String verdict(RankedGoal ranked, GoalReport report) {
    Goal goal = ranked.goal();
    Scale scale = goal.scale();
    if (!report.keepsRules()) {
      return "";
    }
    if (ranked.isContentWith(report.value())) {
      return "That is close enough"
          + (goal.enoughIfFollowed().equals(ranked.enough()) ? "." : ", as asked.");
    }
    if (report.isProved()) {
      // A count at its ideal cannot be bettered at any price, but equal means may have unequal
      // spreads.
      boolean isIdeal =
          scale.reaches(report.value(), scale.ideal()) && scale.plenty() == scale.ideal();
      return goal.noneBetter()
          + (isIdeal || report.best() == null ? "" : " with these sizes")
          + (isIdeal || report.isFirst() ? "" : " without losing in an earlier goal")
          + ".";
    }
    double bound = report.standing().bound();
    return "Something better may exist"
        + (scale.isSum() && bound != scale.ideal()
            ? ": at best " + Prose.number(Math.round(bound)) + report.among()
            : scale.reaches(report.value(), scale.plenty()) ? ", though this is close already" : "")
        + ".";
  }

  /**
   * A row for the first goal that falls short while an earlier one has room to spare, if any does.
   * Of the earlier ones it names the last, which the user minds least.
   */
  private Figure trade() {
    RankedGoal spare = null;
    for (Map.Entry<RankedGoal, Standing> each : standings.entrySet()) {
      RankedGoal goal = each.getKey();
      Scale scale = goal.goal().scale();
      double value = each.getValue().value();
      boolean fallsShort =
          !scale.reaches(value, goal.enough().orElse(scale.plenty()))
              && !scale.reaches(value, each.getValue().anyBound());
      if (chosen && spare != null && fallsShort) {
        String fact =
            "The goal "
                + goal.name()
                + " falls short, while "
                + spare.name()
                + " is far past what usually matters.";
        Figures row =
            Figures.of(
                Figure.text("name", goal.name()).unprinted(),
                Figure.text("spare", spare.name()),
                Figure.real("enough", spare.goal().scale().plenty()),
                Figure.text("words", fact).unprinted());
        return Figure.rows("trade", List.of(row));
      }
      spare = goal.enough().isEmpty() && scale.isFarPastPlenty(value) ? goal : spare;
    }
    return Figure.rows("trade", List.of()).unprinted();
  }
}
