package org.divpart.table.write;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import com.fasterxml.aalto.stax.OutputFactoryImpl;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Predicate;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.divpart.table.xlsx.WorkbookSheet;

/**
 * Copies a workbook with a column added to one sheet. No small library edits a workbook, and
 * writing a new one would lose its other sheets, its formulas and its formats.
 */
final class WorkbookEditor {
  private WorkbookEditor() {}

  static void write(GroupedTable table, WorkbookSheet sheet, OutputStream out) throws IOException {
    Map<Long, String> added = new HashMap<>();
    table.read((row, text) -> added.put(row.number(), text));
    try (ZipFile source = new ZipFile(sheet.file().toFile());
        ZipOutputStream copy = new ZipOutputStream(out)) {
      String workbook =
          follow(
              source, "", link -> link.getAttributeValue(null, "Type").endsWith("/officeDocument"));
      String part =
          follow(
              source,
              workbook,
              link -> sheet.relationship().equals(link.getAttributeValue(null, "Id")));
      if (source.getEntry(part) == null) {
        throw new IOException("the sheet's part " + part + " is missing from the workbook");
      }
      for (ZipEntry entry : Collections.list(source.entries())) {
        ZipEntry fresh = new ZipEntry(entry.getName());
        fresh.setTime(entry.getTime());
        copy.putNextEntry(fresh);
        try (InputStream in = source.getInputStream(entry);
            OutputStream content = AtomicFile.keptOpen(copy)) {
          if (entry.getName().equals(part)) {
            long headerRow = table.roster().table().header().number();
            new ColumnInserter(
                    reader(in),
                    new OutputFactoryImpl().createXMLStreamWriter(content, "UTF-8"),
                    table.column(),
                    headerRow,
                    added)
                .run();
          } else {
            in.transferTo(content);
          }
        }
      }
    } catch (XMLStreamException fault) {
      throw new IOException(fault.getMessage(), fault);
    }
  }

  /** The part that one of a part's relationships points to. */
  private static String follow(ZipFile zip, String part, Predicate<XMLStreamReader> isWanted)
      throws IOException, XMLStreamException {
    String folder = part.substring(0, part.lastIndexOf('/') + 1);
    ZipEntry links = zip.getEntry(folder + "_rels/" + part.substring(folder.length()) + ".rels");
    try (InputStream in =
        links == null ? InputStream.nullInputStream() : zip.getInputStream(links)) {
      for (XMLStreamReader link = reader(in); link.hasNext(); link.next()) {
        if (link.isStartElement()
            && link.getLocalName().equals("Relationship")
            && isWanted.test(link)) {
          return URI.create("/" + folder)
              .resolve(link.getAttributeValue(null, "Target").replace(" ", "%20"))
              .getPath()
              .substring(1);
        }
      }
    }
    throw new IOException("the workbook does not say where its sheet is");
  }

  private static XMLStreamReader reader(InputStream in) throws XMLStreamException {
    XMLInputFactory factory = new InputFactoryImpl();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    return factory.createXMLStreamReader(in);
  }
}
