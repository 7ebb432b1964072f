package org.divpart.table.xlsx;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import javax.xml.stream.XMLStreamException;
import org.divpart.support.Labels;
import org.divpart.support.Prose;
import org.divpart.table.Formats;
import org.divpart.table.Headers;
import org.divpart.table.Limits;
import org.divpart.table.Row;
import org.divpart.table.TableException;
import org.jspecify.annotations.Nullable;

/** Checks that a workbook is safe to unpack, and chooses its sheet. */
public final class Workbooks {
  private Workbooks() {}

  public static WorkbookSheet open(
      Path file, @Nullable String chosen, List<String> wanted, Consumer<String> notes)
      throws IOException {
    List<WorkbookSheet> all = read(file, true).sheets();
    return chosen != null
        ? named(all, chosen)
        : likeliest(all.stream().filter(WorkbookSheet::isVisible).toList(), wanted, notes);
  }

  /** One sheet of a workbook that divpart has just written. */
  public static WorkbookSheet sheetAt(Path file, int index) {
    return read(file, false).sheets().stream()
        .filter(sheet -> sheet.index() == index)
        .findFirst()
        .orElseThrow(() -> damaged(new IOException("a sheet is missing")));
  }

  private static Workbook read(Path file, boolean foreign) {
    try (Parts parts = new Parts(file)) {
      if (foreign) {
        requireModestSize(parts, Files.size(file));
        Formats.refuseByParts(
            parts.entries().stream().map(entry -> Parts.key(entry.getName())).toList());
      }
      Workbook workbook = new Workbook(file, parts);
      if (workbook.sheets().isEmpty()) {
        throw new IOException("it has no sheet of cells");
      }
      return workbook;
    } catch (IOException | XMLStreamException | RuntimeException fault) {
      throw damaged(fault);
    }
  }

  public static TableException damaged(Exception fault) {
    return fault instanceof TableException known
        ? known
        : new TableException(
            "this is not an xlsx workbook, or it is damaged; save it again as xlsx or CSV (%q)",
            String.valueOf(fault.getMessage()));
  }

  /** The sizes that a zip file declares may be false, so it is also unpacked and counted. */
  private static void requireModestSize(Parts parts, long packed) throws IOException {
    long limit =
        Math.min(
            Limits.UNPACKED_BYTES,
            Math.max(Limits.UNPACKED_BYTES_AT_ANY_RATIO, Limits.UNPACKING_RATIO * packed));
    Collection<ZipEntry> entries = parts.entries();
    long unpacked = entries.stream().anyMatch(entry -> entry.getSize() > limit) ? limit + 1 : 0;
    byte[] buffer = new byte[1 << 16];
    for (ZipEntry entry : entries) {
      try (InputStream in = parts.open(entry.getName())) {
        for (int length = 0; length >= 0 && unpacked <= limit; length = in.read(buffer)) {
          unpacked += length;
        }
      }
    }
    if (unpacked > limit) {
      throw new TableException(
          "the workbook unpacks to more than the limit of %s MB for a file of its size; save the sheet as CSV",
          limit >> 20);
    }
  }

  private static WorkbookSheet named(List<WorkbookSheet> sheets, String chosen) {
    return sheets.stream()
        .filter(sheet -> Labels.key(sheet.name()).equals(Labels.key(chosen)))
        .findFirst()
        .or(
            () ->
                sheets.stream()
                    .filter(sheet -> chosen.equals(Integer.toString(sheet.index() + 1)))
                    .findFirst())
        .orElseThrow(
            () ->
                new TableException(
                    "there is no sheet %q; the sheets are %s", chosen, names(sheets)));
  }

  private static WorkbookSheet likeliest(
      List<WorkbookSheet> sheets, List<String> wanted, Consumer<String> notes) throws IOException {
    List<WorkbookSheet> filled = new ArrayList<>();
    WorkbookSheet best = null;
    int mostFound = -1;
    for (WorkbookSheet sheet : sheets) {
      List<Row> sample = sheet.sample();
      if (sample.stream().anyMatch(row -> row.width() > 0)) {
        filled.add(sheet);
        int found = Headers.matches(Headers.find(sample, wanted), wanted);
        best = found > mostFound ? sheet : best;
        mostFound = Math.max(mostFound, found);
      }
    }
    if (best == null) {
      throw new TableException("there is no table: the workbook is empty");
    }
    if (filled.size() > 1) {
      notes.accept(
          Prose.fill(
              "Of the sheets %s, %q was read; --sheet chooses another.",
              names(filled), best.name()));
    }
    return best;
  }

  private static String names(List<WorkbookSheet> sheets) {
    return Labels.listed(sheets.stream().map(WorkbookSheet::name).toList(), 30);
  }
}
