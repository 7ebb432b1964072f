package org.divpart.table.xlsx;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.divpart.table.Dialect;
import org.divpart.table.Limits;
import org.divpart.table.Row;
import org.divpart.table.Sheet;
import org.divpart.table.TableException;

/**
 * The rows of one sheet of an xlsx workbook, as text.
 *
 * @param file the workbook
 * @param index the sheet's place in it, from 0
 * @param name the sheet's name
 * @param relationship the id by which the workbook points to the sheet's part
 */
public record WorkbookSheet(Path file, int index, String name, String relationship)
    implements Sheet {
  @Override
  public Dialect dialect() {
    return Dialect.PLAIN;
  }

  @Override
  public boolean isText() {
    return false;
  }

  @Override
  public void read(Visitor visitor) throws IOException {
    try (ReadableWorkbook workbook =
            new ReadableWorkbook(file.toFile(), new ReadingOptions(true, true));
        Stream<org.dhatim.fastexcel.reader.Row> rows =
            workbook.getSheet(index).orElseThrow().openStream()) {
      Iterator<org.dhatim.fastexcel.reader.Row> iterator = rows.iterator();
      while (true) {
        Row row;
        try {
          if (!iterator.hasNext()) {
            return;
          }
          row = asText(iterator.next());
        } catch (RuntimeException fault) {
          throw Workbooks.damaged(fault);
        }
        if (!visitor.visit(row)) {
          return;
        }
      }
    }
  }

  private static Row asText(org.dhatim.fastexcel.reader.Row row) {
    if (row.getCellCount() > Limits.COLUMNS) {
      throw new TableException(
          "row " + row.getRowNum() + " is past the limit of " + Limits.COLUMNS + " columns");
    }
    List<String> cells = new ArrayList<>(row.getCellCount());
    BitSet formulas = new BitSet();
    for (Cell cell : row) {
      String text = cell == null ? "" : CellText.of(cell);
      if (text.length() > Limits.CELL_CHARACTERS) {
        throw Limits.cellTooLong(row.getRowNum(), cells.size());
      }
      formulas.set(cells.size(), cell != null && cell.getFormula() != null);
      cells.add(text);
    }
    return new Row(row.getRowNum(), cells, formulas);
  }
}
