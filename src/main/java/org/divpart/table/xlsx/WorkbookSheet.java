package org.divpart.table.xlsx;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import javax.xml.stream.XMLStreamException;
import org.divpart.table.Area;
import org.divpart.table.Dialect;
import org.divpart.table.Row;
import org.divpart.table.Sheet;
import org.jspecify.annotations.Nullable;

/** The rows of one sheet of an xlsx workbook, as text. */
public final class WorkbookSheet implements Sheet {
  private final Workbook workbook;
  private final int index;
  private final String name;
  private final String part;
  private final boolean visible;
  private @Nullable SheetLayout layout;

  WorkbookSheet(Workbook workbook, int index, String name, String part, boolean visible) {
    this.workbook = workbook;
    this.index = index;
    this.name = name;
    this.part = part;
    this.visible = visible;
  }

  public Workbook workbook() {
    return workbook;
  }

  /** Its place among all the workbook's sheets, from 0. */
  public int index() {
    return index;
  }

  public String name() {
    return name;
  }

  public String part() {
    return part;
  }

  boolean isVisible() {
    return visible;
  }

  @Override
  public Dialect dialect() {
    return Dialect.PLAIN;
  }

  @Override
  public boolean isText() {
    return false;
  }

  @Override
  public List<Listed> tables() {
    return layout().tables();
  }

  @Override
  public List<Area> merges() {
    return layout().merges();
  }

  private SheetLayout layout() {
    SheetLayout known = layout;
    if (known == null) {
      try (Parts parts = new Parts(workbook.file())) {
        known = new SheetLayout(parts, part);
      } catch (IOException | XMLStreamException | RuntimeException fault) {
        throw Workbooks.damaged(fault);
      }
      layout = known;
    }
    return known;
  }

  @Override
  public void read(Visitor visitor) throws IOException {
    try (Parts parts = new Parts(workbook.file());
        InputStream stream = parts.open(part)) {
      SheetRows rows = new SheetRows(workbook, layout(), stream);
      Row row = rows.next();
      while (row != null && visitor.visit(row)) {
        row = rows.next();
      }
    }
  }
}
