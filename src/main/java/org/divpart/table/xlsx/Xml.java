package org.divpart.table.xlsx;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import com.fasterxml.aalto.stax.OutputFactoryImpl;
import java.io.InputStream;
import java.io.OutputStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.XMLStreamWriter;
import org.divpart.table.Row;

/**
 * Streams a workbook's XML. Elements are known by their local names alone, so that the strict and
 * the transitional form of the format read alike.
 */
public final class Xml {
  private Xml() {}

  public static XMLStreamReader reader(InputStream in) throws XMLStreamException {
    XMLInputFactory factory = new InputFactoryImpl();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    return factory.createXMLStreamReader(in);
  }

  public static XMLStreamWriter writer(OutputStream out) throws XMLStreamException {
    return new OutputFactoryImpl().createXMLStreamWriter(out, "UTF-8");
  }

  /** Moves to the next child of the element at hand, or to that element's end. */
  static boolean nextChild(XMLStreamReader in) throws XMLStreamException {
    do {
      in.next();
    } while (!in.isStartElement() && !in.isEndElement());
    return in.isStartElement();
  }

  /** Moves to the end of the element at hand. */
  public static void skip(XMLStreamReader in) throws XMLStreamException {
    for (int depth = 1; depth > 0; ) {
      depth += nextChild(in) ? 1 : -1;
    }
  }

  /** An attribute in any namespace, or nothing. */
  public static String attribute(XMLStreamReader in, String name) {
    for (int i = 0; i < in.getAttributeCount(); i++) {
      if (in.getAttributeLocalName(i).equals(name)) {
        return in.getAttributeValue(i);
      }
    }
    return "";
  }

  public static boolean isSet(XMLStreamReader in, String name) {
    String value = attribute(in, name);
    return value.equals("1") || value.equalsIgnoreCase("true");
  }

  public static int number(XMLStreamReader in, String name, int otherwise) {
    String value = attribute(in, name).strip();
    return value.isEmpty() ? otherwise : Integer.parseInt(value);
  }

  /** The text of a string item and its runs, without their reading aids. */
  static String richText(XMLStreamReader in) throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    for (int depth = 1; depth > 0; ) {
      if (!nextChild(in)) {
        depth--;
      } else if (in.getLocalName().equals("t")) {
        text.append(in.getElementText());
      } else if (in.getLocalName().equals("r")) {
        depth++;
      } else {
        skip(in);
      }
    }
    return CellText.unescaped(text.toString());
  }

  /** The number of the row at hand, which follows the last one unless it says otherwise. */
  public static int rowNumber(XMLStreamReader in, int last) {
    int number = number(in, "r", 0);
    return number > 0 ? number : last + 1;
  }

  /** The column of the cell at hand, which follows the last one unless it says otherwise. */
  public static int columnNumber(XMLStreamReader in, int last) {
    int column = Row.columnOf(attribute(in, "r"));
    return column >= 0 ? column : last + 1;
  }
}
