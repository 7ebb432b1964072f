package org.divpart.table.write;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.divpart.Partition;
import org.divpart.table.Dialect;
import org.divpart.table.Limits;
import org.divpart.table.TableException;

/**
 * A partition as a table with a row for each group and a column for each type.
 *
 * @param types the names of the types
 * @param partition the partition
 */
public record SplitTable(List<String> types, Partition partition) {
  private static final long MAX_CELLS = 100_000_000;

  /** Refuses a table that is too large, before any work is done for it. */
  public static void requireFits(long groups, int types) {
    if (types >= Limits.COLUMNS || groups > MAX_CELLS / (types + 1)) {
      throw new TableException(
          "a table of groups has a limit of %s columns and %s cells; --json gives equal groups only once",
          Limits.COLUMNS, MAX_CELLS);
    }
  }

  public void write(Path file, OutputFormat format, Consumer<String> notes) throws IOException {
    new NewFile(Dialect.PLAIN.withDelimiter(format == OutputFormat.TSV ? '\t' : ','), false, notes)
        .write(this::writeTo, file, format);
  }

  private void writeTo(RowWriter writer) throws IOException {
    BitSet noQuotes = new BitSet();
    writer.write(
        new RowWriter.Line(
            1, Stream.concat(Stream.of("group"), types.stream()).toList(), noQuotes, true, 0));
    long group = 0;
    for (long[] counts : partition) {
      List<String> cells =
          LongStream.concat(LongStream.of(++group), Arrays.stream(counts))
              .mapToObj(Long::toString)
              .toList();
      writer.write(new RowWriter.Line(group + 1, cells, noQuotes, false, 0));
    }
  }
}
