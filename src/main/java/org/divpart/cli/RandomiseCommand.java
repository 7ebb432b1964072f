package org.divpart.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.divpart.Attribute;
import org.divpart.Divpart;
import org.divpart.Effect;
import org.divpart.Goals;
import org.divpart.Options;
import org.divpart.Randomisation;
import org.divpart.report.Sentences;
import org.divpart.report.TrialPage;
import org.divpart.schema.Figures;
import org.divpart.support.Labels;
import org.divpart.table.columns.GroupNames;
import org.divpart.table.columns.Input;
import org.divpart.table.columns.RosterFile;
import org.divpart.table.write.OutputFormat;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "randomise",
    aliases = "randomize",
    description =
        "Draws trial arms at random until they are balanced enough, and adds a 'group' column. --by gives the strata, --together the clusters, and --previous earlier waves.",
    footer = {
      "",
      "Examples:",
      "  divpart randomise patients.csv --groups drug,placebo --by site --balance age,bmi -o arms.csv",
      "  divpart randomise arms.csv --groups drug,placebo --by site --balance age,bmi --seed 7 --outcome score"
    })
final class RandomiseCommand implements Callable<Integer> {
  @Option(
      names = "--accept",
      paramLabel = "SHARE",
      converter = Converters.Real.class,
      description =
          "The share of random assignments to accept, from the most balanced. Default: 0.1.")
  private double accept = 0.1;

  @Option(
      names = "--seed",
      paramLabel = "N",
      converter = Converters.Whole.class,
      description = "Repeats a draw. Without it a seed is drawn, and shown.")
  private @Nullable Long seed;

  @Option(
      names = "--draws",
      paramLabel = "N",
      description =
          "Add so many further assignments to the table, as draw_1 and so on; or test over so many.")
  private int draws;

  @Option(
      names = "--outcome",
      paramLabel = "COLUMN",
      description =
          "Test this column, in place of writing a table. Give the seed and the options of the draw.")
  private @Nullable String outcome;

  @Option(
      names = "--compare",
      paramLabel = "ARM,ARM",
      split = ",",
      description = "The two arms to test, if there are more.")
  private List<String> compared = new ArrayList<>();

  @Mixin private final RosterOptions asked = new RosterOptions();
  @Mixin private final GroupColumn groupColumn = new GroupColumn();

  private final Console console;

  RandomiseCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    if (outcome != null && seed == null) {
      throw new IllegalArgumentException(
          "--outcome tests the draw that was made, so it needs that draw's --seed");
    }
    Options unseeded = asked.options(console);
    Options options = seed == null ? unseeded : unseeded.withSeed(seed);
    OutputFormat format = asked.checkOutputs(draws <= 0);
    try (Input input = asked.files.open(console, "")) {
      RosterFile roster = asked.prepare(input, console);
      int outcomes = outcome == null ? -1 : roster.table().column(outcome, "--outcome");
      int given = outcome == null ? -1 : groupColumn.existing(roster.table());
      IntStream.of(outcomes)
          .filter(column -> column >= 0)
          .forEach(column -> roster.wantNumbers(column, "--outcome"));
      IntStream.of(given).filter(column -> column >= 0).forEach(roster::wantLabels);
      String name = outcome == null ? groupColumn.newName(roster.table(), console) : "";
      RosterRequest request = asked.read(roster, options, console);
      GroupNames arms = request.groups();
      Goals goals = request.goals().build();
      Randomisation design =
          console.solve(
              () ->
                  Divpart.randomise(goals, arms.count(), accept, request.rules().build(), options));
      design.warnings().forEach(console::note);
      Figures figures = console.recorded(design.figures());
      if (outcome != null) {
        requireTheSameArms(design, roster, given, arms);
        figures =
            figures.and(test(design, roster.numbers(outcomes).values(), arms).figures().list());
      }
      List<String> sentences = Sentences.ofTrial(figures, arms::nameOf);
      asked.solving.writeReport(
          () ->
              TrialPage.of(design, sentences, roster.ids()::nameOf, arms::nameOf, console.notes()));
      if (outcome == null) {
        writeTable(design, roster, name, arms, format);
      }
      if (asked.solving.json()) {
        Json.print(console, figures, roster.ids()::nameOf);
      }
      console.flush();
      Summaries.printSentences(
          outcome == null || asked.solving.json() ? console.err() : console.out(), sentences);
      console.printNotes();
    }
    return 0;
  }

  private void writeTable(
      Randomisation design, RosterFile roster, String name, GroupNames arms, OutputFormat format)
      throws IOException {
    int[] groups = design.groups();
    if (draws == 0) {
      asked.writeGroups(roster, name, member -> arms.nameOf(groups[member]), console);
      return;
    }
    List<int[]> all =
        Stream.concat(Stream.of(groups), console.solve(() -> design.draws(draws)).stream())
            .toList();
    List<String> names =
        Stream.concat(
                Stream.of(name), IntStream.rangeClosed(1, draws).mapToObj(draw -> "draw_" + draw))
            .toList();
    asked.writeExtended(
        roster,
        names,
        member -> all.stream().map(draw -> arms.nameOf(draw[member])),
        format,
        console);
  }

  /** A test of another draw than the one that was used would be silently wrong. */
  private void requireTheSameArms(
      Randomisation design, RosterFile roster, int column, GroupNames arms) {
    if (column < 0) {
      console.note(
          "The table has no column of arms to check the draw against, so compare the input's hash with that in your record.");
    } else if (!Arrays.equals(
        design.groups(), arms.groupsIn(roster.attribute(column), unknown -> {}))) {
      throw new IllegalArgumentException(
          "the arms in "
              + Labels.quoted(roster.table().name(column))
              + " are not those that this seed draws; give the rows, in their order, and the options of the draw. This input's hash is "
              + design.inputHash());
    }
  }

  private Effect test(Randomisation design, double[] values, GroupNames arms) {
    List<String> names =
        compared.isEmpty() && arms.count() == 2
            ? List.of(arms.nameOf(0), arms.nameOf(1))
            : compared;
    if (names.size() != 2) {
      throw new IllegalArgumentException(
          "say which two arms to test, as in --compare " + arms.nameOf(0) + "," + arms.nameOf(1));
    }
    int[] pair =
        arms.groupsIn(
            Attribute.of("--compare", names.stream().map(String::strip).toList()),
            fault -> {
              throw new IllegalArgumentException(fault);
            });
    return console.solve(
        () ->
            design.test(
                values, pair[0], pair[1], draws == 0 ? Randomisation.DEFAULT_DRAWS : draws));
  }
}
