package org.divpart.table.write;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.divpart.support.Labels;
import org.divpart.support.Numeral;
import org.divpart.table.Dialect;
import org.divpart.table.Row;

/** Writes rows as delimited text, with quotes only where they were or are needed. */
final class TextWriter implements RowWriter {
  private final Writer out;
  private final Dialect dialect;
  private final int verbatim;
  private final Digest written;
  private final Consumer<String> notes;
  private long defused;

  TextWriter(
      OutputStream stream, Dialect dialect, int verbatim, Digest written, Consumer<String> notes)
      throws IOException {
    out = new BufferedWriter(new OutputStreamWriter(stream, dialect.charset()));
    this.dialect = dialect;
    this.verbatim = verbatim;
    this.written = written;
    this.notes = notes;
    out.write(dialect.hasMark() ? "\ufeff" : "");
    out.write(dialect.hasSepLine() ? "sep=" + dialect.delimiter() + dialect.lineEnd() : "");
  }

  @Override
  public void write(Line line) throws IOException {
    List<String> cells = new ArrayList<>(line.cells());
    Row source = line.source();
    int own = source == null ? 0 : Math.min(source.cells().size(), line.firstNumber());
    for (int column = 0; column < cells.size(); column++) {
      String cell = column < verbatim ? cells.get(column) : defuse(cells.get(column));
      cells.set(column, cell);
      if (column > 0) {
        out.write(dialect.delimiter());
      }
      // RFC 4180 wants quotes around any cell with a quote, and strict readers insist on them.
      boolean quoted =
          source != null && column < own ? source.marked().get(column) : cell.contains("\"");
      out.write(quoted || needsQuotes(cell) ? '"' + cell.replace("\"", "\"\"") + '"' : cell);
    }
    out.write(dialect.lineEnd());
    written.add(0, cells);
  }

  private boolean needsQuotes(String cell) {
    return cell.startsWith("\"")
        || cell.indexOf(dialect.delimiter()) >= 0
        || cell.indexOf('\n') >= 0
        || cell.indexOf('\r') >= 0;
  }

  /**
   * A spreadsheet runs a cell that starts with one of these, unless it is only a number or a dash.
   */
  private String defuse(String cell) {
    String trimmed = Labels.trim(cell);
    boolean runs =
        trimmed.length() > 1
            && "=+-@\uff1d\uff0b\uff0d\uff20".indexOf(trimmed.charAt(0)) >= 0
            && Numeral.of(
                    trimmed.endsWith("%") ? trimmed.substring(0, trimmed.length() - 1) : trimmed)
                == null;
    defused += runs ? 1 : 0;
    return runs ? "'" + cell : cell;
  }

  @Override
  public void close() throws IOException {
    out.close();
    if (defused > 0) {
      notes.accept(
          "An apostrophe was put before "
              + defused
              + (defused == 1 ? " cell" : " cells")
              + " that a spreadsheet would run as a formula; --verbatim or xlsx output keeps cells as they are.");
    }
  }
}
