package org.divpart.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.divpart.Options;
import org.divpart.Partition;
import org.divpart.Run;
import org.divpart.report.TextTable;
import org.divpart.report.Words;
import org.divpart.support.Prose;
import org.divpart.table.columns.CountsFile.Population;

/** A split for a person at a terminal. */
final class SplitSummary {
  private static final int TYPES_SIDE_BY_SIDE = 8;
  private static final int RUNS_SIDE_BY_SIDE = 12;
  private static final int MAX_TYPES_LISTED = 1_000;
  private static final int MAX_RUNS_LISTED = 1_000;

  private SplitSummary() {}

  static void print(PrintWriter out, Partition partition, Population population, Options options) {
    long members = Arrays.stream(population.counts()).sum();
    out.println(
        Prose.fill(
            "%s of %s in %s.",
            Prose.counted(members, "member"),
            Prose.counted(partition.types(), "type"),
            Prose.counted(partition.groups(), "group")));
    out.println();
    List<Run> runs =
        partition.runs().subList(0, Math.min(partition.runs().size(), MAX_RUNS_LISTED));
    List<String> labels = Words.groups(runs);
    boolean countsFit = partition.types() <= TYPES_SIDE_BY_SIDE;
    boolean countsByType =
        !countsFit && runs.size() <= RUNS_SIDE_BY_SIDE && partition.types() <= MAX_TYPES_LISTED;
    if (countsByType) {
      printByType(out, runs, labels, population.types());
    }
    printByGroup(out, runs, labels, countsFit ? population.types() : List.of());
    if (runs.size() < partition.runs().size() || (!countsFit && !countsByType)) {
      out.println("(Too large to show in full; --json gives every group's counts.)");
    }
    out.println();
    out.println(
        Prose.fill(
            "Diversity of the whole: %s (%s)",
            Words.diversity(partition.diversity()),
            Words.measure(options.order(), options.similarity().isPresent())));
    out.println("Least of any group:     " + Words.diversity(partition.minDiversity()));
    out.println("Loss:                   " + Prose.smallPercent(partition.epsilon()));
    out.println("Upper bound:            " + Words.diversity(partition.upperBound()));
    out.println(Words.verdict(partition));
  }

  private static void printByGroup(
      PrintWriter out, List<Run> runs, List<String> labels, List<String> types) {
    TextTable table = new TextTable();
    List<String> header = new ArrayList<>(List.of("group", "size", "diversity"));
    header.addAll(types);
    table.add(header);
    for (int i = 0; i < runs.size(); i++) {
      Run run = runs.get(i);
      List<String> row =
          new ArrayList<>(
              List.of(labels.get(i), Long.toString(run.size()), Words.diversity(run.diversity())));
      for (int type = 0; type < types.size(); type++) {
        row.add(Long.toString(run.count(type)));
      }
      table.add(row);
    }
    table.lines().forEach(out::println);
  }

  private static void printByType(
      PrintWriter out, List<Run> runs, List<String> labels, List<String> types) {
    TextTable table = new TextTable();
    List<String> header = new ArrayList<>(List.of("type \\ group"));
    header.addAll(labels);
    table.add(header);
    for (int type = 0; type < types.size(); type++) {
      List<String> row = new ArrayList<>(List.of(types.get(type)));
      for (Run run : runs) {
        row.add(Long.toString(run.count(type)));
      }
      table.add(row);
    }
    table.lines().forEach(out::println);
    out.println();
  }
}
