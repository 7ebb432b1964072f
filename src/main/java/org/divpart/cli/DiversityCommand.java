package org.divpart.cli;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.divpart.Divpart;
import org.divpart.Options;
import org.divpart.report.JsonFields;
import org.divpart.report.TextTable;
import org.divpart.report.Words;
import org.divpart.request.Option;
import org.divpart.request.Request;
import org.divpart.table.columns.CountsFile;

/** Prints the effective number of types. */
final class DiversityCommand {
  private final Console console;
  private final CountOptions counts;
  private final boolean json;
  private Options options;

  DiversityCommand(Request request, Console console) {
    this.console = console;
    counts = new CountOptions(request, console);
    json = request.has(Option.JSON);
    options = request.applyTo(Options.defaults());
  }

  void run() throws IOException {
    List<String> listed = counts.listed().values();
    CountsFile file = listed.isEmpty() ? counts.readFile(console) : null;
    options = counts.withSimilarity(options, console);
    if (file != null && file.isMatrix()) {
      printSites(file.siteNames(), file.sites());
    } else if (file != null) {
      print(Divpart.diversity(file.population().counts(), options));
    } else if (listed.stream().anyMatch(value -> value.matches(".*[.eE].*"))) {
      print(
          Divpart.diversity(
              IntStream.range(0, listed.size()).mapToDouble(counts.listed()::real).toArray(),
              options));
    } else {
      print(Divpart.diversity(counts.read(console).counts(), options));
    }
    console.flush();
    console.printNotes(false);
  }

  private void print(double diversity) throws IOException {
    if (json) {
      printJson(new LinkedHashMap<>(Map.of("diversity", diversity)));
    } else {
      console.out().println(text(diversity));
    }
  }

  private void printSites(List<String> names, List<double[]> sites) throws IOException {
    if (sites.size() == 1) {
      print(diversityOf(sites.get(0)));
      return;
    }
    double[] diversities =
        sites.stream()
            .mapToDouble(site -> Arrays.stream(site).sum() > 0 ? diversityOf(site) : Double.NaN)
            .toArray();
    if (Arrays.stream(diversities).anyMatch(Double::isNaN)) {
      console.note("A row whose counts are all zero has no diversity.");
    }
    if (json) {
      Map<String, Object> fields = new LinkedHashMap<>(Map.of("sites", names));
      fields.put("diversity", Arrays.stream(diversities).mapToObj(JsonFields::finite).toList());
      printJson(fields);
      return;
    }
    TextTable table = new TextTable();
    table.add(List.of("site", "diversity"));
    for (int site = 0; site < names.size(); site++) {
      double own = diversities[site];
      table.add(List.of(names.get(site), Double.isNaN(own) ? "none" : Words.diversity(own)));
    }
    table.lines().forEach(console.out()::println);
  }

  /** Whole counts are added up exactly. */
  private double diversityOf(double[] site) {
    long[] whole = Arrays.stream(site).mapToLong(count -> (long) count).toArray();
    return IntStream.range(0, site.length).allMatch(type -> whole[type] == site[type])
        ? Divpart.diversity(whole, options)
        : Divpart.diversity(site, options);
  }

  /** A double's last digits are noise. */
  private static String text(double diversity) {
    return BigDecimal.valueOf(diversity)
        .round(new MathContext(15))
        .stripTrailingZeros()
        .toPlainString();
  }

  private void printJson(Map<String, Object> fields) throws IOException {
    fields.put("order", Double.isFinite(options.order()) ? (Object) options.order() : "Infinity");
    console.printJson(new JsonFields(1, Integer::toString).withNotes(fields, console.notes.list()));
  }
}
