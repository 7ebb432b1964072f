package org.divpart.cli;

import org.divpart.table.Table;
import org.divpart.table.write.GroupedTable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The column that holds each member's group. */
final class GroupColumn {
  @Option(
      names = "--group-column",
      paramLabel = "NAME",
      description =
          "The name of the column of groups. Default: group, or group_2 if that is taken.")
  private @Nullable String name;

  String newName(Table table, Console console) {
    if (name != null && (name.isBlank() || table.has(name))) {
      throw new IllegalArgumentException(
          "--group-column is '" + name + "'; it must be a name that no column has yet");
    }
    String fresh =
        name != null
            ? name
            : GroupedTable.usualNames()
                .filter(usual -> !table.has(usual))
                .findFirst()
                .orElseThrow();
    if (name == null && table.has("group")) {
      console.note("The table already has a column 'group', so the new one is '" + fresh + "'.");
    }
    return fresh;
  }

  /** The one that is named or, failing that, the last that an earlier run added; or −1. */
  int existing(Table table) {
    if (name != null) {
      return table.column(name, "--group-column");
    }
    return GroupedTable.usualNames()
        .takeWhile(table::has)
        .mapToInt(each -> table.column(each, "--group-column"))
        .reduce(-1, (earlier, later) -> later);
  }
}
