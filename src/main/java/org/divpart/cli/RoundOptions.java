package org.divpart.cli;

import java.util.List;
import java.util.stream.IntStream;
import org.divpart.Attribute;
import org.divpart.Goals;
import org.divpart.support.Labels;
import org.divpart.table.Table;
import org.divpart.table.columns.RosterFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How many rounds a schedule has, and who takes part in each. */
final class RoundOptions {
  @Option(
      names = "--rounds",
      required = true,
      paramLabel = "N",
      description = "How many rounds to plan.")
  private int rounds;

  @Option(
      names = "--absent",
      paramLabel = "COLUMN",
      description = "Holds the rounds that each member misses, from 1, as in '2; 4'.")
  private @Nullable String absent;

  @Option(
      names = "--rotate",
      description =
          "First give each member their share of turns in each group, as for a bench or stations.")
  private boolean rotates;

  private int absentColumn = -1;

  int count() {
    return rounds;
  }

  void prepare(RosterFile roster) {
    if (absent != null) {
      absentColumn = roster.table().column(absent, "--absent");
      roster.wantLabels(absentColumn);
    }
  }

  Goals addTo(Goals.Builder goals, RosterFile roster) {
    goals.rounds(rounds);
    if (absentColumn >= 0) {
      addAbsences(goals, roster, roster.attribute(absentColumn));
    }
    return (rotates ? goals.rotate() : goals).build();
  }

  /** A table that has earlier rounds goes on from them. */
  List<String> columnNames(Table table) {
    return IntStream.iterate(1, round -> round + 1)
        .mapToObj(round -> "round_" + round)
        .filter(name -> !table.has(name))
        .limit(rounds)
        .toList();
  }

  private void addAbsences(Goals.Builder goals, RosterFile roster, Attribute cells) {
    for (int member = 0; member < cells.members(); member++) {
      String cell = cells.categories().get(cells.categoryOf(member));
      for (String round : cell.equals(Attribute.MISSING) ? new String[0] : cell.split("[;,\\s]+")) {
        if (!round.matches("[1-9]\\d{0,3}") || Integer.parseInt(round) > rounds) {
          throw new IllegalArgumentException(
              "the column "
                  + Labels.quoted(cells.name())
                  + " holds "
                  + Labels.quoted(cell)
                  + " for "
                  + roster.ids().nameOf(member)
                  + "; it must list rounds from 1 to "
                  + rounds);
        }
        goals.absent(Integer.parseInt(round) - 1, member);
      }
    }
  }
}
