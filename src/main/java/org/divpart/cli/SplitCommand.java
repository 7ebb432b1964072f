package org.divpart.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.divpart.Divpart;
import org.divpart.Options;
import org.divpart.Partition;
import org.divpart.report.SplitReport;
import org.divpart.table.columns.CountsFile.Population;
import org.divpart.table.write.OutputFormat;
import org.divpart.table.write.SplitTable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "split",
    description = "Splits counts of each type into groups, of free sizes by default.",
    footer = {
      "",
      "Examples:",
      "  divpart split --counts 6,14,21 --groups 2",
      "  divpart split --counts 22,4 --groups 6 --sizes even --json",
      "  divpart split species.csv --groups 4 --taxonomy genus,family",
      "  divpart split species.csv --groups 5 --min-size 100 --report groups.html"
    })
final class SplitCommand implements Callable<Integer> {
  @Mixin private final CountOptions counts = new CountOptions();
  @Mixin private final SizeOptions sizes = new SizeOptions();

  @Option(
      names = {"--output", "-o"},
      paramLabel = "FILE",
      description =
          "Write a row for each group and a column for each type, as xlsx if the name ends so.")
  private @Nullable Path output;

  @Mixin private final SolveOptions solving = new SolveOptions();

  private final Console console;

  SplitCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    Options plain = sizes.applyTo(solving.options(console));
    long groups = sizes.groups();
    solving.checkReport(counts.files().file(), counts.similarityFile(), output);
    OutputFormat format = output == null ? OutputFormat.TEXT : OutputFormat.of(output, "--output");
    Population population = counts.read(console);
    Options options = counts.withSimilarity(plain, console);
    if (output != null) {
      SolveOptions.requireOwnFile(
          output, "--output", counts.files().file(), counts.similarityFile());
      SplitTable.requireFits(groups, population.types().size());
    }
    Partition partition =
        console.solve(() -> Divpart.partition(population.counts(), groups, options));
    solving.writeReport(
        new SplitReport(
                population.types(), population.counts(), partition, options, console.notes())
            ::page);
    if (output != null) {
      new SplitTable(population.types(), partition).write(output, format, console::note);
    }
    if (solving.json()) {
      Json.print(console, partition, population.types());
    } else {
      Summaries.print(console.out(), partition, population, options);
    }
    console.flush();
    console.printNotes();
    return 0;
  }
}
