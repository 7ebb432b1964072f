package org.divpart.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.divpart.Goals;
import org.divpart.Keep;
import org.divpart.Tags;
import org.divpart.support.Labels;
import org.divpart.support.Prose;
import org.divpart.table.Table;
import org.divpart.table.columns.Input;
import org.divpart.table.columns.RosterFile;
import org.divpart.table.columns.WishColumn;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What to keep of a roster's columns. */
final class GoalOptions {
  private static final Pattern BINS = Pattern.compile("(.+?)[=:]\\s*(\\d{1,9})\\s*(?:,|$)");

  @Option(
      names = "--by",
      paramLabel = "COLUMNS",
      description = "The columns whose mix to keep, as in gender,major.")
  private List<String> by = new ArrayList<>();

  @Option(
      names = "--keep",
      paramLabel = "GOAL",
      converter = Converters.Goal.class,
      description = "diversity (default), or proportions: every group mirrors the whole.")
  private Keep keep = Keep.DIVERSITY;

  @Option(
      names = "--tags",
      paramLabel = "COLUMNS",
      description = "Columns with any number of tags in a cell, as in 'sql; r', to spread evenly.")
  private List<String> tags = new ArrayList<>();

  @Option(
      names = "--count-tags",
      description = "A tag counts as often as a cell repeats it, as for the objects in an image.")
  private boolean countTags;

  @Option(
      names = "--balance",
      paramLabel = "COLUMNS",
      description =
          "Numeric columns whose mean and spread every group should share, as in age,gpa.")
  private List<String> balance = new ArrayList<>();

  @Option(
      names = "--avoid",
      paramLabel = "COLUMNS",
      description = "Columns with earlier teams, whose pairs should not meet again.")
  private List<String> avoid = new ArrayList<>();

  @Option(
      names = "--rather-with",
      paramLabel = "COLUMNS",
      description =
          "Columns in which members name those whom they would like to join; it needs --id.")
  private List<String> ratherWith = new ArrayList<>();

  @Option(
      names = "--rather-not-with",
      paramLabel = "COLUMNS",
      description = "The same for those whom they would like to avoid.")
  private List<String> ratherNotWith = new ArrayList<>();

  @Option(
      names = "--bins",
      paramLabel = "COLUMN=N",
      description = "Cut a numeric column into N bins of about equal size, as in age=4.")
  private List<String> bins = new ArrayList<>();

  @Option(
      names = "--id",
      paramLabel = "COLUMN",
      description = "The column that names the members, in rules, messages and the report.")
  private @Nullable String id;

  @Mixin final TeamOptions teams = new TeamOptions();
  @Mixin private final PriorityOptions priorities = new PriorityOptions();
  @Mixin private final SimilarityOptions similarity = new SimilarityOptions();

  private List<Integer> columns = List.of();
  private List<Integer> tagColumns = List.of();
  private List<Integer> numberColumns = List.of();
  private List<Integer> earlierColumns = List.of();
  private List<Integer> withColumns = List.of();
  private List<Integer> notWithColumns = List.of();

  /** Finds the table and asks for its attributes; the caller may ask for more before it is read. */
  RosterFile prepare(Input input, FileOptions files, boolean needsAGoal, Console console)
      throws IOException {
    if (by.isEmpty()) {
      bins.forEach(entries -> BINS.matcher(entries).results().forEach(bin -> by.add(bin.group(1))));
    }
    List<String> given =
        Stream.concat(
                Stream.of(by, tags, balance, avoid, ratherWith, ratherNotWith)
                    .flatMap(List::stream),
                teams.given())
            .toList();
    List<String> wanted = new ArrayList<>(given);
    given.forEach(names -> wanted.addAll(Arrays.asList(names.split(",", -1))));
    wanted.add(id == null ? "" : id);
    wanted.removeIf(String::isBlank);
    Table table = files.table(input, wanted, console);
    if (given.isEmpty() && needsAGoal) {
      throw new IllegalArgumentException(
          "say which columns to keep diverse with --by, or alike with --balance; the columns are "
              + table.listedNames());
    }
    columns = table.columns(by, "--by");
    tagColumns = table.columns(tags, "--tags");
    numberColumns = table.columns(balance, "--balance");
    earlierColumns = table.columns(avoid, "--avoid");
    withColumns = table.columns(ratherWith, "--rather-with");
    notWithColumns = table.columns(ratherNotWith, "--rather-not-with");
    RosterFile roster = new RosterFile(table, files.readOptions());
    numberColumns.forEach(column -> roster.wantNumbers(column, "--balance"));
    bins.forEach(entries -> wantBins(roster, entries));
    columns.forEach(roster::wantLabels);
    similarity.prepare(roster, columns);
    tagColumns.forEach(roster::wantLabels);
    earlierColumns.forEach(roster::wantLabels);
    teams.prepare(roster);
    if (id != null) {
      roster.wantIds(table.column(id, "--id"));
    } else if (table.header().width() == 1 && given.isEmpty()) {
      roster.wantNames(0);
    }
    return roster;
  }

  private void wantBins(RosterFile roster, String given) {
    Matcher entry = BINS.matcher(given);
    for (int from = 0; from < given.length(); from = entry.end()) {
      if (!entry.region(from, given.length()).lookingAt()) {
        throw new IllegalArgumentException(
            "--bins is '" + given + "'; it must be a column and a number, as in age=4");
      }
      int column = roster.table().column(entry.group(1), "--bins");
      if (!columns.contains(column)) {
        throw new IllegalArgumentException(
            "--bins names '" + entry.group(1) + "', which is not one of the columns in --by");
      }
      roster.wantBins(column, Integer.parseInt(entry.group(2)));
    }
  }

  /** Refuses an output that would replace a file that the goals are read from. */
  void requireSpared(@Nullable Path output, String option) throws IOException {
    if (output != null) {
      SolveOptions.requireOwnFile(output, option, similarity.files().toArray(Path[]::new));
    }
  }

  /** Reads the rows, and returns the goals. */
  Goals.Builder read(RosterFile roster, Console console) throws IOException {
    roster.read(
        console::note, rows -> console.progress(() -> "Reading: " + Prose.counted(rows, "row")));
    Goals.Builder goals = Goals.builder().members(roster.members()).keep(keep);
    for (int column : columns) {
      goals.by(similarity.attribute(roster, column));
    }
    goals.countTags(countTags);
    for (int column : tagColumns) {
      Tags found = roster.tags(column, console::note);
      goals.tags(found);
      if (found.hasRepeats() && !countTags) {
        console.note(
            "In "
                + Labels.quoted(found.name())
                + ", a tag that a cell repeats counts once; --count-tags counts each.");
      }
    }
    numberColumns.forEach(column -> goals.balance(roster.numbers(column)));
    earlierColumns.forEach(column -> goals.avoid(roster.filledAttribute(column)));
    for (int column : withColumns) {
      WishColumn.read(roster, column, "--rather-with", goals::ratherWith, console::note);
    }
    for (int column : notWithColumns) {
      WishColumn.read(roster, column, "--rather-not-with", goals::ratherNotWith, console::note);
    }
    priorities.applyTo(
        goals,
        roster.table(),
        Stream.of(columns, tagColumns, numberColumns).flatMap(List::stream).toList());
    return goals;
  }
}
