package org.divpart.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.divpart.Attribute;
import org.divpart.Options;
import org.divpart.Plan;
import org.divpart.request.Columns;
import org.divpart.request.Command;
import org.divpart.request.Entry;
import org.divpart.request.GroupNames;
import org.divpart.request.Option;
import org.divpart.request.Reading;
import org.divpart.request.Request;
import org.divpart.request.Result;
import org.divpart.support.LazyList;
import org.divpart.support.Refusal;
import org.divpart.table.Table;
import org.divpart.table.columns.CountsFile;
import org.divpart.table.columns.Input;
import org.divpart.table.columns.RosterFile;
import org.divpart.table.columns.RulesFile;
import org.divpart.table.write.CanvasExport;
import org.divpart.table.write.GroupedTable;
import org.divpart.table.write.NewTable;

/**
 * The commands that go through a {@link Reading}: it opens their files, and writes their answers.
 */
record RosterCommand(Command command, Request request, Console console) {
  void run() throws IOException {
    if (request.whole(Option.DRAWS, 0) == 0) {
      request.remove(Option.DRAWS);
    }
    boolean addsOneColumn =
        command != Command.PLAN
            && Stream.of(Option.EXPORT, Option.ROUNDS, Option.DRAWS).noneMatch(request::has);
    Outputs outputs = new Outputs(request, console).checked(addsOneColumn);
    FileOptions files = new FileOptions(request, console);
    boolean measures = command == Command.SCORE || request.has(Option.OUTCOME);
    boolean json = request.has(Option.JSON);
    try (Input input = files.open("")) {
      Result result =
          command == Command.PLAN
              ? plan(input, files, outputs)
              : measures
                  ? measure(files.roster(input), files, outputs)
                  : group(files.roster(input), outputs);
      if (json) {
        console.printJson(result.json());
      }
      console.flush();
      boolean summarises = !(json && command == Command.SCORE);
      if (summarises) {
        result.summaryLines().forEach((measures && !json ? console.out() : console.err())::println);
      }
      console.flush();
      console.printNotes(summarises);
    }
  }

  Reading read(RosterFile roster, Options start) throws IOException {
    if (request.has(Option.RULES)) {
      try (Input rules = Input.of(Path.of(request.texts(Option.RULES).get(0)), console.in())) {
        RulesFile.read(rules, request);
      }
    }
    return new Reading(command, request, roster, console.notes, start);
  }

  /** What the answer is written to is checked before the solve, which may take long. */
  private Result group(RosterFile roster, Outputs outputs) throws IOException {
    Reading reading = read(roster, console.watching());
    CanvasExport canvas = outputs.canvas(roster.table());
    if (canvas == null && command != Command.SCHEDULE) {
      outputs.newColumns(roster.table()); // refuses a name that is taken
    }
    if (outputs.format.isWorkbook()) {
      GroupedTable.requireFitsWorkbook(roster);
    }
    Result result = console.solve(reading::solve);
    if (command == Command.ASSIGN && result.figures().rows("goals").isEmpty()) {
      console.notes.add(
          "No goal was given, so the groups are drawn at random. --by or --balance names columns to keep alike, of %s.",
          roster.table().listedNames());
    }
    // The report may read the input again, so it goes before an output that may replace that.
    outputs.writeReport(result::html);
    List<IntFunction<String>> columns = new ArrayList<>();
    result.rounds().forEach(round -> columns.add(names(result, round.wholes("groups"), 0)));
    for (int draw = 0; draw < request.whole(Option.DRAWS, 0); draw++) {
      columns.add(names(result, result.figures().wholes("draws"), draw * roster.members()));
    }
    outputs.writeGroups(roster, canvas, columns);
    return result;
  }

  /** The name of each member's group, where the members' groups start at a place in an array. */
  private static IntFunction<String> names(Result result, int[] groups, int from) {
    return member -> groups[from + member] < 0 ? "" : result.groups().nameOf(groups[from + member]);
  }

  /**
   * Scores the groups in a column, or tests the arms in one: the one named, or that a run added.
   */
  private Result measure(RosterFile roster, FileOptions files, Outputs outputs) throws IOException {
    Table table = roster.table();
    boolean hasRules = request.options().stream().anyMatch(RosterCommand::isARule);
    if (command == Command.SCORE && files.ofGoals().isEmpty() && !hasRules) {
      throw Refusal.of(
          "say which columns to keep diverse with --by, or alike with --balance; the columns are %s",
          table.listedNames());
    }
    List<String> usual = GroupedTable.usualNames().takeWhile(table::has).toList();
    String name = request.text(Option.GROUP_COLUMN);
    if (name != null || !usual.isEmpty()) {
      name = name != null ? name : usual.get(command == Command.SCORE ? 0 : usual.size() - 1);
      request.add(new Entry(Option.GROUPING, List.of(name), -1, Option.GROUP_COLUMN.flag));
    } else if (command == Command.SCORE) {
      throw Refusal.of(
          "there is no column 'group', so name one with --group-column; the columns are %s",
          table.listedNames());
    }
    Result result = console.solve(read(roster, console.watching())::solve);
    outputs.writeReport(result::html);
    return result;
  }

  private static boolean isARule(Option option) {
    return option == Option.RULES
        || option.section == Option.Section.RULES && option != Option.ID && option != Option.WITHIN;
  }

  private Result plan(Input input, FileOptions files, Outputs outputs) throws IOException {
    if (!request.has(Option.BY)) {
      throw Refusal.of("plan needs --by, with the columns whose mix to keep");
    }
    CountsFile.Counted counted =
        CountsFile.combinations(
            input,
            files.readOptions(),
            request.texts(Option.BY),
            request.text(Option.COUNT_COLUMN),
            console::note);
    Columns columns = new Columns(counted.counts().length, Map.of());
    request.remove(Option.BY);
    for (Attribute labels : counted.attributes()) {
      int place = columns.add(labels.name(), () -> labels);
      request.add(new Entry(Option.BY, List.of(labels.name()), place));
    }
    int counts = columns.add("count", counted::counts);
    request.add(new Entry(Option.COUNT_COLUMN, List.of("count"), counts));
    Reading reading = new Reading(command, request, columns, console.notes, console.watching());
    Result result = console.solve(reading::solve);
    GroupNames groups = result.groups();
    String word = groups.names().isEmpty() ? "group_" : "";
    List<String> names = new LazyList<>(groups.count(), group -> word + groups.nameOf(group));
    outputs.write(NewTable.of(counted.attributes(), new Plan(result.figures()), names));
    return result;
  }
}
