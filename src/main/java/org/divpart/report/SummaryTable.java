package org.divpart.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.divpart.Assignment;
import org.divpart.figures.Figure;
import org.divpart.figures.Figures;

/**
 * A table of figures in words, the same on the terminal and on the page.
 *
 * @param name the name of the figure that it shows
 * @param lines the headings, and then a line for each attribute or other thing
 */
public record SummaryTable(String name, List<List<String>> lines) {
  /** Every table of an assignment that has a row. */
  public static List<SummaryTable> of(Assignment assignment, IntFunction<String> groupName) {
    List<SummaryTable> tables = new ArrayList<>();
    for (Figure figure : Figures.of(assignment)) {
      if (figure.value() instanceof Figure.Rows table && !table.rows().isEmpty()) {
        List<List<String>> lines = new ArrayList<>();
        lines.add(shown(table.rows().get(0), Figure::heading));
        table.rows().forEach(row -> lines.add(shown(row, cell -> text(cell, groupName))));
        tables.add(new SummaryTable(figure.name(), lines));
      }
    }
    return tables;
  }

  private static List<String> shown(List<Figure> row, Function<Figure, String> text) {
    return new ArrayList<>(
        row.stream().filter(cell -> !cell.heading().isEmpty()).map(text).toList());
  }

  private static String text(Figure cell, IntFunction<String> groupName) {
    return switch (cell.type()) {
      case SHARE -> Words.percent(cell.as(Double.class));
      case WHOLE -> Words.number(cell.as(Long.class));
      case GROUP -> groupName.apply(cell.as(Long.class).intValue());
      default -> String.valueOf(cell.value());
    };
  }

  /** Whether it has a line for each attribute. */
  public boolean isOfAttributes() {
    return name.equals("by_attribute");
  }

  /** Adds a column at the right, with a share for each row. */
  public void addShares(String heading, IntToDoubleFunction shareOf) {
    for (int line = 0; line < lines.size(); line++) {
      lines.get(line).add(line == 0 ? heading : Words.percent(shareOf.applyAsDouble(line - 1)));
    }
  }

  public void removeColumn(String heading) {
    int column = lines.get(0).indexOf(heading);
    lines.forEach(line -> line.remove(column));
  }

  /** Adds what assign reaches, beside the retentions of a grouping that someone had. */
  public void addReached(Assignment best) {
    addShares("assign reaches", row -> best.byAttribute().get(row).retention());
  }
}
