package org.divpart.cli;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import org.divpart.Attribute;
import org.divpart.Divpart;
import org.divpart.Goals;
import org.divpart.Options;
import org.divpart.Rules;
import org.divpart.Score;
import org.divpart.report.RosterReport;
import org.divpart.table.Numeral;
import org.divpart.table.columns.GroupNames;
import org.divpart.table.columns.Input;
import org.divpart.table.columns.RosterFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "score",
    description =
        "Measures groups that you already have, beside what assign reaches with the same sizes.",
    footer = {"", "Example:", "  divpart score groups.csv --by gender,major --group-column group"})
final class ScoreCommand implements Callable<Integer> {
  @Mixin private final GoalOptions columns = new GoalOptions();

  @Option(
      names = "--group-column",
      paramLabel = "COLUMN",
      description = "The column that holds each member's group. Default: group.")
  private @Nullable String groupColumn;

  @Mixin private final RuleOptions ruleOptions = new RuleOptions();

  @Mixin private final FileOptions files = new FileOptions();

  @Mixin private final SolveOptions solving = new SolveOptions();

  private final Console console;

  ScoreCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    Options options = solving.options(console);
    solving.checkReport(files.file(), ruleOptions.file());
    try (Input input = files.open(console, "")) {
      RosterFile roster = columns.prepare(input, files, !ruleOptions.hasAny(), console);
      columns.requireSpared(solving.report(), "--report");
      if (groupColumn == null && !roster.table().has("group")) {
        throw new IllegalArgumentException(
            "there is no column 'group', so name one with --group-column; the columns are "
                + roster.table().listedNames());
      }
      int column =
          roster.table().column(groupColumn == null ? "group" : groupColumn, "--group-column");
      roster.wantLabels(column);
      ruleOptions.prepare(roster, console);
      Goals.Builder wanted = columns.read(roster, console);
      Attribute given = roster.attribute(column);
      if (given.missing() > 0) {
        throw new IllegalArgumentException(
            "the column '"
                + given.name()
                + "' is empty for "
                + roster.ids().nameOf(given.membersOf(Attribute.MISSING)[0])
                + "; every member needs a group");
      }
      List<String> names = GroupNames.labelsIn(given);
      int[] groups = GroupNames.of(names).groupsIn(given, never -> {});
      columns.teams.addTo(
          wanted,
          roster,
          GroupNames.of(names),
          console,
          fault -> console.note("It counts as a choice that cannot be met: " + fault + "."));
      // A pin that is a number is a group's place in that order.
      boolean pinsByName = names.stream().noneMatch(name -> Numeral.of(name) != null);
      Rules rules =
          ruleOptions
              .rules(
                  roster,
                  wanted,
                  pinsByName ? GroupNames.of(names) : GroupNames.numbered(names.size()),
                  console)
              .build();
      Goals goals = wanted.build();
      Score score = console.solve(() -> Divpart.score(goals, groups, rules, options));
      score.given().warnings().forEach(console::note);
      solving.writeReport(
          () ->
              new RosterReport(
                      goals,
                      options.order(),
                      roster.ids()::nameOf,
                      names::get,
                      console.notesWith(score.given().figures()),
                      ruleOptions.sections(roster))
                  .of(score));
      if (solving.json()) {
        Json.print(console, score, names, roster.ids()::nameOf);
      } else {
        Summaries.print(console.out(), score, names::get, roster.ids()::nameOf);
        console.printRecord(console.out(), score.given().figures());
      }
    }
    console.flush();
    console.printNotes();
    return 0;
  }
}
