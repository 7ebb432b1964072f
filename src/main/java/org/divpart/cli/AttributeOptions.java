package org.divpart.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.divpart.Attribute;
import org.divpart.report.Words;
import org.divpart.table.Table;
import org.divpart.table.columns.Input;
import org.divpart.table.columns.RosterFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A roster's file, and which of its columns to keep diverse. */
final class AttributeOptions {
  private static final Pattern BINS = Pattern.compile("(.+?)[=:]\\s*(\\d{1,9})\\s*(?:,|$)");

  @Option(
      names = "--by",
      paramLabel = "COLUMNS",
      description = "The columns to keep diverse, as in gender,major.")
  private List<String> by = new ArrayList<>();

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

  @Mixin private final FileOptions files = new FileOptions();

  private final List<Integer> columns = new ArrayList<>();

  FileOptions files() {
    return files;
  }

  /** Finds the table and asks for its attributes; the caller may ask for more before it is read. */
  RosterFile prepare(Input input, Console console) throws IOException {
    List<String> wanted = new ArrayList<>(by);
    by.forEach(names -> wanted.addAll(Arrays.asList(names.split(",", -1))));
    wanted.add(id == null ? "" : id);
    wanted.removeIf(String::isBlank);
    Table table =
        Table.of(input.sheet(files.readOptions(), wanted, console::note), wanted, console::note)
            .withUniqueNames();
    if (by.isEmpty()) {
      throw new IllegalArgumentException(
          "say which columns to keep diverse with --by; the columns are " + table.listedNames());
    }
    for (String names : by) {
      // A column's own name may hold a comma.
      for (String name : table.has(names) ? new String[] {names} : names.split(",", -1)) {
        columns.add(table.column(name, "--by"));
      }
    }
    RosterFile roster = new RosterFile(table, files.readOptions());
    bins.forEach(given -> wantBins(roster, given));
    columns.forEach(roster::wantLabels);
    if (id != null) {
      roster.wantIds(table.column(id, "--id"));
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

  /** Reads the rows, and returns the attributes. */
  List<Attribute> read(RosterFile roster, Console console) throws IOException {
    roster.read(console::note, rows -> console.progress("Reading: " + Words.counted(rows, "row")));
    return columns.stream().map(roster::attribute).toList();
  }
}
