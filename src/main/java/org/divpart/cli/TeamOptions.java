package org.divpart.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.divpart.Attribute;
import org.divpart.Goals;
import org.divpart.support.Labels;
import org.divpart.table.Table;
import org.divpart.table.columns.GroupNames;
import org.divpart.table.columns.RosterFile;
import org.divpart.table.columns.WishColumn;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The goals that come before the attributes: moves, choices, a time to meet, and friends. */
final class TeamOptions {
  @Option(
      names = "--available",
      paramLabel = "COLUMNS",
      description =
          "The times at which each member is free, so that every group has one in common. For a survey's grid, give the question.")
  private List<String> available = new ArrayList<>();

  @Option(
      names = "--friends",
      paramLabel = "COLUMNS",
      description =
          "Columns in which members name friends, of whom each gets at least one; it needs --id.")
  private List<String> friends = new ArrayList<>();

  @Option(
      names = "--choices",
      paramLabel = "COLUMNS",
      description = "Columns with each member's first choice of a group, their second, and so on.")
  private List<String> choices = new ArrayList<>();

  @Option(
      names = "--previous",
      paramLabel = "COLUMN",
      description = "The present groups, to mend with the fewest moves; empty for newcomers.")
  private @Nullable String previous;

  private List<Integer> timeColumns = List.of();
  private List<Integer> friendColumns = List.of();
  private List<Integer> choiceColumns = List.of();
  private int previousColumn = -1;

  /** The lists of columns that were given. */
  Stream<String> given() {
    return Stream.concat(
        Stream.of(available, friends, choices).flatMap(List::stream), Stream.ofNullable(previous));
  }

  void prepare(RosterFile roster) {
    Table table = roster.table();
    timeColumns =
        available.stream()
            .flatMap(
                names -> {
                  List<Integer> days = daysOf(names, table);
                  return (days.isEmpty() ? table.columns(List.of(names), "--available") : days)
                      .stream();
                })
            .toList();
    friendColumns = table.columns(friends, "--friends");
    choiceColumns = table.columns(choices, "--choices");
    previousColumn = previous == null ? -1 : table.column(previous, "--previous");
    Stream.of(timeColumns, choiceColumns, List.of(previousColumn))
        .flatMap(List::stream)
        .filter(column -> column >= 0)
        .forEach(roster::wantLabels);
  }

  /**
   * The columns "Question [Monday]", "Question [Tuesday]" and so on, from some words of the
   * question.
   */
  private static List<Integer> daysOf(String question, Table table) {
    Map<String, List<Integer>> grids = new LinkedHashMap<>();
    for (int column = 0; column < table.header().width() && !table.has(question); column++) {
      String name = table.name(column);
      String asked =
          name.endsWith("]") && name.contains("[") ? name.substring(0, name.lastIndexOf('[')) : "";
      if (!asked.isEmpty() && Labels.words(asked).containsAll(Labels.words(question))) {
        grids.computeIfAbsent(asked.strip(), none -> new ArrayList<>()).add(column);
      }
    }
    grids.keySet().stream()
        .filter(asked -> Labels.key(asked).equals(Labels.key(question)))
        .findFirst()
        .ifPresent(exact -> grids.keySet().retainAll(Set.of(exact)));
    if (grids.size() > 1) {
      throw new IllegalArgumentException(
          "--available names "
              + Labels.quoted(question)
              + ", which fits "
              + Labels.listed(List.copyOf(grids.keySet()), grids.size())
              + "; give more words");
    }
    return grids.values().stream().findFirst().orElse(List.of());
  }

  Optional<Attribute> previous(RosterFile roster) {
    return previousColumn < 0
        ? Optional.empty()
        : Optional.of(roster.filledAttribute(previousColumn));
  }

  /** The groups that anyone chose. */
  List<String> chosen(RosterFile roster) {
    return GroupNames.labelsIn(
        choiceColumns.stream().map(roster::attribute).toArray(Attribute[]::new));
  }

  /** The listener hears of each choice that is no group. */
  void addTo(
      Goals.Builder goals,
      RosterFile roster,
      GroupNames groups,
      Console console,
      Consumer<String> unknownChoice)
      throws IOException {
    goals.groupNames(groups.names());
    timeColumns.forEach(column -> goals.available(roster.times(column, console::note)));
    for (int column : friendColumns) {
      WishColumn.read(roster, column, "--friends", goals::friends, console::note);
    }
    choiceColumns.forEach(
        column -> goals.choices(groups.groupsIn(roster.attribute(column), unknownChoice)));
    previous(roster).ifPresent(column -> goals.previous(groups.groupsIn(column, ended -> {})));
  }
}
