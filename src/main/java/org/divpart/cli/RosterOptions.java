package org.divpart.cli;

import java.io.IOException;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.divpart.Goals;
import org.divpart.Options;
import org.divpart.table.Dialect;
import org.divpart.table.columns.GroupNames;
import org.divpart.table.columns.Input;
import org.divpart.table.columns.RosterFile;
import org.divpart.table.write.NewFile;
import org.divpart.table.write.NewTable;
import org.divpart.table.write.OutputFormat;
import picocli.CommandLine.Mixin;

/** The options of every command that puts a roster into groups, and the steps that they share. */
final class RosterOptions {
  @Mixin final GoalOptions columns = new GoalOptions();
  @Mixin private final GroupOptions groups = new GroupOptions();
  @Mixin final RuleOptions rules = new RuleOptions();
  @Mixin final OutputOptions output = new OutputOptions();
  @Mixin final FileOptions files = new FileOptions();
  @Mixin final SolveOptions solving = new SolveOptions();

  Options options(Console console) {
    return groups.applyTo(solving.options(console));
  }

  /** Refuses outputs that cannot be written. Only the user's own table may replace the input. */
  OutputFormat checkOutputs(boolean writesOwnTable) throws IOException {
    OutputFormat format = output.check(rules.file(), writesOwnTable ? null : files.file());
    solving.checkReport(files.file(), rules.file(), output.file());
    return format;
  }

  /** Finds the table; the caller may ask for more of its columns before it is read. */
  RosterFile prepare(Input input, Console console) throws IOException {
    RosterFile roster = columns.prepare(input, files, false, console);
    columns.requireSpared(solving.report(), "--report");
    columns.requireSpared(output.file(), "--output");
    return roster;
  }

  RosterRequest read(RosterFile roster, Options options, Console console) throws IOException {
    rules.prepare(roster, console);
    Goals.Builder goals = columns.read(roster, console);
    GroupNames names = groups.groups(roster, columns.teams, rules.sections(roster), console);
    columns.teams.addTo(
        goals,
        roster,
        names,
        console,
        fault -> {
          throw new IllegalArgumentException(fault);
        });
    return new RosterRequest(
        names,
        groups.areAsFit(),
        goals,
        rules.rules(roster, goals, names, console),
        groups.settled(options));
  }

  void writeGroups(RosterFile roster, String name, IntFunction<String> groupOf, Console console)
      throws IOException {
    output.writeGroups(roster, name, groupOf, files.file(), solving.json(), console);
  }

  /** Writes the members' own cells and some more, as text in the way of the input. */
  void writeExtended(
      RosterFile roster,
      List<String> added,
      IntFunction<Stream<String>> cellsOf,
      OutputFormat format,
      Console console)
      throws IOException {
    NewFile text = output.textLike(roster.table().sheet(), format, console);
    output.write(NewTable.extending(roster, added, cellsOf), format, text, solving.json(), console);
  }

  void writeCanvas(NewTable table, Console console) throws IOException {
    output.write(
        table, OutputFormat.TEXT, output.text(Dialect.PLAIN, console), solving.json(), console);
  }
}
