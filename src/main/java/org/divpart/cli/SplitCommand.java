package org.divpart.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.divpart.Divpart;
import org.divpart.Options;
import org.divpart.Partition;
import org.divpart.report.SplitReport;
import org.divpart.table.columns.CountsFile.Population;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "split",
    description = "Splits counts of each type into groups, of free sizes by default.",
    footer = {
      "",
      "Examples:",
      "  divpart split --counts 6,14,21 --groups 2",
      "  divpart split --counts 22,4 --groups 6 --sizes even --json",
      "  divpart split species.csv --groups 5 --min-size 100 --report groups.html"
    })
final class SplitCommand implements Callable<Integer> {
  @Mixin private final CountOptions counts = new CountOptions();
  @Mixin private final SizeOptions sizes = new SizeOptions();
  @Mixin private final SolveOptions solving = new SolveOptions();

  private final Console console;

  SplitCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    Options options = sizes.applyTo(solving.options(console));
    long groups = sizes.groups();
    solving.checkReport(counts.files().file());
    Population population = counts.read(console);
    Partition partition =
        console.solve(() -> Divpart.partition(population.counts(), groups, options));
    solving.writeReport(
        new SplitReport(population.types(), population.counts(), partition, console.notes())::page);
    if (solving.json()) {
      Json.print(console, partition, population.types());
    } else {
      Summaries.print(console.out(), partition, population);
    }
    console.flush();
    console.printNotes();
    return 0;
  }
}
