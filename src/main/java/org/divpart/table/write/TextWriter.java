package org.divpart.table.write;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import org.divpart.table.Dialect;
import org.divpart.table.Labels;
import org.divpart.table.Numeral;
import org.divpart.table.Row;

/** Writes a grouped table as delimited text, with the quotes where the input had them. */
final class TextWriter implements QuoteStrategy {
  private BitSet quoted = new BitSet();
  private long defused;

  private TextWriter() {}

  static void write(GroupedTable table, OutputStream out, Dialect dialect, Consumer<String> notes)
      throws IOException {
    TextWriter self = new TextWriter();
    Writer writer = new OutputStreamWriter(out, dialect.charset());
    writer.write(dialect.hasMark() ? "\ufeff" : "");
    writer.write(dialect.hasSepLine() ? "sep=" + dialect.delimiter() + dialect.lineEnd() : "");
    try (CsvWriter csv =
        CsvWriter.builder()
            .fieldSeparator(dialect.delimiter())
            .lineDelimiter(LineDelimiter.of(dialect.lineEnd()))
            .quoteStrategy(self)
            .build(writer)) {
      table.read((row, added) -> csv.writeRecord(self.cells(table, row, added)));
    } catch (UncheckedIOException fault) {
      throw fault.getCause();
    }
    if (self.defused > 0) {
      notes.accept(
          "An apostrophe was put before "
              + self.defused
              + (self.defused == 1 ? " cell" : " cells")
              + " that a spreadsheet would run as a formula; xlsx output needs none.");
    }
  }

  private List<String> cells(GroupedTable table, Row row, String added) {
    quoted = table.isFromWorkbook() ? quoted : row.marked();
    int width = added.isEmpty() ? row.cells().size() : table.column();
    List<String> cells = new ArrayList<>(width + 1);
    for (int column = 0; column < width; column++) {
      cells.add(defuse(row.cell(column)));
    }
    if (!added.isEmpty() || width == 0) {
      cells.add(defuse(added));
    }
    return cells;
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
  public boolean quoteEmpty(int line, int column) {
    return quoted.get(column);
  }

  @Override
  public boolean quoteValue(int line, int column, String value) {
    return quoted.get(column);
  }
}
