package org.divpart.table.write;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.divpart.Attribute;
import org.divpart.Plan;
import org.divpart.table.Dialect;

/**
 * A plan as a table: each row's labels, and then its members in each group.
 *
 * @param attributes the labels
 * @param plan the plan
 * @param notes takes remarks for the user
 */
public record PlanTable(List<Attribute> attributes, Plan plan, Consumer<String> notes) {
  public void write(Path file, OutputFormat format) throws IOException {
    new NewFile(Dialect.PLAIN.withDelimiter(format == OutputFormat.TSV ? '\t' : ','), false, notes)
        .write(this::writeTo, file, format);
  }

  public void write(OutputStream out) throws IOException {
    new NewFile(Dialect.PLAIN, false, notes).write(this::writeTo, out);
  }

  private void writeTo(RowWriter writer) throws IOException {
    SplitTable.requireFits(plan.rows(), attributes.size() + plan.sizes().length);
    Stream<String> groups =
        IntStream.rangeClosed(1, plan.sizes().length).mapToObj(group -> "group_" + group);
    write(writer, 0, Stream.concat(attributes.stream().map(Attribute::name), groups));
    for (int row = 0; row < plan.rows(); row++) {
      int own = row;
      Stream<String> labels =
          attributes.stream()
              .map(each -> each.categories().get(each.categoryOf(own)))
              .map(label -> label.equals(Attribute.MISSING) ? "" : label);
      write(
          writer,
          row + 1,
          Stream.concat(labels, Arrays.stream(plan.counts(row)).mapToObj(Long::toString)));
    }
  }

  private void write(RowWriter writer, int index, Stream<String> cells) throws IOException {
    writer.write(
        new RowWriter.Line(index + 1, cells.toList(), new BitSet(), index == 0, attributes.size()));
  }
}
