package org.divpart.table.write;

import java.util.Map;
import javax.xml.stream.XMLStreamException;
import org.divpart.table.Area;
import org.divpart.table.Row;
import org.divpart.table.xlsx.CellText;
import org.divpart.table.xlsx.Xml;

/**
 * Copies a sheet, putting one cell into each row that has a text to add, and showing that column.
 */
final class ColumnInserter extends XmlEdit {
  /** In characters; a narrower column does not show a number. */
  private static final double LEAST_WIDTH = 3;

  private static final String WIDTH = "10";

  /** The header and the members, up to the new column. */
  private final Area table;

  private final Map<Long, String> added;
  private final boolean hasHeader;
  private int row;
  private int lastColumn;
  private String lastStyle = "";
  private String pending = "";

  /** Whether columns are hidden unless they say otherwise, and the new one has yet to. */
  private boolean hiddenByDefault;

  ColumnInserter(Area table, Map<Long, String> added, boolean hasHeader) {
    this.hasHeader = hasHeader;
    this.table = table;
    this.added = added;
  }

  @Override
  protected void start() throws XMLStreamException {
    if (is("row", 3)) {
      row = Xml.rowNumber(in, row);
      lastColumn = -1;
      pending = added.getOrDefault((long) row, "");
      copyStart(Map.of("r", Integer.toString(row), "spans", ""));
    } else if (is("c", 4)) {
      startCell();
    } else if (is("col", 3)) {
      startColumns();
    } else if (is("dimension", 2) || is("autoFilter", 2) || in.getLocalName().equals("sortState")) {
      copyWidened(table);
    } else {
      hiddenByDefault |= is("sheetFormatPr", 2) && isNarrow("defaultColWidth");
      if (is("sheetData", 2) && hiddenByDefault) {
        open("cols");
        showColumn();
        close();
      } else if (is("extLst", 4)) {
        insertPending();
      }
      copyStart(Map.of());
    }
  }

  @Override
  protected void end() throws XMLStreamException {
    if (is("row", 3)) {
      insertPending();
    } else if (is("cols", 2) && hiddenByDefault) {
      showColumn();
    }
  }

  private boolean isNarrow(String attribute) {
    String width = Xml.attribute(in, attribute);
    return !width.isEmpty() && Double.parseDouble(width) < LEAST_WIDTH;
  }

  /** Cuts the new column out of a range of columns that cannot be seen. */
  private void startColumns() throws XMLStreamException {
    int number = table.right() + 1;
    int first = Xml.number(in, "min", 0);
    int last = Xml.number(in, "max", 0);
    if (first > number && hiddenByDefault) {
      showColumn();
    }
    boolean covers = first <= number && number <= last;
    hiddenByDefault &= !covers;
    if (!covers || !(Xml.isSet(in, "hidden") || isNarrow("width"))) {
      copyStart(Map.of());
      return;
    }
    if (first < number) {
      copyStart(Map.of("max", Integer.toString(number - 1)));
      close();
    }
    showColumn();
    if (number < last) {
      copyStart(Map.of("min", Integer.toString(number + 1)));
      close();
    }
    drop();
  }

  private void showColumn() throws XMLStreamException {
    String number = Integer.toString(table.right() + 1);
    open("col", "min", number, "max", number, "width", WIDTH, "customWidth", "1");
    close();
    hiddenByDefault = false;
  }

  private void startCell() throws XMLStreamException {
    lastColumn = Xml.columnNumber(in, lastColumn);
    boolean replaced = lastColumn == table.right() && !pending.isEmpty();
    if (lastColumn >= table.right()) {
      insertPending();
    }
    lastStyle = Xml.attribute(in, "s");
    if (replaced) {
      drop(); // the column has no value in this row, so the cell holds only a format
    } else {
      copyStart(Map.of("r", Row.letters(lastColumn) + row));
    }
  }

  private void insertPending() throws XMLStreamException {
    if (pending.isEmpty()) {
      return;
    }
    String reference = Row.letters(table.right()) + row;
    boolean isHeader = hasHeader && row == table.top();
    if (isHeader || !WorkbookWriter.isWholeNumber(pending)) {
      open(
          "c",
          "r",
          reference,
          "s",
          lastStyle.isEmpty() || !isHeader ? "0" : lastStyle,
          "t",
          "inlineStr");
      open("is");
      open("t");
      write(CellText.escaped(pending));
      close();
    } else {
      open("c", "r", reference);
      open("v");
      write(pending);
    }
    close();
    close();
    pending = "";
  }
}
