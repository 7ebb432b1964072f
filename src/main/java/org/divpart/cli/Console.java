package org.divpart.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Properties;
import java.util.concurrent.CountDownLatch;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.divpart.report.Sentences;
import org.divpart.schema.Figure;
import org.divpart.schema.Figures;
import org.divpart.table.Labels;
import org.divpart.table.write.AtomicFile;

/** One run's streams, its notes for the user, its line of progress, and Ctrl-C. */
final class Console {
  private static final long NANOS_BEFORE_PROGRESS = 400_000_000;
  private static final long NANOS_BETWEEN_PROGRESS = 100_000_000;

  private final InputStream in;
  private final OutputStream bytes;
  private final PrintWriter out;
  private final PrintWriter err;
  private final Charset outEncoding;
  private final boolean outIsTerminal;
  private final boolean errIsTerminal;
  private final List<String> notes = new ArrayList<>();
  private final CountDownLatch closed = new CountDownLatch(1);
  private long nextProgress = System.nanoTime() + NANOS_BEFORE_PROGRESS;
  private String command = "";
  private int progressWidth;
  private volatile boolean solving;
  private volatile boolean interrupted;

  Console(
      InputStream in,
      OutputStream out,
      OutputStream err,
      boolean outIsTerminal,
      boolean errIsTerminal) {
    this(
        in,
        new Outlet(out, outIsTerminal, StandardCharsets.UTF_8),
        new Outlet(err, errIsTerminal, StandardCharsets.UTF_8));
  }

  private Console(InputStream in, Outlet out, Outlet err) {
    this.in = in;
    bytes = AtomicFile.keptOpen(out.stream);
    outEncoding = out.encoding;
    this.out = new PrintWriter(bytes, false, out.encoding);
    this.err = new PrintWriter(err.stream, true, err.encoding);
    // Only a console has another encoding.
    outIsTerminal = out.isTerminal || !outEncoding.equals(StandardCharsets.UTF_8);
    errIsTerminal = err.isTerminal;
  }

  private record Outlet(OutputStream stream, boolean isTerminal, Charset encoding) {}

  /** The process's own console, on which Ctrl-C ends a solve with the best answer found. */
  static Console ofProcess(InputStream in, OutputStream out, OutputStream err) {
    Properties system = System.getProperties();
    Console console =
        new Console(
            in,
            new Outlet(out, Terminals.isTerminal(1), Terminals.encodingOf("stdout", system)),
            new Outlet(err, Terminals.isTerminal(2), Terminals.encodingOf("stderr", system)));
    Runtime.getRuntime().addShutdownHook(new Thread(console::finishSolve));
    return console;
  }

  private void finishSolve() {
    if (solving) {
      interrupted = true;
      try {
        closed.await();
      } catch (InterruptedException stopped) {
        Thread.currentThread().interrupt();
      }
    }
  }

  <T> T solve(Supplier<T> solve) {
    solving = true;
    try {
      return solve.get();
    } finally {
      solving = false;
      clearProgress();
      if (interrupted) {
        note("The search was interrupted; this is the best answer that it had found.");
      }
    }
  }

  boolean isInterrupted() {
    return interrupted;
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
    return outEncoding;
  }

  boolean outIsTerminal() {
    return outIsTerminal;
  }

  /** Keeps the command line, as a shell would take it, for the record of an answer. */
  void remember(String[] arguments) {
    command =
        Arrays.stream(arguments)
            .map(
                each ->
                    each.matches("[\\p{L}\\d_.,:=/+%@-]+")
                        ? each
                        : '"' + each.replace("\"", "\\\"") + '"')
            .collect(Collectors.joining(" "));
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
  void progress(String text) {
    if (errIsTerminal && System.nanoTime() >= nextProgress) {
      nextProgress = System.nanoTime() + NANOS_BETWEEN_PROGRESS;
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
    closed.countDown();
  }
}
