package org.divpart.cli;

import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.divpart.InfeasibleException;
import org.divpart.report.Sentences;
import org.divpart.request.Command;
import org.divpart.request.Request;
import picocli.CommandLine;
import picocli.CommandLine.Model.UsageMessageSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The command line. */
public final class Main {
  private static final int INTERNAL_ERROR = 1;
  private static final int BAD_INPUT = 2;
  private static final int IMPOSSIBLE_RULES = 3;

  private Main() {}

  public static void main(String[] arguments) {
    System.setProperty(
        "picocli.converters.excludes", "java.(sql|time).*"); // slow to load, and unused
    Console console =
        Console.ofProcess(
            System.in,
            new FileOutputStream(FileDescriptor.out),
            new FileOutputStream(FileDescriptor.err));
    System.exit(run(console, arguments.length > 0 ? arguments : fromEnvironment(System.getenv())));
  }

  static int run(Console console, String... arguments) {
    CommandLine commandLine =
        new CommandLine(Help.commandsFor(arguments))
            .setOut(console.out())
            .setErr(console.err())
            .setExpandAtFiles(false)
            .setParameterExceptionHandler((fault, given) -> explainUsage(console, fault))
            .setExecutionStrategy(parsed -> execute(console, parsed, arguments));
    for (CommandLine command : commandLine.getSubcommands().values()) {
      command.getHelpSectionMap().put(UsageMessageSpec.SECTION_KEY_OPTION_LIST, Help::sections);
    }
    try {
      return commandLine.execute(joinedAtCommas(arguments));
    } catch (OutOfMemoryError tooLarge) {
      console.error(
          "there is not enough memory for this input ("
              + tooLarge.getMessage()
              + "); give Java more, as in JAVA_OPTS=-Xmx8g");
      return BAD_INPUT;
    } finally {
      console.close();
    }
  }

  /**
   * On Windows, Java loses the letters of an argument that its code page lacks, but not those of a
   * variable. Each starts with a spare character, since an empty variable is none.
   */
  static String[] fromEnvironment(Map<String, String> variables) {
    return IntStream.iterate(0, place -> place + 1)
        .mapToObj(place -> variables.get("DIVPART_ARGUMENT_" + place))
        .takeWhile(Objects::nonNull)
        .map(quoted -> quoted.substring(1))
        .toArray(String[]::new);
  }

  private static int execute(Console console, CommandLine.ParseResult parsed, String[] arguments) {
    Integer helped = CommandLine.executeHelpRequest(parsed);
    if (helped != null) {
      return helped;
    }
    if (!parsed.hasSubcommand()) {
      parsed.commandSpec().commandLine().usage(console.err());
      return BAD_INPUT;
    }
    try {
      Command command = Help.commandOf(parsed.subcommand().commandSpec());
      Request request = Flags.read(command, option -> Help.textsOf(parsed.subcommand(), option));
      request.line = Stream.of(arguments).map(Sentences::quoted).collect(Collectors.joining(" "));
      request.check(command, console.notes);
      if (command == Command.SPLIT) {
        new SplitCommand(request, console).run();
      } else if (command == Command.DIVERSITY) {
        new DiversityCommand(request, console).run();
      } else {
        new RosterCommand(command, request, console).run();
      }
      return 0;
    } catch (IOException | RuntimeException fault) {
      return explain(console, fault);
    }
  }

  /** People write "--by gender, major", which the shell cuts in two. */
  private static String[] joinedAtCommas(String[] arguments) {
    List<String> joined = new ArrayList<>();
    for (String argument : arguments) {
      int last = joined.size() - 1;
      boolean isValue =
          last > 0 && (joined.get(last).startsWith("--") || joined.get(last - 1).startsWith("--"));
      if (isValue
          && joined.get(last).matches("(?s).*[^=],")
          && !argument.startsWith("-")
          && !new File(argument).isFile()) {
        joined.set(last, joined.get(last) + " " + argument);
      } else {
        joined.add(argument);
      }
    }
    return joined.toArray(String[]::new);
  }

  private static int explainUsage(Console console, ParameterException fault) {
    CommandLine command = fault.getCommandLine();
    console.error(fault.getMessage());
    UnmatchedArgumentException.printSuggestions(fault, console.err());
    console.err().println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
    return BAD_INPUT;
  }

  private static int explain(Console console, Exception thrown) {
    Exception fault = thrown instanceof UncheckedIOException wrapped ? wrapped.getCause() : thrown;
    if (fault instanceof NoSuchFileException) {
      console.error("there is no file " + fault.getMessage());
    } else if (fault instanceof AccessDeniedException) {
      console.error("there is no permission to use " + fault.getMessage());
    } else if (fault instanceof IOException) {
      if (String.valueOf(fault.getMessage()).contains("Broken pipe")) {
        return 0; // whoever read the output has seen enough
      }
      console.error("reading or writing failed: " + fault.getMessage());
    } else if (fault instanceof IllegalArgumentException refused) {
      console.error(console.notes.refusal(refused, null).getMessage());
    } else {
      console.error("an internal error, which is a bug in divpart: " + fault);
      return INTERNAL_ERROR;
    }
    return fault instanceof InfeasibleException ? IMPOSSIBLE_RULES : BAD_INPUT;
  }
}
