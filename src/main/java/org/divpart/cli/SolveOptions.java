package org.divpart.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Supplier;
import org.divpart.Options;
import org.divpart.Progress;
import org.divpart.table.write.AtomicFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every command that solves. */
final class SolveOptions {
  @Option(
      names = "--order",
      paramLabel = "Q",
      converter = Converters.Real.class,
      description =
          "The Hill order, from 0 to inf: low heeds rare types, high common ones. Default: 2, inverse Simpson.")
  private double order = 2;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      converter = Converters.Real.class,
      description = "Replaces the default effort, which gives the same answer on every machine.")
  private @Nullable Double timeLimit;

  @Option(
      names = "--report",
      paramLabel = "FILE",
      description = "Write a page with charts and member lists, such as groups.html.")
  private @Nullable Path report;

  @Option(names = "--json", description = "Print the answer as one JSON object.")
  private boolean json;

  Options options(Console console) {
    Options options =
        Options.defaults()
            .withOrder(order)
            .withCancellation(console::isInterrupted)
            .withProgress(progress -> console.progress(() -> progressLine(progress)));
    return timeLimit == null ? options : options.withTimeLimit(timeLimit);
  }

  private static String progressLine(Progress progress) {
    return String.format(
        Locale.ROOT,
        "Searching: value %.6f, bound %.6f, %.1f s (Ctrl-C takes the best so far)",
        progress.value(),
        progress.upperBound(),
        progress.seconds());
  }

  boolean json() {
    return json;
  }

  /** Refuses a report that cannot be written, or that would replace one of these files. */
  @Nullable Path report() {
    return report;
  }

  void checkReport(@Nullable Path... others) throws IOException {
    if (report != null) {
      requireOwnFile(report, "--report", others);
      if (report
          .toString()
          .toLowerCase(Locale.ROOT)
          .matches("(?s).*\\.(pdf|docx?|xlsx?|pptx?|png|jpe?g|svg|csv)")) {
        throw new IllegalArgumentException(
            "--report is "
                + report
                + ", but the report is a web page; name it .html, and print that to PDF from a browser");
      }
    }
  }

  static void requireOwnFile(Path path, String option, @Nullable Path... others)
      throws IOException {
    AtomicFile.requireWritable(path, option);
    for (Path other : others) {
      if (other != null && resolved(other).equals(resolved(path))) {
        throw new IllegalArgumentException(
            option
                + " is "
                + path
                + ", which would replace "
                + other
                + "; give it a name of its own");
      }
    }
  }

  private static Path resolved(Path path) throws IOException {
    return Files.isRegularFile(path) ? path.toRealPath() : path.toAbsolutePath().normalize();
  }

  void writeReport(Supplier<String> page) throws IOException {
    if (report != null) {
      byte[] bytes = page.get().getBytes(StandardCharsets.UTF_8);
      AtomicFile.write(report, out -> out.write(bytes));
    }
  }
}
