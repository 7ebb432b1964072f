package org.divpart.table.write;

import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import org.divpart.table.Area;
import org.divpart.table.Row;
import org.divpart.table.xlsx.CellText;
import org.divpart.table.xlsx.Parts;
import org.divpart.table.xlsx.Xml;

/** The changes to a workbook's other parts that a new column, or a new file type, calls for. */
final class PartEdits {
  private static final String PLAIN_TYPE =
      "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml";
  private static final String MACRO_TYPE = "application/vnd.ms-excel.sheet.macroEnabled.main+xml";

  /** A range in a defined name: of cells, or of whole columns. */
  private static final Pattern RANGE =
      Pattern.compile(
          "(?<=!)(\\$?[A-Z]{1,3}(?:\\$?(\\d+))?:\\$?)([A-Z]{1,3})(?=(?:\\$?(\\d+))?(?:,|$))");

  private PartEdits() {}

  /** Adds the column to a spreadsheet's own table. */
  static XmlEdit ofTable(Area table, String name) {
    return new XmlEdit() {
      private int lastId;

      @Override
      protected void start() throws XMLStreamException {
        lastId = is("tableColumn", 3) ? Math.max(lastId, Xml.number(in, "id", 0)) : lastId;
        if (is("tableColumns", 2)) {
          copyStart(Map.of("count", Integer.toString(table.right() - table.left() + 1)));
        } else if (is("table", 1) || is("autoFilter", 2) || in.getLocalName().equals("sortState")) {
          copyWidened(table);
        } else {
          copyStart(Map.of());
        }
      }

      @Override
      protected void end() throws XMLStreamException {
        if (is("tableColumns", 2)) {
          open(
              "tableColumn",
              "id",
              Integer.toString(lastId + 1),
              "name",
              CellText.escaped(name).replace("\n", "_x000a_"));
          close();
        }
      }
    };
  }

  /** Widens a sheet's print area, and the range that its filter works on. */
  static XmlEdit ofDefinedNames(int sheet, Area table) {
    return new XmlEdit() {
      @Override
      protected void start() throws XMLStreamException {
        boolean widens =
            is("definedName", 3)
                && Xml.number(in, "localSheetId", -1) == sheet
                && Xml.attribute(in, "name").matches("(?i)(_xlnm\\.)?(Print_Area|_FilterDatabase)");
        copyStart(Map.of());
        if (widens) {
          write(
              RANGE
                  .matcher(in.getElementText().strip())
                  .replaceAll(range -> widened(range, table)));
          close();
          depth--;
        }
      }
    };
  }

  private static String widened(MatchResult range, Area table) {
    boolean meets =
        range.group(2) == null
            || range.group(4) == null
            || table.meetsRows(
                new Area(Long.parseLong(range.group(2)), 0, Long.parseLong(range.group(4)), 0));
    int right = Row.columnOf(range.group(3));
    return Matcher.quoteReplacement(
        range.group(1)
            + Row.letters(meets && right >= table.left() ? Math.max(right, table.right()) : right));
  }

  static boolean isMacros(String text) {
    return text.toLowerCase(Locale.ROOT).contains("vbaproject");
  }

  /** Gives the workbook the type that its file's name promises. */
  static XmlEdit ofContentTypes(String workbookPart, boolean withMacros) {
    return new XmlEdit() {
      @Override
      protected void start() throws XMLStreamException {
        String type = Xml.attribute(in, "ContentType");
        if (!withMacros && isMacros(type)) {
          drop();
        } else {
          boolean ofWorkbook =
              Parts.key(Xml.attribute(in, "PartName")).equals(Parts.key(workbookPart))
                  || type.endsWith(".main+xml");
          copyStart(
              ofWorkbook ? Map.of("ContentType", withMacros ? MACRO_TYPE : PLAIN_TYPE) : Map.of());
        }
      }
    };
  }

  static XmlEdit withoutLinksToMacros() {
    return new XmlEdit() {
      @Override
      protected void start() throws XMLStreamException {
        if (isMacros(Xml.attribute(in, "Type"))) {
          drop();
        } else {
          copyStart(Map.of());
        }
      }
    };
  }
}
