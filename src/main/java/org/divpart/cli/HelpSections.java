package org.divpart.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import picocli.CommandLine;

/** Lists a command's options under headings, so that a newcomer can stop after the first few. */
final class HelpSections {
  /** The heading, and the options under it. Options in no section are about the file. */
  private static final List<Map.Entry<String, String>> SECTIONS =
      List.of(
          Map.entry(
              "To begin with",
              "--counts --by --groups --group-size --group-column --output --report"),
          Map.entry(
              "More goals",
              "--keep --balance --tags --bins --avoid --rather-with --rather-not-with --priority --enough --similarity --taxonomy"),
          Map.entry(
              "Sizes and rules",
              "--sizes --min-size --max-size --within --together --apart --pinned --never-alone --rules --id"),
          Map.entry(
              "The solve and its answer",
              "--order --seed --time-limit --json --verbatim --help --version"));

  private HelpSections() {}

  static String render(CommandLine.Help help) {
    List<CommandLine.Model.OptionSpec> left = new ArrayList<>(help.commandSpec().options());
    StringBuilder text = new StringBuilder();
    for (Map.Entry<String, String> section : SECTIONS) {
      List<CommandLine.Model.OptionSpec> own =
          Arrays.stream(section.getValue().split(" "))
              .map(help.commandSpec()::findOption)
              .filter(Objects::nonNull)
              .toList();
      left.removeAll(own);
      text.append(section(help, section.getKey(), own));
    }
    return text + section(help, "If the file is misread", left);
  }

  private static String section(
      CommandLine.Help help, String heading, List<CommandLine.Model.OptionSpec> options) {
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
