package org.divpart.cli;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import org.divpart.Assignment;
import org.divpart.Options;
import org.divpart.Schedule;
import org.divpart.report.SchedulePage;
import org.divpart.report.Sentences;
import org.divpart.table.columns.Input;
import org.divpart.table.columns.RosterFile;
import org.divpart.table.write.OutputFormat;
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
  @Mixin private final RoundOptions rounds = new RoundOptions();

  @Option(
      names = "--seed",
      paramLabel = "N",
      converter = Converters.Whole.class,
      description = "Chooses among equally good schedules. Default: 0.")
  private long seed;

  @Mixin private final RosterOptions asked = new RosterOptions();

  private final Console console;

  ScheduleCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    Options options = asked.options(console).withSeed(seed);
    OutputFormat format = asked.checkOutputs(false);
    try (Input input = asked.files.open(console, "")) {
      RosterFile roster = asked.prepare(input, console);
      rounds.prepare(roster);
      RosterRequest request = asked.read(roster, options, console);
      Schedule schedule = request.schedule(rounds.addTo(request.goals(), roster), console);
      asked.solving.writeReport(
          () ->
              SchedulePage.of(
                  schedule,
                  roster.ids()::nameOf,
                  request.groups()::nameOf,
                  console.notesWith(schedule.figures())));
      List<Assignment> planned = schedule.rounds();
      asked.writeExtended(
          roster,
          rounds.columnNames(roster.table()),
          member -> planned.stream().map(round -> request.cell(round.groupOf(member))),
          format,
          console);
      if (asked.solving.json()) {
        Json.print(console, schedule.figures(), roster.ids()::nameOf);
      }
      console.flush();
      Summaries.printSentences(console.err(), Sentences.of(schedule));
      console.printRecord(console.err(), schedule.figures());
      console.printNotes();
    }
    return 0;
  }
}
