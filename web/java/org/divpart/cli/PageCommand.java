package org.divpart.cli;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.divpart.Attribute;
import org.divpart.Options;
import org.divpart.page.GroupsView;
import org.divpart.page.Inspection;
import org.divpart.request.Columns;
import org.divpart.request.Command;
import org.divpart.request.Entry;
import org.divpart.request.FrontEnd;
import org.divpart.request.Notes;
import org.divpart.request.Option;
import org.divpart.request.Request;
import org.divpart.request.Result;
import org.divpart.support.LazyList;
import org.divpart.table.Table;
import org.divpart.table.columns.Input;
import org.divpart.table.columns.RosterFile;
import org.divpart.table.write.NewTable;

/**
 * One request of the page. It takes the same steps as {@code assign} and {@code schedule}, so the
 * command that the page shows gives the same groups.
 */
public final class PageCommand {
  private final Request request;
  private final Console console;
  private final FileOptions files;

  public PageCommand(Request request) {
    Console.Outlet nowhere = new Console.Outlet(new ByteArrayOutputStream(), false);
    this.request = request;
    console =
        new Console(InputStream.nullInputStream(), nowhere, nowhere, () -> false, FrontEnd.PAGE);
    files = new FileOptions(request, console);
  }

  public Notes notes() {
    return console.notes;
  }

  /**
   * Each given column is one that the page holds and the file does not: an option's keyword, and
   * then each member's cell. The verb "write" writes them.
   */
  public Map<String, Object> run(String verb, List<List<String>> given) throws IOException {
    try (Input input = files.open("")) {
      RosterFile roster = files.roster(input);
      return switch (verb) {
        case "inspect" ->
            new Inspection(roster, request.has(Option.HEADER_ROW) || request.has(Option.NO_HEADER))
                .json();
        case "solve" ->
            solve(request.has(Option.ROUNDS) ? Command.SCHEDULE : Command.ASSIGN, roster, given);
        case "recount" -> recount(roster, given);
        case "write" -> write(roster, given);
        default -> throw new IllegalStateException("there is no verb " + verb);
      };
    }
  }

  private Map<String, Object> solve(Command command, RosterFile roster, List<List<String>> given)
      throws IOException {
    for (List<String> column : given) {
      String keyword = column.get(0);
      Attribute groups = (Attribute) Columns.ofCells(keyword, column.subList(1, column.size()));
      request.add(
          new Entry(Option.named(keyword).orElseThrow(), List.of(keyword), roster.add(groups)));
    }
    Result result =
        new RosterCommand(command, request, console).read(roster, Options.defaults()).solve();
    return new GroupsView(result, notes(), request.one(Option.WITHIN).map(roster::labels)).json();
  }

  /** Measures given groups, with no search for better ones. */
  private Map<String, Object> recount(RosterFile roster, List<List<String>> given)
      throws IOException {
    request.options().stream()
        .filter(option -> !option.commands.contains(Command.SCORE))
        .forEach(request::remove);
    request.ask(Option.TIME_LIMIT, List.of("0"));
    return solve(Command.SCORE, roster, given);
  }

  private Map<String, Object> write(RosterFile roster, List<List<String>> given)
      throws IOException {
    roster.load();
    Outputs outputs = new Outputs(request, console);
    Table table = roster.table();
    List<IntFunction<String>> rounds =
        new LazyList<>(given.size(), round -> member -> given.get(round).get(1 + member));
    if (table.isHeaderless() && !request.has(Option.EXPORT)) {
      // Without headings, no later reading could tell that a column holds the groups.
      outputs.write(NewTable.extending(roster, outputs.newColumns(table), rounds));
    } else {
      outputs.writeGroups(roster, outputs.canvas(table), rounds);
    }
    return Map.of();
  }
}
