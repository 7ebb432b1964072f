package org.divpart.cli;

import java.io.IOException;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.divpart.Assignment;
import org.divpart.Attribute;
import org.divpart.Divpart;
import org.divpart.Goals;
import org.divpart.Options;
import org.divpart.Schedule;
import org.divpart.report.SchedulePage;
import org.divpart.report.Sentences;
import org.divpart.table.Labels;
import org.divpart.table.Table;
import org.divpart.table.columns.GroupNames;
import org.divpart.table.columns.Input;
import org.divpart.table.columns.RosterFile;
import org.divpart.table.write.NewTable;
import org.divpart.table.write.OutputFormat;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "schedule",
    description =
        "Plans several rounds of groups in which as few pairs as can be meet again, and adds a column for each.",
    footer = {
      "",
      "Examples:",
      "  divpart schedule names.txt --rounds 5 --group-size 4",
      "  divpart schedule squad.csv --rounds 6 --groups field=7,bench=3 --rotate --absent away"
    })
final class ScheduleCommand implements Callable<Integer> {
  @Option(
      names = "--rounds",
      required = true,
      paramLabel = "N",
      description = "How many rounds to plan.")
  private int rounds;

  @Option(
      names = "--absent",
      paramLabel = "COLUMN",
      description = "Holds the rounds that each member misses, from 1, as in '2; 4'.")
  private @Nullable String absent;

  @Option(
      names = "--rotate",
      description =
          "First give each member their share of turns in each group, as for a bench or stations.")
  private boolean rotates;

  @Option(
      names = "--seed",
      paramLabel = "N",
      converter = Converters.Whole.class,
      description = "Chooses among equally good schedules. Default: 0.")
  private long seed;

  @Mixin private final GoalOptions columns = new GoalOptions();
  @Mixin private final GroupOptions groupOptions = new GroupOptions();
  @Mixin private final RuleOptions ruleOptions = new RuleOptions();
  @Mixin private final OutputOptions output = new OutputOptions();
  @Mixin private final FileOptions files = new FileOptions();
  @Mixin private final SolveOptions solving = new SolveOptions();

  private final Console console;

  ScheduleCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    Options options = groupOptions.applyTo(solving.options(console)).withSeed(seed);
    OutputFormat format = output.check(ruleOptions.file(), files.file());
    solving.checkReport(files.file(), ruleOptions.file(), output.file());
    try (Input input = files.open(console, "")) {
      RosterFile roster = columns.prepare(input, files, false, console);
      columns.requireSpared(solving.report(), "--report");
      columns.requireSpared(output.file(), "--output");
      OptionalInt absences =
          absent == null
              ? OptionalInt.empty()
              : OptionalInt.of(roster.table().column(absent, "--absent"));
      absences.ifPresent(roster::wantLabels);
      RosterRequest request =
          RosterRequest.read(roster, columns, ruleOptions, groupOptions, console);
      Goals.Builder wanted = request.goals().rounds(rounds);
      absences.ifPresent(column -> addAbsences(wanted, roster, roster.attribute(column)));
      Goals goals = (rotates ? wanted.rotate() : wanted).build();
      GroupNames groups = request.groups();
      Schedule schedule =
          console.solve(
              () ->
                  Divpart.schedule(
                      goals, groups.count(), request.rules(), groupOptions.settled(options)));
      schedule.figures().texts("warnings").forEach(console::note);
      solving.writeReport(
          () ->
              SchedulePage.of(
                  schedule,
                  roster.ids()::nameOf,
                  groups::nameOf,
                  console.notesWith(schedule.figures())));
      List<Assignment> planned = schedule.rounds();
      NewTable table =
          NewTable.extending(
              roster,
              columnNames(roster.table()),
              member ->
                  planned.stream()
                      .map(
                          round ->
                              round.groupOf(member) < 0
                                  ? ""
                                  : groups.nameOf(round.groupOf(member))));
      output.write(
          table,
          format,
          output.textLike(roster.table().sheet(), format, console),
          solving.json(),
          console);
      if (solving.json()) {
        Json.print(console, schedule.figures(), roster.ids()::nameOf);
      }
      console.flush();
      Summaries.printSentences(console.err(), Sentences.of(schedule));
      console.printRecord(console.err(), schedule.figures());
      console.printNotes();
    }
    return 0;
  }

  /** A table that has earlier rounds goes on from them. */
  private List<String> columnNames(Table table) {
    return IntStream.iterate(1, round -> round + 1)
        .mapToObj(round -> "round_" + round)
        .filter(name -> !table.has(name))
        .limit(rounds)
        .toList();
  }

  private void addAbsences(Goals.Builder goals, RosterFile roster, Attribute cells) {
    for (int member = 0; member < cells.members(); member++) {
      String cell = cells.categories().get(cells.categoryOf(member));
      for (String round : cell.equals(Attribute.MISSING) ? new String[0] : cell.split("[;,\\s]+")) {
        if (!round.matches("[1-9]\\d{0,3}") || Integer.parseInt(round) > rounds) {
          throw new IllegalArgumentException(
              "the column "
                  + Labels.quoted(cells.name())
                  + " holds "
                  + Labels.quoted(cell)
                  + " for "
                  + roster.ids().nameOf(member)
                  + "; it must list rounds from 1 to "
                  + rounds);
        }
        goals.absent(Integer.parseInt(round) - 1, member);
      }
    }
  }
}
