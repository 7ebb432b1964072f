package org.divpart.cli;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.divpart.Divpart;
import org.divpart.Options;
import org.divpart.Partition;
import org.divpart.Run;
import org.divpart.figures.PartitionFigures;
import org.divpart.report.JsonFields;
import org.divpart.report.SplitReport;
import org.divpart.request.Option;
import org.divpart.request.Request;
import org.divpart.request.Sizing;
import org.divpart.schema.Figure;
import org.divpart.schema.Figures;
import org.divpart.support.LazyList;
import org.divpart.table.columns.CountsFile.Population;
import org.divpart.table.write.SplitTable;

/** Splits counts of each type into groups. */
record SplitCommand(Request request, Console console) {
  void run() throws IOException {
    Options plain = request.applyTo(console.watching());
    long groups =
        new Sizing(request)
            .count()
            .orElseThrow(
                () -> new IllegalArgumentException("say how many groups to make with --groups"));
    Outputs outputs = new Outputs(request, console).checked(false);
    CountOptions counts = new CountOptions(request, console);
    Population population = counts.read(console);
    Options options = counts.withSimilarity(plain, console);
    if (outputs.file != null) {
      SplitTable.requireFits(groups, population.types().size());
    }
    Partition partition =
        console.solve(() -> Divpart.partition(population.counts(), groups, options));
    outputs.writeReport(
        new SplitReport(
                population.types(), population.counts(), partition, options, console.notes.texts())
            ::page);
    if (outputs.file != null) {
      new SplitTable(population.types(), partition)
          .write(outputs.file, outputs.format, console::note);
    }
    if (request.has(Option.JSON)) {
      JsonFields json = new JsonFields(1, Integer::toString);
      Map<String, Object> fields = json.of(PartitionFigures.of(partition));
      List<Run> runs = partition.runs();
      fields.put("types", population.types());
      fields.put(
          "runs",
          new LazyList<>(
              runs.size(),
              run ->
                  json.of(
                      Figures.of(
                          Figure.whole("repeat", runs.get(run).repeat()),
                          Figure.longs("counts", runs.get(run).counts())))));
      console.printJson(json.withNotes(fields, console.notes.list()));
    } else {
      SplitSummary.print(console.out(), partition, population, options);
    }
    console.flush();
    console.printNotes(false);
  }
}
