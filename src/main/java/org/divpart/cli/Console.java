package org.divpart.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.function.Supplier;
import org.divpart.Options;
import org.divpart.request.FrontEnd;
import org.divpart.request.Notes;
import org.divpart.support.Json;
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
  final Notes notes;

  private long nextProgress = System.nanoTime() + NANOS_BEFORE_PROGRESS;
  private int progressWidth;

  /** Where text goes. */
  record Outlet(OutputStream stream, boolean isTerminal, Charset encoding) {
    Outlet(OutputStream stream, boolean isTerminal) {
      this(stream, isTerminal, StandardCharsets.UTF_8);
    }
  }

  Console(InputStream in, Outlet out, Outlet err, Stop stop) {
    this(in, out, err, stop, FrontEnd.COMMAND_LINE);
  }

  Console(InputStream in, Outlet out, Outlet err, Stop stop, FrontEnd frontEnd) {
    notes = new Notes(frontEnd);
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

  /** The default options, which show the progress here and heed Ctrl-C. */
  Options watching() {
    return Options.defaults()
        .withCancellation(stop::isAsked)
        .withProgress(
            now ->
                progress(
                    () ->
                        String.format(
                            Locale.ROOT,
                            "Searching: value %.6f, bound %.6f, %.1f s (Ctrl-C takes the best so far)",
                            now.value(),
                            now.upperBound(),
                            now.seconds())));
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

  void note(String note) {
    notes.add(note);
  }

  /** Prints an answer as one JSON object. */
  void printJson(Map<String, Object> fields) throws IOException {
    Json.write(
        fields,
        piece -> {
          try {
            bytes.write(piece.getBytes(StandardCharsets.UTF_8));
          } catch (IOException unwritten) {
            throw new UncheckedIOException(unwritten);
          }
        });
    bytes.write('\n');
  }

  /** A summary has begun with the notes on rules that were passed over. */
  void printNotes(boolean afterASummary) {
    out.flush();
    notes.list().stream()
        .filter(note -> !(afterASummary && note.rulePassedOver()))
        .forEach(note -> err().println("Note: " + Labels.printable(note.text())));
  }

  void error(String message) {
    printNotes(false); // how the file was read may be the cause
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
