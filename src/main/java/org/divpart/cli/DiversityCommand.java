package org.divpart.cli;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.divpart.Divpart;
import org.divpart.Options;
import org.divpart.report.Words;
import org.divpart.table.columns.CountsFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

@Command(
    name = "diversity",
    description =
        "Prints the effective number of types, from counts or shares, or for each row of a matrix.",
    footer = {
      "",
      "Examples:",
      "  divpart diversity --counts 12,16,20",
      "  divpart diversity --counts 0.5,0.3,0.2 --order 1",
      "  divpart diversity species.csv"
    })
final class DiversityCommand implements Callable<Integer> {
  @Mixin private final CountOptions counts = new CountOptions();

  @Option(
      names = "--order",
      paramLabel = "Q",
      converter = Converters.Real.class,
      description = "The Hill order, from 0 to inf. Default: 2, inverse Simpson.")
  private double order = 2;

  @Option(names = "--json", description = "Print the answer as one JSON object.")
  private boolean json;

  private final Console console;
  private Options options = Options.defaults();

  DiversityCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    List<String> listed = counts.listed();
    CountsFile file = listed.isEmpty() ? counts.readFile(console) : null;
    options = counts.withSimilarity(Options.defaults().withOrder(order), console);
    if (file != null && file.isMatrix()) {
      printSites(file.siteNames(), file.sites());
    } else if (file != null) {
      print(Divpart.diversity(file.population().counts(), options));
    } else if (listed.stream().anyMatch(value -> value.matches(".*[.eE].*"))) {
      print(Divpart.diversity(shares(listed), options));
    } else {
      print(Divpart.diversity(counts.read(console).counts(), options));
    }
    console.flush();
    console.printNotes();
    return 0;
  }

  private void print(double diversity) throws IOException {
    if (json) {
      Json.print(console, diversity, order);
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
      Json.print(console, names, diversities, order);
      return;
    }
    TextTable table = new TextTable();
    table.add(List.of("site", "diversity"));
    IntStream.range(0, names.size())
        .forEach(
            site ->
                table.add(
                    List.of(
                        names.get(site),
                        Double.isNaN(diversities[site])
                            ? "none"
                            : Words.diversity(diversities[site]))));
    table.print(console.out());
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

  private static double[] shares(List<String> listed) {
    try {
      return listed.stream().mapToDouble(new Converters.Real()::convert).toArray();
    } catch (TypeConversionException notANumber) {
      throw new IllegalArgumentException("in --counts, " + notANumber.getMessage(), notANumber);
    }
  }
}
