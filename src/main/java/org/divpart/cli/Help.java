package org.divpart.cli;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.divpart.Divpart;
import org.divpart.request.Command;
import org.divpart.request.Kind;
import org.divpart.request.Option;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** Gives picocli the commands, and the flags of the table of options, with their help. */
final class Help {
  private static final int WIDTH = 100;
  private static final Map<Option, String> SHORT_FLAGS =
      Map.of(Option.GROUPS, "-k", Option.OUTPUT, "-o");

  /** For divpart, and then for each command: what it does, and examples. */
  private static final String[] ABOUT =
      """
      Splits a population into groups that each keep the diversity of the whole.
        divpart assign class.csv --by gender,major --groups 6 --output groups.csv --report groups.html
        divpart score groups.csv --by gender,major --group-column group
        divpart schedule names.txt --rounds 5 --group-size 4
        divpart randomise patients.csv --groups drug,placebo --by site --balance age,bmi
        divpart split --counts 6,14,21 --groups 2
        divpart diversity --counts 12,16,20
      %nExit status: 0 done, 1 internal error, 2 bad input, 3 impossible rules.
      Each command has its own --help.

      Puts the rows of a table into groups, of even sizes by default, and adds a 'group' column.
        divpart assign class.csv --by gender,major --groups 6
        divpart assign class.xlsx --by gender --balance gpa --group-size 4 --output groups.xlsx
        divpart assign class.csv --by major --groups 6 --id name --rules rules.csv --report groups.html
        divpart assign samples.csv --by diagnosis --keep proportions --groups 4 --together patient

      Measures groups that you already have, beside what assign reaches with the same sizes.
        divpart score groups.csv --by gender,major --group-column group

      Plans several rounds of groups in which as few pairs as can be meet again, and adds a column for each.
        divpart schedule names.txt --rounds 5 --group-size 4
        divpart schedule squad.csv --rounds 6 --groups field=7,bench=3 --rotate --absent away

      Draws trial arms at random until they are balanced enough, and adds a 'group' column. --by gives the strata, --together the clusters, and --previous earlier waves.
        divpart randomise patients.csv --groups drug,placebo --by site --balance age,bmi -o arms.csv
        divpart randomise arms.csv --groups drug,placebo --by site --balance age,bmi --seed 7 --outcome score

      Says how many of each row go to each group, for a table of labels and their counts.
        divpart plan counts.csv --by site,sex --keep proportions --groups train=0.8,test=0.2

      Splits counts of each type into groups, of free sizes by default.
        divpart split --counts 6,14,21 --groups 2
        divpart split --counts 22,4 --groups 6 --sizes even --json
        divpart split species.csv --groups 4 --taxonomy genus,family
        divpart split species.csv --groups 5 --min-size 100 --report groups.html

      Prints the effective number of types, from counts or shares, or for each row of a matrix.
        divpart diversity --counts 12,16,20
        divpart diversity --counts 0.5,0.3,0.2 --order 1
        divpart diversity species.csv
      """
          .split("\n\n");

  private Help() {}

  /**
   * Setting a command up takes a good part of a short run, so only one that is named gets flags.
   */
  static CommandSpec commandsFor(String[] arguments) {
    CommandSpec main = described("divpart", ABOUT[0]);
    for (Command command : Command.values()) {
      CommandSpec own = described(command.keyword(), ABOUT[command.ordinal() + 1]);
      if (command == Command.RANDOMISE) {
        own.aliases("randomize");
      }
      if (Stream.of(arguments).anyMatch(own.names()::contains)) {
        own.addPositional(
            PositionalParamSpec.builder()
                .arity("0..1")
                .index("0")
                .type(String.class)
                .paramLabel("FILE")
                .description(Option.FILE.help)
                .build());
        Stream.of(Option.values())
            .filter(Help::isAFlag)
            .forEach(option -> own.addOption(flag(option, command)));
      }
      main.addSubcommand(own.name(), own);
    }
    return main;
  }

  private static CommandSpec described(String name, String about) {
    String[] parts = about.strip().split("\n", 2);
    CommandSpec spec = CommandSpec.create().name(name).version("divpart " + Divpart.VERSION);
    spec.addOption(
        OptionSpec.builder("-h", "--help").usageHelp(true).description("Show this help.").build());
    spec.addOption(
        OptionSpec.builder("-V", "--version")
            .versionHelp(true)
            .description("Show the version.")
            .build());
    spec.usageMessage()
        .width(WIDTH)
        .abbreviateSynopsis(true)
        .description(parts[0])
        .footer(("\nExamples:\n" + parts[1]).split("\n"));
    return spec;
  }

  private static boolean isAFlag(Option option) {
    return option != Option.FILE && option.section.compareTo(Option.Section.LIBRARIES) < 0;
  }

  /** A flag of another command is hidden, and is then refused with the commands that it is for. */
  private static OptionSpec flag(Option option, Command command) {
    boolean isFlag = option.kind == Kind.FLAG;
    return OptionSpec.builder(
            Stream.concat(Stream.ofNullable(SHORT_FLAGS.get(option)), Stream.of(option.flag))
                .toArray(String[]::new))
        .type(isFlag ? boolean.class : option.kind.isSingle() ? String.class : String[].class)
        .paramLabel(option.kind.label)
        .description(option.help)
        .hidden(!option.commands.contains(command))
        .build();
  }

  static Command commandOf(CommandSpec spec) {
    return Command.valueOf(spec.name().toUpperCase(Locale.ROOT));
  }

  static List<String> textsOf(CommandLine.ParseResult parsed, Option option) {
    Object value =
        option == Option.FILE
            ? parsed.matchedPositionalValue(0, null)
            : parsed.matchedOptionValue(option.flag, null);
    return value instanceof String[] texts
        ? List.of(texts)
        : value == null ? List.of() : List.of(value.toString());
  }

  /** Lists a command's flags under headings, so that a newcomer can stop after the first few. */
  static String sections(CommandLine.Help help) {
    StringBuilder text = new StringBuilder();
    for (Option.Section section : Option.Section.values()) {
      List<OptionSpec> flags =
          Stream.of(Option.values())
              .filter(option -> option.section == section)
              .map(option -> help.commandSpec().findOption(option.flag))
              .filter(flag -> flag != null && !flag.hidden())
              .toList();
      if (!flags.isEmpty()) {
        text.append(help.createHeading("%n%s:%n", section.heading));
        text.append(
            help.optionListExcludingGroups(
                flags,
                help.createDefaultLayout(),
                (one, other) -> 0,
                help.parameterLabelRenderer()));
      }
    }
    return text.toString();
  }
}
