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
import org.divpart.request.Command;
import org.divpart.request.Entry;
import org.divpart.request.FrontEnd;
import org.divpart.request.Notes;
import org.divpart.request.Option;
import org.divpart.request.Request;
import org.divpart.support.LazyList;
import org.divpart.table.columns.Input;
import org.divpart.table.columns.RosterFile;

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

  /** The groups are each member's, round after round, for the verbs review and write. */
  public Map<String, Object> run(String verb, String[] groups) throws IOException {
    try (Input input = files.open("")) {
      RosterFile roster = files.roster(input);
      return switch (verb) {
        case "inspect" -> new Inspection(roster, console::note).json();
        case "solve" ->
            solve(request.has(Option.ROUNDS) ? Command.SCHEDULE : Command.ASSIGN, roster);
        case "review" -> review(roster, groups);
        case "write" -> write(roster, groups);
        default -> throw new IllegalStateException("there is no verb " + verb);
      };
    }
  }

  private Map<String, Object> solve(Command command, RosterFile roster) throws IOException {
    return new GroupsView(
            new RosterCommand(command, request, console).read(roster, Options.defaults()).solve(),
            notes())
        .json();
  }

  /** Measures groups that were changed by hand or saved, with no search for better ones. */
  private Map<String, Object> review(RosterFile roster, String[] groups) throws IOException {
    request.options().stream()
        .filter(option -> !option.commands.contains(Command.SCORE))
        .forEach(request::remove);
    request.ask(Option.TIME_LIMIT, List.of("0"));
    request.add(
        new Entry(
            Option.GROUPING, List.of("group"), roster.add(Attribute.of("group", List.of(groups)))));
    return solve(Command.SCORE, roster);
  }

  private Map<String, Object> write(RosterFile roster, String[] cells) throws IOException {
    roster.load();
    Outputs outputs = new Outputs(request, console);
    int members = roster.members();
    List<IntFunction<String>> rounds =
        new LazyList<>(cells.length / members, round -> member -> cells[round * members + member]);
    outputs.writeGroups(roster, outputs.canvas(roster.table()), rounds);
    return Map.of();
  }
}
