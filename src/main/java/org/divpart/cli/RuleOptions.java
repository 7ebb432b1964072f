package org.divpart.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.divpart.Attribute;
import org.divpart.Goals;
import org.divpart.Rules;
import org.divpart.table.columns.GroupNames;
import org.divpart.table.columns.Input;
import org.divpart.table.columns.RosterFile;
import org.divpart.table.columns.RulesFile;
import org.divpart.table.columns.WishColumn;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The hard rules, from columns of the roster and from a file. */
final class RuleOptions {
  private static final Pattern QUOTA =
      Pattern.compile(
          "(?:((?:(?!:\\d+,)[^=])+)=)?(.+?):\\s*((?:\\d{1,9}|-)(?:/(?:\\d{1,9}|-))*)\\s*(?:,|$)");

  @Option(
      names = "--together",
      paramLabel = "COLUMN",
      description = "Members with equal values here share a group; empty cells bind no one.")
  private List<String> together = new ArrayList<>();

  @Option(
      names = "--apart",
      paramLabel = "COLUMN",
      description = "No two members with equal values here share a group.")
  private List<String> apart = new ArrayList<>();

  @Option(
      names = "--never-with",
      paramLabel = "COLUMNS",
      description = "Columns in which members name those whom they must not join; it needs --id.")
  private List<String> neverWith = new ArrayList<>();

  @Option(
      names = "--within",
      paramLabel = "COLUMN",
      description =
          "No group crosses the sections in this column; each is measured against its own.")
  private @Nullable String within;

  @Option(
      names = "--pinned",
      paramLabel = "COLUMN",
      description =
          "Holds the group, by its name or from 1, of each member who must join a given one.")
  private @Nullable String pinned;

  @Option(
      names = "--never-alone",
      paramLabel = "COLUMN=LABEL",
      description =
          "Every group has none or at least two of this category, as in gender=F; origin=B+H counts two as one.")
  private List<String> neverAlone = new ArrayList<>();

  @Option(
      names = "--at-least",
      paramLabel = "COLUMN=LABEL:N",
      description =
          "Every group has at least N of a category or a tag, as in skills=sql:1; 2/1/- gives each group its own.")
  private List<String> atLeast = new ArrayList<>();

  @Option(
      names = "--at-most",
      paramLabel = "COLUMN=LABEL:N",
      description = "The same for at most N.")
  private List<String> atMost = new ArrayList<>();

  @Option(
      names = "--rules",
      paramLabel = "FILE",
      description =
          "A table with rows such as 'together,Ada,Ben', 'apart,Cy,Dee', 'pinned,Eli,2' and 'rather_with,Flo,Gus'; it needs --id.")
  private @Nullable Path file;

  private final List<Consumer<Rules.Builder>> fromColumns = new ArrayList<>();
  private @Nullable RulesFile rulesFile;
  private int sectionColumn = -1;

  @Nullable Path file() {
    return file;
  }

  boolean hasAny() {
    return file != null
        || pinned != null
        || Stream.of(together, apart, neverWith, neverAlone, atLeast, atMost)
            .anyMatch(given -> !given.isEmpty());
  }

  /** Asks the roster for the columns that the rules need. */
  void prepare(RosterFile roster, Console console) throws IOException {
    for (String name : together) {
      int column = want(roster, name, "--together");
      fromColumns.add(rules -> rules.together(roster.attribute(column)));
    }
    for (String name : apart) {
      int column = want(roster, name, "--apart");
      fromColumns.add(rules -> rules.apart(roster.attribute(column)));
    }
    for (String given : neverAlone) {
      String[] parts = given.split(given.contains("=") ? "=" : ":", 2);
      if (parts.length < 2) {
        throw new IllegalArgumentException(
            "--never-alone is '" + given + "'; it must be a column and a category, as in gender=F");
      }
      int column = want(roster, parts[0], "--never-alone");
      fromColumns.add(rules -> addNeverAlone(rules, roster, roster.attribute(column), parts[1]));
    }
    atLeast.forEach(given -> wantQuotas(roster, given, true));
    atMost.forEach(given -> wantQuotas(roster, given, false));
    if (within != null) {
      sectionColumn = want(roster, within, "--within");
      fromColumns.add(rules -> rules.within(roster.filledAttribute(sectionColumn)));
    }
    if (pinned != null) {
      roster.wantPins(roster.table().column(pinned, "--pinned"));
    }
    if (file != null) {
      try (Input input = Input.of(file, console.in())) {
        rulesFile = new RulesFile(input);
      }
      rulesFile.wantColumns(roster);
    }
  }

  /** Several are parted by commas, and one without a column has that of the one before. */
  private void wantQuotas(RosterFile roster, String given, boolean isLeast) {
    String option = isLeast ? "--at-least" : "--at-most";
    Matcher entry = QUOTA.matcher(given);
    for (int from = 0, last = -1; from == 0 || from < given.length(); from = entry.end()) {
      if (!entry.region(from, given.length()).lookingAt() || entry.group(1) == null && last < 0) {
        throw new IllegalArgumentException(
            option
                + " is '"
                + given
                + "'; it must be a column, a label and a number, as in skills=sql:1");
      }
      int column = entry.group(1) == null ? last : want(roster, entry.group(1), option);
      String label = entry.group(2).strip();
      int[] limits =
          Arrays.stream(entry.group(3).split("/"))
              .mapToInt(limit -> limit.equals("-") ? Rules.NO_LIMIT : Integer.parseInt(limit))
              .toArray();
      fromColumns.add(rules -> roster.addQuota(rules, isLeast, column, label, limits));
      last = column;
    }
  }

  private static int want(RosterFile roster, String name, String option) {
    int column = roster.table().column(name, option);
    roster.wantLabels(column);
    return column;
  }

  private static void addNeverAlone(
      Rules.Builder rules, RosterFile roster, Attribute attribute, String labels) {
    boolean isOneLabel = attribute.categories().contains(roster.category(attribute, labels));
    for (String label : isOneLabel ? List.of(labels) : Arrays.asList(labels.split(",", -1))) {
      rules.neverAlone(attribute, roster.minority(attribute, label));
    }
  }

  /** The column of sections, if any, once the roster has been read. */
  @Nullable Attribute sections(RosterFile roster) {
    return sectionColumn < 0 ? null : roster.attribute(sectionColumn);
  }

  /** The rules, once the roster has been read; the file's wishes go to the goals. */
  Rules.Builder rules(RosterFile roster, Goals.Builder goals, GroupNames groups, Console console)
      throws IOException {
    Rules.Builder rules =
        Rules.builder().naming(roster.ids()::nameOf, group -> "group " + (group + 1));
    fromColumns.forEach(add -> add.accept(rules));
    for (int column : roster.table().columns(neverWith, "--never-with")) {
      WishColumn.read(roster, column, "--never-with", rules::apart, console::note);
    }
    roster.addPins(rules, groups);
    if (rulesFile != null) {
      rulesFile.addTo(rules, goals, roster, groups);
    }
    return rules;
  }
}
