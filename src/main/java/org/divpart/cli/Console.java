package org.divpart.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Properties;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.divpart.report.Sentences;
import org.divpart.schema.Figure;
import org.divpart.schema.Figures;
import org.divpart.support.Labels;
import org.divpart.table.write.AtomicFile;

/** One run's streams, its notes for the user, and its line of progress. */
final class Console {
  private static final long NANOS_BEFORE_PROGRESS = 400_000_000;
  private static final long NANOS_BETWEEN_PROGRESS = 100_000_000;

  private final InputStream in;
  private final OutputStream bytes;
  private final PrintWriter out;
  private final PrintWriter err;
  private final Outlet outlet;
  private final boolean errIsTerminal;
  private final Stop stop;
  private final List<String> notes = new ArrayList<>();

  private long nextProgress = System.nanoTime() + NANOS_BEFORE_PROGRESS;
  private String command = "";
  private int progressWidth;

  /** Where text goes. */
  record Outlet(OutputStream stream, boolean isTerminal, Charset encoding) {
    Outlet(OutputStream stream, boolean isTerminal) {
      this(stream, isTerminal, StandardCharsets.UTF_8);
    }
  }

  Console(InputStream in, Outlet out, Outlet err, Stop stop) {
    this.in = in;
    this.stop = stop;
    outlet = out;
    bytes = AtomicFile.keptOpen(out.stream);
    this.out = new PrintWriter(new OutputStreamWriter(bytes, out.encoding));
    this.err = new PrintWriter(new OutputStreamWriter(err.stream, err.encoding), true);
    errIsTerminal = err.isTerminal;
  }

  static Console ofProcess(InputStream in, OutputStream out, OutputStream err) {
    Properties system = System.getProperties();
    return new Console(
        in,
        new Outlet(out, Terminals.isTerminal(1), Terminals.encodingOf("stdout", system)),
        new Outlet(err, Terminals.isTerminal(2), Terminals.encodingOf("stderr", system)),
        new CtrlC());
  }

  <T> T solve(Supplier<T> solve) {
    stop.solving(true);
    try {
      return solve.get();
    } finally {
      stop.solving(false);
      clearProgress();
      if (stop.isAsked()) {
        note("The search was interrupted; this is the best answer that it had found.");
      }
    }
  }

  boolean isInterrupted() {
    return stop.isAsked();
  }

  InputStream in() {
    return in;
  }

  OutputStream bytes() {
    return bytes;
  }

  PrintWriter out() {
    return out;
  }

  PrintWriter err() {
    clearProgress();
    return err;
  }

  Charset outEncoding() {
    return outlet.encoding;
  }

  /** Only a console has another encoding. */
  boolean outIsTerminal() {
    return outlet.isTerminal || !outlet.encoding.equals(StandardCharsets.UTF_8);
  }

  /** Keeps the command line, as a shell would take it, for the record of an answer. */
  void remember(String[] arguments) {
    command = Arrays.stream(arguments).map(Sentences::quoted).collect(Collectors.joining(" "));
  }

  /** The same figures, with the command line as their options. */
  Figures recorded(Figures figures) {
    return new Figures(
        figures.list().stream()
            .map(
                figure ->
                    figure.name().equals("options") ? Figure.text("options", command) : figure)
            .toList());
  }

  private String record(Figures figures) {
    return Sentences.record(recorded(figures));
  }

  void note(String note) {
    if (!notes.contains(note)) {
      notes.add(note);
    }
  }

  /** What a report says under its verdict. */
  List<String> notesWith(Figures figures) {
    return Stream.concat(notes.stream(), Stream.of(record(figures))).toList();
  }

  List<String> notes() {
    return List.copyOf(notes);
  }

  /** Ends a summary. */
  void printRecord(PrintWriter to, Figures figures) {
    to.println(Labels.printable(record(figures)));
  }

  void printNotes() {
    out.flush();
    notes.forEach(note -> err().println("Note: " + Labels.printable(note)));
  }

  void error(String message) {
    printNotes(); // how the file was read may be the cause
    err().println("divpart: " + Labels.printable(message));
  }

  /** Rewrites one line on a terminal, once the run has taken long enough to need it. */
  void progress(Supplier<String> line) {
    if (errIsTerminal && System.nanoTime() >= nextProgress) {
      nextProgress = System.nanoTime() + NANOS_BETWEEN_PROGRESS;
      String text = line.get();
      // Spaces wipe the line, since not every Windows console knows the code for that.
      err.print("\r" + text + " ".repeat(Math.max(0, progressWidth - text.length())));
      progressWidth = text.length();
      err.flush();
    }
  }

  void clearProgress() {
    if (progressWidth > 0) {
      err.print("\r" + " ".repeat(progressWidth) + "\r");
      progressWidth = 0;
      err.flush();
    }
  }

  /** Sends what was printed, and fails if it could not all be written. */
  void flush() throws IOException {
    out.flush();
    bytes.flush();
  }

  void close() {
    out.flush();
    err().flush();
    stop.finished();
  }
}
