package org.divpart.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.divpart.Divpart;
import org.divpart.Goals;
import org.divpart.Keep;
import org.divpart.Options;
import org.divpart.Plan;
import org.divpart.table.columns.CountsFile;
import org.divpart.table.columns.Input;
import org.divpart.table.write.OutputFormat;
import org.divpart.table.write.PlanTable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "plan",
    description =
        "Says how many of each row go to each group, for a table of labels and their counts.",
    footer = {
      "",
      "Examples:",
      "  divpart plan counts.csv --by site,sex --keep proportions --sizes 0.8,0.1,0.1"
    })
final class PlanCommand implements Callable<Integer> {
  @Option(
      names = "--by",
      paramLabel = "COLUMNS",
      required = true,
      description = "The columns whose mix to keep, as in site,sex.")
  private List<String> by = new ArrayList<>();

  @Option(
      names = "--keep",
      paramLabel = "GOAL",
      converter = Converters.Goal.class,
      description = "diversity (default), or proportions: every group mirrors the whole.")
  private Keep keep = Keep.DIVERSITY;

  @Option(
      names = "--count-column",
      paramLabel = "COLUMN",
      description = "The column of counts, if that is not plain.")
  private @Nullable String countColumn;

  @Option(
      names = {"--output", "-o"},
      paramLabel = "FILE",
      description = "Write the plan here, as xlsx if the name ends so; standard output by default.")
  private @Nullable Path output;

  @Option(
      names = "--seed",
      paramLabel = "N",
      converter = Converters.Whole.class,
      description = "Chooses among equally good plans. Default: 0.")
  private long seed;

  @Mixin private final FileOptions files = new FileOptions();
  @Mixin private final SizeOptions sizes = new SizeOptions();
  @Mixin private final SolveOptions solving = new SolveOptions();
  private final Console console;

  PlanCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    Options options = sizes.applyTo(solving.options(console)).withSeed(seed);
    int groups = (int) Math.max(Integer.MIN_VALUE, Math.min(Integer.MAX_VALUE, sizes.groups()));
    if (solving.report() != null) {
      throw new IllegalArgumentException(
          "a plan has no --report; its figures are in the summary and in --json");
    }
    if (output != null) {
      SolveOptions.requireOwnFile(output, "--output", files.file());
    }
    CountsFile.Counted counted;
    try (Input input = files.open(console, "")) {
      counted = CountsFile.combinations(input, files.readOptions(), by, countColumn, console::note);
    }
    Goals goals = Goals.builder().by(counted.attributes()).keep(keep).build();
    Plan plan = console.solve(() -> Divpart.plan(goals, counted.counts(), groups, options));
    PlanTable table = new PlanTable(counted.attributes(), plan, console::note);
    if (output != null) {
      table.write(output, OutputFormat.of(output, "--output"));
    } else if (!solving.json()) {
      table.write(console.bytes());
    }
    if (solving.json()) {
      Json.print(console, plan);
    }
    console.flush();
    Summaries.print(console.err(), plan);
    console.printRecord(console.err(), plan.figures());
    console.printNotes();
    return 0;
  }
}
