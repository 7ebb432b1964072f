package org.divpart.table.write;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.XMLStreamWriter;
import org.divpart.table.Area;
import org.divpart.table.xlsx.Xml;

/** Copies one part of a workbook, and lets a subclass change it on the way. */
abstract class XmlEdit {
  protected XMLStreamReader in;
  private XMLStreamWriter out;

  /** How many elements are open, the one at hand included. */
  protected int depth;

  /** Takes the start of an element: it must copy that, or drop the whole element. */
  protected void start() throws XMLStreamException {
    copyStart(Map.of());
  }

  /** Hears of the end of an element, before it is copied. */
  protected void end() throws XMLStreamException {}

  final void run(InputStream source, OutputStream target) throws XMLStreamException {
    in = Xml.reader(source);
    out = Xml.writer(target);
    out.writeStartDocument("UTF-8", "1.0");
    while (in.hasNext()) {
      in.next();
      if (in.isStartElement()) {
        depth++;
        start();
      } else if (in.isEndElement()) {
        end();
        depth--;
        close();
      } else if (depth > 0 && (in.isCharacters() || in.getEventType() == XMLStreamReader.CDATA)) {
        out.writeCharacters(in.getText());
      }
    }
    out.writeEndDocument();
    out.flush();
  }

  protected final boolean is(String element, int atDepth) {
    return depth == atDepth && in.getLocalName().equals(element);
  }

  /** Copies the start with some plain attributes set; an empty value leaves one out. */
  protected final void copyStart(Map<String, String> changes) throws XMLStreamException {
    open(in.getLocalName());
    for (int i = 0; i < in.getNamespaceCount(); i++) {
      out.writeNamespace(Objects.toString(in.getNamespacePrefix(i), ""), in.getNamespaceURI(i));
    }
    for (Map.Entry<String, String> change :
        changes.size() < 2 ? changes.entrySet() : new TreeMap<>(changes).entrySet()) {
      if (!change.getValue().isEmpty()) {
        out.writeAttribute(change.getKey(), change.getValue());
      }
    }
    for (int i = 0; i < in.getAttributeCount(); i++) {
      String prefix = Objects.toString(in.getAttributePrefix(i), "");
      if (!prefix.isEmpty() || !changes.containsKey(in.getAttributeLocalName(i))) {
        out.writeAttribute(
            prefix,
            Objects.toString(in.getAttributeNamespace(i), ""),
            in.getAttributeLocalName(i),
            in.getAttributeValue(i));
      }
    }
  }

  /**
   * Copies the start of an element whose range, if it meets these rows, is to reach their column.
   */
  protected final void copyWidened(Area table) throws XMLStreamException {
    copyStart(
        Area.of(Xml.attribute(in, "ref"))
            .filter(table::meetsRows)
            .map(area -> Map.of("ref", area.widenedTo(table.right()).toString()))
            .orElse(Map.of()));
  }

  /** Leaves out the rest of the element at hand. */
  protected final void drop() throws XMLStreamException {
    Xml.skip(in);
    depth--;
  }

  /** Starts a new element in the namespace of the one at hand, with names and values by turns. */
  protected final void open(String element, String... attributes) throws XMLStreamException {
    out.writeStartElement(
        Objects.toString(in.getPrefix(), ""), element, Objects.toString(in.getNamespaceURI(), ""));
    for (int i = 0; i < attributes.length; i += 2) {
      out.writeAttribute(attributes[i], attributes[i + 1]);
    }
  }

  protected final void write(String text) throws XMLStreamException {
    out.writeCharacters(text);
  }

  protected final void close() throws XMLStreamException {
    out.writeEndElement();
  }
}
