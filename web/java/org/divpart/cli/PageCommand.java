package org.divpart.cli;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.divpart.Attribute;
import org.divpart.Divpart;
import org.divpart.Goals;
import org.divpart.Options;
import org.divpart.Rules;
import org.divpart.page.GroupsView;
import org.divpart.page.Inspection;
import org.divpart.page.Mentions;
import org.divpart.table.Table;
import org.divpart.table.columns.GroupNames;
import org.divpart.table.columns.Input;
import org.divpart.table.columns.RosterFile;
import org.divpart.table.write.CanvasExport;
import org.divpart.table.write.OutputFormat;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/**
 * One request of the page, in the command line's own arguments. It takes the same steps as {@code
 * assign} and {@code schedule}, so the command that the page shows gives the same groups.
 */
public final class PageCommand {
  @Mixin private final RosterOptions asked = new RosterOptions();
  @Mixin private final RoundOptions rounds = new RoundOptions();
  @Mixin private final GroupColumn groupColumn = new GroupColumn();

  @Option(names = "--seed", converter = Converters.Whole.class)
  private long seed;

  @Option(names = "--export")
  private @Nullable String export;

  private final Console console;

  public PageCommand(String[] arguments) throws Exception {
    Console.Outlet nowhere = new Console.Outlet(new ByteArrayOutputStream(), false);
    console = new Console(InputStream.nullInputStream(), nowhere, nowhere, () -> false);
    Arguments.bind(this, arguments);
  }

  public List<String> notes() {
    return console.notes();
  }

  public Map<String, Object> inspect() throws IOException {
    try (Input input = asked.files.open(console, "")) {
      Table table = asked.files.table(input, List.of(), console);
      return new Inspection(table, asked.files.readOptions(), console::note).json();
    }
  }

  public Map<String, Object> solve() throws IOException {
    Options options = asked.options(console).withSeed(seed);
    try (Input input = asked.files.open(console, "")) {
      RosterFile roster = asked.prepare(input, console);
      rounds.prepare(roster);
      RosterRequest request = asked.read(roster, options, console);
      request.rules().naming(Mentions::member, group -> "group " + (group + 1));
      if (rounds.count() > 0) {
        Goals goals = rounds.addTo(request.goals(), roster);
        return new GroupsView(goals, request.groups()).of(request.schedule(goals, console));
      }
      Goals goals = request.goals().build();
      return new GroupsView(goals, request.groups()).of(request.assign(goals, console));
    }
  }

  /** Measures groups that were changed by hand or saved, with no search for better ones. */
  public Map<String, Object> review(String[] groupOfMember) throws IOException {
    try (Input input = asked.files.open(console, "")) {
      RosterFile roster = asked.prepare(input, console);
      asked.rules.prepare(roster, console);
      Goals.Builder wanted = asked.columns.read(roster, console);
      Attribute given = Attribute.of("group", List.of(groupOfMember));
      GroupNames names = GroupNames.of(GroupNames.labelsIn(given));
      asked.columns.teams.addTo(wanted, roster, names, console, emptied -> {});
      Rules rules =
          asked
              .rules
              .rules(roster, wanted, names, console)
              .naming(Mentions::member, Mentions::group)
              .build();
      Goals goals =
          wanted
              .groupNames(IntStream.range(0, names.count()).mapToObj(Mentions::group).toList())
              .build();
      Options noSearch = Options.defaults().withTimeLimit(0);
      return new GroupsView(goals, names)
          .of(Divpart.score(goals, names.groupsIn(given, never -> {}), rules, noSearch).given());
    }
  }

  /**
   * Writes --output. The cells are those of the first round's members, then the second's, and so
   * on.
   */
  public void write(String[] cells) throws IOException {
    try (Input input = asked.files.open(console, "")) {
      RosterFile roster = asked.prepare(input, console);
      asked.columns.read(roster, console);
      if (export != null) {
        asked.writeCanvas(
            new CanvasExport(export, roster.table()).table(member -> cells[member]), console);
      } else if (rounds.count() == 0) {
        asked.writeGroups(
            roster, groupColumn.newName(roster.table(), console), member -> cells[member], console);
      } else {
        asked.writeExtended(
            roster,
            rounds.columnNames(roster.table()),
            member ->
                IntStream.range(0, rounds.count())
                    .mapToObj(round -> cells[round * roster.members() + member]),
            OutputFormat.of(Objects.requireNonNull(asked.output.file()), "--output"),
            console);
      }
    }
  }
}
