package org.divpart.page;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.divpart.InfeasibleException;
import org.divpart.Note;
import org.divpart.cli.Flags;
import org.divpart.cli.PageCommand;
import org.divpart.request.Option;
import org.divpart.request.Request;
import org.divpart.support.Json;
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
   * Returns JSON: the notes, the request as a shell's arguments, and either a result or a fault. An
   * argument is an option's keyword and its values, with a zero character between them.
   */
  @JSExport
  public static String call(String verb, String[] arguments, String[] groups) {
    Map<String, Object> reply = new HashMap<>(Map.of("line", ""));
    Request request = new Request();
    PageCommand command = new PageCommand(request);
    try {
      for (String argument : verb.equals("split") ? new String[0] : arguments) {
        List<String> words = List.of(argument.split("\0", -1));
        request.ask(Option.named(words.get(0)).orElseThrow(), words.subList(1, words.size()));
      }
      reply.put("line", Flags.line(request));
      reply.put(
          "result",
          verb.equals("quote")
              ? Map.of()
              : verb.equals("split") ? SplitView.of(arguments) : command.run(verb, groups));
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
    reply.put("notes", command.notes().list().stream().map(Note::headed).toList());
    return Json.of(reply);
  }

  private static Map<String, Object> fault(String kind, String message, String option) {
    return Map.of("kind", kind, "message", message, "option", option);
  }
}
