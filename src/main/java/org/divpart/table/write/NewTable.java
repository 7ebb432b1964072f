package org.divpart.table.write;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.divpart.Attribute;
import org.divpart.Partition;
import org.divpart.Plan;
import org.divpart.support.LazyList;
import org.divpart.table.Limits;
import org.divpart.table.Row;
import org.divpart.table.Table;
import org.divpart.table.TableException;
import org.divpart.table.columns.RosterFile;

/**
 * A table of divpart's own, which may begin with the user's columns.
 *
 * @param header the names of its columns
 * @param rows the cells of each further row, which are made as they are written
 * @param ownColumns how many of the first columns hold the user's text
 */
public record NewTable(List<String> header, Iterable<List<String>> rows, int ownColumns) {
  private static final long MAX_CELLS = 100_000_000;

  /** The members' own cells, and then some more. */
  public static NewTable extending(
      RosterFile roster, List<String> added, List<IntFunction<String>> columns) throws IOException {
    Table table = roster.table();
    int left = table.area().left();
    List<List<String>> own = new ArrayList<>();
    table.readData(
        row -> own.add(IntStream.range(left, table.width()).mapToObj(row::cell).toList()));
    Stream<String> names =
        IntStream.range(left, table.width())
            .mapToObj(column -> table.isHeaderless() ? Row.letters(column) : table.name(column));
    IntFunction<Stream<String>> more = member -> columns.stream().map(cells -> cells.apply(member));
    return new NewTable(
        Stream.concat(names, added.stream()).toList(),
        new LazyList<>(
            own.size(), row -> Stream.concat(own.get(row).stream(), more.apply(row)).toList()),
        table.width() - left);
  }

  /** Each row's labels, and then its members in each group. */
  public static NewTable of(List<Attribute> attributes, Plan plan, List<String> groups) {
    requireFits(plan.rows(), attributes.size() + groups.size());
    List<String> header =
        Stream.concat(attributes.stream().map(Attribute::name), groups.stream()).toList();
    IntFunction<Stream<String>> labels =
        row ->
            attributes.stream()
                .map(each -> each.categories().get(each.categoryOf(row)))
                .map(label -> label.equals(Attribute.MISSING) ? "" : label);
    List<List<String>> rows =
        new LazyList<>(plan.rows(), row -> cells(labels.apply(row), plan.counts(row)));
    return new NewTable(header, rows, attributes.size());
  }

  /** Each group's number, and then its members of each type. */
  public static NewTable of(List<String> types, Partition partition) {
    long[] group = {0};
    Stream<List<String>> rows =
        StreamSupport.stream(partition.spliterator(), false)
            .map(counts -> cells(Stream.of(Long.toString(++group[0])), counts));
    return new NewTable(
        Stream.concat(Stream.of("group"), types.stream()).toList(), rows::iterator, 0);
  }

  private static List<String> cells(Stream<String> first, long[] counts) {
    return Stream.concat(first, Arrays.stream(counts).mapToObj(Long::toString)).toList();
  }

  /** Refuses a table of counts that is too large. */
  public static void requireFits(long rows, int columns) {
    if (columns >= Limits.COLUMNS || rows > MAX_CELLS / (columns + 1)) {
      throw new TableException(
          "a table of groups has a limit of %s columns and %s cells; --json gives equal groups only once",
          Limits.COLUMNS, MAX_CELLS);
    }
  }

  public void write(Path file, OutputFormat format, NewFile fresh) throws IOException {
    fresh.write(this::writeTo, file, format);
  }

  public void print(OutputStream out, NewFile text) throws IOException {
    text.write(this::writeTo, out);
  }

  private void writeTo(RowWriter writer) throws IOException {
    long line = 1;
    writer.write(new RowWriter.Line(line, header, null, true, ownColumns));
    for (List<String> cells : rows) {
      writer.write(new RowWriter.Line(++line, cells, null, false, ownColumns));
    }
  }
}
