package org.divpart.table.text;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.SequenceInputStream;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.divpart.table.Dialect;
import org.divpart.table.Limits;
import org.divpart.table.Row;
import org.divpart.table.Sheet;
import org.divpart.table.TableException;

/**
 * The rows of a delimited text file.
 *
 * @param file the file
 * @param dialect how it is written
 * @param spacedQuotes whether spaces may stand between a delimiter and a quote
 */
public record TextSheet(Path file, Dialect dialect, boolean spacedQuotes) implements Sheet {
  /** Read as one last row. If it does not come back, an unclosed quote has swallowed it. */
  private static final String END = "\u0001end of the file\u0001";

  @Override
  public boolean isText() {
    return true;
  }

  @Override
  public void read(Visitor visitor) throws IOException {
    Cells cells = new Cells();
    try (CsvReader<Row> reader =
        CsvReader.builder()
            .fieldSeparator(dialect.delimiter())
            .skipEmptyLines(false)
            .allowExtraFields(true)
            .allowMissingFields(true)
            .trimWhitespacesAroundQuotes(spacedQuotes)
            .maxBufferSize(4 * Limits.CELL_CHARACTERS)
            .build(cells, open())) {
      Row held = null;
      for (Row row : reader) {
        boolean last = row.cells().size() == 1 && row.cell(0).equals(END);
        // The line end put before END makes an empty row if the file had its own.
        boolean added =
            last
                && held != null
                && held.cells().size() == 1
                && held.cell(0).isEmpty()
                && held.marked().isEmpty();
        if (held != null
            && !added
            && !(dialect.hasSepLine() && held.number() == 1)
            && !visitor.visit(held)) {
          return;
        }
        if (!last && row.cell(row.cells().size() - 1).endsWith(END)) {
          throw new TableException(
              "%s opens a quote that is never closed",
              Row.place(row.number(), row.cells().size() - 1));
        }
        held = row;
      }
    } catch (CsvParseException | UncheckedIOException fault) {
      throw explain(fault, cells);
    }
  }

  private Reader open() throws IOException {
    InputStream in = Files.newInputStream(file);
    in.skipNBytes(dialect.hasMark() ? "\ufeff".getBytes(dialect.charset()).length : 0);
    InputStream end = new ByteArrayInputStream(("\r\n" + END).getBytes(dialect.charset()));
    return new InputStreamReader(new SequenceInputStream(in, end), dialect.charset().newDecoder());
  }

  private TableException explain(RuntimeException fault, Cells cells) throws IOException {
    Throwable cause = fault;
    while (cause.getCause() != null) {
      cause = cause.getCause();
    }
    if (cause instanceof TableException known) {
      return known;
    }
    if (cause instanceof CharacterCodingException) {
      return new TableException(
          "the text in or after row %s is not valid %s. Save the file as UTF-8, or choose its --encoding",
          cells.line, dialect.charset().name());
    }
    if (cause instanceof IOException unreadable) {
      throw unreadable;
    }
    String place = Row.place(cells.line, cells.texts.size());
    return String.valueOf(cause.getMessage()).contains("buffer size")
        ? new TableException(
            "%s, or a quote there is never closed",
            Limits.cellTooLong(cells.line, cells.texts.size()).getMessage())
        : new TableException(
            "%s has text after a closing quote; a quote inside a quoted cell must be doubled",
            place);
  }

  private static final class Cells extends AbstractBaseCsvCallbackHandler<Row> {
    private static final BitSet NONE_QUOTED = new BitSet();

    private long line = 1;
    private List<String> texts = new ArrayList<>();
    private BitSet quoted = NONE_QUOTED;
    private int characters;

    @Override
    protected void handleBegin(long startingLine) {
      line = startingLine;
      texts = new ArrayList<>();
      quoted = NONE_QUOTED;
      characters = 0;
    }

    @Override
    protected void handleField(
        int column, char[] buffer, int offset, int length, boolean isQuoted) {
      characters += length;
      if (length > Limits.CELL_CHARACTERS) {
        throw Limits.cellTooLong(line, column);
      }
      if (column >= Limits.COLUMNS || characters > Limits.ROW_CHARACTERS) {
        throw new TableException(
            "row %s is past the limit of %s columns or %s characters",
            line, Limits.COLUMNS, Limits.ROW_CHARACTERS);
      }
      if (isQuoted) {
        quoted = quoted.isEmpty() ? new BitSet() : quoted;
        quoted.set(column);
      }
      texts.add(new String(buffer, offset, length));
    }

    @Override
    protected Row buildRecord() {
      return new Row(line, texts.isEmpty() ? List.of("") : texts, quoted);
    }
  }
}
