package org.divpart.cli;

import java.io.IOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.divpart.Attribute;
import org.divpart.Divpart;
import org.divpart.Goals;
import org.divpart.Options;
import org.divpart.Rules;
import org.divpart.Score;
import org.divpart.report.RosterReport;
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
      RosterFile roster = columns.prepare(input, files, ruleOptions.file() != null, console);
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
      Rules rules = ruleOptions.rules(roster, wanted);
      Goals goals = wanted.build();
      Attribute given = roster.attribute(column);
      if (given.missing() > 0) {
        throw new IllegalArgumentException(
            "the column '"
                + given.name()
                + "' is empty for "
                + roster.ids().nameOf(given.membersOf(Attribute.MISSING)[0])
                + "; every member needs a group");
      }
      // Shorter labels first puts 2 before 10, and "Team 2" before "Team 10".
      Comparator<String> natural =
          Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder());
      List<Integer> ranked =
          IntStream.range(0, given.categories().size())
              .boxed()
              .sorted(Comparator.comparing(given.categories()::get, natural))
              .toList();
      int[] ranks = new int[ranked.size()];
      IntStream.range(0, ranks.length).forEach(rank -> ranks[ranked.get(rank)] = rank);
      List<String> names = ranked.stream().map(given.categories()::get).toList();
      int[] groups = new int[roster.members()];
      Arrays.setAll(groups, member -> ranks[given.categoryOf(member)]);

      Score score = console.solve(() -> Divpart.score(goals, groups, rules, options));
      score.given().warnings().forEach(console::note);
      solving.writeReport(
          () ->
              new RosterReport(
                      goals.attributes(),
                      options.order(),
                      roster.ids()::nameOf,
                      names::get,
                      console.notes(),
                      ruleOptions.sections(roster))
                  .of(score));
      if (solving.json()) {
        Json.print(console, score, names, roster.ids()::nameOf);
      } else {
        Summaries.print(console.out(), score, names::get, roster.ids()::nameOf);
      }
    }
    console.flush();
    console.printNotes();
    return 0;
  }
}
