package org.divpart.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.divpart.Attribute;
import org.divpart.Goals;
import org.divpart.Rules;
import org.divpart.table.columns.Input;
import org.divpart.table.columns.RosterFile;
import org.divpart.table.columns.RulesFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The hard rules, from columns of the roster and from a file. */
final class RuleOptions {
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
      names = "--within",
      paramLabel = "COLUMN",
      description =
          "No group crosses the sections in this column; each is measured against its own.")
  private @Nullable String within;

  @Option(
      names = "--pinned",
      paramLabel = "COLUMN",
      description = "Holds the group, from 1, of each member who must join a given one.")
  private @Nullable String pinned;

  @Option(
      names = "--never-alone",
      paramLabel = "COLUMN=LABEL",
      description =
          "Every group has none or at least two of this category, as in gender=F; origin=B+H counts two as one.")
  private List<String> neverAlone = new ArrayList<>();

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
  Rules rules(RosterFile roster, Goals.Builder goals) throws IOException {
    Rules.Builder rules =
        Rules.builder().naming(roster.ids()::nameOf, group -> "group " + (group + 1));
    fromColumns.forEach(add -> add.accept(rules));
    roster.pins().forEach(rules::pinned);
    if (rulesFile != null) {
      rulesFile.addTo(rules, goals, roster);
    }
    return rules.build();
  }
}
