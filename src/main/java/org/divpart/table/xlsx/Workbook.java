package org.divpart.table.xlsx;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.xml.stream.XMLStreamException;

/**
 * What a workbook's sheets share. The format is read here because the Java libraries for it do not
 * open its strict form, and the small ones show neither merged cells nor tables.
 */
public final class Workbook {
  private final Path file;
  private final String part;
  private final List<WorkbookSheet> sheets = new ArrayList<>();
  private final List<String> strings = new ArrayList<>();
  private final List<CellText.Format> formats = new ArrayList<>();
  private boolean from1904;
  private boolean wantsRecalculation;

  Workbook(Path file, Parts parts) throws IOException, XMLStreamException {
    this.file = file;
    part = parts.target("", "officeDocument", "xl/workbook.xml");
    readSheets(parts);
    parts.forEachElement(
        parts.target(part, "sharedStrings", "xl/sharedStrings.xml"),
        in -> {
          if (in.getLocalName().equals("si")) {
            strings.add(Xml.richText(in));
          }
        });
    readFormats(parts);
  }

  private void readSheets(Parts parts) throws IOException, XMLStreamException {
    List<Parts.Link> links = parts.links(part);
    int[] index = {0};
    parts.forEachElement(
        part,
        in -> {
          if (in.getLocalName().equals("workbookPr")) {
            from1904 |= Xml.isSet(in, "date1904");
          } else if (in.getLocalName().equals("calcPr")) {
            wantsRecalculation = Xml.isSet(in, "fullCalcOnLoad");
          } else if (in.getLocalName().equals("sheet")) {
            boolean visible =
                !Xml.attribute(in, "state").toLowerCase(Locale.ROOT).contains("hidden");
            for (Parts.Link link : links) {
              if (link.id().equals(Xml.attribute(in, "id"))
                  && link.type().equals("worksheet")
                  && parts.has(link.target())) {
                sheets.add(
                    new WorkbookSheet(
                        this, index[0], Xml.attribute(in, "name"), link.target(), visible));
              }
            }
            index[0]++;
          }
        });
  }

  private void readFormats(Parts parts) throws IOException, XMLStreamException {
    Map<Integer, String> codes = new HashMap<>();
    List<Integer> ids = new ArrayList<>();
    parts.forEachElement(
        parts.target(part, "styles", "xl/styles.xml"),
        in -> {
          switch (in.getLocalName()) {
            case "numFmt" ->
                codes.put(Xml.number(in, "numFmtId", -1), Xml.attribute(in, "formatCode"));
            case "xf" -> ids.add(Xml.number(in, "numFmtId", 0));
            case "cellStyleXfs", "dxfs", "extLst", "Choice" -> Xml.skip(in);
            default -> {}
          }
        });
    ids.forEach(id -> formats.add(CellText.Format.of(id, codes.get(id))));
  }

  public Path file() {
    return file;
  }

  /** The part that lists the sheets. */
  public String part() {
    return part;
  }

  public List<WorkbookSheet> sheets() {
    return sheets;
  }

  boolean wantsRecalculation() {
    return wantsRecalculation;
  }

  /** A cell's value as text, from its type and style and what it stores. */
  String text(String type, int style, String stored) {
    if (stored.isEmpty()) {
      return "";
    }
    return switch (type) {
      case "s" -> strings.get(Integer.parseInt(stored.strip()));
      case "b" -> stored.equals("1") || stored.equalsIgnoreCase("true") ? "TRUE" : "FALSE";
      case "d" -> CellText.ofIsoDate(stored.strip());
      case "", "n" ->
          CellText.ofNumber(
              stored.strip(),
              style >= 0 && style < formats.size() ? formats.get(style) : CellText.Format.GENERAL,
              from1904);
      default -> CellText.unescaped(stored);
    };
  }
}
