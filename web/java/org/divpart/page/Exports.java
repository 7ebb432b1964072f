package org.divpart.page;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.divpart.InfeasibleException;
import org.divpart.Note;
import org.divpart.cli.Flags;
import org.divpart.cli.PageCommand;
import org.divpart.request.Option;
import org.divpart.request.Request;
import org.divpart.support.Json;
import org.divpart.table.ColumnNames;
import org.teavm.jso.JSExport;

/** What the page's worker calls. Files live in TeaVM's file system, which is only memory. */
public final class Exports {
  private Exports() {}

  @JSExport
  public static void putFile(String name, byte[] bytes) throws IOException {
    Files.write(Path.of(name), bytes);
  }

  /** Returns a file, and forgets it. */
  @JSExport
  public static byte[] takeFile(String name) throws IOException {
    byte[] bytes = Files.readAllBytes(Path.of(name));
    Files.delete(Path.of(name));
    return bytes;
  }

  /**
   * Returns JSON: the notes, and either a result or a fault. An entry is an option's keyword and
   * its values, with a zero character between them; so is a column that the page gives.
   */
  @JSExport
  public static String call(String verb, String[] entries, String[] columns) {
    Map<String, Object> reply = new HashMap<>();
    Request request = new Request();
    PageCommand command = new PageCommand(request);
    try {
      for (List<String> words : verb.equals("split") ? List.<List<String>>of() : cut(entries)) {
        request.ask(Option.named(words.get(0)).orElseThrow(), words.subList(1, words.size()));
      }
      reply.put(
          "result",
          switch (verb) {
            case "quote" -> Map.of("line", Flags.line(request));
            case "split" -> SplitView.of(entries);
            default -> command.run(verb, cut(columns));
          });
    } catch (IllegalArgumentException refused) {
      Note note = command.notes().refusal(refused, null).note();
      reply.put(
          "fault",
          fault(
              refused instanceof InfeasibleException ? "rules" : "input",
              note.text(),
              note.option()));
    } catch (IOException | UncheckedIOException | OutOfMemoryError unfit) {
      reply.put("fault", fault("input", String.valueOf(unfit.getMessage()), ""));
    } catch (RuntimeException bug) {
      reply.put("fault", fault("bug", bug.toString(), ""));
    }
    // That a letter was taken for its column is no news, since the page chose the letter.
    Stream<Note> notes =
        command.notes().list().stream()
            .filter(note -> !note.text().contains(ColumnNames.TAKEN_TO_MEAN));
    reply.put("notes", notes.map(Exports::json).toList());
    return Json.of(reply);
  }

  private static List<List<String>> cut(String[] entries) {
    return Stream.of(entries).map(entry -> List.of(entry.split("\0", -1))).toList();
  }

  private static Map<String, Object> json(Note note) {
    return Map.of(
        "text", note.text(),
        "option", note.option(),
        "members", note.members(),
        "rulePassedOver", note.rulePassedOver());
  }

  private static Map<String, Object> fault(String kind, String message, String option) {
    return Map.of("kind", kind, "message", message, "option", option);
  }
}
