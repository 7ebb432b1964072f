package org.divpart.table.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.divpart.table.Dialect;
import org.divpart.table.Formats;
import org.divpart.table.Headers;
import org.divpart.table.ReadOptions;
import org.divpart.table.Row;
import org.divpart.table.TableException;

/**
 * Works out how a text file is written, by which delimiter makes the most sense of its first rows.
 */
public final class TextSheets {
  private static final char[] DELIMITERS = {',', ';', '\t', '|'};
  private static final Pattern SEP_LINE = Pattern.compile("(?i)\"?sep=([^\"\r\n])\"?\\1*[\r\n]");
  private static final Pattern LINE_END = Pattern.compile("\r\n|\n|\r");

  /**
   * One way to read the file: how many wanted columns it finds, and how many rows fit its header.
   */
  private record Reading(TextSheet sheet, int columnsFound, boolean splits, long rowsThatFit) {}

  private static final Comparator<Reading> BY_SENSE =
      Comparator.comparingInt(Reading::columnsFound)
          .thenComparing(Reading::splits)
          .thenComparingLong(Reading::rowsThatFit);

  private TextSheets() {}

  public static TextSheet open(
      Path file, ReadOptions options, List<String> wanted, Consumer<String> notes)
      throws IOException {
    Charset charset = Encodings.of(file, options.encoding(), notes);
    String start;
    try (InputStream in = Files.newInputStream(file)) {
      start = new String(in.readNBytes(1 << 16), charset);
    }
    boolean hasMark = start.startsWith("\ufeff");
    if (!hasMark) {
      Formats.refuseBinary(start);
    }
    String head = start.replace("\ufeff", "");
    Matcher sepLine = SEP_LINE.matcher(head);
    boolean hasSepLine = sepLine.lookingAt();
    Matcher lineEnd = LINE_END.matcher(head);
    Dialect dialect =
        new Dialect(charset, hasMark, ',', hasSepLine, lineEnd.find() ? lineEnd.group() : "\n");
    if (options.delimiter() != null || hasSepLine) {
      char given = options.delimiter() != null ? options.delimiter() : sepLine.group(1).charAt(0);
      return sheet(file, dialect.withDelimiter(given), head);
    }
    return choose(file, dialect, head, wanted);
  }

  private static TextSheet sheet(Path file, Dialect dialect, String head) {
    // A file that puts a space after one delimiter does so from its first line.
    String spaced = dialect.delimiter() + " ";
    boolean spacedQuotes =
        head.contains(spaced + "\"") && !head.contains(dialect.delimiter() + "\"");
    return new TextSheet(file, dialect, spacedQuotes);
  }

  private static TextSheet choose(Path file, Dialect dialect, String head, List<String> wanted)
      throws IOException {
    List<Reading> readings = new ArrayList<>();
    List<TableException> faults = new ArrayList<>();
    for (char delimiter : DELIMITERS) {
      TextSheet sheet = sheet(file, dialect.withDelimiter(delimiter), head);
      try {
        List<Row> sample = sheet.sample();
        Row header = Headers.find(sample, wanted);
        long fitting =
            sample.stream()
                .filter(
                    row ->
                        row.number() >= header.number()
                            && row.cells().size() == header.cells().size())
                .count();
        readings.add(
            new Reading(
                sheet, Headers.matches(header, wanted), header.cells().size() > 1, fitting));
      } catch (TableException fault) {
        faults.add(fault);
      }
    }
    readings.sort(BY_SENSE.reversed());
    if (readings.isEmpty()
        || (!faults.isEmpty() && !readings.get(0).splits && readings.get(0).columnsFound == 0)) {
      throw faults.get(0);
    }
    Reading best = readings.get(0);
    if (best.splits && readings.size() > 1 && BY_SENSE.compare(best, readings.get(1)) == 0) {
      throw new TableException(
          "the delimiter is ambiguous: both %s and %s split the rows evenly. Say which it is with --delimiter",
          name(best), name(readings.get(1)));
    }
    return best.sheet;
  }

  private static String name(Reading reading) {
    char delimiter = reading.sheet.dialect().delimiter();
    return delimiter == '\t' ? "tab" : "'" + delimiter + "'";
  }
}
