package org.divpart.report;

import java.util.ArrayList;
import java.util.List;
import org.divpart.support.Labels;

/** Lines up rows on a terminal: the first column to the left, the others to the right. */
public final class TextTable {
  private final List<List<String>> rows = new ArrayList<>();

  public void add(List<String> cells) {
    rows.add(cells.stream().map(Labels::printable).toList());
  }

  public List<String> lines() {
    List<String> lines = new ArrayList<>();
    int[] widths = new int[rows.get(0).size()];
    for (List<String> row : rows) {
      for (int column = 0; column < row.size(); column++) {
        widths[column] = Math.max(widths[column], width(row.get(column)));
      }
    }
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int column = 0; column < row.size(); column++) {
        String padding = " ".repeat(widths[column] - width(row.get(column)));
        line.append(column == 0 ? row.get(0) + padding : "  " + padding + row.get(column));
      }
      lines.add(line.toString().stripTrailing());
    }
    return lines;
  }

  private static int width(String text) {
    return text.codePoints()
        .map(
            letter ->
                Character.getType(letter) == Character.NON_SPACING_MARK
                    ? 0
                    : Character.isIdeographic(letter) ? 2 : 1)
        .sum();
  }
}
