package org.divpart.table.write;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.xml.stream.XMLStreamException;
import org.divpart.table.xlsx.Parts;
import org.divpart.table.xlsx.WorkbookSheet;
import org.divpart.table.xlsx.Workbooks;
import org.jspecify.annotations.Nullable;

/**
 * Copies a workbook with a column added to one sheet. No small library edits a workbook, and
 * writing a new one would lose its other sheets, its formulas and its formats.
 */
final class WorkbookEditor {
  private WorkbookEditor() {}

  static void write(
      GroupedTable table,
      WorkbookSheet sheet,
      OutputFormat format,
      OutputStream out,
      Digest written,
      Consumer<String> notes)
      throws IOException {
    Placement place = Placement.of(table.roster().table(), sheet, notes);
    Map<Long, String> added = new HashMap<>();
    table.read(
        (row, text) -> {
          added.put(row.number(), text);
          written.add(
              row.number(), (text.isEmpty() ? row : row.with(place.area().right(), text)).cells());
        });
    String workbook = sheet.workbook().part();
    Map<String, XmlEdit> edits = new HashMap<>();
    edits.put(
        Parts.key(sheet.part()),
        new ColumnInserter(place.area(), added, !table.roster().table().isHeaderless()));
    edits.put(Parts.key(workbook), PartEdits.ofDefinedNames(sheet.index(), place.area()));
    edits.put(Parts.key(place.tablePart()), PartEdits.ofTable(place.area(), table.name()));
    if (format != OutputFormat.WORKBOOK_AS_IT_IS) {
      edits.put(
          Parts.key("[Content_Types].xml"),
          PartEdits.ofContentTypes(workbook, format == OutputFormat.XLSM));
    }
    if (format == OutputFormat.XLSX) {
      edits.put(Parts.key(Parts.linksOf(workbook)), PartEdits.withoutLinksToMacros());
    }
    try (Parts source = new Parts(sheet.workbook().file());
        ZipOutputStream copy = new ZipOutputStream(out)) {
      boolean dropsMacros =
          format == OutputFormat.XLSX
              && source.entries().stream().anyMatch(entry -> PartEdits.isMacros(entry.getName()));
      for (ZipEntry entry : source.entries()) {
        if (!dropsMacros || !PartEdits.isMacros(entry.getName())) {
          copy(source, entry, edits.get(Parts.key(entry.getName())), copy);
        }
      }
      if (dropsMacros) {
        notes.accept(
            "An xlsx file cannot hold macros, so they were left out; an output named .xlsm keeps them.");
      }
    } catch (XMLStreamException | NumberFormatException fault) {
      throw Workbooks.damaged(fault);
    }
  }

  private static void copy(
      Parts source, ZipEntry entry, @Nullable XmlEdit edit, ZipOutputStream copy)
      throws IOException, XMLStreamException {
    ZipEntry fresh = new ZipEntry(entry.getName().replace('\\', '/'));
    fresh.setTime(entry.getTime());
    copy.putNextEntry(fresh);
    try (InputStream in = source.open(entry.getName());
        OutputStream content = AtomicFile.keptOpen(copy)) {
      if (edit == null) {
        in.transferTo(content);
      } else {
        edit.run(in, content);
      }
    }
  }
}
