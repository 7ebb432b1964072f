package org.divpart.table.columns;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.divpart.request.ListedRules;
import org.divpart.request.Request;
import org.divpart.support.Labels;
import org.divpart.table.ReadOptions;
import org.divpart.table.Row;
import org.divpart.table.TableException;

/**
 * A small table of rules, one to a row, that names members by their ids, or as in "row 12":
 *
 * <pre>
 * together,Ada,Ben
 * apart,Cy,Dee,Eli
 * pinned,Flo,2
 * never_alone,gender,F
 * rather_with,Gus,Hal,Ida
 * </pre>
 */
public final class RulesFile {
  private RulesFile() {}

  /** Adds its rules to a request. */
  public static void read(Input input, Request request) throws IOException {
    List<String> keywords =
        Stream.concat(ListedRules.KEYWORDS.stream(), Stream.of("never-alone", "never alone"))
            .toList();
    List<Row> rows = new ArrayList<>();
    try {
      input.sheet(ReadOptions.GUESS, keywords, note -> {}).read(rows::add);
    } catch (TableException fault) {
      throw new TableException("in the rules file, %s", fault.getMessage());
    }
    boolean mayBeAHeader = true;
    for (Row row : rows) {
      List<String> cells =
          row.cells().stream().map(Labels::trim).filter(cell -> !cell.isEmpty()).toList();
      String first = cells.isEmpty() ? "#" : Labels.key(cells.get(0));
      if (!first.startsWith("#") && !(mayBeAHeader && first.equals("rule"))) {
        ListedRules.add(request, cells, "row " + row.number() + " of the rules file");
        mayBeAHeader = false;
      }
    }
  }
}
