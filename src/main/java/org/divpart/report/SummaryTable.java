package org.divpart.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.divpart.Assignment;
import org.divpart.schema.Figure;
import org.divpart.schema.Figures;
import org.divpart.support.Prose;

/**
 * A table of figures in words, the same on the terminal and on the page.
 *
 * @param lines the headings, and then a line for each attribute or other thing
 */
public record SummaryTable(List<List<String>> lines) {
  private static final String BOUND = "at most";

  /** Every table of an answer that has headings and a row. */
  public static List<SummaryTable> of(Figures figures, IntFunction<String> groupName) {
    List<SummaryTable> tables = new ArrayList<>();
    for (Figure figure : figures.list()) {
      if (figure.value() instanceof Figures[] rows
          && rows.length > 0
          && !rows[0].get("name").heading().isEmpty()) {
        List<List<String>> lines = new ArrayList<>();
        lines.add(shown(rows[0], Figure::heading));
        Arrays.stream(rows).forEach(row -> lines.add(shown(row, cell -> text(cell, groupName))));
        tables.add(new SummaryTable(lines));
      }
    }
    return tables;
  }

  private static List<String> shown(Figures row, Function<Figure, String> text) {
    return new ArrayList<>(
        row.list().stream().filter(cell -> !cell.heading().isEmpty()).map(text).toList());
  }

  private static String text(Figure cell, IntFunction<String> groupName) {
    return switch (cell.type()) {
      case SHARE -> Prose.percent(cell.as(Double.class));
      case REAL -> Prose.decimal(cell.as(Double.class));
      case FINE -> Prose.gap(cell.as(Double.class));
      case WHOLE -> Prose.number(cell.as(Long.class));
      case GROUP -> groupName.apply(cell.as(Long.class).intValue());
      default -> String.valueOf(cell.value());
    };
  }

  /** Whether it shows retentions that were the goal, and so have a bound. */
  public boolean isOfRetentions() {
    return lines.get(0).contains(BOUND);
  }

  /** Adds a column before the last, the share gap, with a retention for each row. */
  public void addRetentions(String heading, IntToDoubleFunction retentionOf) {
    for (int line = 0; line < lines.size(); line++) {
      List<String> cells = lines.get(line);
      cells.add(
          cells.size() - 1,
          line == 0 ? heading : Prose.percent(retentionOf.applyAsDouble(line - 1)));
    }
  }

  public void removeBounds() {
    int column = lines.get(0).indexOf(BOUND);
    lines.forEach(line -> line.remove(column));
  }

  /** Adds what assign reaches, beside the retentions of a grouping that someone had. */
  public void addReached(Assignment best) {
    addRetentions("assign reaches", row -> best.byAttribute().get(row).retention());
  }
}
