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
import java.util.stream.IntStream;
import org.divpart.Divpart;
import org.divpart.InfeasibleException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The command line. */
@Command(
    name = "divpart",
    mixinStandardHelpOptions = true,
    version = "divpart " + Divpart.VERSION,
    scope = ScopeType.INHERIT,
    sortOptions = false,
    abbreviateSynopsis = true,
    usageHelpWidth = 100,
    description = "Splits a population into groups that each keep the diversity of the whole.",
    footer = {
      "",
      "Examples:",
      "  divpart assign class.csv --by gender,major --groups 6 --output groups.csv --report groups.html",
      "  divpart score groups.csv --by gender,major --group-column group",
      "  divpart schedule names.txt --rounds 5 --group-size 4",
      "  divpart randomise patients.csv --groups drug,placebo --by site --balance age,bmi",
      "  divpart split --counts 6,14,21 --groups 2",
      "  divpart diversity --counts 12,16,20",
      "",
      "Exit status: 0 done, 1 internal error, 2 bad input, 3 impossible rules.",
      "Each command has its own --help."
    })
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
    console.remember(arguments);
    CommandLine commandLine =
        withCommands(console, arguments)
            .setOut(console.out())
            .setErr(console.err())
            .setExpandAtFiles(false)
            .setParameterExceptionHandler((fault, given) -> explainUsage(console, fault))
            .setExecutionExceptionHandler((fault, command, parsed) -> explain(console, fault));
    for (CommandLine command : commandLine.getSubcommands().values()) {
      command
          .getHelpSectionMap()
          .put(CommandLine.Model.UsageMessageSpec.SECTION_KEY_OPTION_LIST, HelpSections::render);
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

  /** Setting a command up takes a good part of a short run, so only the one that is named is. */
  private static CommandLine withCommands(Console console, String[] arguments) {
    CommandLine main = new CommandLine(new Main());
    List<Object> all =
        List.of(
            new AssignCommand(console),
            new ScoreCommand(console),
            new ScheduleCommand(console),
            new RandomiseCommand(console),
            new PlanCommand(console),
            new SplitCommand(console),
            new DiversityCommand(console));
    List<Object> named =
        all.stream()
            .filter(
                command ->
                    arguments.length > 0
                        && command
                            .getClass()
                            .getAnnotation(Command.class)
                            .name()
                            .equals(arguments[0]))
            .toList();
    (named.isEmpty() ? all : named).forEach(main::addSubcommand);
    return main;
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
    if (command.getParent() == null
        && fault.getMessage().startsWith("Missing required subcommand")) {
      command.usage(console.err());
      return BAD_INPUT;
    }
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
    } else if (fault instanceof IllegalArgumentException) {
      console.error(String.valueOf(fault.getMessage()));
    } else {
      console.error("an internal error, which is a bug in divpart: " + fault);
      return INTERNAL_ERROR;
    }
    return fault instanceof InfeasibleException ? IMPOSSIBLE_RULES : BAD_INPUT;
  }
}
