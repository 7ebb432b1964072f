package org.divpart.cli;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.divpart.Goals;
import org.divpart.table.Table;
import picocli.CommandLine.Option;

/** The order of the goals, and their levels. */
final class PriorityOptions {
  private static final Pattern LEVEL =
      Pattern.compile("(.+?)[=:]\\s*(\\d+\\.?\\d*|\\.\\d+)(%?)\\s*(?:,|$)");

  @Option(
      names = "--priority",
      paramLabel = "GOALS",
      description =
          "The goals or columns that come first, as in wishes,balance. The rest keep their order.")
  private List<String> priority = new ArrayList<>();

  @Option(
      names = "--enough",
      paramLabel = "GOAL=LEVEL",
      description =
          "The level past which a goal or a column asks for nothing more, as in balance=0.2.")
  private List<String> enough = new ArrayList<>();

  /** The columns are those that can become goals of their own. */
  void applyTo(Goals.Builder goals, Table table, List<Integer> columns) {
    UnaryOperator<String> asKnown =
        name -> {
          int column = table.has(name) ? table.column(name, "--priority") : -1;
          return columns.contains(column) ? table.title(column) : name.strip();
        };
    goals.priority(
        priority.stream()
            .flatMap(
                names -> table.has(names) ? Stream.of(names) : Arrays.stream(names.split(",", -1)))
            .map(asKnown)
            .toArray(String[]::new));
    for (String given : enough) {
      Matcher entry = LEVEL.matcher(given);
      for (int from = 0; from == 0 || from < given.length(); from = entry.end()) {
        if (!entry.region(from, given.length()).lookingAt()) {
          throw new IllegalArgumentException(
              "--enough is '" + given + "'; it must be a goal and a number, as in balance=0.2");
        }
        BigDecimal level =
            new BigDecimal(entry.group(2)).movePointLeft(entry.group(3).isEmpty() ? 0 : 2);
        goals.enough(asKnown.apply(entry.group(1)), level.doubleValue());
      }
    }
  }
}
