package org.divpart.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

/** Lists a command's options under headings, so that a newcomer can stop after the first few. */
final class HelpSections {
  /** It takes the options that no other section lists, so a new goal's flag needs no entry. */
  private static final String MORE_GOALS = "More goals";

  /** The heading, and the options under it. */
  private static final List<Map.Entry<String, String>> SECTIONS =
      List.of(
          Map.entry(
              "To begin with",
              "--counts --rounds --by --balance --groups --group-size --accept --group-column --output --report"),
          Map.entry("Draws and tests", "--draws --outcome --compare"),
          Map.entry(MORE_GOALS, ""),
          Map.entry(
              "Sizes and rules",
              "--sizes --min-size --max-size --may-close --within --together --apart --never-with --pinned --never-alone --at-least --at-most --rules --id"),
          Map.entry(
              "The solve and its answer",
              "--order --seed --time-limit --json --export --verbatim --help --version"),
          Map.entry(
              "If the file is misread",
              "--type-column --count-column --matrix --sheet --table --encoding --delimiter --decimal --dates --header-row --no-header --skip-rows --missing --tag-separator --exact-labels"));

  /** By command: what it shares with others, but refuses. */
  private static final Map<String, String> REFUSED =
      Map.of(
          "plan", "--tag-separator --report --min-size --max-size --no-header",
          "schedule", "--previous --may-close",
          "randomise",
              "--keep --tags --count-tags --avoid --rather-with --rather-not-with --available --friends --choices --priority --enough --similarity --taxonomy --within --min-size --max-size --may-close --order");

  private HelpSections() {}

  static String render(CommandLine.Help help) {
    List<OptionSpec> unlisted = new ArrayList<>(help.commandSpec().options());
    SECTIONS.forEach(section -> unlisted.removeAll(listed(help, section.getValue())));
    return SECTIONS.stream()
        .map(
            each ->
                section(
                    help,
                    each.getKey(),
                    each.getKey().equals(MORE_GOALS) ? unlisted : listed(help, each.getValue())))
        .collect(Collectors.joining());
  }

  private static List<OptionSpec> listed(CommandLine.Help help, String names) {
    return Arrays.stream(names.split(" "))
        .map(help.commandSpec()::findOption)
        .filter(Objects::nonNull)
        .toList();
  }

  private static String section(CommandLine.Help help, String heading, List<OptionSpec> all) {
    List<OptionSpec> options = new ArrayList<>(all);
    options.removeAll(listed(help, REFUSED.getOrDefault(help.commandSpec().name(), "--none")));
    return options.isEmpty()
        ? ""
        : help.createHeading("%n%s:%n", heading)
            + help.optionListExcludingGroups(
                options,
                help.createDefaultLayout(),
                (one, other) -> 0,
                help.parameterLabelRenderer());
  }
}
