package org.divpart.table.write;

import java.util.Map;
import java.util.Objects;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.XMLStreamWriter;
import org.divpart.table.Row;
import org.divpart.table.xlsx.CellText;

/** Copies a sheet's XML, putting one cell into each row that has a text to add. */
final class ColumnInserter {
  private final XMLStreamReader in;
  private final XMLStreamWriter out;
  private final int column;
  private final long headerRow;
  private final Map<Long, String> added;

  private int depth;
  private long row;
  private int lastColumn;
  private String lastStyle = "";
  private String pending = "";

  ColumnInserter(
      XMLStreamReader in,
      XMLStreamWriter out,
      int column,
      long headerRow,
      Map<Long, String> added) {
    this.in = in;
    this.out = out;
    this.column = column;
    this.headerRow = headerRow;
    this.added = added;
  }

  void run() throws XMLStreamException {
    out.writeStartDocument("UTF-8", "1.0");
    while (in.hasNext()) {
      in.next();
      if (in.isStartElement()) {
        depth++;
        start();
      } else if (in.isEndElement()) {
        if (is("row", 3)) {
          insertPending();
        }
        depth--;
        out.writeEndElement();
      } else if (depth > 0 && (in.isCharacters() || in.getEventType() == XMLStreamReader.CDATA)) {
        out.writeCharacters(in.getText());
      }
    }
    out.writeEndDocument();
    out.flush();
  }

  private boolean is(String element, int atDepth) {
    return depth == atDepth && in.getLocalName().equals(element);
  }

  private void start() throws XMLStreamException {
    String reference = in.getAttributeValue(null, "r");
    if (is("row", 3)) {
      row = reference == null ? row + 1 : Long.parseLong(reference);
      lastColumn = -1;
      pending = added.getOrDefault(row, "");
    } else if (is("c", 4)) {
      lastColumn = reference == null ? lastColumn + 1 : columnOf(reference);
      boolean replaced = lastColumn == column && !pending.isEmpty();
      if (lastColumn >= column) {
        insertPending();
      }
      lastStyle = Objects.toString(in.getAttributeValue(null, "s"), "");
      if (replaced) {
        skipElement(); // the column is past every value, so this cell holds only a format
        return;
      }
    }
    copyStart();
  }

  private void copyStart() throws XMLStreamException {
    open(in.getLocalName());
    for (int i = 0; i < in.getNamespaceCount(); i++) {
      out.writeNamespace(Objects.toString(in.getNamespacePrefix(i), ""), in.getNamespaceURI(i));
    }
    for (int i = 0; i < in.getAttributeCount(); i++) {
      String name = in.getAttributeLocalName(i);
      String value =
          is("dimension", 2) && name.equals("ref")
              ? widened(in.getAttributeValue(i))
              : in.getAttributeValue(i);
      if (!is("row", 3) || !name.equals("spans")) {
        out.writeAttribute(
            Objects.toString(in.getAttributePrefix(i), ""),
            Objects.toString(in.getAttributeNamespace(i), ""),
            name,
            value);
      }
    }
  }

  private void open(String element) throws XMLStreamException {
    out.writeStartElement(
        Objects.toString(in.getPrefix(), ""), element, Objects.toString(in.getNamespaceURI(), ""));
  }

  private void insertPending() throws XMLStreamException {
    if (pending.isEmpty()) {
      return;
    }
    boolean isHeader = row == headerRow;
    open("c");
    out.writeAttribute("r", Row.letters(column) + row);
    if (isHeader) {
      out.writeAttribute("s", lastStyle.isEmpty() ? "0" : lastStyle);
      out.writeAttribute("t", "inlineStr");
      open("is");
    }
    open(isHeader ? "t" : "v");
    out.writeCharacters(CellText.escaped(pending));
    for (int level = isHeader ? 3 : 2; level > 0; level--) {
      out.writeEndElement();
    }
    pending = "";
  }

  private void skipElement() throws XMLStreamException {
    for (int outside = depth - 1; depth > outside; ) {
      in.next();
      depth += in.isStartElement() ? 1 : in.isEndElement() ? -1 : 0;
    }
  }

  private String widened(String range) {
    String corner = range.substring(range.indexOf(':') + 1);
    return range.split(":", -1)[0]
        + ":"
        + Row.letters(Math.max(column, columnOf(corner)))
        + corner.replaceAll("\\D", "");
  }

  private static int columnOf(String reference) {
    return reference
            .chars()
            .filter(Character::isLetter)
            .reduce(0, (sum, letter) -> 26 * sum + letter - 'A' + 1)
        - 1;
  }
}
