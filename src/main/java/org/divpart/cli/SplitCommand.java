package org.divpart.cli;

import java.io.IOException;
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
import org.divpart.support.Refusal;
import org.divpart.table.columns.CountsFile.Population;
import org.divpart.table.write.NewTable;

/** Splits counts of each type into groups. */
record SplitCommand(Request request, Console console) {
  void run() throws IOException {
    Options plain = request.applyTo(console.watching());
    long groups =
        new Sizing(request)
            .count()
            .orElseThrow(() -> Refusal.of("say how many groups to make with --groups"));
    Outputs outputs = new Outputs(request, console).checked(false);
    CountOptions counts = new CountOptions(request, console);
    Population population = counts.read(console);
    Options options = counts.withSimilarity(plain, console);
    if (outputs.file != null) {
      NewTable.requireFits(groups, population.types().size());
    }
    Partition partition =
        console.solve(() -> Divpart.partition(population.counts(), groups, options));
    outputs.writeReport(
        new SplitReport(
                population.types(), population.counts(), partition, options, console.notes.texts())
            ::page);
    if (outputs.file != null) {
      outputs.write(NewTable.of(population.types(), partition));
    }
    if (request.has(Option.JSON)) {
      JsonFields json = new JsonFields(1, Integer::toString);
      Map<String, Object> fields = json.of(PartitionFigures.of(partition));
      fields.put("types", population.types());
      fields.put(
          "runs",
          new LazyList<>(
              partition.runs().size(), at -> json.of(figuresOf(partition.runs().get(at)))));
      console.printJson(json.withNotes(fields, console.notes.list()));
    } else {
      SplitSummary.print(console.out(), partition, population, options);
    }
    console.flush();
    console.printNotes(false);
  }

  private static Figures figuresOf(Run run) {
    return Figures.of(Figure.whole("repeat", run.repeat()), Figure.longs("counts", run.counts()));
  }
}
