package org.divpart.table.xlsx;

import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.divpart.table.Area;
import org.divpart.table.Limits;
import org.divpart.table.Row;
import org.divpart.table.TableException;
import org.jspecify.annotations.Nullable;

/** Reads a sheet's rows one by one. A cell that is merged downwards gives each row its value. */
final class SheetRows {
  private final Workbook workbook;
  private final InputStream stream;
  private final boolean zerosAreStandIns;
  private final Deque<Area> mergesToCome;

  /** The merges that reach the row at hand, with their values. */
  private final Map<Area, String> merges = new LinkedHashMap<>();

  private @Nullable XMLStreamReader reader;
  private int number;

  SheetRows(Workbook workbook, SheetLayout layout, InputStream stream) {
    this.workbook = workbook;
    this.stream = stream;
    zerosAreStandIns = workbook.wantsRecalculation() && !layout.hasComputedValue();
    mergesToCome = new ArrayDeque<>(layout.merges());
  }

  /** The next row, or null. */
  @Nullable Row next() {
    try {
      XMLStreamReader in = reader == null ? Xml.reader(stream) : reader;
      reader = in;
      while (in.hasNext()) {
        in.next();
        if (in.isStartElement() && in.getLocalName().equals("row")) {
          return row(in);
        }
        if (in.isEndElement() && in.getLocalName().equals("sheetData")) {
          break;
        }
      }
      return null;
    } catch (XMLStreamException | RuntimeException fault) {
      throw Workbooks.damaged(fault);
    }
  }

  private Row row(XMLStreamReader in) throws XMLStreamException {
    number = Xml.rowNumber(in, number);
    boolean hidden = Xml.isSet(in, "hidden");
    List<String> cells = new ArrayList<>();
    BitSet formulas = new BitSet();
    BitSet uncomputed = new BitSet();
    for (int column = -1; Xml.nextChild(in); ) {
      if (!in.getLocalName().equals("c")) {
        Xml.skip(in);
        continue;
      }
      column = Xml.columnNumber(in, column);
      if (column >= Limits.COLUMNS) {
        throw new TableException("row %s is past the limit of %s columns", number, Limits.COLUMNS);
      }
      set(cells, column, cell(in, column, formulas, uncomputed));
    }
    return merged(cells, formulas, uncomputed, hidden);
  }

  private String cell(XMLStreamReader in, int column, BitSet formulas, BitSet uncomputed)
      throws XMLStreamException {
    String type = Xml.attribute(in, "t");
    int style = Xml.number(in, "s", 0);
    String stored = null;
    String inline = null;
    while (Xml.nextChild(in)) {
      switch (in.getLocalName()) {
        case "v" -> stored = in.getElementText();
        case "is" -> inline = Xml.richText(in);
        default -> {
          formulas.set(column, formulas.get(column) || in.getLocalName().equals("f"));
          Xml.skip(in);
        }
      }
    }
    boolean noValue =
        stored == null
            || (stored.isEmpty() && !type.equals("str"))
            || (zerosAreStandIns && stored.equals("0"));
    uncomputed.set(column, formulas.get(column) && inline == null && noValue);
    String text =
        inline != null ? inline : workbook.text(type, style, stored == null ? "" : stored);
    if (text.length() > Limits.CELL_CHARACTERS) {
      throw Limits.cellTooLong(number, column);
    }
    return text;
  }

  private Row merged(List<String> cells, BitSet formulas, BitSet uncomputed, boolean hidden) {
    while (!mergesToCome.isEmpty() && mergesToCome.peek().top() <= number) {
      Area merge = mergesToCome.remove();
      merges.put(
          merge,
          merge.top() == number && merge.left() < cells.size() ? cells.get(merge.left()) : "");
    }
    merges.keySet().removeIf(merge -> merge.bottom() < number || merge.right() >= Limits.COLUMNS);
    // What a merge covers is not seen, and a row with nothing else is only the lower half of one.
    merges.keySet().forEach(merge -> clear(cells, merge));
    boolean hasItsOwn = cells.stream().anyMatch(cell -> !cell.isEmpty());
    boolean joinsAbove = false;
    BitSet spanned = new BitSet();
    for (Map.Entry<Area, String> each : merges.entrySet()) {
      Area merge = each.getKey();
      spanned.set(merge.left() + 1, Math.max(merge.left(), merge.right()) + 1);
      if (merge.top() < number && hasItsOwn && !each.getValue().isEmpty()) {
        set(cells, merge.left(), each.getValue());
        joinsAbove = true;
      }
    }
    return new Row(number, cells, formulas, new Row.Look(hidden, joinsAbove, spanned, uncomputed));
  }

  private void clear(List<String> cells, Area merge) {
    for (int column = merge.left() + (merge.top() == number ? 1 : 0);
        column <= Math.min(merge.right(), cells.size() - 1);
        column++) {
      cells.set(column, "");
    }
  }

  private static void set(List<String> cells, int column, String text) {
    while (cells.size() <= column) {
      cells.add("");
    }
    cells.set(column, text);
  }
}
