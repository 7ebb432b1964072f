package org.divpart.table.xlsx;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.divpart.table.Area;
import org.divpart.table.Sheet;

/** What a sheet says only after its rows: its merged cells and its tables. */
final class SheetLayout {
  /** From the top down. */
  private final List<Area> merges = new ArrayList<>();

  private final List<Sheet.Listed> tables = new ArrayList<>();
  private boolean hasComputedValue;
  private boolean inFormula;

  SheetLayout(Parts parts, String part) throws IOException, XMLStreamException {
    parts.forEachElement(part, this::read);
    merges.sort(Comparator.comparingLong(Area::top));
    for (Parts.Link link : parts.links(part)) {
      if (link.type().equals("table")) {
        parts.forEachElement(link.target(), in -> readTable(in, link.target()));
      }
    }
    tables.sort(
        Comparator.comparing(
            Sheet.Listed::area, Comparator.comparingLong(Area::top).thenComparingInt(Area::left)));
  }

  private void read(XMLStreamReader in) throws XMLStreamException {
    switch (in.getLocalName()) {
      case "c" -> inFormula = false;
      case "f" -> inFormula = true;
      case "v" ->
          hasComputedValue = hasComputedValue || (inFormula && !in.getElementText().matches("0?"));
      case "mergeCell" -> Area.of(Xml.attribute(in, "ref")).ifPresent(merges::add);
      default -> {}
    }
  }

  private void readTable(XMLStreamReader in, String part) {
    if (in.getLocalName().equals("table") && Xml.number(in, "headerRowCount", 1) > 0) {
      boolean mayGrow = !Xml.attribute(in, "tableType").equals("queryTable");
      Area.of(Xml.attribute(in, "ref"))
          .ifPresent(
              area ->
                  tables.add(
                      new Sheet.Listed(
                          area, Xml.number(in, "totalsRowCount", 0), mayGrow ? part : "")));
    }
  }

  List<Area> merges() {
    return merges;
  }

  List<Sheet.Listed> tables() {
    return tables;
  }

  /** Whether any formula has a value but 0, which is what some programs write in place of none. */
  boolean hasComputedValue() {
    return hasComputedValue;
  }
}
