package org.divpart.table.write;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.divpart.Attribute;
import org.divpart.table.Row;
import org.divpart.table.Table;
import org.divpart.table.columns.RosterFile;

/**
 * A table of divpart's own, which may begin with the user's columns.
 *
 * @param header the names of its columns
 * @param rows how many rows follow
 * @param cellsOf the cells of each
 * @param ownColumns how many of the first columns hold the user's text
 */
public record NewTable(
    List<String> header, int rows, IntFunction<List<String>> cellsOf, int ownColumns) {
  /** The members' own cells, and then some more. */
  public static NewTable extending(
      RosterFile roster, List<String> added, IntFunction<Stream<String>> cellsOf)
      throws IOException {
    Table table = roster.table();
    int left = table.area().left();
    List<List<String>> own = new ArrayList<>();
    table.readData(
        row -> own.add(IntStream.range(left, table.width()).mapToObj(row::cell).toList()));
    Stream<String> names =
        IntStream.range(left, table.width())
            .mapToObj(column -> table.isHeaderless() ? Row.letters(column) : table.name(column));
    return new NewTable(
        Stream.concat(names, added.stream()).toList(),
        roster.members(),
        member -> Stream.concat(own.get(member).stream(), cellsOf.apply(member)).toList(),
        table.width() - left);
  }

  /** Each row's labels, and then its members in each group. */
  public static NewTable ofPlan(List<Attribute> attributes, long[] counts, List<String> groups) {
    int rows = counts.length / groups.size();
    SplitTable.requireFits(rows, attributes.size() + groups.size());
    return new NewTable(
        Stream.concat(attributes.stream().map(Attribute::name), groups.stream()).toList(),
        rows,
        row ->
            Stream.concat(
                    attributes.stream()
                        .map(each -> each.categories().get(each.categoryOf(row)))
                        .map(label -> label.equals(Attribute.MISSING) ? "" : label),
                    Arrays.stream(counts, row * groups.size(), (row + 1) * groups.size())
                        .mapToObj(Long::toString))
                .toList(),
        attributes.size());
  }

  public void write(Path file, OutputFormat format, NewFile fresh) throws IOException {
    fresh.write(this::writeTo, file, format);
  }

  public void print(OutputStream out, NewFile text) throws IOException {
    text.write(this::writeTo, out);
  }

  private void writeTo(RowWriter writer) throws IOException {
    for (int line = 0; line <= rows; line++) {
      writer.write(
          new RowWriter.Line(
              line + 1L,
              line == 0 ? header : cellsOf.apply(line - 1),
              new BitSet(),
              line == 0,
              ownColumns));
    }
  }
}
