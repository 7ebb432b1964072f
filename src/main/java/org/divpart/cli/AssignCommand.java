package org.divpart.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.divpart.Assignment;
import org.divpart.Attribute;
import org.divpart.Divpart;
import org.divpart.Goals;
import org.divpart.Options;
import org.divpart.Rules;
import org.divpart.report.RosterReport;
import org.divpart.schema.Prose;
import org.divpart.table.Dialect;
import org.divpart.table.Sheet;
import org.divpart.table.Table;
import org.divpart.table.columns.Input;
import org.divpart.table.columns.RosterFile;
import org.divpart.table.write.GroupedTable;
import org.divpart.table.write.NewFile;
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
  @Mixin private final GoalOptions columns = new GoalOptions();
  @Mixin private final SizeOptions sizes = new SizeOptions();

  @Option(
      names = "--group-size",
      paramLabel = "N",
      converter = Converters.Whole.class,
      description = "The size to come nearest to, in place of --groups.")
  private @Nullable Long groupSize;

  @Mixin private final RuleOptions ruleOptions = new RuleOptions();

  @Option(
      names = {"--output", "-o"},
      paramLabel = "FILE",
      description =
          "Write the table here, as xlsx or xlsm if the name ends so; standard output by default.")
  private @Nullable Path output;

  @Option(
      names = "--group-column",
      paramLabel = "NAME",
      description = "The new column's name. Default: group, or group_2 if that is taken.")
  private @Nullable String groupColumn;

  @Option(
      names = "--verbatim",
      description =
          "In text output, put no apostrophe before a cell such as +/+ that a spreadsheet would run.")
  private boolean verbatim;

  @Option(
      names = "--seed",
      paramLabel = "N",
      converter = Converters.Whole.class,
      description = "Chooses among equally good groupings. Default: 0.")
  private long seed;

  @Mixin private final FileOptions files = new FileOptions();

  @Mixin private final SolveOptions solving = new SolveOptions();

  private final Console console;

  AssignCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    Options options = sizes.applyTo(solving.options(console)).withSeed(seed);
    if (sizes.givesGroups() == (groupSize != null)) {
      throw new IllegalArgumentException(
          "give either the number of --groups or a --group-size"
              + (groupSize != null ? ", not both" : ""));
    }
    OutputFormat format = checkOutput();
    solving.checkReport(files.file(), ruleOptions.file(), output);
    try (Input input = files.open(console, "")) {
      RosterFile roster = columns.prepare(input, files, ruleOptions.file() != null, console);
      columns.requireSpared(solving.report(), "--report");
      columns.requireSpared(output, "--output");
      String name = newColumnName(roster.table());
      ruleOptions.prepare(roster, console);
      Goals.Builder wanted = columns.read(roster, console);
      Rules rules = ruleOptions.rules(roster, wanted);
      Goals goals = wanted.build();
      if (format.isWorkbook()) {
        GroupedTable.requireFitsWorkbook(roster);
      }
      int groups = groups(roster.members(), ruleOptions.sections(roster));
      Assignment assignment = console.solve(() -> Divpart.assign(goals, groups, rules, options));
      assignment.warnings().forEach(console::note);
      // The report may read the input again, so it goes before an output that may replace that.
      solving.writeReport(
          () ->
              new RosterReport(
                      goals.attributes(),
                      options.order(),
                      roster.ids()::nameOf,
                      AssignCommand::number,
                      console.notes(),
                      ruleOptions.sections(roster))
                  .of(assignment));
      writeTable(roster, name, assignment, format);
      if (solving.json()) {
        Json.print(console, assignment, roster.ids()::nameOf);
      }
      console.flush();
      Summaries.print(console.err(), assignment, AssignCommand::number, roster.ids()::nameOf);
      console.printNotes();
    }
    return 0;
  }

  private static String number(int group) {
    return Integer.toString(group + 1);
  }

  private int groups(int members, @Nullable Attribute sections) {
    long asked = groupSize != null ? groupSize : sizes.groups();
    if (asked < 1 || asked > members) {
      throw new IllegalArgumentException(
          (groupSize != null ? "--group-size" : "--groups")
              + " is "
              + asked
              + "; it must be from 1 to the number of members, "
              + members);
    }
    if (groupSize == null) {
      return (int) asked;
    }
    return sections == null
        ? Divpart.groupsOfSize(members, (int) asked)
        : Divpart.groupsOfSize(sections, (int) asked);
  }

  private OutputFormat checkOutput() throws IOException {
    if (output != null && output.toString().equals("-")) {
      output = null;
    }
    if (output == null) {
      return OutputFormat.TEXT;
    }
    OutputFormat format = OutputFormat.of(output, "--output");
    SolveOptions.requireOwnFile(output, "--output", ruleOptions.file());
    return format;
  }

  private String newColumnName(Table table) {
    if (groupColumn != null && (groupColumn.isBlank() || table.has(groupColumn))) {
      throw new IllegalArgumentException(
          "--group-column is '" + groupColumn + "'; it must be a name that no column has yet");
    }
    String name = groupColumn != null ? groupColumn : GroupedTable.freeName(table);
    if (groupColumn == null && table.has("group")) {
      console.note("The table already has a column 'group', so the new one is '" + name + "'.");
    }
    return name;
  }

  private void writeTable(
      RosterFile roster, String name, Assignment assignment, OutputFormat format)
      throws IOException {
    boolean showsRows = output == null && console.outIsTerminal();
    GroupedTable table =
        new GroupedTable(
            roster,
            name,
            member -> {
              if (member % (1 << 16) == 0 && !showsRows) {
                console.progress("Writing: " + Prose.counted(member, "row"));
              }
              return assignment.groupOf(member);
            });
    Sheet sheet = roster.table().sheet();
    Dialect dialect =
        !sheet.isText() && format == OutputFormat.TSV
            ? sheet.dialect().withDelimiter('\t')
            : sheet.dialect();
    NewFile text =
        new NewFile(
            showsRows ? dialect.withEncoding(StandardCharsets.UTF_8, false) : dialect,
            verbatim,
            console::note);
    if (output != null) {
      Path input = files.file();
      boolean inPlace =
          !sheet.isText()
              && input != null
              && Files.exists(input)
              && Files.exists(output)
              && Files.isSameFile(input, output);
      table.write(output, inPlace ? OutputFormat.WORKBOOK_AS_IT_IS : format, text);
    } else if (!solving.json()) {
      table.print(console.bytes(), text);
    }
  }
}
