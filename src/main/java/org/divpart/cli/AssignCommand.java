package org.divpart.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import java.util.function.IntFunction;
import org.divpart.Assignment;
import org.divpart.Goals;
import org.divpart.Options;
import org.divpart.report.RosterReport;
import org.divpart.table.columns.GroupNames;
import org.divpart.table.columns.Input;
import org.divpart.table.columns.RosterFile;
import org.divpart.table.write.CanvasExport;
import org.divpart.table.write.GroupedTable;
import org.divpart.table.write.OutputFormat;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "assign",
    description =
        "Puts the rows of a table into groups, of even sizes by default, and adds a 'group' column.",
    footer = {
      "",
      "Examples:",
      "  divpart assign class.csv --by gender,major --groups 6",
      "  divpart assign class.xlsx --by gender --balance gpa --group-size 4 --output groups.xlsx",
      "  divpart assign class.csv --by major --groups 6 --id name --rules rules.csv --report groups.html",
      "  divpart assign samples.csv --by diagnosis --keep proportions --groups 4 --together patient"
    })
final class AssignCommand implements Callable<Integer> {
  @Mixin private final RosterOptions asked = new RosterOptions();
  @Mixin private final GroupColumn groupColumn = new GroupColumn();

  @Option(
      names = "--export",
      paramLabel = "canvas",
      description =
          "Write the file that Canvas imports as a group set. canvas:login_id=email says which column holds the ids.")
  private @Nullable String export;

  @Option(
      names = "--seed",
      paramLabel = "N",
      converter = Converters.Whole.class,
      description = "Chooses among equally good groupings. Default: 0.")
  private long seed;

  private final Console console;

  AssignCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    Options options = asked.options(console).withSeed(seed);
    OutputFormat format = asked.checkOutputs(export == null);
    if (export != null && format != OutputFormat.TEXT) {
      throw new IllegalArgumentException("Canvas imports only CSV, so --output must end in .csv");
    }
    try (Input input = asked.files.open(console, "")) {
      RosterFile roster = asked.prepare(input, console);
      String name = export == null ? groupColumn.newName(roster.table(), console) : "";
      RosterRequest request = asked.read(roster, options, console);
      Goals goals = request.goals().build();
      GroupNames groups = request.groups();
      CanvasExport canvas = export == null ? null : new CanvasExport(export, roster.table());
      if (format.isWorkbook()) {
        GroupedTable.requireFitsWorkbook(roster);
      }
      Assignment assignment = request.assign(goals, console);
      if (assignment.goals().isEmpty()) {
        console.note(
            "No goal was given, so the groups are drawn at random. --by or --balance names columns to keep alike, of "
                + roster.table().listedNames()
                + ".");
      }
      // The report may read the input again, so it goes before an output that may replace that.
      asked.solving.writeReport(
          () ->
              new RosterReport(
                      goals,
                      options.order(),
                      roster.ids()::nameOf,
                      groups::nameOf,
                      console.notesWith(assignment.figures()),
                      asked.rules.sections(roster))
                  .of(assignment));
      IntFunction<String> groupOf = member -> groups.nameOf(assignment.groupOf(member));
      if (canvas != null) {
        asked.writeCanvas(canvas.table(groupOf), console);
      } else {
        asked.writeGroups(roster, name, groupOf, console);
      }
      if (asked.solving.json()) {
        Json.print(console, assignment, roster.ids()::nameOf);
      }
      console.flush();
      Summaries.print(console.err(), assignment, groups::nameOf, roster.ids()::nameOf);
      console.printRecord(console.err(), assignment.figures());
      console.printNotes();
    }
    return 0;
  }
}
