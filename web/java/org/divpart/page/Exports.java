package org.divpart.page;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.divpart.InfeasibleException;
import org.divpart.cli.PageCommand;
import org.divpart.report.Sentences;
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
   * Returns JSON: the notes, the arguments as a shell would take them, and either a result or a
   * fault.
   */
  @JSExport
  public static String call(String verb, String[] arguments, String[] groups) {
    Map<String, Object> reply = new HashMap<>();
    reply.put(
        "line", Arrays.stream(arguments).map(Sentences::quoted).collect(Collectors.joining(" ")));
    PageCommand command = null;
    try {
      if (verb.equals("quote")) {
        reply.put("result", Map.of());
      } else if (verb.equals("split")) {
        reply.put("result", SplitView.of(arguments));
      } else {
        command = new PageCommand(arguments);
        reply.put("result", run(command, verb, groups));
      }
    } catch (Exception | OutOfMemoryError fault) {
      reply.put("fault", explain(fault));
    }
    reply.put("notes", command == null ? List.of() : command.notes());
    return JsonText.of(reply);
  }

  private static Map<String, Object> run(PageCommand command, String verb, String[] groups)
      throws IOException {
    return switch (verb) {
      case "inspect" -> command.inspect();
      case "solve" -> command.solve();
      case "review" -> command.review(groups);
      case "write" -> {
        command.write(groups);
        yield Map.of();
      }
      default -> throw new IllegalStateException("there is no verb " + verb);
    };
  }

  private static Map<String, Object> explain(Throwable fault) {
    boolean isInput =
        fault instanceof IllegalArgumentException
            || fault instanceof IOException
            || fault instanceof UncheckedIOException
            || fault instanceof OutOfMemoryError;
    return Map.of(
        "kind", fault instanceof InfeasibleException ? "rules" : isInput ? "input" : "bug",
        "message", isInput ? String.valueOf(fault.getMessage()) : fault.toString());
  }
}
