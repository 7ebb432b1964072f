package org.divpart.table.columns;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.divpart.support.Labels;
import org.divpart.table.Row;
import org.divpart.table.RowNumbers;
import org.divpart.table.Table;
import org.divpart.table.TableException;

/**
 * Takes the totals out of a table of counts. A row is one only if its name says so, or if it has
 * none: a type's count may be the sum of the others by chance.
 *
 * @param table the table
 * @param cells reads its counts
 * @param notes takes remarks for the user
 */
record Totals(Table table, CountCells cells, Consumer<String> notes) {
  private static final Pattern TOTAL = Pattern.compile("(grand |column |row )?(totals?|sum):?");
  private static final Pattern NO_TYPE =
      Pattern.compile("sub-? ?totals?:?|(averages?|avg\\.?|mean|median):?");
  private static final Set<String> HINTS =
      Set.of("total", "totals", "sum", "all", "overall", "summe", "gesamt", "totale", "totaal");

  /** With fewer rows above it, being their sum is too likely to be worth a word. */
  private static final int ROWS_FOR_SUSPICION = 3;

  void remove(List<Row> rows, List<Integer> columns, int nameColumn) {
    if (columns.size() > 2
        && TOTAL.matcher(Labels.key(table.name(columns.get(columns.size() - 1)))).matches()) {
      notes.accept(
          "The column "
              + Labels.quoted(table.name(columns.remove(columns.size() - 1)))
              + " was taken as totals, not as a type.");
    }
    if (nameColumn < 0 || rows.size() < 2) {
      return;
    }
    RowNumbers removed = new RowNumbers();
    List<Row> named =
        rows.stream()
            .filter(row -> NO_TYPE.matcher(Labels.key(row.cell(nameColumn))).matches())
            .toList();
    List<Row> totals = new ArrayList<>(named.size() < rows.size() ? named : List.of());
    rows.removeAll(totals);
    for (Row row :
        rows.size() < 2 ? List.<Row>of() : List.of(rows.get(rows.size() - 1), rows.get(0))) {
      if (isTotal(row, rows, columns, Labels.key(row.cell(nameColumn)))) {
        totals.add(row);
        rows.remove(row);
      }
    }
    totals.forEach(row -> removed.add(row.number(), row.number()));
    if (!removed.isEmpty()) {
      notes.accept(
          removed.sentence(
              "was taken as a row of totals or averages, and passed over.",
              "were taken as rows of totals or averages, and passed over."));
    }
  }

  private boolean isTotal(Row row, List<Row> rows, List<Integer> columns, String name) {
    List<BigDecimal[]> values = cells.quietly().read(rows, columns, false);
    BigDecimal[] own = values.remove(row == rows.get(0) ? 0 : rows.size() - 1);
    boolean called = TOTAL.matcher(name).matches();
    boolean hinted = Labels.words(name).stream().anyMatch(HINTS::contains);
    for (int j = 0; j < own.length; j++) {
      int column = j;
      BigDecimal sum =
          values.stream().map(each -> each[column]).reduce(BigDecimal.ZERO, BigDecimal::add);
      if (sum.compareTo(own[j]) != 0) {
        String problem =
            table.describe(row, columns.get(j))
                + " and is called a total, but the other rows add up to "
                + sum.toPlainString();
        if (called && !values.isEmpty()) {
          throw new TableException("%s; correct it, or leave it out with --skip-rows", problem);
        } else if (hinted) {
          notes.accept(
              "Row "
                  + row.number()
                  + " may be a row of totals, but the others do not add up to it, so it was kept.");
        }
        return false;
      }
    }
    boolean sure = called || (values.size() > 1 && (hinted || name.isEmpty()));
    if (!sure && values.size() >= ROWS_FOR_SUSPICION) {
      notes.accept(
          "Row "
              + row.number()
              + " is the sum of the others, but was kept; --skip-rows leaves rows out.");
    }
    return sure;
  }
}
